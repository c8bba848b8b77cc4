// What HLAreportServiceInvocation says of a call or callback.
import type { RtiException } from '../../hla/exceptions.js';
import type { KindName } from '../../hla/kinds.js';
import { CALL_GROUPS } from '../../hla/services/calls.js';
import { CALLBACKS, type Parameter, type Service } from '../../hla/services/table.js';
import { type Handle, SERVICE_GROUPS, type ServiceGroup } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import { reportIn13, reportOn } from './reports.js';

export interface Invocation {
  readonly service: Service;
  readonly args: readonly unknown[];
  readonly result?: unknown;
  readonly exception?: RtiException;
}

/** The number of each group's last callback. */
const LAST_CALLBACKS: [number, ServiceGroup][] = [
  [21, 'federation'],
  [25, 'declaration'],
  [48, 'object'],
  [57, 'ownership'],
  [62, 'time'],
];

function groupOf({ name, id }: Service): ServiceGroup {
  const extension = name in CALL_GROUPS.extension;
  const group = SERVICE_GROUPS.find((one) => name in CALL_GROUPS[one]);
  return group ?? LAST_CALLBACKS.find(([last]) => !extension && id <= last)?.[1] ?? 'support';
}

/** Enumerators of HLAargumentType, by an argument's name or else its kind. */
const TYPES: Partial<Record<Parameter['name'] | KindName, string>> = {
  attribute: 'AttributeHandle',
  attributes: 'AttributeHandleSet',
  attributeValues: 'AttributeHandleValueMap',
  attributesAndRegions: 'AttributeSetRegionSetPairList',
  boolean: 'Boolean',
  bytes: 'BinaryData',
  dimension: 'DimensionHandle',
  dimensions: 'DimensionHandleSet',
  handle: 'FederateHandle',
  handles: 'FederateHandleSet',
  interactionClass: 'InteractionClassHandle',
  interactionClasses: 'InteractionClassHandleSet',
  interval: 'LogicalTimeInterval',
  modules: 'FomDesignatorSet',
  objectClass: 'ObjectClassHandle',
  objectInstance: 'ObjectInstanceHandle',
  orderType: 'OrderType',
  parameter: 'ParameterHandle',
  parameterValues: 'ParameterHandleValueMap',
  rangeBounds: 'RangeBounds',
  real: 'Number',
  region: 'RegionHandle',
  regions: 'RegionHandleSet',
  resignAction: 'ResignAction',
  restoreFailure: 'RestoreFailureReason',
  restoreStatuses: 'FederateRestoreStatusSet',
  retraction: 'MessageRetractionHandle',
  saveFailure: 'SaveFailureReason',
  saveStatuses: 'FederateHandleSaveStatusPairSet',
  serviceGroup: 'ServiceGroup',
  synchronizationFailure: 'SynchronizationPointFailureReason',
  texts: 'StringSet',
  time: 'LogicalTime',
  timeQuery: 'TimeQueryReturn',
  transportationType: 'TransportationTypeHandle',
  unsigned: 'Number',
  userSuppliedTag: 'UserSuppliedTag',
};

/** A report must fit in a frame, however large the call was. */
const MAX_TEXT = 2 ** 16;
const cut = (whole: string): string => (whole.length > MAX_TEXT ? `${whole.slice(0, MAX_TEXT)}...` : whole);

/** A refused argument may be nested without end. */
function text(value: unknown, depth = 4): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === 0) return '...';
  if (value instanceof Uint8Array) return Buffer.from(value.subarray(0, MAX_TEXT)).toString('base64');
  if (Array.isArray(value)) return `[${value.map((item) => text(item, depth - 1)).join(', ')}]`;
  const entries: unknown[][] = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map((entry) => entry.map((part) => text(part, depth - 1)).join(': ')).join(', ')}}`;
}

function argument(
  parameter: Parameter | undefined,
  value: unknown,
): [type: string, name: string, value: string] {
  if (!parameter || value === undefined) return ['Null', parameter?.name ?? '', ''];
  return [TYPES[parameter.name] ?? TYPES[parameter.kindName] ?? 'String', parameter.name, cut(text(value))];
}

/**
 * IEEE 1516.1-2010 leaves the form open. This is the one that NATO's IVCT test cases read: classes and their members
 * by name, `{a, b}` for a set and `{a, value, b, value}` for a map.
 */
function namer(
  { federation }: Federate,
  { service, args }: Invocation,
): (parameter: Parameter, value: unknown) => string {
  const { model, objects } = federation;
  const given = (wanted: Parameter['name']): unknown =>
    args[service.parameters.findIndex(({ name }) => name === wanted)];
  const objectClass = given('objectClass') ?? objects.all.get(given('objectInstance') as Handle)?.objectClass;
  const interactionClass = given('interactionClass');
  const members =
    typeof objectClass === 'number'
      ? model.objectClass(objectClass)?.attributes
      : model.interactionClass(typeof interactionClass === 'number' ? interactionClass : 0)?.parameters;
  const member = (handle: unknown): string => members?.get(handle as Handle)?.name ?? text(handle);
  return ({ name }, value) => {
    if (value instanceof Map)
      return `{${[...value].flatMap(([key, bytes]) => [member(key), text(bytes)]).join(', ')}}`;
    if (name === 'attributes' && Array.isArray(value)) return `{${value.map(member).join(', ')}}`;
    if (typeof value !== 'number') return text(value);
    if (name === 'attribute' || name === 'parameter') return member(value);
    return (
      (name === 'objectClass' || name === 'interactionClass' ? model[name](value)?.name : undefined) ??
      text(value)
    );
  };
}

export const exceptionText = ({ name, message }: RtiException): string => cut(`${name}: ${message}`);

export function reportInvocation(federate: Federate, invocation: Invocation): void {
  const { service, args, result, exception } = invocation;
  const group = groupOf(service);
  const supplied = service.parameters.map((parameter, index) => argument(parameter, args[index]));
  const returned = argument(service.result, result);
  const common = {
    service: service.name,
    serviceType: SERVICE_GROUPS.indexOf(group),
    successIndicator: !exception,
    exception: exception ? exceptionText(exception) : '',
    serialNumber: federate.reporting.serialNumber++,
  };
  const spell = namer(federate, invocation);
  // In that edition an overload has only the arguments that were given.
  const of2010 = (parameter: Parameter | undefined, value: unknown): string[] =>
    parameter && value !== undefined ? [cut(spell(parameter, value))] : [];
  const forEdition = ({ session }: Federate): object =>
    session.edition === 2010
      ? {
          suppliedArguments: service.parameters.flatMap((parameter, index) => of2010(parameter, args[index])),
          returnedArguments: of2010(service.result, result),
        }
      : { suppliedArguments: supplied, returnedArgument: returned };
  reportOn(federate, 'ServiceInvocation', (receiver) => ({ ...common, ...forEdition(receiver) }), group);
  reportIn13(federate, 'reportServiceInvocation', {
    ...common,
    ...Object.fromEntries(supplied.map(([, , value], index) => [`suppliedArgument${index + 1}`, value])),
    initiator: service.name in CALLBACKS ? 'RTI' : 'FED',
    returnedArgument: returned[2],
    exceptionID: exception?.name ?? '',
    exceptionDescription: common.exception,
  });
}
