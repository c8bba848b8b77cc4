import { basename } from 'node:path';
import * as v from 'valibot';
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Pair,
  parseDocument,
  type YAMLMap,
} from 'yaml';
import { choices, InputError, type Place } from '../../base/errors.js';
import { readInput } from '../../base/files.js';
import { warn } from '../../base/warnings.js';
import { contentOf, isMapping } from './yaml-content.js';

const MAX_MEBIBYTES = 16;
/** What comes along from a web page: code fences, and no-break spaces in indentation or after a key or dash. */
const PASTED = /^```.*|(?<=^[ \u00a0]{0,80}(?:-|[\w.-]{1,80}:)?)\u00a0/gm;

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[];

/** A YAML file whose values can be checked and traced back to their line and column. */
export class YamlFile {
  readonly content: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly pairs = new Map<YAMLMap, Map<string, Pair>>();

  /** `made` is the text, if it comes from a program's object and not from the file. */
  constructor(
    readonly path: string,
    private readonly made?: string,
  ) {
    const text = made ?? readInput(path, /(?<!\S)#.*/g);
    if (text.length > MAX_MEBIBYTES * 2 ** 20)
      throw new InputError(`it is over ${MAX_MEBIBYTES} MiB`, { file: path });
    // Every scalar stays text, so that 1.10 is still 1.10 as an argument.
    this.document = parseDocument(
      text.replace(PASTED, (odd) => (odd.startsWith('`') ? '' : ' ')),
      {
        schema: 'failsafe',
        lineCounter: this.lines,
        prettyErrors: false,
        logLevel: 'error',
        uniqueKeys: false,
      },
    );
    const [error] = this.document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION')
      throw new InputError('it is nested too deeply', { file: path });
    if (error) throw new InputError(`this is not valid YAML: ${error.message}`, this.placeAt(error.pos[0]));
    for (const { message, pos } of this.document.warnings)
      warn(this.placeAt(pos[0]), `this piece of YAML is passed over: ${message}`);
    this.content = contentOf(this.document.contents, (offset, message) => {
      throw new InputError(message, this.placeAt(offset));
    });
  }

  /** Where the value is, or its key; failing that, the nearest thing around it. */
  place(path: Path, part: 'key' | 'value' = 'value'): Place {
    if (this.made !== undefined) return { file: [basename(this.path), ...path].join('.') };
    let value: unknown = this.document.contents;
    let key: unknown = value;
    for (const step of path) {
      const pair = isMap(value) ? this.pairsOf(value).get(String(step)) : undefined;
      const item = isSeq(value) ? value.items[step as number] : undefined;
      if (!pair && !item) break;
      key = pair ? pair.key : item;
      value = pair ? (pair.value ?? pair.key) : item;
    }
    const node = part === 'key' ? key : value;
    return this.placeAt((isNode(node) && node.range?.[0]) || 0);
  }

  error(path: Path, message: string, part?: 'key' | 'value'): InputError {
    return new InputError(message, this.place(path, part));
  }

  /** Checks the mapping at `path`. Keys may be in any letter case, and an empty one counts as absent. */
  check<Entries extends v.ObjectEntries>(
    schema: v.StrictObjectSchema<Entries, string>,
    value: unknown,
    path: Path,
  ): v.InferOutput<typeof schema> {
    if (!isMapping(value)) throw this.error(path, schema.message);
    const entries = Object.entries(value).map(([key, field]): [string, unknown] => [
      key.toLowerCase(),
      field,
    ]);
    entries.forEach(([key], index) => {
      const twice = entries.findIndex(([other]) => other === key) < index;
      if (twice) throw this.error([...path, key], `${key} is given twice`, 'key');
      if (Object.hasOwn(schema.entries, key)) return;
      throw this.error(
        [...path, key],
        `unknown key "${key}"; ${choices(Object.keys(schema.entries), 20)}`,
        'key',
      );
    });
    const given = Object.fromEntries(entries.filter(([, field]) => field !== '' && field !== null));
    const result = v.safeParse(schema, given, { abortEarly: true });
    if (result.success) return result.output;
    const [issue] = result.issues;
    const inner = issue.path?.map(({ key }) => key as string | number) ?? [];
    if (!Object.hasOwn(given, inner[0]!)) throw this.error(path, `"${inner[0]}" is missing`, 'key');
    throw this.error([...path, ...inner], `${inner[0]} must be ${issue.message}`);
  }

  /** By their keys as written, and in lower case. */
  private pairsOf(map: YAMLMap): Map<string, Pair> {
    if (!this.pairs.has(map)) {
      const exact = map.items.map(
        (pair) => [isScalar(pair.key) ? String(pair.key.value) : '', pair] as const,
      );
      const folded = exact.map(([key, pair]) => [key.toLowerCase(), pair] as const).reverse();
      this.pairs.set(map, new Map([...folded, ...exact]));
    }
    return this.pairs.get(map)!;
  }

  private placeAt(offset: number): Place {
    const { line, col } = this.lines.linePos(offset);
    return { file: this.path, line: Math.max(line, 1), column: col };
  }
}
