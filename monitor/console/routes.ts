import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';
import { causeOf, InputError } from '../../base/errors.js';
import type { FedExec } from '../../rti/fed-exec.js';
import type { RtiExec } from '../../rti/rti-exec.js';
import { sendText } from '../files.js';
import { commandOf } from '../server.js';
import { act } from './actions.js';
import { definitionView, fomView } from './fom.js';
import { federationOf } from './names.js';
import { objectsView } from './objects.js';
import { federatesView, syncView } from './sync.js';
import { VERSION, type Views } from './views.js';
import { whyView } from './why.js';

const VIEWS: { [V in keyof Views]: (federation: FedExec, asked: Record<string, string>) => Views[V] } = {
  objects: objectsView,
  fom: fomView,
  definition: definitionView,
  why: whyView,
  sync: syncView,
  federates: federatesView,
};

const ACTION = v.variant('action', [
  v.object({ action: v.literal('resign'), federation: v.string(), federate: v.string() }),
  v.object({ action: v.literal('destroy'), federation: v.string() }),
]);

/** Answers a request under /console/ that has passed the RTI's checks of token and origin. */
export async function answer(
  rti: RtiExec,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams } = new URL(request.url!, 'http://rti');
  const route = pathname.slice('/console/'.length);
  const send = ({ name }: FedExec, view: object): void =>
    sendText(response, 200, JSON.stringify({ version: VERSION, federation: name, ...view }), '.json');
  response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
  try {
    if (request.method === 'POST' && route === 'action') {
      const action = await commandOf(request, ACTION);
      const federation = federationOf(rti, action.federation);
      return send(federation, act(federation, action));
    }
    if (request.method !== 'GET') return sendText(response, 405, 'This can only be read.');
    if (!Object.hasOwn(VIEWS, route)) return sendText(response, 404, 'There is no such page.');
    const asked = Object.fromEntries(searchParams);
    const federation = federationOf(rti, asked.federation);
    send(federation, VIEWS[route as keyof Views](federation, asked));
  } catch (error) {
    sendText(response, error instanceof InputError ? 400 : 500, causeOf(error));
  }
}
