import type { Cell, Table } from './suite.js';
import { keepColumns } from './table.js';

export type Target = { readonly atLeast: number } | { readonly atMost: number };

/** The target, and whether the figure meets it. */
export function judge(figure: number | undefined, target: Target): Cell {
  const text = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
  if (figure === undefined) return text;
  const met = 'atLeast' in target ? figure >= target.atLeast : figure <= target.atMost;
  return `${text}, ${met ? 'met' : 'missed'}`;
}

/** Targets are for those who tune devsfed, on the console. The docs have the figures alone. */
export const withoutTargets = (table: Table): Table =>
  keepColumns(table, (title) => !/^target$/i.test(title));
