import { InputError, RunError } from '../base/errors.js';
import { milliseconds } from '../base/pace.js';
import { spellControls } from '../base/printable.js';
import { deferred } from '../base/turn.js';
import { connect } from '../federates/connect.js';
import { isFedproUrl } from '../hla/addresses.js';
import { isException, tolerate } from '../hla/exceptions.js';
import type { FederationStatus } from '../hla/types.js';
import { explainStall } from '../monitor/explain.js';
import { federateRows } from '../monitor/federate-rows.js';
import { roundNumber, roundTimes } from '../monitor/rounding.js';
import { aligned } from './table.js';

export async function queryStatus(url: string, only: string | undefined): Promise<FederationStatus[]> {
  if (isFedproUrl(url)) throw new InputError("the Federate Protocol has no status; give the RTI's ws:// URL");
  const listed = deferred<string[]>();
  const rti = await connect(
    {
      reportFederationExecutions: (all) => listed.resolve(all.map((one) => one.federationExecutionName)),
      connectionLost: (fault) => listed.reject(new RunError(fault)),
    },
    url,
  );
  try {
    const [names] = await Promise.all([listed.promise, rti.listFederationExecutions()]);
    if (only !== undefined) return [await rti.queryFederationStatus(only)];
    // One may end between the two questions.
    const all = names
      .sort()
      .map((name) => rti.queryFederationStatus(name).catch(tolerate('FederationExecutionDoesNotExist')));
    return (await Promise.all(all)).flatMap((status) => status ?? []);
  } catch (error) {
    throw isException(error, 'FederationExecutionDoesNotExist')
      ? new InputError((error as Error).message)
      : error;
  } finally {
    rti.close();
  }
}

function latenessOf({ lateness }: FederationStatus): string[] {
  if (!lateness) return [];
  const { scale, now, max, failure } = lateness;
  return [
    failure ?? `paced at scale ${scale}: lateness ${milliseconds(now)} now, ${milliseconds(max)} at most`,
  ];
}

function explanation(status: FederationStatus): string[] {
  return [
    ...(status.paused ? ['it has been paused from the monitor'] : []),
    ...latenessOf(status),
    ...explainStall(status, () => undefined),
  ];
}

/** An integer time that a double cannot hold is text. */
export function statusJson(all: readonly FederationStatus[]): string {
  const federations = all.map((status) => ({
    ...status,
    paused: !!status.paused,
    explanation: explanation(status),
  }));
  const exact = (_key: string, value: unknown): unknown =>
    typeof value !== 'bigint' ? value : Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return `${spellControls(JSON.stringify({ version: 1, federations }, exact, 2))}\n`;
}

/** Names come from other people's federates, and must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

export function statusText(all: readonly FederationStatus[]): string {
  if (all.length === 0) return 'this RTI has no federations\n';
  const blocks = all.map((status) => {
    const rows = federateRows(status).map(({ name, state, time, lookahead, request, queued, waitingFor }) =>
      [
        name,
        state,
        time && roundTimes(time),
        lookahead && roundNumber(lookahead),
        request && roundTimes(request),
        queued,
        waitingFor,
      ].map((cell) => String(cell ?? '') || '-'),
    );
    const head = ['FEDERATE', 'STATE', 'TIME', 'LOOKAHEAD', 'REQUEST', 'QUEUE', 'WAITS FOR'];
    const body = rows.length > 0 ? aligned([head, ...rows]) : ['no federate has joined'];
    return [`federation ${status.name}`, ...body, ...explanation(status).map(roundTimes)]
      .map(printable)
      .join('\n');
  });
  return `${blocks.join('\n\n')}\n`;
}
