import type { Clock } from './clock.js';

/** Each member follows a clock of its own (see members/free-running.ts), so nobody can tell that all are idle. */
export const freeRunning: Clock = ({ plan, log }) => {
  if (plan.file.stop === Infinity)
    log.say('this free-running run has no stop time, so it goes on until Ctrl-C');
  return undefined;
};
