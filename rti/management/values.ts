// Between the RTI's own values and the bytes of the MOM's data types.
import { TYPES_OF_2010 } from '../../fom/management-types.js';
import type { EnumeratedType } from '../../fom/module.js';
import { codecFor } from '../../fom/encoding.js';
import type { LogicalTime } from '../../hla/logical-time.js';
import { type Handle, ORDER_TYPES, RESIGN_ACTIONS } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';

/** By attribute or parameter name, without its `HLA` prefix. */
export type Fields = Record<string, unknown>;

export const shortName = (name: string): string => name.slice(name.lastIndexOf('.') + 1).replace(/^HLA/, '');

/** Converts a value of ours to the plain value that the type's codec takes, and back. */
interface Conversion {
  write(value: unknown): unknown;
  read(plain: unknown): unknown;
}

/** As the edition of the standard that the federate follows has it. */
export function encodeFor({ federation, session }: Federate, dataType: string, value: unknown): Uint8Array {
  const type = typeIn(session.edition, dataType);
  return codecFor(federation.model, type).encode(convert(federation, type, value, 'write'));
}

export function decodeFrom({ federation, session }: Federate, dataType: string, bytes: Uint8Array): unknown {
  const type = typeIn(session.edition, dataType);
  // Federates also send a handle just as its encode() gives it, without the count of its bytes.
  const isBare = isHandleType(type) && bytes.length === HANDLE_BYTES;
  return convert(federation, type, isBare ? bytes : codecFor(federation.model, type).decode(bytes), 'read');
}

const HANDLE_BYTES = 4;
const isHandleType = (type: string): boolean => /(Handle|Reference)$/.test(type);

const typeIn = (edition: number, type: string): string =>
  edition === 2010 ? (TYPES_OF_2010.get(type) ?? type) : type;

function convert(federation: FedExec, name: string, value: unknown, way: keyof Conversion): unknown {
  const conversion = conversionOf(federation, name);
  if (conversion) return conversion[way](value);
  const type = federation.model.dataTypes.get(name)!;
  if (type.kind === 'array' && Array.isArray(value))
    return value.map((item) => convert(federation, type.dataType!, item, way));
  if (type.kind !== 'fixedRecord') return value;
  // Only reports hold records, and they give the fields in order.
  const fields = type.fields.map((field, index) => [
    field.name,
    convert(federation, field.dataType!, (value as unknown[])[index], way),
  ]);
  return Object.fromEntries(fields);
}

function conversionOf({ model, domain }: FedExec, name: string): Conversion | undefined {
  const wrapped = (inner: string): Conversion => ({
    write: (value) => (value === undefined ? new Uint8Array() : codecFor(model, inner).encode(value)),
    read: (bytes) => codecFor(model, inner).decode(bytes as Uint8Array) as Handle | LogicalTime,
  });
  const listed = (ours: readonly unknown[]): Conversion => {
    const names = (model.dataTypes.get(name) as EnumeratedType).enumerators.map((one) => one.name);
    return {
      write: (value) => names[ours.indexOf(value)],
      read: (plain) => ours[names.indexOf(plain as string)] ?? plain,
    };
  };
  if (isHandleType(name)) return wrapped('HLAunsignedInteger32BE');
  if (name === 'HLAlogicalTime' || name === 'HLAtimeInterval') return wrapped(domain.name);
  if (name === 'HLAswitch') return listed([true, false]);
  if (name.startsWith('HLAresignAction')) return listed(RESIGN_ACTIONS);
  if (name.startsWith('HLAorderType')) return listed(ORDER_TYPES);
  if (name !== 'HLAtransportationName') return undefined;
  return {
    write: (handle) => model.transportation(handle as Handle)!.name,
    read: (plain) => model.transportation(plain as string)?.handle,
  };
}
