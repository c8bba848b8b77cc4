import { Packr, Unpackr } from 'msgpackr';
import { type ExceptionName, RtiException } from './exceptions.js';
import type { FederateEnd } from './link.js';
import { checkMessagePack } from './message-pack.js';
import { quickPack } from './quick-pack.js';
import { QuickReader } from './quick-unpack.js';
import { type Call, type Callback, CALLBACKS, CALLS, type Service } from './services/table.js';
import { MAX_VALUES } from './wire.js';

/** The WebSocket subprotocol, which carries the version. docs/reference/protocol.md gives the format. */
export const NATIVE_PROTOCOL = 'devsfed.1';
/** A browser cannot set headers, so the token is offered as a second subprotocol: this, then its UTF-8 in hex. */
export const TOKEN_PROTOCOL = 'token.';

export const REPLY = 0;
const REFUSAL = -1;

const packr = new Packr({ useRecords: false, encodeUndefinedAsNil: true, variableMapSize: true });
const unpackr = new Unpackr({ useRecords: false, mapsAsObjects: false, structuredClone: false });

function byId<S extends Service>(services: Record<string, S>): (id: unknown) => S | undefined {
  const table: S[] = [];
  for (const service of Object.values(services)) table[service.id] = service;
  return (id) => (typeof id === 'number' ? table[id] : undefined);
}

const callById = byId(CALLS);
const callbackById = byId(CALLBACKS);

export function encodeService(service: Service, args: readonly unknown[]): Uint8Array {
  return quickPack(service.id, args) ?? packr.pack([service.id, ...args]);
}

export const encodeReply = (result: unknown): Uint8Array => packr.pack([REPLY, result]);

export function encodeRefusal({ name, message }: RtiException): Uint8Array {
  return packr.pack([REFUSAL, name, message]);
}

/** Throws if the frame is not a sequence of calls. Each is given with its bytes, or its share of them. */
export function decodeCalls(
  frame: Uint8Array,
  take: (service: Call, args: unknown[], bytes: number) => void,
): void {
  const reader = new QuickReader(frame);
  // A large frame may hold too many values, which only the check counts.
  if (frame.length <= MAX_VALUES) {
    for (let args, start = 0; (args = reader.next()); start = reader.start) {
      const service = callWith(reader.id);
      take(service, withRecords(service, args), reader.start - start);
    }
    if (reader.start === frame.length) return;
  }
  const rest = frame.subarray(reader.start);
  checkMessagePack(rest);
  const calls = items(rest);
  for (const item of calls) {
    const service = callWith(item[0]);
    take(service, withRecords(service, argumentsOf(item)), Math.floor(rest.length / calls.length));
  }
}

function callWith(id: unknown): Call {
  const service = callById(id);
  if (!service) throw new Error('it names a service that this RTI does not have');
  return service;
}

/** Passes each answer and callback of the frame on. */
export function decodeAnswers(frame: Uint8Array, federate: FederateEnd): void {
  const reader = new QuickReader(frame);
  for (let args; (args = reader.next());) passOn(reader.id, args, federate);
  if (reader.start === frame.length) return;
  for (const item of items(frame.subarray(reader.start))) passOn(item[0], argumentsOf(item), federate);
}

function passOn(id: unknown, args: unknown[], federate: FederateEnd): void {
  if (id === REPLY) federate.reply(args.length === 0 ? undefined : toRecords(args[0]));
  else if (id === REFUSAL) federate.refuse(new RtiException(args[0] as ExceptionName, String(args[1])));
  else {
    // A later RTI may have callbacks that this client has never heard of.
    const service: Callback | undefined = callbackById(id);
    if (service) federate.callback(service, withRecords(service, args));
  }
}

function items(frame: Uint8Array): unknown[][] {
  const decoded = unpackr.unpackMultiple(frame) as unknown[];
  if (!decoded.every(Array.isArray)) throw new Error('it holds something other than arrays');
  return decoded as unknown[][];
}

const argumentsOf = (item: unknown[]): unknown[] => item.slice(1).map((value) => value ?? undefined);

function withRecords({ parameters }: Service, args: unknown[]): unknown[] {
  for (let index = 0; index < args.length && index < parameters.length; index++)
    if (parameters[index]!.kind.record) args[index] = toRecords(args[index]);
  return args;
}

function toRecords(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toRecords);
  if (!(value instanceof Map)) return value ?? undefined;
  const fields = [...(value as Map<unknown, unknown>)];
  return Object.fromEntries(fields.map(([name, field]) => [String(name), toRecords(field)]));
}
