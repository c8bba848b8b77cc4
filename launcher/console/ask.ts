// The command line's way to the console's routes.
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { causeOf, InputError, RunError } from '../../base/errors.js';
import { withEnvironment } from '../../federates/open-url.js';
import { isFedproUrl } from '../../hla/addresses.js';
import { TOKEN_PROTOCOL } from '../../hla/native-codec.js';
import {
  type Action,
  type Answer,
  type Done,
  type Question,
  searchOf,
  type Views,
} from '../../monitor/console/views.js';

const PATIENCE_MS = 30_000;

export const askView = <V extends keyof Views>(
  rti: string,
  view: V,
  question: Question,
): Promise<Answer & Views[V]> => exchange(rti, `${view}?${searchOf(question)}`);

export const askAction = (rti: string, action: Action): Promise<Answer & Done> =>
  exchange(rti, 'action', JSON.stringify(action));

async function exchange<T>(rti: string, route: string, body?: string): Promise<T> {
  if (isFedproUrl(rti))
    throw new InputError("the Federate Protocol has no console; give the RTI's ws:// URL");
  const url = new URL(`${rti.replace(/^ws/i, 'http').replace(/\/$/, '')}/console/${route}`);
  const { token, ca } = withEnvironment({});
  const { request } = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  // As for a WebSocket, the token travels in hex: a header cannot hold every character.
  const headers = {
    ...(token && { 'sec-websocket-protocol': TOKEN_PROTOCOL + Buffer.from(token).toString('hex') }),
    ...(body !== undefined && { 'content-type': 'application/json' }),
  };
  let status: number | undefined;
  let answer: string;
  try {
    const sent = request(url, { method: body === undefined ? 'GET' : 'POST', headers, ca, agent: false });
    sent.setTimeout(PATIENCE_MS, () => sent.destroy(new Error('it does not answer')));
    const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage];
    [status, answer] = [response.statusCode, await text(response)];
  } catch (error) {
    throw new RunError(`cannot reach the RTI at ${rti}: ${causeOf(error)}`);
  }
  if (status === 200 && answer.startsWith('{"version":')) return JSON.parse(answer) as T;
  if (status === 400) throw new InputError(answer);
  if (status === 401 && token)
    throw new RunError(`the RTI at ${rti} has another token than DEVSFED_TOKEN or DEVSFED_TOKEN_FILE gives`);
  if (status === 401) throw new RunError(`the RTI at ${rti} needs its token in DEVSFED_TOKEN`);
  if (status === 403 || status === 500 || status === 503)
    throw new RunError(`the RTI at ${rti} says: ${answer.trim()}`);
  throw new RunError(`${rti} has no console: it is an older devsfed, or another program`);
}
