import type { Row } from './row.js';

/** These come only with a time stamp. */
const TIMING = ['time?', 'sentOrderType?', 'receivedOrderType?', 'retraction?'] as const;
/** What follows the content of a message. */
const DELIVERY = ['userSuppliedTag', 'transportationType', 'producingFederate', ...TIMING] as const;

// prettier-ignore
export const CALLBACK_ROWS = {
  /** The connection to the RTI is gone for good, and no further call will succeed. */
  connectionLost: { id: 1, args: ['faultDescription'] },
  /** Lists the RTI's federations, in answer to `listFederationExecutions`. */
  reportFederationExecutions: { id: 2, args: ['federations'] },
  /** Lists the federates of a federation, in answer to `listFederationExecutionMembers`. */
  reportFederationExecutionMembers: { id: 3, args: ['federationName', 'members'] },
  /** The federation that `listFederationExecutionMembers` asked about does not exist. */
  reportFederationExecutionDoesNotExist: { id: 4, args: ['federationName'] },
  /** This federate has been made to resign from outside. It is still connected. */
  federateResigned: { id: 5, args: ['reasonForResign'] },
  /** The synchronization point that this federate asked for has been set up. */
  synchronizationPointRegistrationSucceeded: { id: 6, args: ['label'] },
  /** The synchronization point that this federate asked for could not be set up. */
  synchronizationPointRegistrationFailed: { id: 7, args: ['label', 'synchronizationFailure'] },
  /** A synchronization point includes this federate. Call `synchronizationPointAchieved` on reaching it. */
  announceSynchronizationPoint: { id: 8, args: ['label', 'userSuppliedTag'] },
  /** Every federate of a synchronization point has reached it. */
  federationSynchronized: { id: 9, args: ['label', 'failedToSyncSet'] },
  /**
   * The federate is to save its state now. Call `federateSaveBegun`, save, and call `federateSaveComplete`.
   */
  initiateFederateSave: { id: 10, args: ['label', 'time?'] },
  /** The save has succeeded, and the federate may go on. */
  federationSaved: { id: 12, args: [] },
  /** The save has failed, and the federate may go on. */
  federationNotSaved: { id: 13, args: ['saveFailure'] },
  /** Says how far each federate is with the save, in answer to `queryFederationSaveStatus`. */
  federationSaveStatusResponse: { id: 14, args: ['saveStatuses'] },
  /** The RTI has accepted this federate's request to restore a save. */
  requestFederationRestoreSucceeded: { id: 15, args: ['label'] },
  /**
   * The RTI has refused this federate's request to restore a save, for example because there is none with
   * that label.
   */
  requestFederationRestoreFailed: { id: 16, args: ['label'] },
  /** A restore has started. The federate is to stop its work and wait for `initiateFederateRestore`. */
  federationRestoreBegun: { id: 17, args: [] },
  /**
   * The federate is to load the state that was saved under this label and name, and then call
   * `federateRestoreComplete`.
   */
  initiateFederateRestore: { id: 18, args: ['label', 'federateName', 'postRestoreFederateHandle'] },
  /** The restore has succeeded, and the federate may go on from the saved state. */
  federationRestored: { id: 19, args: [] },
  /** The restore has failed. */
  federationNotRestored: { id: 20, args: ['restoreFailure'] },
  /** Says how far each federate is with the restore, in answer to `queryFederationRestoreStatus`. */
  federationRestoreStatusResponse: { id: 21, args: ['restoreStatuses'] },

  /**
   * Another federate now subscribes to an object class that this one publishes, so its objects are worth
   * registering.
   */
  startRegistrationForObjectClass: { id: 22, args: ['objectClass'] },
  /** No other federate subscribes actively any more to an object class that this one publishes. */
  stopRegistrationForObjectClass: { id: 23, args: ['objectClass'] },
  /**
   * Another federate now subscribes to an interaction class that this one publishes, so it is worth sending.
   */
  turnInteractionsOn: { id: 24, args: ['interactionClass'] },
  /** No other federate subscribes actively any more to an interaction class that this one publishes. */
  turnInteractionsOff: { id: 25, args: ['interactionClass'] },

  /** The name is reserved, and the federate may register an object with it. */
  objectInstanceNameReservationSucceeded: { id: 26, args: ['objectInstanceName'] },
  /** The name could not be reserved, because it is taken. */
  objectInstanceNameReservationFailed: { id: 27, args: ['objectInstanceName'] },
  /** These names are reserved, and the federate may register objects with them. */
  multipleObjectInstanceNameReservationSucceeded: { id: 28, args: ['objectInstanceNames'] },
  /** These names could not be reserved. */
  multipleObjectInstanceNameReservationFailed: { id: 29, args: ['objectInstanceNames'] },
  /**
   * Introduces an object of a class to which the federate subscribes. It comes before any update of that
   * object.
   */
  discoverObjectInstance: { id: 30, args: ['objectInstance', 'objectClass', 'objectInstanceName', 'producingFederate'] },
  /** Brings new values of attributes to which the federate subscribes. */
  reflectAttributeValues: { id: 31, args: ['objectInstance', 'attributeValues', ...DELIVERY, 'sentRegions?'] },
  /** Brings an interaction of a class to which the federate subscribes. */
  receiveInteraction: { id: 33, args: ['interactionClass', 'parameterValues', ...DELIVERY, 'sentRegions?'] },
  /** Brings an interaction that is addressed to one object. */
  receiveDirectedInteraction: { id: 35, args: ['interactionClass', 'objectInstance', 'parameterValues', ...DELIVERY] },
  /** An object that the federate knows has been deleted. */
  removeObjectInstance: { id: 37, args: ['objectInstance', 'userSuppliedTag', 'producingFederate', ...TIMING] },
  /** Updates of these attributes of an object will now reach the federate. */
  attributesInScope: { id: 39, args: ['objectInstance', 'attributes'] },
  /**
   * Updates of these attributes of an object will no longer reach the federate, for example because the
   * regions have moved apart.
   */
  attributesOutOfScope: { id: 40, args: ['objectInstance', 'attributes'] },
  /**
   * Somebody wants the current values of attributes that this federate owns. Send them with
   * `updateAttributeValues`.
   */
  provideAttributeValueUpdate: { id: 41, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  /** Another federate now wants updates of these attributes, which this federate owns. */
  turnUpdatesOnForObjectInstance: { id: 42, args: ['objectInstance', 'attributes', 'updateRateDesignator?'] },
  /** No other federate wants updates of these attributes any more. */
  turnUpdatesOffForObjectInstance: { id: 44, args: ['objectInstance', 'attributes'] },
  /** The change that `requestAttributeTransportationTypeChange` asked for has taken effect. */
  confirmAttributeTransportationTypeChange: { id: 45, args: ['objectInstance', 'attributes', 'transportationType'] },
  /** Names the transportation type of an attribute, in answer to `queryAttributeTransportationType`. */
  reportAttributeTransportationType: { id: 46, args: ['objectInstance', 'attribute', 'transportationType'] },
  /** The change that `requestInteractionTransportationTypeChange` asked for has taken effect. */
  confirmInteractionTransportationTypeChange: { id: 47, args: ['interactionClass', 'transportationType'] },
  /**
   * Names the transportation type of an interaction class, in answer to `queryInteractionTransportationType`.
   */
  reportInteractionTransportationType: { id: 48, args: ['federate', 'interactionClass', 'transportationType'] },

  /** These attributes of an object are on offer. To take them, call one of the two acquisition services. */
  requestAttributeOwnershipAssumption: { id: 49, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  /**
   * Another federate wants attributes that this one has offered. Call `confirmDivestiture` to hand them over.
   */
  requestDivestitureConfirmation: { id: 50, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  /** The federate now owns these attributes of an object. */
  attributeOwnershipAcquisitionNotification: { id: 51, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  /** The federate does not get these attributes, because their owner keeps them. */
  attributeOwnershipUnavailable: { id: 52, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  /**
   * Another federate wants attributes that this one owns. Answer with `attributeOwnershipDivestitureIfWanted`
   * or `attributeOwnershipReleaseDenied`.
   */
  requestAttributeOwnershipRelease: { id: 53, args: ['objectInstance', 'attributes', 'userSuppliedTag'] },
  /** The federate's request to own these attributes has been withdrawn. */
  confirmAttributeOwnershipAcquisitionCancellation: { id: 54, args: ['objectInstance', 'attributes'] },
  /** Names the federate that owns these attributes, in answer to `queryAttributeOwnership`. */
  informAttributeOwnership: { id: 55, args: ['objectInstance', 'attributes', 'federate'] },
  /** Nobody owns these attributes. This answers `queryAttributeOwnership`. */
  attributeIsNotOwned: { id: 56, args: ['objectInstance', 'attributes'] },
  /**
   * The RTI itself owns these attributes, as it does for the objects of the MOM. This answers
   * `queryAttributeOwnership`.
   */
  attributeIsOwnedByRTI: { id: 57, args: ['objectInstance', 'attributes'] },

  /** The federate now regulates time, and stands at the given time. */
  timeRegulationEnabled: { id: 58, args: ['time'] },
  /** The federate is now time-constrained, and stands at the given time. */
  timeConstrainedEnabled: { id: 59, args: ['time'] },
  /**
   * Ends a `flushQueueRequest`: the waiting messages have been delivered, and the federate stands at `time`.
   */
  flushQueueGrant: { id: 60, args: ['time', 'optimisticTime'] },
  /** Ends a request to advance: the federate now stands at this time. */
  timeAdvanceGrant: { id: 61, args: ['time'] },
  /**
   * The sender has taken back a message that this federate has already got. The federate should undo its
   * effects.
   */
  requestRetraction: { id: 62, args: ['retraction'] },

  /** Ends a `nextRoundRequest`: the federate now stands at this round of this time. */
  roundGrant: { id: 1001, args: ['time', 'round', 'horizon?', 'firmHorizon?', 'keyLimit?'] },
  /** A federate that `awaitFederates` has named no longer keeps time from starting. */
  federateReady: { id: 1002, args: ['federateName'] },
  /** Tells a caller of `awaitFederates` that a federate has lost its connection without resigning. */
  federateLost: { id: 1003, args: ['federateName', 'faultDescription'] },
  /**
   * Tells a caller of `awaitFederates` of a problem with a federate, such as a message that came too late to
   * be used.
   */
  federateWarning: { id: 1004, args: ['warningKind', 'federateName', 'faultDescription'] },
  /**
   * The messages that follow belong to this later round. It comes only after a `nextRoundRequest` with
   * `deliverUntil`.
   */
  laterRound: { id: 1005, args: ['time', 'round'] },
  /** The RTI needs its permits back, as before a save. The client is to call `returnPermits`. */
  permitsRecalled: { id: 1006, args: [] },
} as const satisfies Record<string, Row>;
