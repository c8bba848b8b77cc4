import type { LogicalTime, TimeImplementation } from './logical-time.js';

/** A positive integer that the RTI gives to a federate, class, member, object or region. */
export type Handle = number;
export type HandleSet = readonly Handle[];
/** Encoded values by attribute or parameter handle. */
export type HandleValueMap = ReadonlyMap<Handle, Uint8Array>;

export const NO_TAG = new Uint8Array(0);

/** Stands for the RTI where a federate is expected: it produces and owns the management objects. */
export const RTI_HANDLE = 0;

/** The update rate of a subscription that names none: every update. */
export const DEFAULT_RATE = 'HLAdefault';

/** HLAreliable has this handle in every federation, and HLAbestEffort the next. */
export const RELIABLE = 1;

// Each enumeration is in the standard's order, so that a position is the standard's number.
export const ORDER_TYPES = ['receive', 'timestamp'] as const;
export type OrderType = (typeof ORDER_TYPES)[number];

export const RESIGN_ACTIONS = [
  'unconditionallyDivestAttributes',
  'deleteObjects',
  'cancelPendingOwnershipAcquisitions',
  'deleteObjectsThenDivest',
  'cancelThenDeleteThenDivest',
  'noAction',
] as const;
export type ResignAction = (typeof RESIGN_ACTIONS)[number];

export const SYNCHRONIZATION_FAILURES = ['labelNotUnique', 'setMemberNotJoined'] as const;
export type SynchronizationFailure = (typeof SYNCHRONIZATION_FAILURES)[number];

export const SAVE_FAILURES = [
  'rtiUnableToSave',
  'federateReportedFailureDuringSave',
  'federateResignedDuringSave',
  'rtiDetectedFailureDuringSave',
  'saveTimeCannotBeHonored',
  'saveAborted',
] as const;
export type SaveFailure = (typeof SAVE_FAILURES)[number];

export const RESTORE_FAILURES = [
  'rtiUnableToRestore',
  'federateReportedFailureDuringRestore',
  'federateResignedDuringRestore',
  'rtiDetectedFailureDuringRestore',
  'restoreAborted',
] as const;
export type RestoreFailure = (typeof RESTORE_FAILURES)[number];

export const SAVE_STATUSES = [
  'noSaveInProgress',
  'federateInstructedToSave',
  'federateSaving',
  'federateWaitingForFederationToSave',
] as const;
export type SaveStatus = (typeof SAVE_STATUSES)[number];

export const RESTORE_STATUSES = [
  'noRestoreInProgress',
  'federateRestoreRequestPending',
  'federateWaitingForRestoreToBegin',
  'federatePreparedToRestore',
  'federateRestoring',
  'federateWaitingForFederationToRestore',
] as const;
export type RestoreStatus = (typeof RESTORE_STATUSES)[number];

export interface FederateSaveStatus {
  federateHandle: Handle;
  saveStatus: SaveStatus;
}

export interface FederateRestoreStatus {
  preRestoreHandle: Handle;
  postRestoreHandle: Handle;
  restoreStatus: RestoreStatus;
}

export const SERVICE_GROUPS = [
  'federation',
  'declaration',
  'object',
  'ownership',
  'time',
  'distribution',
  'support',
] as const;
export type ServiceGroup = (typeof SERVICE_GROUPS)[number];

export const SETTINGS_RESULTS = ['ignored', 'failedToParse', 'applied'] as const;

export interface RtiConfiguration {
  configurationName?: string;
  rtiAddress?: string;
  additionalSettings?: string;
}

export interface Credentials {
  type: string;
  data: Uint8Array;
}

export interface ConfigurationResult {
  configurationUsed: boolean;
  addressUsed: boolean;
  additionalSettingsResultCode: (typeof SETTINGS_RESULTS)[number];
  message: string;
}

/** From `lower` up to but not including `upper`. */
export interface RangeBounds {
  lower: number;
  upper: number;
}

export interface AttributeRegions {
  attributes: HandleSet;
  regions: HandleSet;
}

/** A routing space of HLA 1.3, with the attributes and interaction classes that are bound to it. */
export interface RoutingSpace {
  handle: Handle;
  name: string;
  dimensions: { handle: Handle; name: string }[];
  attributes: HandleSet;
  interactionClasses: HandleSet;
}

/** The class as which a federate gets messages, and the attributes or parameters that it gets. */
export interface Subscription {
  subscribedClass: Handle;
  members: HandleSet;
}

/** A sender's region, as it was when the message was sent. */
export type ConveyedRegion = readonly (RangeBounds & { dimension: Handle })[];

export interface FomFile {
  name: string;
  content: Uint8Array;
}

/** A FOM module, or the path of its file, which the client reads. */
export type FomSource = FomFile | string;

export interface JoinResult {
  federateHandle: Handle;
  logicalTimeImplementationName: TimeImplementation;
}

/** What the RTI is sure to accept from a federate; "Permits" in docs/reference/protocol.md gives the rules. */
export interface Permit {
  /** The parameters or attributes that it may send, in ascending order. Absent if it must wait for every answer. */
  members?: HandleSet;
  /** Those attributes, or the interaction class itself, whose order is by time stamp. */
  stamped: HandleSet;
  time: LogicalTime;
  /** It has promised to send nothing before this time, nor at it if the floor is closed. */
  floor: LogicalTime;
  floorIsClosed: boolean;
  lookahead?: LogicalTime;
  /** A request of its own has yet to be granted. */
  waiting: boolean;
  /** The retraction handle for its next call. Each later call has one more, up to the last. */
  nextRetraction: number;
  lastRetraction: number;
}

export interface FederationInformation {
  federationExecutionName: string;
  logicalTimeImplementationName: TimeImplementation;
}

export interface MemberInformation {
  federateName: string;
  federateType: string;
}

export interface FederateStatus {
  name: string;
  type: string;
  time: LogicalTime;
  /** The round of its last grant; -1 before the first. */
  round: number;
  /** Present while it regulates time. */
  lookahead?: LogicalTime;
  constrained: boolean;
  /** The service in which it waits, and the time at which that would be granted as its queue stands. */
  request?: { service: string; time: LogicalTime };
  /** Messages that wait for it. */
  queued: number;
  /** The federates that hold its request back. */
  waitingFor: string[];
}

export interface Unfinished {
  kind: 'synchronization point' | 'save' | 'restore';
  label: string;
  waitingFor: string[];
}

export interface FederationStatus {
  name: string;
  federates: FederateStatus[];
  /** Those that have left and not come back, with the time that they had reached. */
  departed: { name: string; time: LogicalTime }[];
  /** Time does not start until these federates are ready. */
  awaited: string[];
  /** Synchronization points, and a save or restore, that some have finished with and others not. */
  unfinished?: Unfinished[];
  /** Set while a user holds time back. */
  paused?: boolean;
  /** In a paced run: the seconds of the clock by which it is behind now, and was at worst. */
  lateness?: { scale: number; now: number; max: number; failure?: string };
}

/** `lost`: a message was not used. `late`: time had started without a federate that then managed time. */
export type WarningKind = 'notice' | 'lost' | 'late';
