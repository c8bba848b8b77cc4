import { RtiException } from '../exceptions.js';
import { type KindName, KINDS } from '../kinds.js';
import { FLOAT_TIME, INTEGER_TIME, type LogicalTime, timeDomain } from '../logical-time.js';
import * as hla from '../types.js';
import {
  BOOL,
  BYTES,
  type Context,
  DOUBLE,
  mapped,
  message,
  optional,
  record,
  repeated,
  STRING,
  type Type,
  UINT32,
  wrapped,
} from './protobuf.js';
import { unzipModule } from './zip.js';

const listOf = (type: Type): Type => wrapped(repeated(type));

/** A number that is not listed is passed on as it is, for validation to refuse. */
function enumeration(names: readonly unknown[]): Type {
  return mapped<unknown, number>(
    UINT32,
    (name) => names.indexOf(name),
    (number) => names[number] ?? number,
  );
}

function handleIn(table: 'handles' | 'retractions'): Type<number> {
  return mapped(
    wrapped(BYTES),
    (handle, context) => context[table].bytesOf(handle),
    (bytes, context) => context[table].numberOf(bytes),
  );
}

const HANDLE = handleIn('handles');
const HANDLES = listOf(HANDLE);
const RETRACTION = handleIn('retractions');

/** What is no time in this federation travels as -1 or NaN, for the RTI to refuse in the usual way. */
const TIME = mapped<LogicalTime, Uint8Array>(
  wrapped(BYTES),
  (time, { domain }) => {
    const bytes = Buffer.allocUnsafe(8);
    if (domain === FLOAT_TIME) bytes.writeDoubleBE(Math.min(Number(time), Number.MAX_VALUE));
    else bytes.writeBigInt64BE((INTEGER_TIME.from(time) ?? -1n) as bigint);
    return bytes;
  },
  (bytes, { domain }) => {
    if (bytes.length !== 8) return NaN;
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    return domain === FLOAT_TIME ? view.getFloat64(0) : view.getBigInt64(0);
  },
);

/** A result that may be absent has a flag before it. `filler` then takes its place. */
function flagged(type: Type, filler?: unknown): Type {
  return mapped<unknown, readonly unknown[]>(
    message([BOOL, optional(type)]),
    (value) => [value !== undefined && value !== null, value ?? filler],
    ([valid, value]) => (valid ? value : undefined),
  );
}

export const RETRACTION_RESULT = flagged(RETRACTION);
/** The C++ client decodes the time even if the flag says that there is none. */
export const TIME_QUERY_RESULT = flagged(TIME, 0);

const FILE = record<hla.FomFile>({ name: STRING, content: BYTES });

const MODULE = mapped<hla.FomSource, readonly unknown[]>(
  message([FILE, BYTES, STRING].map(optional)),
  (source) => (typeof source === 'string' ? [undefined, undefined, source] : [source]),
  ([file, zip, url = ''], context) => {
    if (!zip) context.noteUnzipped((file ?? url) as hla.FomSource);
    if (file) return file as hla.FomFile;
    const source = zip ? unzipModule(zip as Uint8Array, context.room) : context.openModule(url as string);
    if (typeof source === 'string') return source;
    context.room -= source.content.length;
    if (context.room < 0) throw new RtiException('ErrorReadingFOM', 'the modules are too large for one call');
    return source;
  },
);

/** The older overloads take one module where the service takes a list. */
export const ONE_MODULE = mapped<hla.FomSource[], hla.FomSource>(
  MODULE,
  ([source]) => source!,
  (source) => [source],
);

const RANGE = record<hla.RangeBounds>({ lower: UINT32, upper: UINT32 });

const DIMENSION_RANGE = mapped<hla.ConveyedRegion[number], readonly unknown[]>(
  message([HANDLE, RANGE]),
  (range) => [range.dimension, range],
  ([dimension, range]) => ({ dimension: dimension as hla.Handle, ...(range as hla.RangeBounds) }),
);

/** Only this result says how the times that follow it are encoded. */
function noteDomain(result: hla.JoinResult, context: Context): hla.JoinResult {
  const domain = timeDomain(result.logicalTimeImplementationName);
  if (!domain) {
    const message = `the federation uses ${result.logicalTimeImplementationName}, which is no standard time`;
    throw new RtiException('CouldNotCreateLogicalTimeFactory', message);
  }
  context.domain = domain;
  return result;
}

const TYPES: { [K in KindName]?: Type } = {
  text: STRING,
  texts: repeated(STRING),
  boolean: BOOL,
  unsigned: UINT32,
  real: DOUBLE,
  bytes: BYTES,
  handle: HANDLE,
  handles: HANDLES,
  values: mapped(
    listOf(message([HANDLE, BYTES])),
    (values) => values,
    (pairs) => new Map(pairs as [hla.Handle, Uint8Array][]),
  ),
  time: TIME,
  interval: TIME,
  retraction: RETRACTION,
  module: MODULE,
  modules: listOf(MODULE),
  rangeBounds: RANGE,
  attributesAndRegions: listOf(record<hla.AttributeRegions>({ attributes: HANDLES, regions: HANDLES })),
  conveyedRegions: listOf(listOf(DIMENSION_RANGE)),
  credentials: record<hla.Credentials>({ type: STRING, data: BYTES }),
  configuration: record<hla.RtiConfiguration>({
    configurationName: STRING,
    rtiAddress: STRING,
    additionalSettings: STRING,
  }),
  configurationResult: record<hla.ConfigurationResult>({
    configurationUsed: BOOL,
    addressUsed: BOOL,
    additionalSettingsResultCode: enumeration(hla.SETTINGS_RESULTS),
    message: STRING,
  }),
  joinResult: mapped(
    record<hla.JoinResult>({ federateHandle: HANDLE, logicalTimeImplementationName: STRING }),
    noteDomain,
    noteDomain,
  ),
  federations: listOf(
    record<hla.FederationInformation>({
      federationExecutionName: STRING,
      logicalTimeImplementationName: STRING,
    }),
  ),
  members: listOf(record<hla.MemberInformation>({ federateName: STRING, federateType: STRING })),
  saveStatuses: listOf(
    record<hla.FederateSaveStatus>({ federateHandle: HANDLE, saveStatus: enumeration(hla.SAVE_STATUSES) }),
  ),
  restoreStatuses: listOf(
    record<hla.FederateRestoreStatus>({
      preRestoreHandle: HANDLE,
      postRestoreHandle: HANDLE,
      restoreStatus: enumeration(hla.RESTORE_STATUSES),
    }),
  ),
};

export function typeOf(kindName: KindName): Type {
  const kind = KINDS[kindName];
  const type = 'enumerators' in kind && kind.enumerators ? enumeration(kind.enumerators) : TYPES[kindName];
  if (!type) throw new Error(`the Federate Protocol has no type for ${kindName}`);
  return type;
}
