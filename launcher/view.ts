import { once } from 'node:events';
import { writeAll } from '../base/blocking-io.js';
import { causeOf, errorCode, InputError, RunError } from '../base/errors.js';
import { printable } from '../base/printable.js';
import { LOOPBACK } from '../hla/addresses.js';
import { csvOf } from '../monitor/csv.js';
import { sendText } from '../monitor/files.js';
import { RecordedFederation } from '../monitor/recorded.js';
import { handlerFor } from '../monitor/server.js';
import { Guard } from '../rti/listeners/guard.js';
import { openPort } from '../rti/listeners/port.js';
import { abortOnSignal, say } from './terminal.js';
import { PAGE_ASSETS } from '../federation/package.js';
import { tokenOf } from '../federation/rti/listen.js';

export function exportCsv(path: string): void {
  const recorded = new RecordedFederation(path);
  try {
    for (const text of csvOf(recorded)) writeAll(1, process.stdout.isTTY ? printable(text) : text);
  } catch (error) {
    // As for `head`, which wants no more.
    if (errorCode(error) === 'EPIPE') return;
    throw error instanceof InputError ? error : new RunError(`cannot write the CSV: ${causeOf(error)}`);
  }
  warn(recorded);
}

/** Serves the page behind the same checks as an RTI's. */
export async function view(path: string, port: number): Promise<void> {
  const recorded = new RecordedFederation(path);
  const source = { snapshot: recorded.load(), csv: () => csvOf(new RecordedFederation(path)) };
  warn(recorded);
  const handler = handlerFor({ assets: PAGE_ASSETS, source });
  const settings = { token: tokenOf({}) };
  const guard = new Guard(settings);
  const { signal } = abortOnSignal();
  const listener = await openPort(port, settings, {
    check: () => ({ status: 404, text: 'This is a recording, not an RTI.' }),
    webSocket: () => undefined,
    request(request, response) {
      const foreign = guard.checkPage(request);
      if (!foreign && guard.signIn(request, response)) return;
      const refusal = foreign ?? guard.checkToken(request);
      if (refusal) sendText(response, refusal.status, refusal.text);
      else handler(request, response);
    },
  });
  const hint = guard.needsToken ? ' (add ?token= and the token)' : '';
  say(`the recording is at http://${LOOPBACK}:${listener.number}/${hint} until Ctrl-C`);
  if (!signal.aborted) await once(signal, 'abort');
  await listener.close();
}

function warn({ recording: { warning } }: RecordedFederation): void {
  if (warning) say(`warning: ${warning}`);
}
