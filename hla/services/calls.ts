import { declaration, distribution, object, ownership } from './object-calls.js';
import type { Rows } from './row.js';
import { support } from './support-calls.js';

// prettier-ignore
const federation = {
  /**
   * Presents a configuration and credentials to the RTI. A federate that has used its library's function
   * `connect` does not need this service.
   */
  connect: { id: 1, args: ['rtiConfiguration?', 'credentials?'], result: 'configurationResult', unjoined: true },
  /** Creates a federation from FOM modules, so that federates can join it. */
  createFederationExecution: { id: 6, args: ['federationName', 'fomModules', 'logicalTimeImplementationName?', 'mimModule?'], unjoined: true },
  /** Removes a federation. Every federate must have resigned from it. */
  destroyFederationExecution: { id: 12, args: ['federationName'], unjoined: true },
  /** Asks which federations the RTI has. The callback `reportFederationExecutions` answers. */
  listFederationExecutions: { id: 13, args: [], unjoined: true },
  /** Asks who has joined a federation. The callback `reportFederationExecutionMembers` answers. */
  listFederationExecutionMembers: { id: 14, args: ['federationName'], unjoined: true },
  /**
   * Makes the caller a federate of a federation, and adds any given modules to the FOM. Without a name, the
   * RTI chooses one.
   */
  joinFederationExecution: { id: 15, args: ['federateName|', 'federateType', 'federationName', 'fomModules?'], result: 'joinResult', unjoined: true },
  /**
   * Leaves the federation. The action says what becomes of the objects and attributes that the federate owns.
   */
  resignFederationExecution: { id: 19, args: ['resignAction?'], during: 'both' },
  /** Ends the session with the RTI. The federate must have resigned. */
  disconnect: { id: 5, args: [], unjoined: true },
  /** Sets up a named point at which federates wait for each other: the given ones, or else all. */
  registerFederationSynchronizationPoint: { id: 20, args: ['label', 'userSuppliedTag?', 'synchronizationSet?'] },
  /** Says that this federate has reached the point. When all have, each gets `federationSynchronized`. */
  synchronizationPointAchieved: { id: 22, args: ['label', 'successfully?'] },
  /** Starts a save of the whole federation under a label: now, or when the federates reach the given time. */
  requestFederationSave: { id: 23, args: ['label', 'time?'] },
  /** Says that this federate has started to save its state, in answer to `initiateFederateSave`. */
  federateSaveBegun: { id: 25, args: [], during: 'save' },
  /** Says that this federate has saved its state. */
  federateSaveComplete: { id: 26, args: [], during: 'save' },
  /** Says that this federate could not save its state, which fails the whole save. */
  federateSaveNotComplete: { id: 27, args: [], during: 'save' },
  /** Calls off the save that is under way. */
  abortFederationSave: { id: 28, args: [], during: 'both' },
  /** Asks how far each federate is with the save. The callback `federationSaveStatusResponse` answers. */
  queryFederationSaveStatus: { id: 29, args: [], during: 'save' },
  /** Starts to put the whole federation back to the save with this label. */
  requestFederationRestore: { id: 30, args: ['label'] },
  /** Says that this federate has loaded its saved state, in answer to `initiateFederateRestore`. */
  federateRestoreComplete: { id: 31, args: [], during: 'restore' },
  /** Says that this federate could not load its saved state, which fails the whole restore. */
  federateRestoreNotComplete: { id: 32, args: [], during: 'restore' },
  /** Calls off the restore that is under way. */
  abortFederationRestore: { id: 33, args: [], during: 'both' },
  /**
   * Asks how far each federate is with the restore. The callback `federationRestoreStatusResponse` answers.
   */
  queryFederationRestoreStatus: { id: 34, args: [], during: 'restore' },
} as const satisfies Rows;

