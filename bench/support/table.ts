import type { Cell, Table } from './suite.js';

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** A summary shows its median, and half its range as a share of that. */
export function formatCell(cell: Cell): string {
  if (cell === undefined) return '-';
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return digits.format(cell);
  const { median, min, max, samples } = cell;
  if (samples.length < 2 || median === 0) return digits.format(median);
  return `${digits.format(median)} ±${Math.round((50 * (max - min)) / Math.abs(median))}%`;
}

/** Markdown that also reads well in a terminal. Columns of figures are set to the right. */
export function formatTable({ columns, rows }: Table): string {
  const texts = [columns, ...rows].map((row) =>
    columns.map((_, index) => formatCell(row[index]).replaceAll('|', '\\|')),
  );
  const widths = columns.map((_, index) => Math.max(3, ...texts.map((row) => row[index]!.length)));
  const right = columns.map((_, index) => rows.some((row) => typeof row[index] !== 'string'));
  const pad = (text: string, index: number): string =>
    right[index] ? text.padStart(widths[index]!) : text.padEnd(widths[index]!);
  const rule = widths.map((width, index) => (right[index] ? ':' : '').padStart(width, '-'));
  const [head, ...body] = texts.map((row) => row.map(pad));
  return [head!, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function keepColumns(
  { columns, rows }: Table,
  keep: (title: string, index: number) => boolean,
): Table {
  const kept = [...columns.keys()].filter((index) => keep(columns[index]!, index));
  return {
    columns: kept.map((index) => columns[index]!),
    rows: rows.map((row) => kept.map((index) => row[index])),
  };
}
