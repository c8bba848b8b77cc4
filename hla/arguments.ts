import type { KindName } from './kinds.js';
import type { LogicalTime } from './logical-time.js';
import type * as hla from './types.js';

/**
 * Every argument and result that the service table may name. Each is a labelled tuple of one, because only
 * so does its name reach the editor when a service's signature is put together from the table.
 */
export interface Arguments {
  active: [active: boolean];
  anyone: [anyone: boolean];
  attribute: [attribute: hla.Handle];
  attributeValues: [attributeValues: hla.HandleValueMap];
  attributes: [attributes: hla.HandleSet];
  attributesAndRegions: [attributesAndRegions: readonly hla.AttributeRegions[]];
  configurationResult: [configurationResult: hla.ConfigurationResult];
  credentials: [credentials: hla.Credentials];
  delays: [delays: readonly number[]];
  deliverUntil: [deliverUntil: LogicalTime];
  dimension: [dimension: hla.Handle];
  dimensions: [dimensions: hla.HandleSet];
  failedToSyncSet: [failedToSyncSet: hla.HandleSet];
  classNames: [classNames: readonly string[]];
  cutOff: [cutOff: number];
  faultDescription: [faultDescription: string];
  federate: [federate: hla.Handle];
  federateName: [federateName: string];
  federateNames: [federateNames: readonly string[]];
  federateState: [federateState: Uint8Array];
  federateType: [federateType: string];
  federationName: [federationName: string];
  federations: [federations: readonly hla.FederationInformation[]];
  firmHorizon: [firmHorizon: LogicalTime];
  fomModules: [fomModules: readonly hla.FomSource[]];
  horizon: [horizon: LogicalTime];
  key: [key: string];
  terms: [terms: string];
  keyLimit: [keyLimit: string];
  interactionClass: [interactionClass: hla.Handle];
  interactionClasses: [interactionClasses: hla.HandleSet];
  joinResult: [joinResult: hla.JoinResult];
  label: [label: string];
  logicalTimeImplementationName: [logicalTimeImplementationName: string];
  lookahead: [lookahead: LogicalTime];
  members: [members: readonly hla.MemberInformation[]];
  milliseconds: [milliseconds: number];
  modelAsJson: [modelAsJson: string];
  modulesAsJson: [modulesAsJson: string];
  summaryAsJson: [summaryAsJson: string];
  mimModule: [mimModule: hla.FomFile];
  name: [name: string];
  normalized: [normalized: number];
  objectClass: [objectClass: hla.Handle];
  objectInstance: [objectInstance: hla.Handle];
  objectInstanceName: [objectInstanceName: string];
  objectInstanceNames: [objectInstanceNames: readonly string[]];
  optimisticTime: [optimisticTime: LogicalTime];
  orderType: [orderType: hla.OrderType];
  owned: [owned: boolean];
  parameter: [parameter: hla.Handle];
  parameterValues: [parameterValues: hla.HandleValueMap];
  permit: [permit: hla.Permit];
  postRestoreFederateHandle: [postRestoreFederateHandle: hla.Handle];
  producingFederate: [producingFederate: hla.Handle];
  rangeBounds: [rangeBounds: hla.RangeBounds];
  rate: [rate: number];
  reasonForResign: [reasonForResign: string];
  receivedOrderType: [receivedOrderType: hla.OrderType];
  region: [region: hla.Handle];
  regions: [regions: hla.HandleSet];
  resignAction: [resignAction: hla.ResignAction];
  restoreFailure: [reason: hla.RestoreFailure];
  restoreStatuses: [response: readonly hla.FederateRestoreStatus[]];
  retraction: [retraction: number];
  reachedRound: [reachedRound: number];
  reachedTime: [reachedTime: LogicalTime];
  round: [round: number];
  routingSpaces: [routingSpaces: readonly hla.RoutingSpace[]];
  warningKind: [warningKind: string];
  rtiConfiguration: [rtiConfiguration: hla.RtiConfiguration];
  saveFailure: [reason: hla.SaveFailure];
  saveStatuses: [response: readonly hla.FederateSaveStatus[]];
  sentOrderType: [sentOrderType: hla.OrderType];
  sentRegions: [sentRegions: readonly hla.ConveyedRegion[]];
  serviceGroup: [serviceGroup: hla.ServiceGroup];
  status: [status: hla.FederationStatus];
  subscription: [subscription: hla.Subscription];
  successfully: [successfully: boolean];
  synchronizationFailure: [reason: hla.SynchronizationFailure];
  synchronizationSet: [synchronizationSet: hla.HandleSet];
  time: [time: LogicalTime];
  timeQuery: [timeQuery: LogicalTime];
  transportationType: [transportationType: hla.Handle];
  updateRateDesignator: [updateRateDesignator: string];
  upperBound: [upperBound: number];
  userSuppliedTag: [userSuppliedTag: Uint8Array];
  value: [value: boolean];
}