// prettier-ignore
const time = {
  /**
   * Lets the federate send in time-stamp order, and makes constrained federates wait for it. It promises to
   * stamp each message at least `lookahead` after its own time. The callback `timeRegulationEnabled`
   * confirms.
   */
  enableTimeRegulation: { id: 89, args: ['lookahead'] },
  /** Stops the federate from holding others back. Its messages go in receive order from now on. */
  disableTimeRegulation: { id: 90, args: [] },
  /**
   * Makes the federate receive in time-stamp order, and wait for regulating federates. The callback
   * `timeConstrainedEnabled` confirms.
   */
  enableTimeConstrained: { id: 91, args: [] },
  /** Stops the federate from waiting for others. It gets all messages in receive order from now on. */
  disableTimeConstrained: { id: 92, args: [] },
  /**
   * Asks to move to a time. The federate gets every message up to and including that time, and then
   * `timeAdvanceGrant`.
   */
  timeAdvanceRequest: { id: 93, args: ['time'] },
  /**
   * Asks to move to a time, as `timeAdvanceRequest` does, but more messages with exactly that time may come
   * after the grant. With zero lookahead, the federate may still send at that time.
   */
  timeAdvanceRequestAvailable: { id: 94, args: ['time'] },
  /**
   * Asks to move to the time of the next message, or to the given time if that is earlier. The federate gets
   * every message of the granted time, and then `timeAdvanceGrant`.
   */
  nextMessageRequest: { id: 95, args: ['time'] },
  /**
   * Asks to move to the next message, as `nextMessageRequest` does, but more messages with the granted time
   * may come after the grant. With zero lookahead, the federate may still send at that time.
   */
  nextMessageRequestAvailable: { id: 96, args: ['time'] },
  /**
   * Asks for all waiting messages at once, although earlier ones may still come, and moves as far towards the
   * given time as is safe. The callback `flushQueueGrant` ends it.
   */
  flushQueueRequest: { id: 97, args: ['time'] },
  /**
   * Lets a constrained federate get receive-order messages at any moment, and not only while it waits for a
   * grant.
   */
  enableAsynchronousDelivery: { id: 98, args: [] },
  /**
   * Holds a constrained federate's receive-order messages back until it asks to advance. This is the default.
   */
  disableAsynchronousDelivery: { id: 99, args: [] },
  /**
   * Gives the greatest available logical time: the bound up to which the federate can advance without waiting
   * for others. There is none while no other federate regulates.
   */
  queryGALT: { id: 100, args: [], result: 'timeQuery?' },
  /** Gives the federate's own time, which is that of its last grant. */
  queryLogicalTime: { id: 101, args: [], result: 'time' },
  /**
   * Gives the least incoming time stamp: the earliest time that the federate's next message in time-stamp
   * order can have, if there is such a bound.
   */
  queryLITS: { id: 102, args: [], result: 'timeQuery?' },
  /**
   * Changes the lookahead. A larger one holds at once, and a smaller one takes effect as the federate's time
   * advances.
   */
  modifyLookahead: { id: 103, args: ['lookahead'] },
  /** Gives the lookahead that holds now. */
  queryLookahead: { id: 104, args: [], result: 'lookahead' },
  /**
   * Takes back a message that the federate has sent in time-stamp order. Whoever has got it already gets
   * `requestRetraction`.
   */
  retract: { id: 105, args: ['retraction'] },
  /**
   * Chooses receive order or time-stamp order for this federate's updates of some attributes of one object.
   */
  changeAttributeOrderType: { id: 106, args: ['objectInstance', 'attributes', 'orderType'] },
  /** Chooses the order type that attributes of a class start with when this federate comes to own them. */
  changeDefaultAttributeOrderType: { id: 107, args: ['objectClass', 'attributes', 'orderType'] },
  /** Chooses receive order or time-stamp order for the interactions of a class that this federate sends. */
  changeInteractionOrderType: { id: 108, args: ['interactionClass', 'orderType'] },
} as const satisfies Rows;

