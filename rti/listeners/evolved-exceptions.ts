// The exceptions of IEEE 1516.1-2010. One that a call does not declare aborts a C++ federate, and passes every
// `catch` of a Java federate.
import type { ExceptionName } from '../../hla/exceptions.js';
import type { CallName } from '../../hla/services/table.js';

/** These follow from a federate's state, and the RTI gives them only where that edition does. */
export const OF_STATE = [
  'NotConnected',
  'FederateNotExecutionMember',
  'SaveInProgress',
  'RestoreInProgress',
  'RTIinternalError',
];

/** What each call declares besides those, in any of its overloads. */
// prettier-ignore
export const DECLARED: { [N in CallName]?: string } = {
  connect: 'ConnectionFailed UnsupportedCallbackModel AlreadyConnected',
  createFederationExecution: `CouldNotCreateLogicalTimeFactory InconsistentFDD ErrorReadingFDD CouldNotOpenFDD
    FederationExecutionAlreadyExists DesignatorIsHLAstandardMIM ErrorReadingMIM
    CouldNotOpenMIM`,
  destroyFederationExecution: 'FederatesCurrentlyJoined FederationExecutionDoesNotExist',
  joinFederationExecution: `CouldNotCreateLogicalTimeFactory FederationExecutionDoesNotExist InconsistentFDD
    ErrorReadingFDD CouldNotOpenFDD FederateAlreadyExecutionMember
    FederateNameAlreadyInUse`,
  resignFederationExecution: 'InvalidResignAction OwnershipAcquisitionPending FederateOwnsAttributes',
  disconnect: 'FederateIsExecutionMember',
  registerFederationSynchronizationPoint: 'InvalidFederateHandle',
  synchronizationPointAchieved: 'SynchronizationPointLabelNotAnnounced',
  requestFederationSave: 'LogicalTimeAlreadyPassed InvalidLogicalTime FederateUnableToUseTime',
  federateSaveBegun: 'SaveNotInitiated',
  federateSaveComplete: 'FederateHasNotBegunSave',
  federateSaveNotComplete: 'FederateHasNotBegunSave',
  abortFederationSave: 'SaveNotInProgress',
  federateRestoreComplete: 'RestoreNotRequested',
  federateRestoreNotComplete: 'RestoreNotRequested',
  abortFederationRestore: 'RestoreNotInProgress',
  publishObjectClassAttributes: 'AttributeNotDefined ObjectClassNotDefined',
  unpublishObjectClass: 'OwnershipAcquisitionPending ObjectClassNotDefined',
  unpublishObjectClassAttributes: 'OwnershipAcquisitionPending AttributeNotDefined ObjectClassNotDefined',
  publishInteractionClass: 'InteractionClassNotDefined',
  unpublishInteractionClass: 'InteractionClassNotDefined',
  subscribeObjectClassAttributes: 'AttributeNotDefined ObjectClassNotDefined InvalidUpdateRateDesignator',
  subscribeObjectClassAttributesPassively: `AttributeNotDefined ObjectClassNotDefined InvalidUpdateRateDesignator`,
  unsubscribeObjectClass: 'ObjectClassNotDefined',
  unsubscribeObjectClassAttributes: 'AttributeNotDefined ObjectClassNotDefined',
  subscribeInteractionClass: 'FederateServiceInvocationsAreBeingReportedViaMOM InteractionClassNotDefined',
  subscribeInteractionClassPassively: `FederateServiceInvocationsAreBeingReportedViaMOM
    InteractionClassNotDefined`,
  unsubscribeInteractionClass: 'InteractionClassNotDefined',
  reserveObjectInstanceName: 'IllegalName',
  releaseObjectInstanceName: 'ObjectInstanceNameNotReserved',
  reserveMultipleObjectInstanceNames: 'IllegalName NameSetWasEmpty',
  releaseMultipleObjectInstanceNames: 'ObjectInstanceNameNotReserved',
  registerObjectInstance: `ObjectClassNotPublished ObjectClassNotDefined ObjectInstanceNameInUse
    ObjectInstanceNameNotReserved`,
  updateAttributeValues: 'AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown InvalidLogicalTime',
  sendInteraction: `InteractionClassNotPublished InteractionParameterNotDefined InteractionClassNotDefined
    InvalidLogicalTime`,
  deleteObjectInstance: 'DeletePrivilegeNotHeld ObjectInstanceNotKnown InvalidLogicalTime',
  localDeleteObjectInstance: 'OwnershipAcquisitionPending FederateOwnsAttributes ObjectInstanceNotKnown',
  requestAttributeValueUpdate: 'AttributeNotDefined ObjectInstanceNotKnown',
  requestClassAttributeValueUpdate: 'AttributeNotDefined ObjectClassNotDefined',
  requestAttributeTransportationTypeChange: `AttributeAlreadyBeingChanged AttributeNotOwned AttributeNotDefined
    ObjectInstanceNotKnown InvalidTransportationType`,
  queryAttributeTransportationType: 'AttributeNotDefined ObjectInstanceNotKnown',
  requestInteractionTransportationTypeChange: `InteractionClassAlreadyBeingChanged InteractionClassNotPublished
    InteractionClassNotDefined InvalidTransportationType`,
  queryInteractionTransportationType: 'InteractionClassNotDefined',
  unconditionalAttributeOwnershipDivestiture: 'AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown',
  negotiatedAttributeOwnershipDivestiture: `AttributeAlreadyBeingDivested AttributeNotOwned AttributeNotDefined
    ObjectInstanceNotKnown`,
  confirmDivestiture: `NoAcquisitionPending AttributeDivestitureWasNotRequested AttributeNotOwned
    AttributeNotDefined ObjectInstanceNotKnown`,
  attributeOwnershipAcquisition: `AttributeNotPublished ObjectClassNotPublished FederateOwnsAttributes
    AttributeNotDefined ObjectInstanceNotKnown`,
  attributeOwnershipAcquisitionIfAvailable: `AttributeAlreadyBeingAcquired AttributeNotPublished
    ObjectClassNotPublished FederateOwnsAttributes AttributeNotDefined
    ObjectInstanceNotKnown`,
  attributeOwnershipReleaseDenied: 'AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown',
  attributeOwnershipDivestitureIfWanted: 'AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown',
  cancelNegotiatedAttributeOwnershipDivestiture: `AttributeDivestitureWasNotRequested AttributeNotOwned
    AttributeNotDefined ObjectInstanceNotKnown`,
  cancelAttributeOwnershipAcquisition: `AttributeAcquisitionWasNotRequested AttributeAlreadyOwned
    AttributeNotDefined ObjectInstanceNotKnown`,
  queryAttributeOwnership: 'AttributeNotDefined ObjectInstanceNotKnown',
  isAttributeOwnedByFederate: 'AttributeNotDefined ObjectInstanceNotKnown',
  enableTimeRegulation: `InvalidLookahead InTimeAdvancingState RequestForTimeRegulationPending
    TimeRegulationAlreadyEnabled`,
  disableTimeRegulation: 'TimeRegulationIsNotEnabled',
  enableTimeConstrained: 'InTimeAdvancingState RequestForTimeConstrainedPending TimeConstrainedAlreadyEnabled',
  disableTimeConstrained: 'TimeConstrainedIsNotEnabled',
  timeAdvanceRequest: `LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState
    RequestForTimeRegulationPending RequestForTimeConstrainedPending`,
  timeAdvanceRequestAvailable: `LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState
    RequestForTimeRegulationPending RequestForTimeConstrainedPending`,
  nextMessageRequest: `LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState
    RequestForTimeRegulationPending RequestForTimeConstrainedPending`,
  nextMessageRequestAvailable: `LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState
    RequestForTimeRegulationPending RequestForTimeConstrainedPending`,
  flushQueueRequest: `LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState
    RequestForTimeRegulationPending RequestForTimeConstrainedPending`,
  enableAsynchronousDelivery: 'AsynchronousDeliveryAlreadyEnabled',
  disableAsynchronousDelivery: 'AsynchronousDeliveryAlreadyDisabled',
  modifyLookahead: 'InvalidLookahead InTimeAdvancingState TimeRegulationIsNotEnabled',
  queryLookahead: 'TimeRegulationIsNotEnabled',
  retract: 'MessageCanNoLongerBeRetracted InvalidMessageRetractionHandle TimeRegulationIsNotEnabled',
  changeAttributeOrderType: 'AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown',
  changeInteractionOrderType: 'InteractionClassNotPublished InteractionClassNotDefined',
  createRegion: 'InvalidDimensionHandle',
  commitRegionModifications: 'RegionNotCreatedByThisFederate InvalidRegion',
  deleteRegion: 'RegionInUseForUpdateOrSubscription RegionNotCreatedByThisFederate InvalidRegion',
  registerObjectInstanceWithRegions: `InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion
    AttributeNotPublished ObjectClassNotPublished AttributeNotDefined
    ObjectClassNotDefined ObjectInstanceNameInUse ObjectInstanceNameNotReserved`,
  associateRegionsForUpdates: `InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion
    AttributeNotDefined ObjectInstanceNotKnown`,
  unassociateRegionsForUpdates: `RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined
    ObjectInstanceNotKnown`,
  subscribeObjectClassAttributesWithRegions: `InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion
    AttributeNotDefined ObjectClassNotDefined
    InvalidUpdateRateDesignator`,
  unsubscribeObjectClassAttributesWithRegions: `RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined
    ObjectClassNotDefined`,
  subscribeInteractionClassWithRegions: `FederateServiceInvocationsAreBeingReportedViaMOM InvalidRegionContext
    RegionNotCreatedByThisFederate InvalidRegion InteractionClassNotDefined`,
  unsubscribeInteractionClassWithRegions: `RegionNotCreatedByThisFederate InvalidRegion
    InteractionClassNotDefined`,
  sendInteractionWithRegions: `InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion
    InteractionClassNotPublished InteractionParameterNotDefined
    InteractionClassNotDefined InvalidLogicalTime`,
  requestAttributeValueUpdateWithRegions: `InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion
    AttributeNotDefined ObjectClassNotDefined`,
  getFederateHandle: 'NameNotFound',
  getFederateName: 'InvalidFederateHandle FederateHandleNotKnown',
  getObjectClassHandle: 'NameNotFound',
  getObjectClassName: 'InvalidObjectClassHandle',
  getKnownObjectClassHandle: 'ObjectInstanceNotKnown',
  getObjectInstanceHandle: 'ObjectInstanceNotKnown',
  getObjectInstanceName: 'ObjectInstanceNotKnown',
  getAttributeHandle: 'NameNotFound InvalidObjectClassHandle',
  getAttributeName: 'AttributeNotDefined InvalidAttributeHandle InvalidObjectClassHandle',
  getUpdateRateValue: 'InvalidUpdateRateDesignator',
  getUpdateRateValueForAttribute: 'ObjectInstanceNotKnown AttributeNotDefined',
  getInteractionClassHandle: 'NameNotFound',
  getInteractionClassName: 'InvalidInteractionClassHandle',
  getParameterHandle: 'NameNotFound InvalidInteractionClassHandle',
  getParameterName: 'InteractionParameterNotDefined InvalidParameterHandle InvalidInteractionClassHandle',
  getOrderType: 'InvalidOrderName',
  getOrderName: 'InvalidOrderType',
  getTransportationTypeHandle: 'InvalidTransportationName',
  getTransportationTypeName: 'InvalidTransportationType',
  getAvailableDimensionsForObjectClass: 'AttributeNotDefined InvalidAttributeHandle InvalidObjectClassHandle',
  queryAttributeDimensions: 'AttributeNotDefined InvalidAttributeHandle InvalidObjectClassHandle',
  getAvailableDimensionsForInteractionClass: 'InvalidInteractionClassHandle',
  getDimensionHandle: 'NameNotFound',
  getDimensionName: 'InvalidDimensionHandle',
  getDimensionUpperBound: 'InvalidDimensionHandle',
  getDimensionHandleSet: 'InvalidRegion',
  getRangeBounds: 'RegionDoesNotContainSpecifiedDimension InvalidRegion',
  setRangeBounds: `InvalidRangeBound RegionDoesNotContainSpecifiedDimension RegionNotCreatedByThisFederate
    InvalidRegion`,
  normalizeServiceGroup: 'InvalidServiceGroup',
  normalizeFederateHandle: 'InvalidFederateHandle',
  setAutomaticResignDirective: 'InvalidResignAction',
};

