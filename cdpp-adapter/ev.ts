import { InputError, type Place } from '../base/errors.js';
import { readInput } from '../base/files.js';
import { warn } from '../base/warnings.js';
import type { PortEvent } from '../devs/engine.js';
import { excerpt } from './sections.js';
import { parseTime, TIME_FORMS } from '../base/time-text.js';
import { leadingNumber } from './value.js';

/** An event of an input file. The port is in lower case. */
export interface TimedEvent extends PortEvent {
  readonly time: number;
  readonly line: number;
  readonly file?: string;
}

interface Word {
  readonly text: string;
  readonly line: number;
}

const COMMENTS = /(?:%|(?<!\S)(?:#|\/\/)).*/g;

/** A quoted string or a tuple, spaces and all; a comment; a plain word. */
const WORD = /"(?:[^"\\]|\\.){0,4096}"(?!\S)|\[[^[\]]*\](?!\S)|(?:[#%]|\/\/).*|[^\s%]+/g;

function* wordsOf(text: string): Generator<Word, undefined> {
  let line = 0;
  for (const content of text.split('\n')) {
    line++;
    for (const word of content.match(WORD) ?? []) {
      if (!/^([#%]|\/\/)/.test(word)) yield { text: word, line };
    }
  }
}

/** The events of a `.ev` file in order of time; equal times keep the order of the file. */
export function readEvents(path: string, namedAt?: Place): TimedEvent[] {
  return parseEvents(readInput(path, COMMENTS, namedAt), path);
}

/** An event is `time port value`, or the real-time form `time deadline port outputPort value`. */
export function parseEvents(text: string, file: string): TimedEvent[] {
  const events: TimedEvent[] = [];
  const words = wordsOf(text);
  let lastLine = 0;
  let hasDeadlines = false;
  for (const first of words) {
    const { line } = first;
    const startsLine = line > lastLine;
    const take = (what: string): string => {
      const word = words.next().value;
      lastLine = word?.line ?? line;
      if (word && (what === 'port' || !isClockTime(word.text))) return word.text;
      throw new InputError(`this event has no ${what}: write time, port and value`, { file, line });
    };
    const time = parseTime(first.text);
    if (time === undefined || time === Infinity) {
      throw new InputError(`"${excerpt(first.text)}" is not the time of an event: ${TIME_FORMS}`, {
        file,
        line,
      });
    }
    let port = take('port');
    // A lone number before a time is a stray word, not an event in seconds with a deadline.
    if (isClockTime(port)) {
      if (!isClockTime(first.text))
        throw new InputError(`"${excerpt(first.text)}" belongs to no event`, { file, line });
      port = take('port after its deadline');
      take('output port after its deadline');
      if (!hasDeadlines) warn({ file, line }, 'the deadlines and output ports of events are passed over');
      hasDeadlines = true;
    }
    const written = take('value');
    const value = leadingNumber(written) ?? written;
    if (value !== written) warn({ file, line }, `"${excerpt(written)}" is read as ${value}, as in CD++`);
    if (!startsLine && lastLine > line)
      warn(
        { file, line },
        `"${excerpt(first.text)}" is read as the time of an event that ends on a later line`,
      );
    events.push({ time, port: port.toLowerCase(), value, line, file });
  }
  return events.sort((a, b) => a.time - b.time);
}

function isClockTime(word: string): boolean {
  return word.includes(':') && parseTime(word) !== undefined;
}
