// The program of a worker: it makes one run after another for a study, and ends when its standard input does.
import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { writeAll } from '../../base/blocking-io.js';
import { causeOf, InputError } from '../../base/errors.js';
import { type Answer, ANSWER_MARK, type Outcome, type RunOrder, type SubjectOptions } from './messages.js';
import type { Subject } from './subject.js';
import { openSubject } from './subjects.js';
import { Tally } from './tally.js';

/** Runs leave temporary files, and modules that Node never frees. A new worker starts without them. */
const [MOST_RUNS, MOST_HEAP_BYTES] = [10_000, 512 * 2 ** 20];
const MOST_MESSAGE_CHARACTERS = 8000;

/** A model may have left a line open. */
const send = (answer: Answer): void => writeAll(1, `\n${ANSWER_MARK}${JSON.stringify(answer)}\n`);

async function attempt(subject: Subject, order: RunOrder, warmUp: number): Promise<Outcome> {
  const tally = new Tally(warmUp);
  try {
    const remarks = await subject.run(order, tally.emit);
    return { ports: tally.figures(), ...remarks };
  } catch (error) {
    return { error: causeOf(error).slice(0, MOST_MESSAGE_CHARACTERS), badInput: error instanceof InputError };
  }
}

/** Each run has new modules, but would see what an earlier one has put into the global object. */
const countGlobals = (): number => Reflect.ownKeys(globalThis).length;

async function serve(lines: AsyncIterator<string, undefined>): Promise<void> {
  const next = async <T>(): Promise<T | undefined> => {
    const { value } = await lines.next();
    return value === undefined ? undefined : (JSON.parse(value) as T);
  };
  const options = await next<SubjectOptions>();
  if (!options) return;
  const subject = await openSubject(options);
  const globals = countGlobals();
  send({ ready: true });
  for (let runs = 1, last = false; !last; runs++) {
    const order = await next<RunOrder>();
    if (!order) return;
    const outcome = await attempt(subject, order, options.warmUp ?? 0);
    last =
      runs >= MOST_RUNS || countGlobals() !== globals || getHeapStatistics().used_heap_size > MOST_HEAP_BYTES;
    send({ outcome, last });
  }
}

await serve(createInterface({ input: process.stdin })[Symbol.asyncIterator]());
process.exit();
