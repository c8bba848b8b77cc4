// An answer to a request for current values has no time stamp, as the owner may be past the value's. It goes to all
// subscribers, whatever their times. So its tag tells typed federates from when the value holds, and who asked.
import type { LogicalTime, TimeDomain } from '../../hla/logical-time.js';

const PREFIX = 'devsfed.value.1';
const FORM = /^devsfed\.value\.1 (watch|request)(?: (\d+|\d[\d.]*(?:e[+-]\d+)?))?$/;
const LONGEST = 64;

export interface Provenance {
  /** A new watcher asked, so those that have the value pass it over. */
  readonly forWatch: boolean;
  readonly stamp?: LogicalTime;
}

export function tagOf({ forWatch, stamp }: Provenance): Uint8Array | undefined {
  if (!forWatch && stamp === undefined) return undefined;
  return new TextEncoder().encode(`${PREFIX} ${forWatch ? 'watch' : 'request'} ${stamp ?? ''}`.trim());
}

export function provenanceOf(tag: Uint8Array, { name }: TimeDomain): Provenance | undefined {
  if (tag.length < PREFIX.length || tag.length > LONGEST) return undefined;
  const [, asker, time] = FORM.exec(String.fromCharCode(...tag)) ?? [];
  if (!asker) return undefined;
  const forWatch = asker === 'watch';
  if (time === undefined) return { forWatch };
  return { forWatch, stamp: name === 'HLAinteger64Time' && /^\d+$/.test(time) ? BigInt(time) : Number(time) };
}

export const WATCH_TAG = tagOf({ forWatch: true });
