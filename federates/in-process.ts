import type { FederateEnd, RtiEnd } from '../hla/link.js';

/** An RTI in this process. */
export interface LocalRti {
  /** Links a client in this process to the RTI. The function `connect` calls it for you. */
  connect(client: FederateEnd): RtiEnd;
}

/** The RTI keeps what it is sent, so it gets copies, as it would over a socket. */
export function openInProcess(rti: LocalRti, client: FederateEnd): RtiEnd {
  const session = rti.connect(client);
  return {
    call: (service, args) => session.call(service, args.map(copy)),
    close: (reason) => session.close(reason),
    behind: (bytes) => session.behind?.(bytes),
  };
}

function copy(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (Array.isArray(value)) return value.map(copy);
  if (!(value instanceof Map)) return structuredClone(value);
  const values = new Map<unknown, unknown>();
  for (const [handle, bytes] of value) values.set(handle, copy(bytes));
  return values;
}
