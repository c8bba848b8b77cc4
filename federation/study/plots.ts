// The report's plots, as SVG. The library that draws the docs' plots is too large to install for two charts.
import { parseTime } from '../../base/time-text.js';
import { isNumberText } from '../../cdpp-adapter/value.js';
import type { Factor, Setting } from './design.js';
import { type Markup, markup } from './markup.js';
import type { PortSummary } from './results.js';
import { rounded } from './tables.js';

const WIDTH = 760;
/** Okabe and Ito's, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const [MOST_ROWS, MOST_DOTS, LONGEST_LABEL] = [60, 200, 44];
const CHARACTER_WIDTH = 7;

interface Scale {
  readonly ticks: readonly number[];
  at(value: number): number;
}

/** Maps a range of round numbers that holds the values onto the pixels `from` to `to`. */
function scaleOf(values: readonly (number | undefined)[], from: number, to: number): Scale {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  let low = finite.reduce((a, b) => Math.min(a, b));
  let high = finite.reduce((a, b) => Math.max(a, b));
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= size * 1e-9) [low, high] = [low - (size / 10 || 1), high + (size / 10 || 1)];
  const rough = (high - low) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.ceil(high / step) - first;
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12))),
    at: (value) => Math.round(10 * (from + ((value / step - first) / steps) * (to - from))) / 10,
  };
}

const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text;

function figure(height: number, caption: string, content: Markup): Markup {
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${caption}">${content}</svg>
<figcaption>${caption}</figcaption></figure>\n`;
}

function horizontalAxis(x: Scale, top: number, bottom: number, title: string): Markup {
  const middle = (x.at(x.ticks[0]!) + x.at(x.ticks.at(-1)!)) / 2;
  const ticks = x.ticks.map(
    (tick) => markup`<path class="grid" d="M${x.at(tick)} ${top}V${bottom}"/>
<text x="${x.at(tick)}" y="${bottom + 16}" text-anchor="middle">${tick}</text>`,
  );
  return markup`${ticks}<text x="${middle}" y="${bottom + 36}" text-anchor="middle">${title}</text>`;
}

function tooltip({ mean, low, high }: PortSummary): Markup {
  return markup`<title>${rounded(mean)}${low !== undefined && ` (${rounded(low)} to ${rounded(high)})`}</title>`;
}

/** Names a setting by the factors that vary, apart from the factor at `except`. */
function labelOf(factors: readonly Factor[], setting: Setting, except = -1): string {
  return factors
    .flatMap(({ key, values }, index) =>
      index === except || values.length === 1 ? [] : `${key}=${setting[index]}`,
    )
    .join(', ');
}

/** A row for each setting of one port, with its runs and their interval. Some setting must have a mean. */
export function spreadPlot(factors: readonly Factor[], summaries: readonly PortSummary[]): Markup {
  const measured = summaries.filter(({ mean }) => mean !== undefined);
  const rows = measured.slice(0, MOST_ROWS).map((summary) => ({
    ...summary,
    label: shortened(labelOf(factors, summary.setting)),
    dots: [...summary.means.values()].slice(0, MOST_DOTS),
  }));
  const left = 30 + CHARACTER_WIDTH * Math.max(...rows.map(({ label }) => label.length));
  const extent = rows.flatMap(({ dots, low, high }) => [...dots, low, high]);
  const x = scaleOf(extent, left, WIDTH - 30);
  const bottom = 34 * rows.length + 6;
  const marks = rows.map((row, index) => {
    const { label, dots, mean, low = mean, high = mean } = row;
    const y = 34 * index + 14;
    return markup`<text x="${left - 12}" y="${y + 8}" text-anchor="end">${label}</text>
<path class="runs" d="${dots.map((dot) => `M${x.at(dot)} ${y + 11}h0`)}"/>
<path stroke="${COLOURS[0]}" d="M${x.at(low!)} ${y - 4}v8m0 -4H${x.at(high!)}m0 -4v8"/>
<circle cx="${x.at(mean!)}" cy="${y}" r="4" fill="${COLOURS[0]}">${tooltip(row)}</circle>`;
  });
  const caption = [
    'Grey: the mean of each run. Blue: the mean of the runs, with its 95% interval.',
    ...(rows.some(({ runs }) => runs > MOST_DOTS) ? [`The first ${MOST_DOTS} runs are drawn.`] : []),
    ...(measured.length > MOST_ROWS ? [`The first ${MOST_ROWS} settings are drawn.`] : []),
  ].join(' ');
  return figure(bottom + 44, caption, markup`${horizontalAxis(x, 0, bottom, rows[0]!.port)}${marks}`);
}

const positionOf = (value: string): number =>
  isNumberText(value) ? Number(value) : (parseTime(value) ?? NaN);

/** The mean of one port against the factor at `index`. None unless that factor takes several numbers or times. */
export function responsePlot(
  factors: readonly Factor[],
  index: number,
  summaries: readonly PortSummary[],
): Markup | undefined {
  const { key, values } = factors[index]!;
  if (values.length < 2 || !values.every((value) => Number.isFinite(positionOf(value)))) return undefined;
  const lines = new Map<string, PortSummary[]>();
  for (const summary of summaries.filter(({ mean }) => mean !== undefined)) {
    const label = labelOf(factors, summary.setting, index);
    (lines.get(label) ?? lines.set(label, []).get(label)!).push(summary);
  }
  const drawn = [...lines].slice(0, COLOURS.length);
  const [left, bottom] = [84, 270];
  const extent = drawn.flatMap(([, points]) => points.flatMap(({ mean, low, high }) => [mean, low, high]));
  const [x, y] = [scaleOf(values.map(positionOf), left, WIDTH - 30), scaleOf(extent, bottom, 12)];
  const xOf = ({ setting }: PortSummary): number => x.at(positionOf(setting[index]!));
  const marks = drawn.map(([label, unsorted], line) => {
    const points = unsorted.toSorted((a, b) => xOf(a) - xOf(b));
    const bars = points.map((point) => {
      const { mean, low = mean, high = mean } = point;
      return markup`<path d="M${xOf(point) - 4} ${y.at(low!)}h8m-4 0V${y.at(high!)}m-4 0h8"/>
<circle cx="${xOf(point)}" cy="${y.at(mean!)}" r="3">${tooltip(point)}</circle>`;
    });
    const legendY = bottom + 56 + 18 * line;
    const legend = markup`<path d="M${left} ${legendY}h24"/><text x="${left + 32}" y="${legendY + 4}">${label}</text>`;
    return markup`<g stroke="${COLOURS[line]}" fill="${COLOURS[line]}">${bars}${label !== '' && legend}
<path d="M${points.map((point) => `${xOf(point)} ${y.at(point.mean!)}`).join('L')}"/></g>`;
  });
  const levels = y.ticks.map(
    (tick) => markup`<path class="grid" d="M${left} ${y.at(tick)}H${WIDTH - 30}"/>
<text x="${left - 10}" y="${y.at(tick) + 4}" text-anchor="end">${tick}</text>`,
  );
  const title = values.every(isNumberText) ? key : `${key}, in seconds`;
  const omitted =
    lines.size > drawn.length ? ` The first ${drawn.length} of ${lines.size} lines are drawn.` : '';
  return figure(
    bottom + 44 + (drawn[0]![0] ? 18 * drawn.length + 6 : 0),
    `The mean of ${summaries[0]!.port} against ${key}, with 95% intervals.${omitted}`,
    markup`${levels}${horizontalAxis(x, 12, bottom, title)}${marks}`,
  );
}
