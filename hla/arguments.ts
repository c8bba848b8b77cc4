import type { KindName } from './kinds.js';
import type { LogicalTime } from './logical-time.js';
import type * as hla from './types.js';

/**
 * Every argument and result that the service table may name. Each is a labelled tuple of one, because only
 * so does its name reach the editor when a service's signature is put together from the table.
 */
export interface Arguments {
  /** False makes the subscription passive, so that publishers are not advised of it. The default is true. */
  active: [active: boolean];
  /** Whether the run also waits for senders that are not named, until one of them has sent. */
  anyone: [anyone: boolean];
  /** The handle of an attribute. */
  attribute: [attribute: hla.Handle];
  /** The encoded value of each attribute, by its handle. */
  attributeValues: [attributeValues: hla.HandleValueMap];
  /** The handles of attributes. */
  attributes: [attributes: hla.HandleSet];
  /** Pairs of a set of attributes and the regions that go with them. */
  attributesAndRegions: [attributesAndRegions: readonly hla.AttributeRegions[]];
  /** Says which parts of the configuration the RTI has used. */
  configurationResult: [configurationResult: hla.ConfigurationResult];
  /** What the federate presents to prove that it may connect. */
  credentials: [credentials: hla.Credentials];
  /** The delay for each named federate, in the same order. Infinity means that no message comes from it. */
  delays: [delays: readonly number[]];
  /** Lets the grant also bring the waiting messages of later rounds, before this time. */
  deliverUntil: [deliverUntil: LogicalTime];
  /** The handle of a dimension. */
  dimension: [dimension: hla.Handle];
  /** The handles of dimensions. */
  dimensions: [dimensions: hla.HandleSet];
  /** The handles of the federates that reached the point but reported a failure. */
  failedToSyncSet: [failedToSyncSet: hla.HandleSet];
  /** The names of interaction classes. */
  classNames: [classNames: readonly string[]];
  /** The seconds for which the end of the run waits after a sender's last message. */
  cutOff: [cutOff: number];
  /** What has gone wrong, in words. */
  faultDescription: [faultDescription: string];
  /** The handle of a federate. */
  federate: [federate: hla.Handle];
  /** The name of a federate, which is unique in its federation. */
  federateName: [federateName: string];
  /** The names of federates. */
  federateNames: [federateNames: readonly string[]];
  /** The federate's own state, in any encoding that it chooses. */
  federateState: [federateState: Uint8Array];
  /** Free text that says what kind of federate this is. */
  federateType: [federateType: string];
  /** The name of a federation. */
  federationName: [federationName: string];
  /** The name and the type of time of each federation. */
  federations: [federations: readonly hla.FederationInformation[]];
  /** The time before which the federate may go on without another grant, even after it has sent. */
  firmHorizon: [firmHorizon: LogicalTime];
  /** FOM modules, each as the path of a file or as a name with its content. */
  fomModules: [fomModules: readonly hla.FomSource[]];
  /** The time before which the federate may go on without another grant, until it first sends. */
  horizon: [horizon: LogicalTime];
  /** Makes federates take turns within one round, in the order of their keys. */
  key: [key: string];
  /**
   * JSON with the run's stop time, seed, parameters and pace. Terms that differ from the first caller's are
   * refused.
   */
  terms: [terms: string];
  /** The least key that another federate may still have in this round. */
  keyLimit: [keyLimit: string];
  /** The handle of an interaction class. */
  interactionClass: [interactionClass: hla.Handle];
  /** The handles of interaction classes. */
  interactionClasses: [interactionClasses: hla.HandleSet];
  /** The federate's handle, and the federation's type of time. */
  joinResult: [joinResult: hla.JoinResult];
  /** The name of a synchronization point or of a save. */
  label: [label: string];
  /** The federation's type of time: `HLAfloat64Time` or `HLAinteger64Time`. */
  logicalTimeImplementationName: [logicalTimeImplementationName: string];
  /** The least distance between the federate's time and the time stamp of a message that it sends. */
  lookahead: [lookahead: LogicalTime];
  /** The name and the type of each federate. */
  members: [members: readonly hla.MemberInformation[]];
  /** A reading of the RTI's monotonic clock, in milliseconds. */
  milliseconds: [milliseconds: number];
  /** The merged FOM, as JSON text. */
  modelAsJson: [modelAsJson: string];
  /** The FOM modules, as JSON text. */
  modulesAsJson: [modulesAsJson: string];
  /** The `time` of a save and its `joined` and `departed` federates, as JSON text. */
  summaryAsJson: [summaryAsJson: string];
  /** A module to use in place of the standard's own, which defines the MOM and the basic data types. */
  mimModule: [mimModule: hla.FomFile];
  /** The name of the thing that is looked up. */
  name: [name: string];
  /** A number to use in the range of a region. */
  normalized: [normalized: number];
  /** The handle of an object class. */
  objectClass: [objectClass: hla.Handle];
  /** The handle of an object. */
  objectInstance: [objectInstance: hla.Handle];
  /** The name of an object, which is unique in its federation. */
  objectInstanceName: [objectInstanceName: string];
  /** The names of objects. */
  objectInstanceNames: [objectInstanceNames: readonly string[]];
  /**
   * The time that the federate asked for, or that of the first message that the flush has delivered if that
   * is earlier.
   */
  optimisticTime: [optimisticTime: LogicalTime];
  /** Whether messages are delivered as they arrive (`receive`) or by their times (`timestamp`). */
  orderType: [orderType: hla.OrderType];
  /** Whether this federate owns the attribute. */
  owned: [owned: boolean];
  /** The handle of a parameter. */
  parameter: [parameter: hla.Handle];
  /** The encoded value of each parameter, by its handle. */
  parameterValues: [parameterValues: hla.HandleValueMap];
  /** The calls that the RTI is sure to accept. */
  permit: [permit: hla.Permit];
  /** The handle that this federate has after the restore. */
  postRestoreFederateHandle: [postRestoreFederateHandle: hla.Handle];
  /** The handle of the federate that has sent the message or registered the object. */
  producingFederate: [producingFederate: hla.Handle];
  /** A range from its lower bound up to, but not including, its upper bound. */
  rangeBounds: [rangeBounds: hla.RangeBounds];
  /** A number of updates a second. */
  rate: [rate: number];
  /** Why the federate was made to resign, in words. */
  reasonForResign: [reasonForResign: string];
  /** The order in which the message is delivered to this federate. */
  receivedOrderType: [receivedOrderType: hla.OrderType];
  /** The handle of a region. */
  region: [region: hla.Handle];
  /** The handles of regions. */
  regions: [regions: hla.HandleSet];
  /** What becomes of the federate's objects, attributes and pending acquisitions when it leaves. */
  resignAction: [resignAction: hla.ResignAction];
  /** Why the restore has failed. */
  restoreFailure: [reason: hla.RestoreFailure];
  /** How far each federate is with the restore. */
  restoreStatuses: [response: readonly hla.FederateRestoreStatus[]];
  /**
   * The handle by which `retract` takes back a message. Only a message that is sent in time-stamp order has
   * one.
   */
  retraction: [retraction: number];
  /** The round that goes with `reachedTime`. */
  reachedRound: [reachedRound: number];
  /**
   * How far the federate has gone within the horizon of its last grant. It gives up the rest of that horizon.
   */
  reachedTime: [reachedTime: LogicalTime];
  /** The number of a zero-delay step within one time. */
  round: [round: number];
  /** The routing spaces of an HLA 1.3 federation. */
  routingSpaces: [routingSpaces: readonly hla.RoutingSpace[]];
  /** `lost` if a message was not used, `late` if time had started without a federate, or else `notice`. */
  warningKind: [warningKind: string];
  /** The settings with which a federate connects. */
  rtiConfiguration: [rtiConfiguration: hla.RtiConfiguration];
  /** Why the save has failed. */
  saveFailure: [reason: hla.SaveFailure];
  /** How far each federate is with the save. */
  saveStatuses: [response: readonly hla.FederateSaveStatus[]];
  /** The order in which the message was sent. */
  sentOrderType: [sentOrderType: hla.OrderType];
  /** The sender's regions, as they were when it sent the message. */
  sentRegions: [sentRegions: readonly hla.ConveyedRegion[]];
  /** One of the standard's seven groups of services. */
  serviceGroup: [serviceGroup: hla.ServiceGroup];
  /** What each federate is doing, and whom it waits for. */
  status: [status: hla.FederationStatus];
  /** The class as which the federate receives, and the attributes or parameters that it gets. */
  subscription: [subscription: hla.Subscription];
  /** False tells the others that this federate has failed at the point. The default is true. */
  successfully: [successfully: boolean];
  /** Why the synchronization point could not be set up. */
  synchronizationFailure: [reason: hla.SynchronizationFailure];
  /** The handles of the federates that take part in the point. */
  synchronizationSet: [synchronizationSet: hla.HandleSet];
  /** A logical time. With a message, it is the time stamp. */
  time: [time: LogicalTime];
  /** A logical time, which is absent if there is no such bound. */
  timeQuery: [timeQuery: LogicalTime];
  /** The handle of a transportation type, such as `HLAreliable` or `HLAbestEffort`. */
  transportationType: [transportationType: hla.Handle];
  /** The name of an update rate in the FOM, which limits how often updates are delivered. */
  updateRateDesignator: [updateRateDesignator: string];
  /** The number at which a dimension ends. */
  upperBound: [upperBound: number];
  /** Bytes of the caller's choice, which the RTI passes on unchanged. */
  userSuppliedTag: [userSuppliedTag: Uint8Array];
  /** Whether the switch is on. */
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
