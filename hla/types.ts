import type { LogicalTime, TimeImplementation } from './logical-time.js';

/** A positive integer that the RTI gives to a federate, class, member, object or region. */
export type Handle = number;
/** Several handles, in any order. */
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
/** Whether messages are delivered as they arrive (`receive`) or by their times (`timestamp`). */
export type OrderType = (typeof ORDER_TYPES)[number];

export const RESIGN_ACTIONS = [
  'unconditionallyDivestAttributes',
  'deleteObjects',
  'cancelPendingOwnershipAcquisitions',
  'deleteObjectsThenDivest',
  'cancelThenDeleteThenDivest',
  'noAction',
] as const;
/** What becomes of a federate's objects, attributes and pending acquisitions when it resigns. */
export type ResignAction = (typeof RESIGN_ACTIONS)[number];

export const SYNCHRONIZATION_FAILURES = ['labelNotUnique', 'setMemberNotJoined'] as const;
/** Why a synchronization point could not be set up. */
export type SynchronizationFailure = (typeof SYNCHRONIZATION_FAILURES)[number];

export const SAVE_FAILURES = [
  'rtiUnableToSave',
  'federateReportedFailureDuringSave',
  'federateResignedDuringSave',
  'rtiDetectedFailureDuringSave',
  'saveTimeCannotBeHonored',
  'saveAborted',
] as const;
/** Why a save has failed. */
export type SaveFailure = (typeof SAVE_FAILURES)[number];

export const RESTORE_FAILURES = [
  'rtiUnableToRestore',
  'federateReportedFailureDuringRestore',
  'federateResignedDuringRestore',
  'rtiDetectedFailureDuringRestore',
  'restoreAborted',
] as const;
/** Why a restore has failed. */
export type RestoreFailure = (typeof RESTORE_FAILURES)[number];

export const SAVE_STATUSES = [
  'noSaveInProgress',
  'federateInstructedToSave',
  'federateSaving',
  'federateWaitingForFederationToSave',
] as const;
/** The steps that a federate goes through in a save. */
export type SaveStatus = (typeof SAVE_STATUSES)[number];

export const RESTORE_STATUSES = [
  'noRestoreInProgress',
  'federateRestoreRequestPending',
  'federateWaitingForRestoreToBegin',
  'federatePreparedToRestore',
  'federateRestoring',
  'federateWaitingForFederationToRestore',
] as const;
/** The steps that a federate goes through in a restore. */
export type RestoreStatus = (typeof RESTORE_STATUSES)[number];

/** How far one federate is with a save. */
export interface FederateSaveStatus {
  /** The federate's handle. */
  federateHandle: Handle;
  /** The step that the federate has reached. */
  saveStatus: SaveStatus;
}

