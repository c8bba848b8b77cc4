import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as v from 'valibot';
import { causeOf, InputError } from '../base/errors.js';
import { sendFile, sendText } from './files.js';
import type { Command, Query, Snapshot } from './snapshot.js';

/** What a page shows: an RTI, or a recording. */
export interface Source {
  snapshot(query: Query): Snapshot;
  /** Resolves when it is time for another snapshot. */
  untilNext?(): Promise<void>;
  command?(query: Query, command: Command): string;
  csv?(): Iterable<string>;
}

export interface Site {
  /** The folder with the built page and the client library. */
  readonly assets: string;
  readonly source?: Source;
  /** A folder of the user's own pages. */
  readonly pages?: string;
}

const MAX_COMMAND_BYTES = 2 ** 16;
/** The page can load nothing from elsewhere, run no inline script, and be framed by nobody. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const ASSETS = new Map([
  ['/', 'index.html'],
  ['/monitor.js', 'monitor.js'],
  ['/monitor.css', 'monitor.css'],
  ['/LICENSES.txt', 'LICENSES.txt'],
]);

const COMMAND = v.variant('action', [
  v.object({ action: v.picklist(['pause', 'step', 'resume']) }),
  v.object({ action: v.literal('inject'), input: v.string(), values: v.array(v.string()) }),
]);

/** Answers requests that have passed the RTI's own checks. */
export function handlerFor(site: Site): (request: IncomingMessage, response: ServerResponse) => void {
  return (request, response) => {
    answer(site, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendText(response, error instanceof InputError ? 400 : 500, causeOf(error));
    });
  };
}

async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { assets, source, pages } = site;
  const [path = '', ...search] = (request.url ?? '').split('?');
  const query = queryOf(new URLSearchParams(search.join('?')));
  response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
  if (request.method === 'POST' && path === '/command' && source?.command)
    return sendText(response, 200, source.command(query, await commandOf(request, COMMAND)));
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return sendText(response, 405, 'This can only be read.');
  if (path === '/devsfed.js') return sendFile(response, assets, path);
  if (pages !== undefined && path.startsWith('/page/'))
    return sendFile(response, pages, path.slice('/page'.length));
  if (pages !== undefined && (path === '/page' || (path === '/' && !source)))
    return void response.writeHead(302, { location: '/page/' }).end();
  response.setHeader('content-security-policy', POLICY);
  if (source && ASSETS.has(path)) return sendFile(response, assets, ASSETS.get(path)!);
  if (path === '/next') await source?.untilNext?.();
  if (response.destroyed) return;
  if (source && (path === '/state' || path === '/next'))
    return sendText(response, 200, JSON.stringify(source.snapshot(query)), '.json');
  if (!source?.csv || path !== '/messages.csv') return sendText(response, 404, 'There is no such page.');
  response.writeHead(200, { 'content-type': 'text/csv; charset=utf-8', 'content-disposition': 'attachment' });
  await pipeline(Readable.from(source.csv()), response);
}

function queryOf(parameters: URLSearchParams): Query {
  const { federation, federate, text, before = '' } = Object.fromEntries(parameters);
  return { federation, federate, text, before: /^\d{1,15}$/.test(before) ? Number(before) : undefined };
}

export async function commandOf<T>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  // No other site can send this type without asking first.
  if (!request.headers['content-type']?.startsWith('application/json'))
    throw new InputError('send a command as application/json');
  let body = '';
  for await (const text of request.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    if ((body += text as string).length > MAX_COMMAND_BYTES) throw new InputError('the command is too long');
  }
  try {
    return v.parse(schema, JSON.parse(body));
  } catch {
    throw new InputError('this is no command');
  }
}
