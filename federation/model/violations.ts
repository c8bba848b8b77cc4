import { formatTime } from '../../base/time-text.js';
import type { Violation } from '../../devs/host.js';

const VIOLATIONS_SHOWN = 10;

/** An overloaded run breaks rules by the thousand, and printing them all would make it later still. */
export function violationPrinter(print: (line: string) => void): (violation: Violation) => void {
  let count = 0;
  return ({ source, time, message }) => {
    if (++count <= VIOLATIONS_SHOWN) print(`timing error: ${source} at ${formatTime(time)}: ${message}`);
    else if (count === VIOLATIONS_SHOWN + 1) print('further timing errors are not shown');
  };
}