/** The exception to give instead, if a call does not declare this one. */
export const NEAREST: { [N in ExceptionName]?: string } = {
  AttributeNotDefined: 'InvalidAttributeHandle',
  CouldNotOpenFOM: 'CouldNotOpenFDD',
  ErrorReadingFOM: 'ErrorReadingFDD',
  FederateHandleNotKnown: 'InvalidFederateHandle',
  InconsistentFOM: 'InconsistentFDD',
  InteractionClassNotDefined: 'InvalidInteractionClassHandle',
  InteractionParameterNotDefined: 'InvalidParameterHandle',
  InvalidAttributeHandle: 'AttributeNotDefined',
  InvalidCredentials: 'ConnectionFailed',
  InvalidFOM: 'ErrorReadingFDD',
  InvalidFederateHandle: 'FederateHandleNotKnown',
  InvalidInteractionClassHandle: 'InteractionClassNotDefined',
  InvalidMIM: 'ErrorReadingMIM',
  InvalidObjectClassHandle: 'ObjectClassNotDefined',
  InvalidObjectInstanceHandle: 'ObjectInstanceNotKnown',
  InvalidParameterHandle: 'InteractionParameterNotDefined',
  InvalidTransportationTypeHandle: 'InvalidTransportationType',
  LogicalTimeAlreadyPassed: 'InvalidLogicalTime',
  ObjectClassNotDefined: 'InvalidObjectClassHandle',
  RegionNotCreatedByThisFederate: 'InvalidRegion',
  Unauthorized: 'ConnectionFailed',
};

/** The exception itself or the nearest one that the call declares, if there is any. */
export function declaredException(call: CallName | undefined, name: ExceptionName): string | undefined {
  const declared = [...OF_STATE, ...((call && DECLARED[call]?.split(/\s+/)) ?? [])];
  return [name, NEAREST[name]].find((one) => one !== undefined && declared.includes(one));
}
