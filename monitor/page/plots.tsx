import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import type { Series, Snapshot } from '../snapshot.js';
import { count } from './words.js';

const HEIGHT = 92;
const darkness = matchMedia('(prefers-color-scheme: dark)');

export function Plots({ snapshot: { series, moreSeries, seconds } }: { snapshot: Snapshot }): JSX.Element {
  return (
    <section class="plots" aria-labelledby="plots">
      <div class="head">
        <h2 id="plots">Values</h2>
        <span class="hint">
          {moreSeries > 0 ? `Filter to see ${count(moreSeries)} more` : 'Over simulated seconds'}
        </span>
      </div>
      <div class="scroll" tabIndex={0} role="group" aria-label="Plots">
        {series.map((one) => (
          <Plot key={`${one.from}\0${one.name}`} series={one} end={seconds} />
        ))}
        {series.length === 0 && <p class="empty">Numbers that are sent are plotted here.</p>}
      </div>
    </section>
  );
}

const number = (value: number): string => String(Number(value.toPrecision(6)));
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** A value holds until the next, so it is drawn as steps, and on to the present. */
function Plot({ series, end }: { series: Series; end: number }): JSX.Element {
  const { name, from, times, values, keys, stride } = series;
  const lines = [...new Set(keys)].sort((a, b) => a - b);
  const columns = keys ? lines.map((line) => lineOf(line, keys, values)) : [values];
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | undefined>(undefined);
  const [pointed, setPointed] = useState<number | undefined>(undefined);
  const [visible, setVisible] = useState(true);

  useLayoutEffect(() => {
    const element = box.current!;
    const made = (plot.current = new uPlot(
      optionsFor(element, lines.length, setPointed),
      [[], ...columns.map(() => [])],
      element,
    ));
    const resizing = new ResizeObserver(() => made.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizing.observe(element);
    const scrolling = new IntersectionObserver((changes) => setVisible(changes.at(-1)!.isIntersecting));
    scrolling.observe(element);
    const redraw = (): void => made.redraw(false);
    darkness.addEventListener('change', redraw);
    return () => {
      darkness.removeEventListener('change', redraw);
      resizing.disconnect();
      scrolling.disconnect();
      made.destroy();
    };
  }, [lines.length]);
  useLayoutEffect(() => {
    if (!visible) return;
    plot.current!.setData([
      [...times, Math.max(end, times.at(-1)!)],
      ...columns.map((column) => [...column, column.at(-1)!]),
    ]);
  }, [times.length, times.at(-1), values.at(-1), end, visible, lines.length]);

  const index = Math.min(pointed ?? Infinity, times.length - 1);
  const range = `from ${number(Math.min(...values))} to ${number(Math.max(...values))}`;
  return (
    <figure>
      <figcaption>
        <span>
          {name}{' '}
          <small>
            {[name.startsWith(`${from}.`) ? '' : `from ${from}`, stride > 1 ? `1 in ${count(stride)}` : '']
              .filter(Boolean)
              .join(', ')}
          </small>
        </span>
        {!keys && <b>{number(values[index]!)}</b>}
        <small>at {number(times[index]!)}</small>
      </figcaption>
      <div ref={box} role="img" aria-label={`${name} ranges ${range}`} />
      {keys && (
        <ul class="legend" aria-label="A line for each first element">
          {lines.map((line, place) => {
            const value = columns[place]![index];
            return (
              <li key={line}>
                <i style={{ background: hueOf(place, lines.length) }} />
                {line}: <b>{typeof value === 'number' ? number(value) : '–'}</b>
              </li>
            );
          })}
        </ul>
      )}
    </figure>
  );
}

/** At each position, the latest value that came with this key. */
function lineOf(key: number, keys: readonly number[], values: readonly number[]): (number | null)[] {
  let latest: number | null = null;
  return values.map((value, index) => (latest = keys[index] === key ? value : latest));
}

const hueOf = (line: number, lines: number): string => `hsl(${220 + (360 * line) / lines} 65% 50%)`;

/** `lines` is 0 for a plain plot. */
function optionsFor(
  element: HTMLElement,
  lines: number,
  point: (index: number | undefined) => void,
): uPlot.Options {
  const colour = (name: string) => (): string => getComputedStyle(element).getPropertyValue(name);
  const axis: uPlot.Axis = {
    stroke: colour('--muted'),
    font: '10px system-ui, sans-serif',
    gap: 2,
    ticks: { show: false },
    grid: { stroke: colour('--line'), width: 1 },
    values: (_plot, ticks) => ticks.map((tick) => compact.format(tick)),
  };
  const fewPoints: uPlot.Series.Points.Filter = ({ data: [times] }) =>
    times.length > 40 ? [] : Array.from({ length: times.length - 1 }, (_, index) => index);
  return {
    width: element.clientWidth,
    height: HEIGHT,
    padding: [6, 16, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false }, sync: { key: 'time' } },
    scales: {
      x: { time: false, range: ({ data: [times] }) => [0, times[times.length - 1] || 1] },
      y: {
        range: (_plot, least, most) =>
          least === most ? [least - 1, most + 1] : uPlot.rangeNum(least, most, 0.1, true),
      },
    },
    axes: [
      { ...axis, size: 18 },
      { ...axis, size: 42, space: 20 },
    ],
    series: [
      {},
      ...Array.from({ length: lines || 1 }, (_, line) => ({
        stroke: lines ? hueOf(line, lines) : colour('--accent'),
        width: 1.5,
        paths: uPlot.paths.stepped!({ align: 1 }),
        points: lines
          ? { show: false }
          : { show: false, size: 5, fill: colour('--accent'), filter: fewPoints },
      })),
    ],
    hooks: { setCursor: [({ cursor }) => point(cursor.idx ?? undefined)] },
  };
}
