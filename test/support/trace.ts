import { EmbeddedEngine } from '../../cdpp-adapter/embedded.js';
import { parseEvents, type TimedEvent } from '../../cdpp-adapter/ev.js';
import { parseModel } from '../../cdpp-adapter/ma.js';
import { formatOutput } from '../../cdpp-adapter/output.js';
import { simulate } from '../../cdpp-adapter/standalone.js';
import { parseTime } from '../../base/time-text.js';

/** The output lines of a standalone run. */
export function trace(engine: EmbeddedEngine, events: TimedEvent[], stop = Infinity): string[] {
  const lines: string[] = [];
  simulate(engine, events, stop, (time, port, value) => lines.push(formatOutput(time, port, value)));
  return lines;
}

export function traceText(model: string, events = '', { stop = Infinity, classes = {}, seed = 0 } = {}) {
  return trace(
    new EmbeddedEngine(parseModel(model, 'm.ma'), classes, seed),
    parseEvents(events, 'e.ev'),
    stop,
  );
}

/** The lines of an output file of any CD++ release, as we print them. */
export function normalise(text: string): string[] {
  return text
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [time, port, value] = line.trim().split(/\s+/);
      return formatOutput(parseTime(time)!, port, value);
    });
}
