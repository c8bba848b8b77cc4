import { causeOf } from './errors.js';

const OWN_CODE = decodeURIComponent(new URL('..', import.meta.url).pathname);
const FRAME = /^\s+at (?:async )?(?:.*? \()?(file:\/\/)?(\/.*?)(?:\?devsfed-copy=\d+)?:(\d+):\d+\)?$/;
/** What lies below these frames has started the simulation, and is no part of a model. */
const KERNEL = /^\s+at (new Simulator|Simulator\.(transition|compute|schedule))/;

/** The cause of what a model threw, with the file and line in the user's code where the stack has one. */
export function causeWithLine(error: unknown): string {
  for (const frame of (error instanceof Error ? (error.stack ?? '') : '').split('\n')) {
    if (KERNEL.test(frame)) break;
    const [, scheme, path, line] = FRAME.exec(frame) ?? [];
    const file = path && scheme ? decodeURIComponent(path) : path;
    if (file && !file.startsWith(OWN_CODE) && !file.includes('/node_modules/'))
      return `${causeOf(error)} (${file}:${line})`;
  }
  return causeOf(error);
}
