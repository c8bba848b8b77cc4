"""The exceptions of IEEE 1516.1-2025.

Written by generate.js; do not edit.
"""


class RtiException(Exception):
    """A refused call. Each subclass has the standard's name."""


class AlreadyConnected(RtiException):
    """The federate is connected already."""


class AsynchronousDeliveryAlreadyDisabled(RtiException):
    """Asynchronous delivery is off already."""


class AsynchronousDeliveryAlreadyEnabled(RtiException):
    """Asynchronous delivery is on already."""


class AttributeAcquisitionWasNotRequested(RtiException):
    """The federate has not asked to own the attribute."""


class AttributeAlreadyBeingAcquired(RtiException):
    """The federate has already asked to own the attribute."""


class AttributeAlreadyBeingChanged(RtiException):
    """A change of the attribute's transportation type is under way."""


class AttributeAlreadyBeingDivested(RtiException):
    """The federate has already offered the attribute."""


class AttributeAlreadyOwned(RtiException):
    """The federate owns the attribute already."""


class AttributeDivestitureWasNotRequested(RtiException):
    """The federate has not offered the attribute."""


class AttributeNotDefined(RtiException):
    """The class has no such attribute."""


class AttributeNotOwned(RtiException):
    """The federate does not own the attribute."""


class AttributeNotPublished(RtiException):
    """The federate does not publish the attribute."""


class CallNotAllowedFromWithinCallback(RtiException):
    """This service may not be called inside a callback."""


class ConnectionFailed(RtiException):
    """The RTI could not be reached."""


class CouldNotCreateLogicalTimeFactory(RtiException):
    """The RTI does not have that type of time."""


class CouldNotDecode(RtiException):
    """The bytes do not hold a value of the expected type."""


class CouldNotEncode(RtiException):
    """The value could not be turned into bytes."""


class CouldNotOpenFOM(RtiException):
    """A FOM module could not be found or opened."""


class CouldNotOpenMIM(RtiException):
    """The MIM module could not be found or opened."""


class DeletePrivilegeNotHeld(RtiException):
    """The federate does not own the right to delete the object."""


class DesignatorIsHLAstandardMIM(RtiException):
    """A MIM of your own may not have the standard one's name."""


class ErrorReadingFOM(RtiException):
    """A FOM module could not be parsed."""


class ErrorReadingMIM(RtiException):
    """The MIM module could not be parsed."""


class FederateAlreadyExecutionMember(RtiException):
    """The federate has joined a federation already."""


class FederateHandleNotKnown(RtiException):
    """No joined federate has this handle."""


class FederateHasNotBegunSave(RtiException):
    """The federate has not called federate_save_begun."""


class FederateInternalError(RtiException):
    """One of the federate's own callbacks has failed."""


class FederateIsExecutionMember(RtiException):
    """The federate must resign first."""


class FederateNameAlreadyInUse(RtiException):
    """Another federate of the federation has this name."""


class FederateNotExecutionMember(RtiException):
    """The federate must join a federation first."""


class FederateOwnsAttributes(RtiException):
    """The federate still owns attributes, which this call does not allow."""


class FederateServiceInvocationsAreBeingReportedViaMOM(RtiException):
    """A federate being reported on may not get reports."""


class FederateUnableToUseTime(RtiException):
    """The federate cannot ask for a save at that time."""


class FederatesCurrentlyJoined(RtiException):
    """The federation still has federates."""


class FederationExecutionAlreadyExists(RtiException):
    """There is a federation with this name already."""


class FederationExecutionDoesNotExist(RtiException):
    """There is no federation with this name."""


class IllegalName(RtiException):
    """The name is empty, or begins with the reserved letters HLA."""


class IllegalTimeArithmetic(RtiException):
    """The sum or difference is no valid time."""


class InTimeAdvancingState(RtiException):
    """The federate's last request to advance has not been granted yet."""


class InconsistentFOM(RtiException):
    """The FOM modules contradict each other."""


class InteractionClassAlreadyBeingChanged(RtiException):
    """A change of the class's transportation type is under way."""


class InteractionClassNotDefined(RtiException):
    """The FOM has no such interaction class."""


class InteractionClassNotPublished(RtiException):
    """The federate does not publish the interaction class."""


class InteractionParameterNotDefined(RtiException):
    """The interaction class has no such parameter."""


class InvalidAttributeHandle(RtiException):
    """The value is not the handle of an attribute."""


class InvalidCredentials(RtiException):
    """The credentials are malformed or wrong."""


class InvalidDimensionHandle(RtiException):
    """The value is not the handle of a dimension."""


class InvalidFOM(RtiException):
    """A FOM module breaks the rules for object models."""