export const ARGUMENT_KINDS: Record<keyof Arguments, KindName> = {
  active: 'boolean',
  anyone: 'boolean',
  attribute: 'handle',
  attributeValues: 'values',
  attributes: 'handles',
  attributesAndRegions: 'attributesAndRegions',
  configurationResult: 'configurationResult',
  credentials: 'credentials',
  delays: 'reals',
  deliverUntil: 'time',
  dimension: 'handle',
  dimensions: 'handles',
  failedToSyncSet: 'handles',
  classNames: 'texts',
  cutOff: 'real',
  faultDescription: 'text',
  federate: 'handle',
  federateName: 'text',
  federateNames: 'texts',
  federateState: 'bytes',
  federateType: 'text',
  federationName: 'text',
  federations: 'federations',
  firmHorizon: 'time',
  fomModules: 'modules',
  horizon: 'time',
  key: 'text',
  terms: 'text',
  keyLimit: 'text',
  interactionClass: 'handle',
  interactionClasses: 'handles',
  joinResult: 'joinResult',
  label: 'text',
  logicalTimeImplementationName: 'text',
  lookahead: 'interval',
  members: 'members',
  milliseconds: 'real',
  modelAsJson: 'text',
  modulesAsJson: 'text',
  summaryAsJson: 'text',
  mimModule: 'module',
  name: 'text',
  normalized: 'unsigned',
  objectClass: 'handle',
  objectInstance: 'handle',
  objectInstanceName: 'text',
  objectInstanceNames: 'texts',
  optimisticTime: 'time',
  orderType: 'orderType',
  owned: 'boolean',
  parameter: 'handle',
  parameterValues: 'values',
  permit: 'permit',
  postRestoreFederateHandle: 'handle',
  producingFederate: 'handle',
  rangeBounds: 'rangeBounds',
  rate: 'real',
  reasonForResign: 'text',
  receivedOrderType: 'orderType',
  region: 'handle',
  regions: 'handles',
  resignAction: 'resignAction',
  restoreFailure: 'restoreFailure',
  restoreStatuses: 'restoreStatuses',
  retraction: 'retraction',
  reachedRound: 'unsigned',
  reachedTime: 'time',
  round: 'unsigned',
  routingSpaces: 'routingSpaces',
  warningKind: 'text',
  rtiConfiguration: 'configuration',
  saveFailure: 'saveFailure',
  saveStatuses: 'saveStatuses',
  sentOrderType: 'orderType',
  sentRegions: 'conveyedRegions',
  serviceGroup: 'serviceGroup',
  status: 'status',
  subscription: 'subscription',
  successfully: 'boolean',
  synchronizationFailure: 'synchronizationFailure',
  synchronizationSet: 'handles',
  time: 'time',
  timeQuery: 'timeQuery',
  transportationType: 'handle',
  updateRateDesignator: 'text',
  upperBound: 'unsigned',
  userSuppliedTag: 'bytes',
  value: 'boolean',
};
