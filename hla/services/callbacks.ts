import type { Row } from './row.js';

/** These come only with a time stamp. */
const TIMING = ['time?', 'sentOrderType?', 'receivedOrderType?', 'retraction?'] as const;
/** What follows the content of a message. */
const DELIVERY = ['userSuppliedTag', 'transportationType', 'producingFederate', ...TIMING] as const;

// prettier-ignore
export const CALLBACK_ROWS = {
  connectionLost: { id: 1, args: ['faultDescription'] },
  reportFederationExecutions: { id: 2, args: ['federations'] },
  reportFederationExecutionMembers: { id: 3, args: ['federationName', 'members'] },
  reportFederationExecutionDoesNotExist: { id: 4, args: ['federationName'] },
  federateResigned: { id: 5, args: ['reasonForResign'] },
  synchronizationPointRegistrationSucceeded: { id: 6, args: ['label'] },
  synchronizationPointRegistrationFailed: { id: 7, args: ['label', 'synchronizationFailure'] },
  announceSynchronizationPoint: { id: 8, args: ['label', 'userSuppliedTag'] },
  federationSynchronized: { id: 9, args: ['label', 'failedToSyncSet'] },
  initiateFederateSave: { id: 10, args: ['label', 'time?'] },
  federationSaved: { id: 12, args: [] },
  federationNotSaved: { id: 13, args: ['saveFailure'] },
  federationSaveStatusResponse: { id: 14, args: ['saveStatuses'] },
  requestFederationRestoreSucceeded: { id: 15, args: ['label'] },
  requestFederationRestoreFailed: { id: 16, args: ['label'] },
  federationRestoreBegun: { id: 17, args: [] },
  initiateFederateRestore: { id: 18, args: ['label', 'federateName', 'postRestoreFederateHandle'] },
  federationRestored: { id: 19, args: [] },
  federationNotRestored: { id: 20, args: ['restoreFailure'] },
  federationRestoreStatusResponse: { id: 21, args: ['restoreStatuses'] },

  startRegistrationForObjectClass: { id: 22, args: ['objectClass'] },
  stopRegistrationForObjectClass: { id: 23, args: ['objectClass'] },
  turnInteractionsOn: { id: 24, args: ['interactionClass'] },
  turnInteractionsOff: { id: 25, args: ['interactionClass'] },

  objectInstanceNameReservationSucceeded: { id: 26, args: ['objectInstanceName'] },
  objectInstanceNameReservationFailed: { id: 27, args: ['objectInstanceName'] },
  multipleObjectInstanceNameReservationSucceeded: { id: 28, args: ['objectInstanceNames'] },
  multipleObjectInstanceNameReservationFailed: { id: 29, args: ['objectInstanceNames'] },
  discoverObjectInstance: { id: 30, args: ['objectInstance', 'objectClass', 'objectInstanceName', 'producingFederate'] },
  reflectAttributeValues: { id: 31, args: ['objectInstance', 'attributeValues', ...DELIVERY, 'sentRegions?'] },
  receiveInteraction: { id: 33, args: ['interactionClass', 'parameterValues', ...DELIVERY, 'sentRegions?'] },
  receiveDirectedInteraction: { id: 35, args: ['interactionClass', 'objectInstance', 'parameterValues', ...DELIVERY] },
  removeObjectInstance: { id: 37, args: ['objectInstance', 'userSuppliedTag', 'producingFederate', ...TIMING] },
  attributesInScope: { id: 39, args: ['objectInstance', 'attributes'] },
  attributesOutOfScope: { id: 40, args: ['objectInstance', 'attributes'] },
  provideAttributeValueUpdate: { id: 41, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  turnUpdatesOnForObjectInstance: { id: 42, args: ['objectInstance', 'attributes', 'updateRateDesignator?'] },
  turnUpdatesOffForObjectInstance: { id: 44, args: ['objectInstance', 'attributes'] },
  confirmAttributeTransportationTypeChange: { id: 45, args: ['objectInstance', 'attributes', 'transportationType'] },
  reportAttributeTransportationType: { id: 46, args: ['objectInstance', 'attribute', 'transportationType'] },
  confirmInteractionTransportationTypeChange: { id: 47, args: ['interactionClass', 'transportationType'] },
  reportInteractionTransportationType: { id: 48, args: ['federate', 'interactionClass', 'transportationType'] },

  requestAttributeOwnershipAssumption: { id: 49, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  requestDivestitureConfirmation: { id: 50, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  attributeOwnershipAcquisitionNotification: { id: 51, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  attributeOwnershipUnavailable: { id: 52, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  requestAttributeOwnershipRelease: { id: 53, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  confirmAttributeOwnershipAcquisitionCancellation: { id: 54, args: ['objectInstance', 'attributes'] },
  informAttributeOwnership: { id: 55, args: ['objectInstance', 'attributes', 'federate'] },
  attributeIsNotOwned: { id: 56, args: ['objectInstance', 'attributes'] },
  attributeIsOwnedByRTI: { id: 57, args: ['objectInstance', 'attributes'] },

  timeRegulationEnabled: { id: 58, args: ['time'] },
  timeConstrainedEnabled: { id: 59, args: ['time'] },
  flushQueueGrant: { id: 60, args: ['time', 'optimisticTime'] },
  timeAdvanceGrant: { id: 61, args: ['time'] },
  requestRetraction: { id: 62, args: ['retraction'] },

  roundGrant: { id: 1001, args: ['time', 'round', 'horizon?', 'firmHorizon?', 'keyLimit?'] },
  federateReady: { id: 1002, args: ['federateName'] },
  federateLost: { id: 1003, args: ['federateName', 'faultDescription'] },
  federateWarning: { id: 1004, args: ['warningKind', 'federateName', 'faultDescription'] },
  laterRound: { id: 1005, args: ['time', 'round'] },
  permitsRecalled: { id: 1006, args: [] },
} as const satisfies Record<string, Row>;