/** How far one federate is with a restore. */
export interface FederateRestoreStatus {
  /** The federate's handle before the restore. */
  preRestoreHandle: Handle;
  /** The federate's handle after the restore. */
  postRestoreHandle: Handle;
  /** The step that the federate has reached. */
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
/** The standard's seven groups of services. */
export type ServiceGroup = (typeof SERVICE_GROUPS)[number];

export const SETTINGS_RESULTS = ['ignored', 'failedToParse', 'applied'] as const;

/** The settings that the standard lets a federate give when it connects. */
export interface RtiConfiguration {
  /** The name of a stored configuration. */
  configurationName?: string;
  /** Where the RTI listens. */
  rtiAddress?: string;
  /** Further settings, as text. */
  additionalSettings?: string;
}

/** What a federate presents to prove that it may connect. */
export interface Credentials {
  /** The kind of credentials, such as `HLAplainTextPassword`. */
  type: string;
  /** The encoded credentials. */
  data: Uint8Array;
}

/** What the RTI has made of the configuration with which a federate connected. */
export interface ConfigurationResult {
  /** Whether the named configuration was used. */
  configurationUsed: boolean;
  /** Whether the address was used. */
  addressUsed: boolean;
  /** What became of the additional settings. */
  additionalSettingsResultCode: (typeof SETTINGS_RESULTS)[number];
  /** An explanation in words, which may be empty. */
  message: string;
}

/** From `lower` up to but not including `upper`. */
export interface RangeBounds {
  /** The first number in the range. */
  lower: number;
  /** The first number beyond the range. */
  upper: number;
}

/** Some attributes, and the regions that go with them. */
export interface AttributeRegions {
  /** The handles of the attributes. */
  attributes: HandleSet;
  /** The handles of the regions. */
  regions: HandleSet;
}

/** A routing space of HLA 1.3, with the attributes and interaction classes that are bound to it. */
export interface RoutingSpace {
  /** The handle of the space. */
  handle: Handle;
  /** The name that the FED file gives the space. */
  name: string;
  /** The dimensions of the space. */
  dimensions: { handle: Handle; name: string }[];
  /** The attributes that are bound to the space. */
  attributes: HandleSet;
  /** The interaction classes that are bound to the space. */
  interactionClasses: HandleSet;
}

/** The class as which a federate gets messages, and the attributes or parameters that it gets. */
export interface Subscription {
  /** The handle of the class to which the federate subscribes. */
  subscribedClass: Handle;
  /** The handles of the attributes or parameters that the federate gets. */
  members: HandleSet;
}

/** A sender's region, as it was when the message was sent. */
export type ConveyedRegion = readonly (RangeBounds & { dimension: Handle })[];

/** A FOM module that is held in memory. */
export interface FomFile {
  /** The module's file name, by which messages refer to it. */
  name: string;
  /** The bytes of the file. */
  content: Uint8Array;
}

/** A FOM module, or the path of its file, which the client reads. */
export type FomSource = FomFile | string;

/** What a federate learns when it joins. */
export interface JoinResult {
  /** The federate's own handle. */
  federateHandle: Handle;
  /** The federation's type of time. */
  logicalTimeImplementationName: TimeImplementation;
}

/** What the RTI is sure to accept from a federate; "Permits" in docs/reference/protocol.md gives the rules. */
export interface Permit {
  /** The parameters or attributes that it may send, in ascending order. Absent if it must wait for every answer. */
  members?: HandleSet;
  /** Those attributes, or the interaction class itself, whose order is by time stamp. */
  stamped: HandleSet;
  /** The federate's logical time. */
  time: LogicalTime;
  /** It has promised to send nothing before this time, nor at it if the floor is closed. */
  floor: LogicalTime;
  /** Whether a message at exactly the time `floor` is ruled out too. */
  floorIsClosed: boolean;
  /** The federate's lookahead, while it regulates time. */
  lookahead?: LogicalTime;
  /** A request of its own has yet to be granted. */
  waiting: boolean;
  /** The retraction handle for its next call. Each later call has one more, up to the last. */
  nextRetraction: number;
  /** The last retraction handle that the permit covers. */
  lastRetraction: number;
}

/** One federation in the list of an RTI's federations. */
export interface FederationInformation {
  /** The federation's name. */
  federationExecutionName: string;
  /** The federation's type of time. */
  logicalTimeImplementationName: TimeImplementation;
}

/** One federate in the list of a federation's members. */
export interface MemberInformation {
  /** The federate's name. */
  federateName: string;
  /** The type that the federate gave when it joined. */
  federateType: string;
}

/** What one federate is doing. */
export interface FederateStatus {
  /** The federate's name. */
  name: string;
  /** The type that the federate gave when it joined. */
  type: string;
  /** The federate's logical time. */
  time: LogicalTime;
  /** The round of its last grant; -1 before the first. */
  round: number;
  /** The federate's lookahead, while it regulates time. */
  lookahead?: LogicalTime;
  /** Whether the federate is time-constrained. */
  constrained: boolean;
  /** The service in which it waits, and the time at which that would be granted as its queue stands. */
  request?: { service: string; time: LogicalTime };
  /** Messages that wait for it. */
  queued: number;
  /** The federates that hold its request back. */
  waitingFor: string[];
  /** Present while it is held because these federates have yet to take in what it has sent. */
  slowReceivers?: string[];
  /** Set while it has achieved a synchronization point and others have not. */
  synchronizing?: boolean;
}

/** A synchronization point, save or restore that waits for some federates. */
export interface Unfinished {
  /** Which of the three it is. */
  kind: 'synchronization point' | 'save' | 'restore';
  /** The label of the point or of the save. */
  label: string;
  /** The names of the federates that have yet to answer. */
  waitingFor: string[];
}

/** What a federation is doing, as `devsfed status` shows it. */
export interface FederationStatus {
  /** The federation's name. */
  name: string;
  /** The federates that are joined. */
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
