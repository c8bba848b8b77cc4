import { showWarnings, WARNINGS_OF_A_KIND } from '../../base/show-warnings.js';
import { type Deferred, deferred } from '../../base/turn.js';
import { quietly } from '../../base/warnings.js';
import { decodeValue } from '../../cdpp-adapter/value.js';
import { logTo } from '../log.js';
import type { Plan } from '../plan/plan.js';
import { runPlan } from '../run/run.js';
import type { PortValue, RunSettings } from './types.js';

/** With so many events waiting for the caller, the run waits too. */
const MOST_WAITING = 4096;

/** Runs a plan for as long as its events are taken. When the iteration ends, however, all is cleaned up. */
export async function* eventsOf(
  makePlan: () => Plan,
  settings: RunSettings,
): AsyncGenerator<PortValue, void> {
  const log = logTo(settings.log ?? ((line) => process.stderr.write(`${line}\n`)));
  // Planning never waits, so the warnings of readers that are heard meanwhile are those of this run.
  const plan = quietly(() => {
    showWarnings((line) => log.say(`warning: ${line}`), WARNINGS_OF_A_KIND);
    return makePlan();
  });
  const left = new AbortController();
  const signal = AbortSignal.any([left.signal, settings.signal ?? left.signal]);
  let waiting: PortValue[] = [];
  let news: Deferred<void> | undefined;
  let room: Deferred<void> | undefined;
  let over = false;
  const run = runPlan(plan, {
    log,
    signal,
    emit(time, port, value) {
      waiting.push({ time, port, value: decodeValue(value) });
      news?.resolve();
    },
    room: () => (waiting.length < MOST_WAITING ? undefined : (room ??= deferred()).promise),
  });
  const end = (): void => {
    over = true;
    news?.resolve();
  };
  const ended = run.then(end, end);
  try {
    while (!over || waiting.length > 0) {
      if (waiting.length === 0) await (news = deferred()).promise;
      const events = waiting;
      room?.resolve();
      [waiting, news, room] = [[], undefined, undefined];
      for (const event of events) {
        signal.throwIfAborted();
        yield event;
      }
    }
    await run;
  } finally {
    left.abort();
    room?.resolve();
    await ended;
  }
}
