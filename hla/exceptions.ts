/** The exceptions of IEEE 1516.1-2025. */
export type ExceptionName =
  | 'AlreadyConnected' // The federate is connected already.
  | 'AsynchronousDeliveryAlreadyDisabled' // Asynchronous delivery is off already.
  | 'AsynchronousDeliveryAlreadyEnabled' // Asynchronous delivery is on already.
  | 'AttributeAcquisitionWasNotRequested' // The federate has not asked to own the attribute.
  | 'AttributeAlreadyBeingAcquired' // The federate has already asked to own the attribute.
  | 'AttributeAlreadyBeingChanged' // A change of the attribute's transportation type is under way.
  | 'AttributeAlreadyBeingDivested' // The federate has already offered the attribute.
  | 'AttributeAlreadyOwned' // The federate owns the attribute already.
  | 'AttributeDivestitureWasNotRequested' // The federate has not offered the attribute.
  | 'AttributeNotDefined' // The class has no such attribute.
  | 'AttributeNotOwned' // The federate does not own the attribute.
  | 'AttributeNotPublished' // The federate does not publish the attribute.
  | 'CallNotAllowedFromWithinCallback' // This service may not be called inside a callback.
  | 'ConnectionFailed' // The RTI could not be reached.
  | 'CouldNotCreateLogicalTimeFactory' // The RTI does not have that type of time.
  | 'CouldNotDecode' // The bytes do not hold a value of the expected type.
  | 'CouldNotEncode' // The value could not be turned into bytes.
  | 'CouldNotOpenFOM' // A FOM module could not be found or opened.
  | 'CouldNotOpenMIM' // The MIM module could not be found or opened.
  | 'DeletePrivilegeNotHeld' // The federate does not own the right to delete the object.
  | 'DesignatorIsHLAstandardMIM' // A MIM of your own may not have the standard one's name.
  | 'ErrorReadingFOM' // A FOM module could not be parsed.
  | 'ErrorReadingMIM' // The MIM module could not be parsed.
  | 'FederateAlreadyExecutionMember' // The federate has joined a federation already.
  | 'FederateHandleNotKnown' // No joined federate has this handle.
  | 'FederateHasNotBegunSave' // The federate has not called federateSaveBegun.
  | 'FederateInternalError' // One of the federate's own callbacks has failed.
  | 'FederateIsExecutionMember' // The federate must resign first.
  | 'FederateNameAlreadyInUse' // Another federate of the federation has this name.
  | 'FederateNotExecutionMember' // The federate must join a federation first.
  | 'FederateOwnsAttributes' // The federate still owns attributes, which this call does not allow.
  | 'FederateServiceInvocationsAreBeingReportedViaMOM' // A federate being reported on may not get reports.
  | 'FederateUnableToUseTime' // The federate cannot ask for a save at that time.
  | 'FederatesCurrentlyJoined' // The federation still has federates.
  | 'FederationExecutionAlreadyExists' // There is a federation with this name already.
  | 'FederationExecutionDoesNotExist' // There is no federation with this name.
  | 'IllegalName' // The name is empty, or begins with the reserved letters HLA.
  | 'IllegalTimeArithmetic' // The sum or difference is no valid time.
  | 'InTimeAdvancingState' // The federate's last request to advance has not been granted yet.
  | 'InconsistentFOM' // The FOM modules contradict each other.
  | 'InteractionClassAlreadyBeingChanged' // A change of the class's transportation type is under way.
  | 'InteractionClassNotDefined' // The FOM has no such interaction class.
  | 'InteractionClassNotPublished' // The federate does not publish the interaction class.
  | 'InteractionParameterNotDefined' // The interaction class has no such parameter.
  | 'InvalidAttributeHandle' // The value is not the handle of an attribute.
  | 'InvalidCredentials' // The credentials are malformed or wrong.
  | 'InvalidDimensionHandle' // The value is not the handle of a dimension.
  | 'InvalidFOM' // A FOM module breaks the rules for object models.
  | 'InvalidFederateHandle' // The value is not the handle of a federate.
  | 'InvalidInteractionClassHandle' // The value is not the handle of an interaction class.
  | 'InvalidLogicalTime' // The time is malformed, or earlier than the federate may send.
  | 'InvalidLogicalTimeInterval' // The value is not an interval of the federation's type of time.
  | 'InvalidLookahead' // The lookahead is negative or malformed.
  | 'InvalidMIM' // The MIM module breaks the rules for object models.
  | 'InvalidMessageRetractionHandle' // The handle belongs to no message that this federate has sent.
  | 'InvalidObjectClassHandle' // The value is not the handle of an object class.
  | 'InvalidObjectInstanceHandle' // The value is not the handle of an object.
  | 'InvalidOrderName' // No order type has this name.
  | 'InvalidOrderType' // The value is not an order type.
  | 'InvalidParameterHandle' // The value is not the handle of a parameter.
  | 'InvalidRangeBound' // The range is empty, or reaches beyond its dimension.
  | 'InvalidRegion' // The region does not exist, or is not ready for use.
  | 'InvalidRegionContext' // The region has a dimension that the class or attribute may not use.
  | 'InvalidResignAction' // The value is not a resign action.
  | 'InvalidServiceGroup' // The value is not a group of services.
  | 'InvalidTransportationName' // No transportation type has this name.
  | 'InvalidTransportationTypeHandle' // The value is not the handle of a transportation type.
  | 'InvalidUpdateRateDesignator' // The FOM has no update rate with this name.
  | 'LogicalTimeAlreadyPassed' // The time lies in the federate's past.
  | 'MessageCanNoLongerBeRetracted' // The federate has advanced too far to take the message back.
  | 'NameNotFound' // Nothing of that kind has this name.
  | 'NameSetWasEmpty' // The list of names is empty.
  | 'NoAcquisitionPending' // No federate is waiting to own the attribute.
  | 'NotConnected' // The federate has no connection to an RTI.
  | 'ObjectClassNotDefined' // The FOM has no such object class.
  | 'ObjectClassNotPublished' // The federate does not publish the object class.
  | 'ObjectInstanceNameInUse' // An object has this name already.
  | 'ObjectInstanceNameNotReserved' // The federate has not reserved this name.
  | 'ObjectInstanceNotKnown' // The federate has not registered or discovered the object, or it is gone.
  | 'OwnershipAcquisitionPending' // The federate is still waiting to own attributes.
  | 'RTIinternalError' // Something else is wrong, such as the type of an argument. The message says what.
  | 'RegionDoesNotContainSpecifiedDimension' // The region does not have this dimension.
  | 'RegionInUseForUpdateOrSubscription' // An attribute or a subscription still uses the region.
  | 'RegionNotCreatedByThisFederate' // The region belongs to another federate.
  | 'ReportServiceInvocationsAreSubscribed' // A federate that gets service reports may not be reported on.
  | 'RequestForTimeConstrainedPending' // The federate is still waiting for timeConstrainedEnabled.
  | 'RequestForTimeRegulationPending' // The federate is still waiting for timeRegulationEnabled.
  | 'RestoreInProgress' // The call is not allowed during a restore.
  | 'RestoreNotInProgress' // No restore is under way.
  | 'RestoreNotRequested' // The federate has not been told to restore.
  | 'SaveInProgress' // The call is not allowed during a save.
  | 'SaveNotInProgress' // No save is under way.
  | 'SaveNotInitiated' // The federate has not been told to save.
  | 'SynchronizationPointLabelNotAnnounced' // No point with this label was announced to the federate.
  | 'TimeConstrainedAlreadyEnabled' // The federate is time-constrained already.
  | 'TimeConstrainedIsNotEnabled' // The federate is not time-constrained.
  | 'TimeRegulationAlreadyEnabled' // The federate regulates time already.
  | 'TimeRegulationIsNotEnabled' // The federate does not regulate time.
  | 'Unauthorized' // The RTI's token is missing or wrong.
  | 'UnsupportedCallbackModel'; // The library has no such callback model.

/** A refused call. `name` is the standard's name for the exception. */
export class RtiException extends Error {
  constructor(
    /** The standard's name for the exception, such as `NameNotFound`. */
    override readonly name: ExceptionName,
    message: string,
  ) {
    super(message);
  }
}

export function isException(error: unknown, ...names: ExceptionName[]): error is RtiException {
  return error instanceof RtiException && names.includes(error.name);
}

/** For `catch`: passes over these exceptions and throws any other again. */
export function tolerate(...names: ExceptionName[]): (error: unknown) => void {
  return (error) => {
    if (!isException(error, ...names)) throw error;
  };
}
