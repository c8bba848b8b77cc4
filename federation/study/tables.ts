import { csvField } from '../../cdpp-adapter/output.js';
import { figuresOn, type Results } from './results.js';

type Row = readonly (string | number | undefined)[];

/** The rows begin with a setting's values. Numbers have every digit, and a missing one is an empty field. */
function csv({ design }: Results, columns: Row, rows: readonly Row[]): string {
  const head = [...design.factors.map(({ key }) => key), ...columns];
  return [head, ...rows]
    .map((row) => `${row.map((one) => csvField(String(one ?? ''))).join(',')}\n`)
    .join('');
}

export function runsCsv(results: Results): string {
  const rows = results.runs.flatMap(({ setting, seed, ports }) =>
    results.ports.map((port) => {
      const { count, mean, min, max, last } = figuresOn(port, ports);
      return [...setting, seed, port, count, mean, min, max, last];
    }),
  );
  return csv(results, ['seed', 'port', 'count', 'mean', 'min', 'max', 'last'], rows);
}

export function summaryCsv(results: Results): string {
  const rows = results.summaries.map((one) => [
    ...one.setting,
    one.port,
    one.runs,
    one.mean,
    one.low,
    one.high,
  ]);
  return csv(results, ['port', 'runs', 'mean', 'low', 'high'], rows);
}

export function failuresCsv(results: Results): string {
  const rows = results.failures.map(({ setting, seed, message, command }) => [
    ...setting,
    seed,
    message,
    command,
  ]);
  return csv(results, ['seed', 'error', 'command'], rows);
}

/** For a reader: five significant digits. */
export const rounded = (value: number | undefined): string =>
  value === undefined ? '-' : String(Number(value.toPrecision(5)));
