import { formatTime } from '../base/time-text.js';
import { QUEUED } from '../devs/engine.js';
import type { LogicalTime } from '../hla/logical-time.js';
import type { FederateStatus, FederationStatus } from '../hla/types.js';
import { INPUTS, OUTPUTS } from '../wrappers/boundary.js';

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

/** Who waits, for whom, and why; one sentence for each federate that holds time back. */
export function explainStall(status: FederationStatus, engineState: EngineState): string[] {
  const { unfinished = [] } = status;
  const meetings = unfinished.map(
    ({ kind, label, waitingFor }) => `the ${kind} "${label}" waits for ${list(waitingFor)}`,
  );
  const frozen = unfinished.some(({ kind }) => kind !== 'synchronization point');
  if (frozen) return meetings;
  const holders = explainTime(status, engineState);
  // One engine that hangs holds up all that share its process.
  const causes = holders.filter((sentence) => !sentence.includes(QUEUED));
  return [...(causes.length > 0 ? causes : holders), ...meetings];
}

function explainTime({ federates, awaited }: FederationStatus, engineState: EngineState): string[] {
  const byName = new Map(federates.map((federate) => [federate.name, federate]));
  if (awaited.length > 0) {
    const joined = [...byName.keys()].filter((name) => !name.startsWith('~'));
    return awaited.map(
      (name) =>
        `time has not started, because ${name} ${notReady(byName.get(name), engineState(name), joined)}`,
    );
  }
  const sentences = [];
  for (const holder of federates.filter(({ request }) => !request)) {
    const { name } = holder;
    const held = federates.filter(({ waitingFor }) => waitingFor.includes(name)).map((one) => one.name);
    const named = held.filter((one) => one !== INPUTS && one !== OUTPUTS);
    const busy = engineState(name);
    if (held.length === 0 && !busy) continue;
    const waiting =
      named.length > 0 ? `${list(named)} ${named.length > 1 ? 'wait' : 'waits'}` : 'the run waits';
    const detail =
      holder.lookahead === undefined
        ? `${holder.queued} messages wait for it`
        : `its lookahead is ${holder.lookahead}`;
    if (!busy && holder.lookahead === undefined && (!holder.constrained || holder.queued === 0)) {
      const why =
        'which does not regulate time and so may still send; it should resign when it has finished, or give the run a --cut-off';
      sentences.push(`${waiting} for ${name}, ${why}`);
      continue;
    }
    const why = busy ? `whose engine ${busy}` : `which has not asked to advance (${detail})`;
    const othersDone = federates.every((one) => one === holder || Number(one.request?.time) >= 2 ** 63);
    const advice = othersDone && !busy ? '; if it has finished, it should resign' : '';
    sentences.push(`at ${showTime(holder.time)}, ${waiting} for ${name}, ${why}${advice}`);
  }
  return sentences;
}

function notReady(federate: FederateStatus | undefined, busy: string | undefined, joined: string[]): string {
  if (busy) return `has an engine that ${busy}`;
  if (federate) return 'has joined but not asked to advance';
  return `has not joined under that name${joined.length > 0 ? ` (joined: ${list(joined, 12)})` : ''}`;
}
