// What HLAreportServiceInvocation says of a call or callback.
import type { RtiException } from '../../hla/exceptions.js';
import type { KindName } from '../../hla/kinds.js';
import { CALL_GROUPS } from '../../hla/services/calls.js';
import type { Parameter, Service } from '../../hla/services/table.js';
import { SERVICE_GROUPS, type ServiceGroup } from '../../hla/types.js';
import type { Federate } from '../federate.js';
import { reportOn } from './reports.js';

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

export const exceptionText = ({ name, message }: RtiException): string => cut(`${name}: ${message}`);

export function reportInvocation(federate: Federate, { service, args, result, exception }: Invocation): void {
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
  const forEdition = ({ session }: Federate): object =>
    session.edition === 2010
      ? {
          // In that edition an overload has only the arguments that were given.
          suppliedArguments: supplied.filter(([type]) => type !== 'Null').map(([, , value]) => value),
          returnedArguments: result === undefined ? [] : [returned[2]],
        }
      : { suppliedArguments: supplied, returnedArgument: returned };
  reportOn(federate, 'ServiceInvocation', (receiver) => ({ ...common, ...forEdition(receiver) }), group);
}
