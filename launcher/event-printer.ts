import { writeAll } from '../base/blocking-io.js';
import { causeOf, RunError } from '../base/errors.js';
import { spellControls } from '../base/printable.js';
import { csvField, formatOutput } from '../cdpp-adapter/output.js';
import { decodeValue } from '../cdpp-adapter/value.js';
import type { Emit } from '../wrappers/boundary.js';
import { say } from './terminal.js';

const FULL_CHARACTERS = 32 * 1024;
const LONGEST_WAIT_MS = 100;

export type OutputFormat = 'text' | 'csv' | 'json';

/** A number keeps the digits that its engine wrote. What JSON cannot hold, such as `inf`, becomes a string. */
function jsonValue(text: string): string {
  if (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return text;
  const value = decodeValue(text);
  const fits = [value].flat().every((one) => typeof one !== 'number' || Number.isFinite(one));
  return JSON.stringify(fits ? value : text);
}

const LINES: Record<OutputFormat, typeof formatOutput> = {
  text: formatOutput,
  csv: (time, port, value) => `${time},${csvField(port)},${csvField(value)}`,
  json: (time, port, value) => `{"time":${time},"port":${JSON.stringify(port)},"value":${jsonValue(value)}}`,
};

/** Writes output events as lines, many at a time. */
export class EventPrinter {
  private text: string;
  private due = 0;
  private warnedOfZero = false;

  constructor(
    private readonly format: OutputFormat = 'text',
    private readonly fd = 1,
    private readonly target = 'the output',
  ) {
    this.text = format === 'csv' ? 'time,port,value\n' : '';
  }

  readonly emit: Emit = (time, port, value) => {
    const line = LINES[this.format](time, port, value);
    if (this.format === 'text' && !this.warnedOfZero && line.endsWith('0.00000')) this.checkZero(port, value);
    this.text += `${line}\n`;
    if (this.text.length >= FULL_CHARACTERS) this.flush();
  };

  /** For a run that never pauses: a signal that ends it then costs only the last moment's lines. */
  readonly flushNowAndThen = (): void => {
    if (!this.text || Date.now() < this.due) return;
    this.due = Date.now() + LONGEST_WAIT_MS;
    this.flush();
  };

  private checkZero(port: string, value: string): void {
    const size = Math.abs(Number(value));
    if (!(size > 0 && size < 1e-5)) return;
    this.warnedOfZero = true;
    say(
      `warning: ${value} on port ${port} is printed as zero; --format csv or --format json gives every digit`,
    );
  }

  /** For a run that may pause: no line waits beyond this turn of the event loop. */
  live(onError: (error: unknown) => void): Emit {
    const guarded = (work: () => void): void => {
      try {
        work();
      } catch (error) {
        onError(error);
      }
    };
    let pending: NodeJS.Immediate | undefined;
    return (time, port, value) => {
      pending ??= setImmediate(guarded, () => {
        pending = undefined;
        this.flush();
      });
      guarded(() => this.emit(time, port, value));
    };
  }

  flush(): void {
    const { text } = this;
    this.text = '';
    try {
      writeAll(this.fd, spellControls(text));
    } catch (error) {
      throw new RunError(`cannot write ${this.target}: ${causeOf(error)}`);
    }
  }
}
