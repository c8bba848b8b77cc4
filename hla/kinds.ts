import type { ExceptionName } from './exceptions.js';
import {
  ORDER_TYPES,
  RESIGN_ACTIONS,
  RESTORE_FAILURES,
  SAVE_FAILURES,
  SERVICE_GROUPS,
  SYNCHRONIZATION_FAILURES,
} from './types.js';

/** The shape of an argument or result, which is all that validation and the codecs need to know of it. */
export interface Kind {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  /** The standard's exception for a value of another shape, where it has one. */
  readonly exception?: ExceptionName;
  /** Holds plain objects, which MessagePack carries as maps. */
  readonly record?: boolean;
  readonly enumerators?: readonly string[];
}

type Test = Kind['accepts'];

const isText: Test = (value) => typeof value === 'string';
const isBytes: Test = (value) => value instanceof Uint8Array;
const isUnsigned: Test = (value) => typeof value === 'number' && value >>> 0 === value;
const isTime: Test = (value) => typeof value === 'number' || typeof value === 'bigint';
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const recordOf =
  (fields: Record<string, Test>): Test =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([name, test]) => test((value as Record<string, unknown>)[name]));

const isHandles = listOf(isUnsigned);
const isOptionalText: Test = (value) => value === undefined || isText(value);
const isFomFile = recordOf({ name: isText, content: isBytes });
const isFomSource: Test = (value) => isText(value) || isFomFile(value);

function isValueMap(value: unknown): boolean {
  if (!(value instanceof Map)) return false;
  for (const [handle, bytes] of value) if (!isUnsigned(handle) || !isBytes(bytes)) return false;
  return true;
}

function enumeration(enumerators: readonly string[], exception?: ExceptionName): Kind {
  const accepts: Test = (value) => enumerators.includes(value as string);
  return { expected: `one of ${enumerators.join(', ')}`, accepts, exception, enumerators };
}

function record(fields: Record<string, Test>, exception?: ExceptionName): Kind {
  return {
    expected: `{ ${Object.keys(fields).join(', ')} }`,
    accepts: recordOf(fields),
    exception,
    record: true,
  };
}

/** Only the RTI makes these, so nobody has to check their fields. */
const report: Kind = { expected: 'a report', accepts: (value) => typeof value === 'object', record: true };

export const KINDS = {
  text: { expected: 'a string', accepts: isText },
  texts: { expected: 'an array of strings', accepts: listOf(isText) },
  boolean: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  unsigned: { expected: 'a whole number from 0', accepts: isUnsigned },
  bytes: { expected: 'a Uint8Array', accepts: isBytes },
  handle: { expected: 'a handle', accepts: isUnsigned },
  handles: { expected: 'an array of handles', accepts: isHandles },
  values: { expected: 'a Map from handles to Uint8Arrays', accepts: isValueMap },
  time: { expected: 'a number or bigint', accepts: isTime, exception: 'InvalidLogicalTime' },
  interval: { expected: 'a number or bigint', accepts: isTime, exception: 'InvalidLookahead' },
  timeQuery: { expected: 'a number or bigint', accepts: isTime },
  retraction: {
    expected: 'a retraction handle',
    accepts: Number.isSafeInteger,
    exception: 'InvalidMessageRetractionHandle',
  },
  modules: {
    expected: 'an array of paths or of { name, content }',
    accepts: listOf(isFomSource),
    exception: 'CouldNotOpenFOM',
    record: true,
  },
  module: record({ name: isText, content: isBytes }, 'CouldNotOpenMIM'),
  real: { expected: 'a number', accepts: (value) => typeof value === 'number' },
  reals: { expected: 'an array of numbers', accepts: listOf((value) => typeof value === 'number') },
  rangeBounds: record({ lower: isUnsigned, upper: isUnsigned }, 'InvalidRangeBound'),
  attributesAndRegions: {
    expected: 'an array of { attributes, regions }',
    accepts: listOf(recordOf({ attributes: isHandles, regions: isHandles })),
    record: true,
  },
  configuration: record({
    configurationName: isOptionalText,
    rtiAddress: isOptionalText,
    additionalSettings: isOptionalText,
  }),
  credentials: record({ type: isText, data: isBytes }, 'InvalidCredentials'),
  serviceGroup: enumeration(SERVICE_GROUPS, 'InvalidServiceGroup'),
  orderType: enumeration(ORDER_TYPES, 'InvalidOrderType'),
  resignAction: enumeration(RESIGN_ACTIONS, 'InvalidResignAction'),
  synchronizationFailure: enumeration(SYNCHRONIZATION_FAILURES),
  saveFailure: enumeration(SAVE_FAILURES),
  restoreFailure: enumeration(RESTORE_FAILURES),
  saveStatuses: report,
  restoreStatuses: report,
  configurationResult: report,
  conveyedRegions: report,
  joinResult: report,
  federations: report,
  members: report,
  routingSpaces: report,
  permit: report,
  status: report,
  subscription: report,
} as const satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;
