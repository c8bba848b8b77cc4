import { declaration, distribution, object, ownership } from './object-calls.js';
import type { Rows } from './row.js';
import { support } from './support-calls.js';

// prettier-ignore
const federation = {
  connect: { id: 1, args: ['rtiConfiguration?', 'credentials?'], result: 'configurationResult', unjoined: true },
  createFederationExecution: { id: 6, args: ['federationName', 'fomModules', 'logicalTimeImplementationName?', 'mimModule?'], unjoined: true },
  destroyFederationExecution: { id: 12, args: ['federationName'], unjoined: true },
  listFederationExecutions: { id: 13, args: [], unjoined: true },
  listFederationExecutionMembers: { id: 14, args: ['federationName'], unjoined: true },
  joinFederationExecution: { id: 15, args: ['federateName|', 'federateType', 'federationName', 'fomModules?'], result: 'joinResult', unjoined: true },
  resignFederationExecution: { id: 19, args: ['resignAction?'], during: 'both' },
  disconnect: { id: 5, args: [], unjoined: true },
  registerFederationSynchronizationPoint: { id: 20, args: ['label', 'userSuppliedTag?', 'synchronizationSet?'] },
  synchronizationPointAchieved: { id: 22, args: ['label', 'successfully?'] },
  requestFederationSave: { id: 23, args: ['label', 'time?'] },
  federateSaveBegun: { id: 25, args: [], during: 'save' },
  federateSaveComplete: { id: 26, args: [], during: 'save' },
  federateSaveNotComplete: { id: 27, args: [], during: 'save' },
  abortFederationSave: { id: 28, args: [], during: 'both' },
  queryFederationSaveStatus: { id: 29, args: [], during: 'save' },
  requestFederationRestore: { id: 30, args: ['label'] },
  federateRestoreComplete: { id: 31, args: [], during: 'restore' },
  federateRestoreNotComplete: { id: 32, args: [], during: 'restore' },
  abortFederationRestore: { id: 33, args: [], during: 'both' },
  queryFederationRestoreStatus: { id: 34, args: [], during: 'restore' },
} as const satisfies Rows;

// prettier-ignore
const time = {
  enableTimeRegulation: { id: 89, args: ['lookahead'] },
  disableTimeRegulation: { id: 90, args: [] },
  enableTimeConstrained: { id: 91, args: [] },
  disableTimeConstrained: { id: 92, args: [] },
  timeAdvanceRequest: { id: 93, args: ['time'] },
  timeAdvanceRequestAvailable: { id: 94, args: ['time'] },
  nextMessageRequest: { id: 95, args: ['time'] },
  nextMessageRequestAvailable: { id: 96, args: ['time'] },
  flushQueueRequest: { id: 97, args: ['time'] },
  enableAsynchronousDelivery: { id: 98, args: [] },
  disableAsynchronousDelivery: { id: 99, args: [] },
  queryGALT: { id: 100, args: [], result: 'timeQuery?' },
  queryLogicalTime: { id: 101, args: [], result: 'time' },
  queryLITS: { id: 102, args: [], result: 'timeQuery?' },
  modifyLookahead: { id: 103, args: ['lookahead'] },
  queryLookahead: { id: 104, args: [], result: 'lookahead' },
  retract: { id: 105, args: ['retraction'] },
  changeAttributeOrderType: { id: 106, args: ['objectInstance', 'attributes', 'orderType'] },
  changeDefaultAttributeOrderType: { id: 107, args: ['objectClass', 'attributes', 'orderType'] },
  changeInteractionOrderType: { id: 108, args: ['interactionClass', 'orderType'] },
} as const satisfies Rows;

/** Our own services; docs/reference/conformance.md lists them. */
// prettier-ignore
const extension = {
  nextRoundRequest: { id: 1001, args: ['time', 'round', 'key?', 'reachedTime?', 'reachedRound?', 'deliverUntil?'] },
  awaitFederates: { id: 1002, args: ['federationName', 'federateNames', 'terms?'], unjoined: true },
  queryFederationStatus: { id: 1003, args: ['federationName'], result: 'status', unjoined: true },
  excuseFederate: { id: 1004, args: ['federationName', 'federateName', 'classNames?'], unjoined: true },
  queryObjectModel: { id: 1005, args: ['federationName'], result: 'modulesAsJson', unjoined: true },
  queryClock: { id: 1006, args: [], result: 'milliseconds', unjoined: true },
  storeFederateState: { id: 1007, args: ['federateState'], during: 'save' },
  fetchFederateState: { id: 1008, args: [], result: 'federateState?', during: 'restore' },
  querySave: { id: 1009, args: ['federationName', 'label'], result: 'summaryAsJson', unjoined: true },
  queryMergedModel: { id: 1010, args: ['federationName'], result: 'modelAsJson', unjoined: true },
  queryRoutingSpaces: { id: 1011, args: [], result: 'routingSpaces', during: 'both' },
  requestPermit: { id: 1012, args: ['interactionClass|', 'objectInstance?'], result: 'permit?' },
  returnPermits: { id: 1013, args: [], unjoined: true },
  queryAttributeDimensions: { id: 1015, args: ['objectClass', 'attribute'], result: 'dimensions', during: 'both' },
  querySubscription: { id: 1016, args: ['interactionClass|', 'objectClass?'], result: 'subscription?', during: 'both' },
  declareDelays: { id: 1020, args: ['federateNames', 'delays'] },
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

export const CALL_ROWS = {
  ...federation,
  ...declaration,
  ...object,
  ...ownership,
  ...time,
  ...distribution,
  ...support,
  ...extension,
};
