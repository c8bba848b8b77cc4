import { closeSync, openSync, readSync } from 'node:fs';
import * as v from 'valibot';
import { causeOf, InputError, type Place } from '../../base/errors.js';
import { decodeInput, readText } from '../../base/files.js';
import { warn } from '../../base/warnings.js';
import { FORMAT, HEADER, type Header, LINE, type Line, VERSION } from './format.js';

const CHUNK_BYTES = 2 ** 18;
const MAX_LINE_BYTES = 2 ** 28;
const NO_RECORDING = 'this is no recording; make one with "devsfed run --record FILE"';

/** A recording on disk. It is read a piece at a time, so that it may be larger than memory. */
export class Recording {
  readonly header: Header;
  /** Known once all lines have been read. */
  ending: 'complete' | 'failed' | 'cut off' = 'cut off';
  /** Of the line that was read last. */
  place: Place;

  constructor(
    readonly path: string,
    private readonly namedAt?: Place,
  ) {
    this.place = { file: path };
    const [first = ''] = this.texts();
    const content = parseJson(first);
    if (!v.is(v.object({ format: v.literal(FORMAT), version: v.unknown() }), content))
      throw new InputError(NO_RECORDING, { file: path });
    if (content.version !== VERSION) {
      const version = JSON.stringify(content.version);
      throw this.error(`this recording has version ${version}, and this devsfed reads version ${VERSION}`);
    }
    this.header = this.check(HEADER, content);
  }

  /** All after the header. A last line that is cut short is left out. */
  *lines(): Generator<Exclude<Line, { kind: 'end' }>> {
    const texts = this.texts();
    texts.next();
    let broken: InputError | undefined;
    for (const text of texts) {
      if (broken) throw broken;
      const content = parseJson(text);
      if (content === undefined) {
        broken = this.error(
          'this line is no JSON; the recording is damaged, so remove the line or record again',
        );
        continue;
      }
      const line = this.check(LINE, content);
      if (line.kind === 'end') this.ending = line.failure ? 'failed' : 'complete';
      else yield line;
    }
    if (broken && this.ending !== 'cut off') warn(this.place, 'this line is no JSON, and is passed over');
  }

  /** What a user should know about how it ends. */
  get warning(): string | undefined {
    if (this.ending === 'cut off') return `${this.path} is cut off; it is read up to the cut`;
    return this.ending === 'failed' ? `${this.path} is of a run that did not finish` : undefined;
  }

  error(message: string): InputError {
    return new InputError(message, this.place);
  }

  private check<T>(schema: v.GenericSchema<unknown, T>, content: unknown): T {
    const { issues, output } = v.safeParse(schema, content, { abortEarly: true });
    if (!issues) {
      for (const key in content as object)
        if (!(key in (output as object))) warn(this.place, `the key "${key.slice(0, 40)}" is passed over`);
      return output;
    }
    const key = String(issues[0].path?.[0].key ?? 'kind');
    throw this.error(`"${key}" is missing or wrong; see docs/guides/recording.md for what a line holds`);
  }

  private *texts(): Generator<string> {
    let line = 0;
    for (const piece of this.pieces(() => line + 1)) {
      for (const text of piece.replace(/\n$/, '').split('\n')) {
        this.place = { file: this.path, line: ++line };
        if (text.trim()) yield text;
      }
    }
  }

  /** Each holds whole lines. */
  private *pieces(nextLine: () => number): Generator<string> {
    const { path, namedAt } = this;
    let fd: number | undefined;
    try {
      fd = openSync(path, 'r');
      let rest: Buffer[] = [];
      for (let first = true; ; first = false) {
        const room = Buffer.allocUnsafe(CHUNK_BYTES);
        const chunk = room.subarray(0, readSync(fd, room));
        // Only an editor makes UTF-16 of it, and that cannot be cut at a byte.
        if (first && chunk.subarray(0, 4).includes(0)) {
          yield readText(path, namedAt);
          return;
        }
        const end = chunk.lastIndexOf(10) + 1;
        if (end > 0 || chunk.length === 0) {
          yield decodeInput(Buffer.concat([...rest, chunk.subarray(0, end)]), {
            file: path,
            line: nextLine(),
          });
          rest = [];
        }
        if (chunk.length === 0) return;
        if (rest.push(chunk.subarray(end)) * CHUNK_BYTES > MAX_LINE_BYTES)
          throw new Error('a line has no end');
      }
    } catch (error) {
      throw error instanceof InputError
        ? error
        : new InputError(`cannot read ${path}: ${causeOf(error)}`, namedAt);
    } finally {
      if (fd !== undefined) closeSync(fd);
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
