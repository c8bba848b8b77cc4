// What several views of the console are made of.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { count, sentence } from '../words.js';

export interface ViewProps {
  readonly federation: string;
}

export const Note = ({ text }: { text: string | undefined }): JSX.Element | null =>
  text === undefined ? null : <p class="empty">{sentence(text)}</p>;

/** The first few names, and a button for the rest. */
export function Names({ names = [], most = 3 }: { names?: readonly string[]; most?: number }): JSX.Element {
  const [open, setOpen] = useState(false);
  if (open || names.length <= most + 1) return <>{names.join(', ') || '–'}</>;
  return (
    <>
      {names.slice(0, most).join(', ')}{' '}
      <button class="text" onClick={() => setOpen(true)}>
        and {count(names.length - most)} more
      </button>
    </>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  /** The first is for the empty value. */
  readonly options: readonly (readonly [value: string, text: string])[];
  readonly choose: (value: string) => void;
}

export function Choice({ label, value, options, choose }: ChoiceProps): JSX.Element {
  // What has been chosen stays on show when it has gone from the federation.
  const all = options.some(([one]) => one === value) ? options : [...options, [value, value]];
  return (
    <select aria-label={label} value={value} onChange={(event) => choose(event.currentTarget.value)}>
      {all.map(([one, text]) => (
        <option key={one} value={one}>
          {text}
        </option>
      ))}
    </select>
  );
}

export const optionsOf = (none: string, names: readonly string[] = []): ChoiceProps['options'] => [
  ['', none],
  ...names.map((name) => [name, name] as const),
];

export function Search({
  label,
  value,
  change,
}: {
  label: string;
  value: string;
  change: (text: string) => void;
}): JSX.Element {
  return (
    <input
      type="search"
      placeholder={label}
      aria-label={label}
      aria-keyshortcuts="/"
      value={value}
      onInput={(event) => change(event.currentTarget.value)}
    />
  );
}

/** The card for what has been chosen in a list. On a phone it lies below the list, so it comes into view. */
export function Detail({
  title,
  children,
}: {
  title: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => void card.current!.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section class="detail" ref={card}>
      <div class="head">
        <h2>{title}</h2>
      </div>
      <div class="scroll" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}

/** On a phone each row becomes a block, in which a cell shows its column's name. */
export function Table({
  columns,
  rows,
}: {
  /** Each column's share of the width, by its title. */
  columns: Readonly<Record<string, number>>;
  rows: readonly (readonly [key: string, ...cells: ComponentChildren[]])[];
}): JSX.Element {
  const titles = Object.keys(columns);
  return (
    <table class="stacking">
      <thead>
        <tr>
          {titles.map((title) => (
            <th style={{ width: `${columns[title]}%` }}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([key, first, ...cells]) => (
          <tr key={key}>
            <th scope="row">{first}</th>
            {cells.map((cell, index) => (
              <td data-label={titles[index + 1]}>
                <div>{cell}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