class InvalidFederateHandle(RtiException):
    """The value is not the handle of a federate."""


class InvalidInteractionClassHandle(RtiException):
    """The value is not the handle of an interaction class."""


class InvalidLogicalTime(RtiException):
    """The time is malformed, or earlier than the federate may send."""


class InvalidLogicalTimeInterval(RtiException):
    """The value is not an interval of the federation's type of time."""


class InvalidLookahead(RtiException):
    """The lookahead is negative or malformed."""


class InvalidMIM(RtiException):
    """The MIM module breaks the rules for object models."""


class InvalidMessageRetractionHandle(RtiException):
    """The handle belongs to no message that this federate has sent."""


class InvalidObjectClassHandle(RtiException):
    """The value is not the handle of an object class."""


class InvalidObjectInstanceHandle(RtiException):
    """The value is not the handle of an object."""


class InvalidOrderName(RtiException):
    """No order type has this name."""


class InvalidOrderType(RtiException):
    """The value is not an order type."""


class InvalidParameterHandle(RtiException):
    """The value is not the handle of a parameter."""


class InvalidRangeBound(RtiException):
    """The range is empty, or reaches beyond its dimension."""


class InvalidRegion(RtiException):
    """The region does not exist, or is not ready for use."""


class InvalidRegionContext(RtiException):
    """The region has a dimension that the class or attribute may not use."""


class InvalidResignAction(RtiException):
    """The value is not a resign action."""


class InvalidServiceGroup(RtiException):
    """The value is not a group of services."""


class InvalidTransportationName(RtiException):
    """No transportation type has this name."""


class InvalidTransportationTypeHandle(RtiException):
    """The value is not the handle of a transportation type."""


class InvalidUpdateRateDesignator(RtiException):
    """The FOM has no update rate with this name."""


class LogicalTimeAlreadyPassed(RtiException):
    """The time lies in the federate's past."""


class MessageCanNoLongerBeRetracted(RtiException):
    """The federate has advanced too far to take the message back."""


class NameNotFound(RtiException):
    """Nothing of that kind has this name."""


class NameSetWasEmpty(RtiException):
    """The list of names is empty."""


class NoAcquisitionPending(RtiException):
    """No federate is waiting to own the attribute."""


class NotConnected(RtiException):
    """The federate has no connection to an RTI."""


class ObjectClassNotDefined(RtiException):
    """The FOM has no such object class."""


class ObjectClassNotPublished(RtiException):
    """The federate does not publish the object class."""


class ObjectInstanceNameInUse(RtiException):
    """An object has this name already."""


class ObjectInstanceNameNotReserved(RtiException):
    """The federate has not reserved this name."""


class ObjectInstanceNotKnown(RtiException):
    """The federate has not registered or discovered the object, or it is gone."""


class OwnershipAcquisitionPending(RtiException):
    """The federate is still waiting to own attributes."""


class RTIinternalError(RtiException):
    """Something else is wrong, such as the type of an argument. The message says what."""


class RegionDoesNotContainSpecifiedDimension(RtiException):
    """The region does not have this dimension."""


class RegionInUseForUpdateOrSubscription(RtiException):
    """An attribute or a subscription still uses the region."""


class RegionNotCreatedByThisFederate(RtiException):
    """The region belongs to another federate."""


class ReportServiceInvocationsAreSubscribed(RtiException):
    """A federate that gets service reports may not be reported on."""


class RequestForTimeConstrainedPending(RtiException):
    """The federate is still waiting for time_constrained_enabled."""


class RequestForTimeRegulationPending(RtiException):
    """The federate is still waiting for time_regulation_enabled."""


class RestoreInProgress(RtiException):
    """The call is not allowed during a restore."""


class RestoreNotInProgress(RtiException):
    """No restore is under way."""


class RestoreNotRequested(RtiException):
    """The federate has not been told to restore."""


class SaveInProgress(RtiException):
    """The call is not allowed during a save."""


class SaveNotInProgress(RtiException):
    """No save is under way."""


class SaveNotInitiated(RtiException):
    """The federate has not been told to save."""


class SynchronizationPointLabelNotAnnounced(RtiException):
    """No point with this label was announced to the federate."""


class TimeConstrainedAlreadyEnabled(RtiException):
    """The federate is time-constrained already."""


class TimeConstrainedIsNotEnabled(RtiException):
    """The federate is not time-constrained."""


class TimeRegulationAlreadyEnabled(RtiException):
    """The federate regulates time already."""


class TimeRegulationIsNotEnabled(RtiException):
    """The federate does not regulate time."""


class Unauthorized(RtiException):
    """The RTI's token is missing or wrong."""


class UnsupportedCallbackModel(RtiException):
    """The library has no such callback model."""
