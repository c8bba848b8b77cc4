// Who holds the other federates up, and in what way.
import type { FederateStatus, FederationStatus } from '../hla/types.js';

const HOLDS_TIME = 'holds time back';

/** A federate that waits for a grant, or for a slow receiver, is not itself the cause of a stall. */
export const isWaiting = ({ request, slowReceivers }: FederateStatus): boolean =>
  request !== undefined || slowReceivers !== undefined;

/** Each federate that others wait for at this moment, with the words that say what it holds up. */
export function holdersOf({ federates, awaited, unfinished = [] }: FederationStatus): Map<string, string> {
  const byName = new Map(federates.map((federate) => [federate.name, federate]));
  const working = new Set(federates.filter((one) => !isWaiting(one)).map(({ name }) => name));
  const holders = new Map<string, string>();
  const add = (name: string, words: string): unknown => holders.has(name) || holders.set(name, words);
  for (const { slowReceivers = [] } of federates)
    for (const name of slowReceivers) add(name, 'receives too slowly');
  for (const { kind, label, waitingFor } of unfinished) {
    const late = new Set(waitingFor);
    // One that cannot get there until another latecomer moves is not to blame.
    const isExcused = (name: string): boolean =>
      kind === 'synchronization point' &&
      !!byName.get(name)?.waitingFor.some((other) => late.has(other) && working.has(other));
    for (const name of waitingFor) if (!isExcused(name)) add(name, `holds up the ${kind} "${label}"`);
  }
  // Time stands for everybody during a save or restore.
  if (unfinished.some(({ kind }) => kind !== 'synchronization point')) return holders;
  for (const name of awaited) add(name, 'holds up the start');
  if (awaited.length > 0) return holders;
  const waitedFor = new Set<string>();
  for (const { waitingFor } of federates) for (const name of waitingFor) waitedFor.add(name);
  for (const { name, lookahead } of federates)
    if (working.has(name) && waitedFor.has(name))
      add(name, lookahead === undefined ? 'holds up the run' : HOLDS_TIME);
  return holders;
}

/** In a healthy run somebody is always being waited for. It is a stall only if that lasts this long. */
export const STALL_MS = 1000;
/** A federate that does advance is a bottleneck if every one of so many looks, over so long, finds others waiting. */
const [BOTTLENECK_LOOKS, BOTTLENECK_MS] = [8, 3000];

/** After so long without a look, the page has been closed, and the looks begin anew. */
const CLOSED_MS = 15_000;

/** Tells a stall from the turns that a healthy run takes. */
export class Holdups {
  /** The last look found somebody being waited for, but came too soon after the first to tell a stall. */
  undecided = false;
  private firstLook = 0;
  private lastLook = -Infinity;
  private turns = new Map<string, { readonly task: string; readonly since: number }>();
  private streaks = new Map<string, { readonly looks: number; readonly since: number }>();

  /** The federates that have long held others up, or been at work on one instant. `now` is in milliseconds. */
  look(status: FederationStatus, now: number): Set<string> {
    const holders = holdersOf(status);
    if (now - this.lastLook > CLOSED_MS) this.firstLook = now;
    this.lastLook = now;
    this.undecided = holders.size > 0 && now - this.firstLook < STALL_MS;
    const tasks = new Map<string, string>();
    for (const { name, time, round, request } of status.federates)
      if (!request) tasks.set(name, `${time} ${round}`);
    for (const [name, words] of holders) if (words !== HOLDS_TIME) tasks.set(name, words);
    this.turns = new Map(
      [...tasks].map(([name, task]) => {
        const turn = this.turns.get(name);
        return [name, turn?.task === task ? turn : { task, since: now }];
      }),
    );
    this.streaks = new Map(
      [...holders.keys()].map((name) => {
        const { looks, since } = this.streaks.get(name) ?? { looks: 0, since: now };
        return [name, { looks: looks + 1, since }];
      }),
    );
    const stuck = new Set<string>();
    for (const [name, { since }] of this.turns) if (now - since >= STALL_MS) stuck.add(name);
    for (const [name, { looks, since }] of this.streaks)
      if (looks >= BOTTLENECK_LOOKS && now - since >= BOTTLENECK_MS) stuck.add(name);
    return stuck;
  }
}
