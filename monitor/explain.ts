import { formatTime } from '../base/time-text.js';
import { QUEUED } from '../devs/engine.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { FederateStatus, FederationStatus } from '../hla/types.js';
import { INPUTS, OUTPUTS } from '../wrappers/boundary.js';
import { isWaiting } from './holdups.js';

/** What a federate's engine has yet to answer, if the federate is wrapped here. */
export type EngineState = (name: string) => string | undefined;

export const END_OF_TIME = 'the end of time';

export function showTime(time: LogicalTime): string {
  if (time >= 2n ** 63n - 1n) return END_OF_TIME;
  return typeof time === 'bigint' ? String(time) : formatTime(time);
}

export function list(names: readonly string[], most = 6): string {
  if (names.length > most)
    return `${names.slice(0, most - 1).join(', ')} and ${names.length - most + 1} more`;
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
}

/** Who waits, for whom, and why: a sentence for each federate that holds others up and that `matters`. */
export function explainStall(
  status: FederationStatus,
  engineState: EngineState,
  matters: (holder: string) => boolean = () => true,
): string[] {
  const { unfinished = [] } = status;
  const meetings = unfinished
    .filter(({ waitingFor }) => waitingFor.some(matters))
    .map(({ kind, label, waitingFor }) => `the ${kind} "${label}" waits for ${list(waitingFor)}`);
  const receivers = explainReceivers(status, (name) => matters(name) && !engineState(name));
  const frozen = unfinished.some(({ kind }) => kind !== 'synchronization point');
  if (frozen) return [...receivers, ...meetings];
  const holders = explainTime(status, engineState, matters);
  // One engine that hangs holds up all that share its process.
  const causes = holders.filter((sentence) => !sentence.includes(QUEUED));
  return [...receivers, ...(causes.length > 0 ? causes : holders), ...meetings];
}

/** The start of a sentence. The federation's own ports are no federates to the user. */
function waiting(held: readonly FederateStatus[]): string {
  const named = held.map(({ name }) => name).filter((name) => name !== INPUTS && name !== OUTPUTS);
  // Long names would bury the holder, which is what the sentence is about.
  const most = named.slice(0, 6).join().length > 100 ? 2 : 6;
  return named.length > 0 ? `${list(named, most)} ${named.length > 1 ? 'wait' : 'waits'}` : 'the run waits';
}

function explainReceivers({ federates }: FederationStatus, matters: (name: string) => boolean): string[] {
  const receivers = new Set(federates.flatMap(({ slowReceivers = [] }) => slowReceivers));
  return [...receivers].filter(matters).map((name) => {
    const senders = federates.filter(({ slowReceivers }) => slowReceivers?.includes(name));
    return `${waiting(senders)} for ${name}, which receives messages more slowly than they are sent`;
  });
}

function explainTime(
  { federates, awaited }: FederationStatus,
  engineState: EngineState,
  matters: (name: string) => boolean,
): string[] {
  const byName = new Map(federates.map((federate) => [federate.name, federate]));
  if (awaited.length > 0) {
    const joined = [...byName.keys()].filter((name) => !name.startsWith('~'));
    return awaited
      .filter(matters)
      .map(
        (name) =>
          `time has not started, because ${name} ${notReady(byName.get(name), engineState(name), joined)}`,
      );
  }
  const sentences = [];
  for (const holder of federates.filter((one) => !isWaiting(one) && matters(one.name))) {
    const { name } = holder;
    const busy = engineState(name);
    const held = federates.filter(
      ({ waitingFor, slowReceivers }) =>
        waitingFor.includes(name) && (busy || !slowReceivers?.includes(name)),
    );
    if (held.length === 0 && !busy) continue;
    const detail =
      holder.lookahead === undefined
        ? `${holder.queued} messages wait for it`
        : `its lookahead is ${holder.lookahead}`;
    if (!busy && holder.lookahead === undefined && (!holder.constrained || holder.queued === 0)) {
      const why =
        'which does not regulate time and so may still send; it should resign when it has finished, or give the run a --cut-off';
      sentences.push(`${waiting(held)} for ${name}, ${why}`);
      continue;
    }
    const why = busy ? `whose engine ${busy}` : `which has not asked to advance (${detail})`;
    const othersDone = federates.every((one) => one === holder || Number(one.request?.time) >= 2 ** 63);
    const advice = othersDone && !busy ? '; if it has finished, it should resign' : '';
    sentences.push(`at ${showTime(holder.time)}, ${waiting(held)} for ${name}, ${why}${advice}`);
  }
  return sentences;
}

function notReady(federate: FederateStatus | undefined, busy: string | undefined, joined: string[]): string {
  if (busy) return `has an engine that ${busy}`;
  if (federate) return 'has joined but not asked to advance';
  return `has not joined under that name${joined.length > 0 ? ` (joined: ${list(joined, 12)})` : ''}`;
}
