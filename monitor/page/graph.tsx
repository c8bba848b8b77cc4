import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { labelsOf } from '../labels.js';
import type { LinkRow } from '../snapshot.js';
import { type Choosing, count } from './words.js';

type Point = readonly [x: number, y: number];

/** Beyond so many federates, choosing one hides all but its neighbours. */
const CROWD = 20;
/** So many labels fit round the circle. */
const MOST_LABELS = 50;

/** Federates lie on a circle, which suits the cycles that most federations have, and never jumps about. */
export function Graph({ snapshot, selected, select }: Choosing): JSX.Element {
  const touches = ({ from, to }: LinkRow): boolean =>
    selected === undefined || from === selected || to === selected;
  const focused = selected !== undefined && snapshot.federates.length > CROWD;
  const links = focused ? snapshot.links.filter(touches) : snapshot.links;
  const neighbours = new Set([selected, ...links.flatMap(({ from, to }) => [from, to])]);
  const federates = snapshot.federates.filter(({ name }) => !focused || neighbours.has(name));
  const many = federates.length > 10;
  const [width, height, radius] = many ? [440, 440, 112] : [400, 210, 74];
  const dot = many ? Math.min(6, 220 / federates.length) : 10;
  const labels = labelsOf(
    snapshot.federates.map(({ name }) => name),
    12,
  );
  // The choice among too many links changes as they are used, and must not move the federates.
  const order = alongLinks(
    federates.map(({ name }) => name),
    snapshot.moreLinks > 0 ? [] : links,
  );
  const angleOf = (name: string): number => Math.PI * (1 + (2 * order.get(name)!) / order.size);
  const place = (name: string): Point => [
    radius * Math.cos(angleOf(name)) * (many ? 1 : 1.45),
    radius * Math.sin(angleOf(name)),
  ];
  const before = useRef(new Map<string, number>());
  useEffect(
    () => void (before.current = new Map(links.map((link) => [keyOf(link), link.count]))),
    [snapshot],
  );
  const shown = links.filter(({ from, to }) => order.has(from) && order.has(to));
  const total = snapshot.links.length + snapshot.moreLinks;
  const step = Math.ceil(federates.length / MOST_LABELS);
  const marked = federates
    .filter(({ name, holds }) => holds || name === selected)
    .map(({ name }) => order.get(name)!);
  const hasLabel = (place: number): boolean =>
    marked.includes(place) ||
    (place % step === 0 && marked.every((other) => Math.abs(other - place) >= step));

  return (
    <section class="graph" aria-labelledby="links">
      <div class="head">
        <h2 id="links">Links</h2>
        <span class="hint">
          {shown.length < total && `${count(shown.length)} of `}
          {count(total)} between {count(snapshot.federates.length)} federates
        </span>
      </div>
      <svg
        class={shown.length > 100 ? 'dense' : ''}
        viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
        role="img"
        aria-label={
          shown
            .filter(touches)
            .slice(0, 40)
            .map(({ from, to }) => `${from} to ${to}`)
            .join(', ') || 'No links'
        }
      >
        {shown.map((link) => {
          const active = link.count > (before.current.get(keyOf(link)) ?? link.count);
          const look = `link ${active ? 'active' : ''} ${link.count ? '' : 'unused'} ${touches(link) ? '' : 'faint'}`;
          const [line, head] = arrow(place(link.from), place(link.to), dot + 2, many ? 6 : 7);
          return (
            <g key={keyOf(link)} class={look}>
              <title>{`${link.from} → ${link.to}: ${count(link.count)} of ${link.classes.join(', ')}`}</title>
              <path d={line} />
              <path class="tip" d={head} />
            </g>
          );
        })}
        {federates.map(({ name, state, holds }) => (
          <g
            key={name}
            class={`node ${state} ${holds ? 'holding' : ''} ${name === selected ? 'selected' : ''}`}
            transform={`translate(${place(name).join()})`}
            onClick={() => select(name)}
          >
            <title>{name}</title>
            <circle r={dot} />
            {hasLabel(order.get(name)!) && (
              <text {...label(angleOf(name), dot + 6, many)}>{labels.get(name)}</text>
            )}
          </g>
        ))}
      </svg>
    </section>
  );
}

const keyOf = ({ from, to }: LinkRow): string => `${from}\0${to}`;

/** Depth first, so that neighbours on the circle are mostly linked. */
function alongLinks(names: readonly string[], links: readonly LinkRow[]): Map<string, number> {
  const targets = new Map(names.map((name) => [name, new Set<string>()]));
  for (const { from, to } of links) targets.get(from)?.add(to);
  const order = new Map<string, number>();
  const visit = (name: string): void => {
    if (order.has(name)) return;
    order.set(name, order.size);
    for (const next of names) if (!next.startsWith('~') && targets.get(name)!.has(next)) visit(next);
  };
  names.forEach(visit);
  return order;
}

/** It bends to its left, so that the two directions of a pair stay apart. */
function arrow(from: Point, to: Point, gap: number, size: number): [line: string, head: string] {
  const bend: Point = [
    (from[0] + to[0]) / 2 + (to[1] - from[1]) / 8,
    (from[1] + to[1]) / 2 - (to[0] - from[0]) / 8,
  ];
  const near = ([x, y]: Point, along: number, aside = 0): string => {
    const angle = Math.atan2(bend[1] - y, bend[0] - x);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return `${x + along * cos - aside * sin},${y + along * sin + aside * cos}`;
  };
  return [
    `M${near(from, gap)}Q${bend.join()} ${near(to, gap + size)}`,
    `M${near(to, gap)}L${near(to, gap + size, size / 2)} ${near(to, gap + size, -size / 2)}z`,
  ];
}

/** Outside the circle: upright if there is room, else like a spoke. */
function label(angle: number, distance: number, spoke: boolean): Record<string, string | number> {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const side = cos < 0 ? -1 : 1;
  const anchor = side < 0 ? 'end' : 'start';
  if (spoke) {
    const degrees = (angle * 180) / Math.PI + (side < 0 ? 180 : 0);
    return { x: side * distance, transform: `rotate(${degrees})`, 'text-anchor': anchor };
  }
  if (Math.abs(cos) > 0.2) return { x: side * distance, 'text-anchor': anchor };
  return { y: Math.sign(sin) * (distance + 5), 'text-anchor': 'middle' };
}
