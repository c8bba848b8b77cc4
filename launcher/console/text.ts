// The console's views as lines for a terminal.
import type {
  ClassView,
  DefinitionView,
  FomView,
  ObjectsView,
  Parties,
  SyncView,
  TypeRow,
  WhyView,
} from '../../monitor/console/views.js';
import { list } from '../../monitor/explain.js';
import { roundTimes } from '../../monitor/rounding.js';
import { aligned } from '../table.js';

/** Enumerators of a data type inside the one that was asked for. */
const MOST_ENUMERATORS = 8;

const names = (all: readonly string[] = []): string => list(all, 4) || '-';
const parties = ({ publishers, subscribers }: Partial<Parties>): string[] => [
  names(publishers),
  names(subscribers),
];
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export function objectsText({ objects, matching, offset }: ObjectsView): string[] {
  if (objects.length === 0) return [matching === 0 ? 'no objects' : `there are only ${matching} objects`];
  const blocks = objects.flatMap(({ name, class: className, attributes }) => {
    // In a list, the many attributes that nobody uses would hide the rest.
    const used = attributes.filter(({ owner, value }) => matching === 1 || (owner ?? value) !== undefined);
    const unused = attributes.length - used.length;
    const rows = used.map(({ name: attribute, owner, time, value, cut, unknown }) => [
      attribute,
      owner ?? '(nobody)',
      roundTimes(time ?? '-'),
      value === undefined ? `(${unknown})` : `${value}${cut ? '…' : ''}`,
    ]);
    return [
      `${name} (${className})`,
      ...indented(aligned([['ATTRIBUTE', 'OWNER', 'TIME', 'VALUE'], ...rows])),
      ...(unused > 0 ? [`  and ${unused} more with no owner and no value`] : []),
      '',
    ];
  });
  const end = offset + objects.length;
  if (objects.length === matching) return blocks.slice(0, -1);
  return [
    ...blocks,
    `objects ${offset + 1} to ${end} of ${matching}${end < matching ? `; --offset ${end} shows the next` : ''}`,
  ];
}

export function fomText({ classes, dataTypes }: FomView, searched: boolean): string[] {
  const rows = classes.map((row) => {
    const found = row.found.length > 0 ? ` (${list(row.found, 3)})` : '';
    return [`${'  '.repeat(row.depth)}${row.name.split('.').at(-1)}${found}`, ...parties(row)];
  });
  const tree = rows.length > 0 ? aligned([['CLASS', 'PUBLISHERS', 'SUBSCRIBERS'], ...rows]) : ['no classes'];
  return dataTypes.length > 0 ? [...tree, `data types: ${list(dataTypes, searched ? Infinity : 12)}`] : tree;
}

export const definitionText = (view: DefinitionView): string[] =>
  'class' in view ? classText(view.class) : typeText(view.dataTypes);

function classText(view: ClassView): string[] {
  const { kind, name, members, order, transportation, dimensions = [] } = view;
  const head = [
    `${kind} class ${name}`,
    `publishers: ${view.publishers.join(', ') || 'none'}`,
    `subscribers: ${view.subscribers.join(', ') || 'none'}`,
  ];
  if (kind === 'interaction') {
    const rows = members.map((one) => [one.name, one.dataType ?? '-']);
    const delivery = `order: ${order}, transportation: ${transportation}, dimensions: ${dimensions.join(', ') || 'none'}`;
    return [...head, delivery, ...(rows.length > 0 ? aligned([['PARAMETER', 'DATA TYPE'], ...rows]) : [])];
  }
  const columns = [
    'ATTRIBUTE',
    'DATA TYPE',
    'ORDER',
    'TRANSPORTATION',
    'DIMENSIONS',
    'PUBLISHERS',
    'SUBSCRIBERS',
  ];
  const rows = members.map((one) => [
    one.name,
    one.dataType ?? '-',
    one.order!,
    one.transportation!,
    names(one.dimensions),
    ...parties(one),
  ]);
  return [...head, ...aligned([columns, ...rows])];
}

/** Each data type is opened once, where it first appears. */
function typeText(types: readonly TypeRow[]): string[] {
  const byName = new Map(types.map((type) => [type.name, type]));
  const opened = new Set<string>();
  function linesOf({ name, summary, parts }: TypeRow, label: string): string[] {
    const line = `${label}${name} (${summary})`;
    if (opened.has(name)) return [parts.length > 0 ? `${line}, as above` : line];
    const most = opened.size > 0 && parts[0]?.value !== undefined ? MOST_ENUMERATORS : Infinity;
    opened.add(name);
    const inner = parts.slice(0, most).flatMap((part) => {
      if (part.dataType !== undefined) return linesOf(byName.get(part.dataType)!, `${part.name}: `);
      return [part.value === undefined ? part.name : `${part.name} = ${part.value}`];
    });
    return [line, ...indented(parts.length > most ? [...inner, `and ${parts.length - most} more`] : inner)];
  }
  return linesOf(types[0]!, '');
}

export const whyText = ({ sentence }: WhyView): string[] => [roundTimes(sentence)];

export function syncText({ pending, lastSave }: SyncView): string[] {
  const lines = pending.flatMap(({ kind, label, state, waitingFor, done }) => [
    `${kind} "${label}", ${roundTimes(state)}`,
    `  waits for: ${waitingFor.join(', ') || 'nobody'}`,
    `  done: ${list(done, 12) || 'nobody'}`,
  ]);
  if (lines.length === 0) lines.push('no synchronization point, save or restore is pending');
  return lastSave === undefined ? lines : [...lines, `the last save is "${lastSave}"`];
}