/** Our own services; docs/reference/conformance.md lists them. */
// prettier-ignore
const extension = {
  /**
   * Asks to move to a round of a time, or to an earlier round in which a message comes. Rounds order the
   * zero-delay steps within one time. The callback `roundGrant` answers.
   */
  nextRoundRequest: { id: 1001, args: ['time', 'round', 'key?', 'reachedTime?', 'reachedRound?', 'deliverUntil?'] },
  /**
   * Keeps time from starting until each named federate has asked to advance, or has resigned. The caller then
   * gets `federateReady`, `federateLost` and `federateWarning`.
   */
  awaitFederates: { id: 1002, args: ['federationName', 'federateNames', 'terms?'], unjoined: true },
  /**
   * Gives each federate's time, lookahead, request and queue, and whom it waits for. `devsfed status` prints
   * this.
   */
  queryFederationStatus: { id: 1003, args: ['federationName'], result: 'status', unjoined: true },
  /**
   * Lets time start without waiting for this federate to ask for an advance, provided that it subscribes to
   * the given interaction classes.
   */
  excuseFederate: { id: 1004, args: ['federationName', 'federateName', 'classNames?'], unjoined: true },
  /** Gives the federation's FOM modules as JSON, in the order that decides the handles. */
  queryObjectModel: { id: 1005, args: ['federationName'], result: 'modulesAsJson', unjoined: true },
  /** Gives the reading of the RTI's monotonic clock. */
  queryClock: { id: 1006, args: [], result: 'milliseconds', unjoined: true },
  /** Puts the federate's own state into the save that is under way, so that it needs no file of its own. */
  storeFederateState: { id: 1007, args: ['federateState'], during: 'save' },
  /** Gives back, during a restore, what the federate gave to `storeFederateState` for that save. */
  fetchFederateState: { id: 1008, args: [], result: 'federateState?', during: 'restore' },
  /** Gives the time of a save, and the names of its joined and departed federates, as JSON. */
  querySave: { id: 1009, args: ['federationName', 'label'], result: 'summaryAsJson', unjoined: true },
  /**
   * Gives the merged FOM as JSON: the classes with their handles and inherited members, and the data types.
   */
  queryMergedModel: { id: 1010, args: ['federationName'], result: 'modelAsJson', unjoined: true },
  /** Gives the routing spaces of HLA 1.3, each with its dimensions, attributes and interaction classes. */
  queryRoutingSpaces: { id: 1011, args: [], result: 'routingSpaces', during: 'both' },
  /**
   * Asks which sends of one interaction class or one object, and which time requests, the RTI is sure to
   * accept. A client library then need not wait for the answers to those calls.
   */
  requestPermit: { id: 1012, args: ['interactionClass|', 'objectInstance?'], result: 'permit?' },
  /** Gives up all permits of the caller, in answer to `permitsRecalled`. */
  returnPermits: { id: 1013, args: [], unjoined: true },
  /** Gives the dimensions that the regions of one attribute may use. */
  queryAttributeDimensions: { id: 1015, args: ['objectClass', 'attribute'], result: 'dimensions', during: 'both' },
  /**
   * Gives the class as which the federate receives one interaction class or one object class, with the
   * parameters or attributes that it gets. There is no result if it receives none.
   */
  querySubscription: { id: 1016, args: ['interactionClass|', 'objectClass?'], result: 'subscription?', during: 'both' },
  /**
   * Tells the RTI how long after their time stamps the federate needs the messages of each named sender. The
   * RTI can then let it run ahead. Call it before the first grant.
   */
  declareDelays: { id: 1020, args: ['federateNames', 'delays'] },
  /**
   * Names federates that send to this one without regulating time, so that the run does not end while they
   * may still send.
   */
  declareSenders: { id: 1021, args: ['federateNames', 'anyone', 'cutOff'] },
} as const satisfies Rows;

export const CALL_GROUPS = {
  federation,
  declaration,
  object,
  ownership,
  time,
  distribution,
  support,
  extension,
};

// The inferred type would lose the comments of the imported rows in the built declarations.
export const CALL_ROWS: typeof federation &
  typeof declaration &
  typeof object &
  typeof ownership &
  typeof time &
  typeof distribution &
  typeof support &
  typeof extension = {
  ...federation,
  ...declaration,
  ...object,
  ...ownership,
  ...time,
  ...distribution,
  ...support,
  ...extension,
};
