"""The exceptions of IEEE 1516.1-2025.

Written by generate.js; do not edit.
"""


class RtiException(Exception):
    """A refused call. Each subclass has the standard's name."""


class AlreadyConnected(RtiException):
    pass


class AsynchronousDeliveryAlreadyDisabled(RtiException):
    pass


class AsynchronousDeliveryAlreadyEnabled(RtiException):
    pass


class AttributeAcquisitionWasNotRequested(RtiException):
    pass


class AttributeAlreadyBeingAcquired(RtiException):
    pass


class AttributeAlreadyBeingChanged(RtiException):
    pass


class AttributeAlreadyBeingDivested(RtiException):
    pass


class AttributeAlreadyOwned(RtiException):
    pass


class AttributeDivestitureWasNotRequested(RtiException):
    pass


class AttributeNotDefined(RtiException):
    pass


class AttributeNotOwned(RtiException):
    pass


class AttributeNotPublished(RtiException):
    pass


class CallNotAllowedFromWithinCallback(RtiException):
    pass


class ConnectionFailed(RtiException):
    pass


class CouldNotCreateLogicalTimeFactory(RtiException):
    pass


class CouldNotDecode(RtiException):
    pass


class CouldNotEncode(RtiException):
    pass


class CouldNotOpenFOM(RtiException):
    pass


class CouldNotOpenMIM(RtiException):
    pass


class DeletePrivilegeNotHeld(RtiException):
    pass


class DesignatorIsHLAstandardMIM(RtiException):
    pass


class ErrorReadingFOM(RtiException):
    pass


class ErrorReadingMIM(RtiException):
    pass


class FederateAlreadyExecutionMember(RtiException):
    pass


class FederateHandleNotKnown(RtiException):
    pass


class FederateHasNotBegunSave(RtiException):
    pass


class FederateInternalError(RtiException):
    pass


class FederateIsExecutionMember(RtiException):
    pass


class FederateNameAlreadyInUse(RtiException):
    pass


class FederateNotExecutionMember(RtiException):
    pass


class FederateOwnsAttributes(RtiException):
    pass


class FederateServiceInvocationsAreBeingReportedViaMOM(RtiException):
    pass


class FederateUnableToUseTime(RtiException):
    pass


class FederatesCurrentlyJoined(RtiException):
    pass


class FederationExecutionAlreadyExists(RtiException):
    pass


class FederationExecutionDoesNotExist(RtiException):
    pass


class IllegalName(RtiException):
    pass


class IllegalTimeArithmetic(RtiException):
    pass


class InTimeAdvancingState(RtiException):
    pass


class InconsistentFOM(RtiException):
    pass


class InteractionClassAlreadyBeingChanged(RtiException):
    pass


class InteractionClassNotDefined(RtiException):
    pass


class InteractionClassNotPublished(RtiException):
    pass


class InteractionParameterNotDefined(RtiException):
    pass


class InvalidAttributeHandle(RtiException):
    pass


class InvalidCredentials(RtiException):
    pass


class InvalidDimensionHandle(RtiException):
    pass


class InvalidFOM(RtiException):
    pass


class InvalidFederateHandle(RtiException):
    pass


class InvalidInteractionClassHandle(RtiException):
    pass


class InvalidLogicalTime(RtiException):
    pass


class InvalidLogicalTimeInterval(RtiException):
    pass


class InvalidLookahead(RtiException):
    pass


class InvalidMIM(RtiException):
    pass


class InvalidMessageRetractionHandle(RtiException):
    pass


class InvalidObjectClassHandle(RtiException):
    pass


class InvalidObjectInstanceHandle(RtiException):
    pass


class InvalidOrderName(RtiException):
    pass


class InvalidOrderType(RtiException):
    pass


class InvalidParameterHandle(RtiException):
    pass


class InvalidRangeBound(RtiException):
    pass


class InvalidRegion(RtiException):
    pass


class InvalidRegionContext(RtiException):
    pass


class InvalidResignAction(RtiException):
    pass


class InvalidServiceGroup(RtiException):
    pass


class InvalidTransportationName(RtiException):
    pass


class InvalidTransportationTypeHandle(RtiException):
    pass


class InvalidUpdateRateDesignator(RtiException):
    pass


class LogicalTimeAlreadyPassed(RtiException):
    pass


class MessageCanNoLongerBeRetracted(RtiException):
    pass


class NameNotFound(RtiException):
    pass


class NameSetWasEmpty(RtiException):
    pass


class NoAcquisitionPending(RtiException):
    pass


class NotConnected(RtiException):
    pass


class ObjectClassNotDefined(RtiException):
    pass


class ObjectClassNotPublished(RtiException):
    pass


class ObjectInstanceNameInUse(RtiException):
    pass


class ObjectInstanceNameNotReserved(RtiException):
    pass


class ObjectInstanceNotKnown(RtiException):
    pass


class OwnershipAcquisitionPending(RtiException):
    pass


class RTIinternalError(RtiException):
    pass


class RegionDoesNotContainSpecifiedDimension(RtiException):
    pass


class RegionInUseForUpdateOrSubscription(RtiException):
    pass


class RegionNotCreatedByThisFederate(RtiException):
    pass


class ReportServiceInvocationsAreSubscribed(RtiException):
    pass


class RequestForTimeConstrainedPending(RtiException):
    pass


class RequestForTimeRegulationPending(RtiException):
    pass


class RestoreInProgress(RtiException):
    pass


class RestoreNotInProgress(RtiException):
    pass


class RestoreNotRequested(RtiException):
    pass


class SaveInProgress(RtiException):
    pass


class SaveNotInProgress(RtiException):
    pass


class SaveNotInitiated(RtiException):
    pass


class SynchronizationPointLabelNotAnnounced(RtiException):
    pass


class TimeConstrainedAlreadyEnabled(RtiException):
    pass


class TimeConstrainedIsNotEnabled(RtiException):
    pass


class TimeRegulationAlreadyEnabled(RtiException):
    pass


class TimeRegulationIsNotEnabled(RtiException):
    pass


class Unauthorized(RtiException):
    pass


class UnsupportedCallbackModel(RtiException):
    pass
