import type { Tick } from '../base/ticks.js';
import { showTime } from '../monitor/explain.js';
import { reachedBy } from '../monitor/pause.js';
import type { RtiExec } from '../rti/rti-exec.js';
import type { FederationFile } from '../federation/file/types.js';
import { secondsOf } from '../federation/stall.js';
import { duration, showProgressLine } from './terminal.js';
import type { Plan } from '../federation/plan/plan.js';

const TICK_MS = 500;
/** A short run shows nothing. The rate is that of so many ticks. */
const [QUIET_TICKS, RATE_TICKS] = [4, 20];

/** `rate` is in simulated seconds per second. */
export function progressLine(time: number, stop: number, rate: number): string {
  const speed = `${Number(rate.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 9 })}× real time`;
  const shown = showTime(Math.round(time * 1000) / 1000);
  if (stop === Infinity) return `at ${shown}, ${speed}`;
  const left = rate > 0 ? `, ${duration((stop - time) / rate)} left` : '';
  return `at ${shown} of ${showTime(stop)} (${Math.floor((100 * time) / stop || 0)}%), ${speed}${left}`;
}

/** For the run's `observe`. A driver may read the keyboard or write to the screen, so its run shows no progress. */
export function progressOf({ file, wiring, seats }: Plan): ((rti: RtiExec) => () => void) | undefined {
  const quiet = !process.stderr.isTTY || seats.some(({ entry }) => entry?.kind === 'driver');
  return quiet ? undefined : (rti) => showProgress(rti, file, wiring.tick);
}

/** Keeps a line on the terminal up to date, until the function that it returns is called. */
function showProgress(rti: RtiExec, { name, stop }: FederationFile, unit?: Tick): () => void {
  const samples: [wall: number, time: number][] = [];
  let pending: NodeJS.Immediate | undefined;
  const tick = (): void => {
    const federation = rti.federations.get(name);
    if (!federation || federation.time.onHold) return;
    const [wall, time] = [performance.now() / 1000, secondsOf(reachedBy(federation), unit)];
    const moved = time > (samples.at(-1)?.[1] ?? 0);
    if (samples.push([wall, time]) > RATE_TICKS) samples.shift();
    const [then, before] = samples[0]!;
    if (federation.paused) showProgressLine(`paused at ${showTime(time)}`);
    else if (moved && samples.length >= QUIET_TICKS)
      showProgressLine(progressLine(time, stop, Math.max(time - before, 0) / (wall - then)));
  };
  // Output events are printed in an immediate too, so those that wait go first.
  const timer = setInterval(() => (pending = setImmediate(tick)), TICK_MS).unref();
  return () => {
    clearInterval(timer);
    clearImmediate(pending);
    showProgressLine('');
  };
}
