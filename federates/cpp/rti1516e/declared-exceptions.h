// The exceptions of each service.
// Written by generate.js; do not edit.
#pragma once

#include "rti1516e/translation.h"

namespace devsfed::evolved {

/** Each name in these two lists stands between spaces. */
constexpr std::string_view exceptionsOfState =
    " NotConnected FederateNotExecutionMember SaveInProgress RestoreInProgress RTIinternalError ";

inline std::string_view exceptionsOf(Call service) {
  switch (service) {
    case Call::connect:
      return " ConnectionFailed UnsupportedCallbackModel AlreadyConnected ";
    case Call::createFederationExecution:
      return " CouldNotCreateLogicalTimeFactory InconsistentFDD ErrorReadingFDD CouldNotOpenFDD "
             "FederationExecutionAlreadyExists DesignatorIsHLAstandardMIM ErrorReadingMIM CouldNotOpenMIM ";
    case Call::destroyFederationExecution:
      return " FederatesCurrentlyJoined FederationExecutionDoesNotExist ";
    case Call::joinFederationExecution:
      return " CouldNotCreateLogicalTimeFactory FederationExecutionDoesNotExist InconsistentFDD "
             "ErrorReadingFDD CouldNotOpenFDD FederateAlreadyExecutionMember FederateNameAlreadyInUse ";
    case Call::resignFederationExecution:
      return " InvalidResignAction OwnershipAcquisitionPending FederateOwnsAttributes ";
    case Call::disconnect:
      return " FederateIsExecutionMember ";
    case Call::registerFederationSynchronizationPoint:
      return " InvalidFederateHandle ";
    case Call::synchronizationPointAchieved:
      return " SynchronizationPointLabelNotAnnounced ";
    case Call::requestFederationSave:
      return " LogicalTimeAlreadyPassed InvalidLogicalTime FederateUnableToUseTime ";
    case Call::federateSaveBegun:
      return " SaveNotInitiated ";
    case Call::federateSaveComplete:
      return " FederateHasNotBegunSave ";
    case Call::federateSaveNotComplete:
      return " FederateHasNotBegunSave ";
    case Call::abortFederationSave:
      return " SaveNotInProgress ";
    case Call::federateRestoreComplete:
      return " RestoreNotRequested ";
    case Call::federateRestoreNotComplete:
      return " RestoreNotRequested ";
    case Call::abortFederationRestore:
      return " RestoreNotInProgress ";
    case Call::publishObjectClassAttributes:
      return " AttributeNotDefined ObjectClassNotDefined ";
    case Call::unpublishObjectClass:
      return " OwnershipAcquisitionPending ObjectClassNotDefined ";
    case Call::unpublishObjectClassAttributes:
      return " OwnershipAcquisitionPending AttributeNotDefined ObjectClassNotDefined ";
    case Call::publishInteractionClass:
      return " InteractionClassNotDefined ";
    case Call::unpublishInteractionClass:
      return " InteractionClassNotDefined ";
    case Call::subscribeObjectClassAttributes:
      return " AttributeNotDefined ObjectClassNotDefined InvalidUpdateRateDesignator ";
    case Call::subscribeObjectClassAttributesPassively:
      return " AttributeNotDefined ObjectClassNotDefined InvalidUpdateRateDesignator ";
    case Call::unsubscribeObjectClass:
      return " ObjectClassNotDefined ";
    case Call::unsubscribeObjectClassAttributes:
      return " AttributeNotDefined ObjectClassNotDefined ";
    case Call::subscribeInteractionClass:
      return " FederateServiceInvocationsAreBeingReportedViaMOM InteractionClassNotDefined ";
    case Call::subscribeInteractionClassPassively:
      return " FederateServiceInvocationsAreBeingReportedViaMOM InteractionClassNotDefined ";
    case Call::unsubscribeInteractionClass:
      return " InteractionClassNotDefined ";
    case Call::reserveObjectInstanceName:
      return " IllegalName ";
    case Call::releaseObjectInstanceName:
      return " ObjectInstanceNameNotReserved ";
    case Call::reserveMultipleObjectInstanceNames:
      return " IllegalName NameSetWasEmpty ";
    case Call::releaseMultipleObjectInstanceNames:
      return " ObjectInstanceNameNotReserved ";
    case Call::registerObjectInstance:
      return " ObjectClassNotPublished ObjectClassNotDefined ObjectInstanceNameInUse "
             "ObjectInstanceNameNotReserved ";
    case Call::updateAttributeValues:
      return " AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown InvalidLogicalTime ";
    case Call::sendInteraction:
      return " InteractionClassNotPublished InteractionParameterNotDefined InteractionClassNotDefined "
             "InvalidLogicalTime ";
    case Call::deleteObjectInstance:
      return " DeletePrivilegeNotHeld ObjectInstanceNotKnown InvalidLogicalTime ";
    case Call::localDeleteObjectInstance:
      return " OwnershipAcquisitionPending FederateOwnsAttributes ObjectInstanceNotKnown ";
    case Call::requestAttributeValueUpdate:
      return " AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::requestClassAttributeValueUpdate:
      return " AttributeNotDefined ObjectClassNotDefined ";
    case Call::requestAttributeTransportationTypeChange:
      return " AttributeAlreadyBeingChanged AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown "
             "InvalidTransportationType ";
    case Call::queryAttributeTransportationType:
      return " AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::requestInteractionTransportationTypeChange:
      return " InteractionClassAlreadyBeingChanged InteractionClassNotPublished InteractionClassNotDefined "
             "InvalidTransportationType ";
    case Call::queryInteractionTransportationType:
      return " InteractionClassNotDefined ";
    case Call::unconditionalAttributeOwnershipDivestiture:
      return " AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::negotiatedAttributeOwnershipDivestiture:
      return " AttributeAlreadyBeingDivested AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::confirmDivestiture:
      return " NoAcquisitionPending AttributeDivestitureWasNotRequested AttributeNotOwned "
             "AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::attributeOwnershipAcquisition:
      return " AttributeNotPublished ObjectClassNotPublished FederateOwnsAttributes AttributeNotDefined "
             "ObjectInstanceNotKnown ";
    case Call::attributeOwnershipAcquisitionIfAvailable:
      return " AttributeAlreadyBeingAcquired AttributeNotPublished ObjectClassNotPublished "
             "FederateOwnsAttributes AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::attributeOwnershipReleaseDenied:
      return " AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::attributeOwnershipDivestitureIfWanted:
      return " AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::cancelNegotiatedAttributeOwnershipDivestiture:
      return " AttributeDivestitureWasNotRequested AttributeNotOwned AttributeNotDefined "
             "ObjectInstanceNotKnown ";
    case Call::cancelAttributeOwnershipAcquisition:
      return " AttributeAcquisitionWasNotRequested AttributeAlreadyOwned AttributeNotDefined "
             "ObjectInstanceNotKnown ";
    case Call::queryAttributeOwnership:
      return " AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::isAttributeOwnedByFederate:
      return " AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::enableTimeRegulation:
      return " InvalidLookahead InTimeAdvancingState RequestForTimeRegulationPending "
             "TimeRegulationAlreadyEnabled ";
    case Call::disableTimeRegulation:
      return " TimeRegulationIsNotEnabled ";
    case Call::enableTimeConstrained:
      return " InTimeAdvancingState RequestForTimeConstrainedPending TimeConstrainedAlreadyEnabled ";
    case Call::disableTimeConstrained:
      return " TimeConstrainedIsNotEnabled ";
    case Call::timeAdvanceRequest:
      return " LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState "
             "RequestForTimeRegulationPending RequestForTimeConstrainedPending ";
    case Call::timeAdvanceRequestAvailable:
      return " LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState "
             "RequestForTimeRegulationPending RequestForTimeConstrainedPending ";
    case Call::nextMessageRequest:
      return " LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState "
             "RequestForTimeRegulationPending RequestForTimeConstrainedPending ";
    case Call::nextMessageRequestAvailable:
      return " LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState "
             "RequestForTimeRegulationPending RequestForTimeConstrainedPending ";
    case Call::flushQueueRequest:
      return " LogicalTimeAlreadyPassed InvalidLogicalTime InTimeAdvancingState "
             "RequestForTimeRegulationPending RequestForTimeConstrainedPending ";
    case Call::enableAsynchronousDelivery:
      return " AsynchronousDeliveryAlreadyEnabled ";
    case Call::disableAsynchronousDelivery:
      return " AsynchronousDeliveryAlreadyDisabled ";
    case Call::modifyLookahead:
      return " InvalidLookahead InTimeAdvancingState TimeRegulationIsNotEnabled ";
    case Call::queryLookahead:
      return " TimeRegulationIsNotEnabled ";
    case Call::retract:
      return " MessageCanNoLongerBeRetracted InvalidMessageRetractionHandle TimeRegulationIsNotEnabled ";
    case Call::changeAttributeOrderType:
      return " AttributeNotOwned AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::changeInteractionOrderType:
      return " InteractionClassNotPublished InteractionClassNotDefined ";
    case Call::createRegion:
      return " InvalidDimensionHandle ";
    case Call::commitRegionModifications:
      return " RegionNotCreatedByThisFederate InvalidRegion ";
    case Call::deleteRegion:
      return " RegionInUseForUpdateOrSubscription RegionNotCreatedByThisFederate InvalidRegion ";
    case Call::registerObjectInstanceWithRegions:
      return " InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion AttributeNotPublished "
             "ObjectClassNotPublished AttributeNotDefined ObjectClassNotDefined ObjectInstanceNameInUse "
             "ObjectInstanceNameNotReserved ";
    case Call::associateRegionsForUpdates:
      return " InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined "
             "ObjectInstanceNotKnown ";
    case Call::unassociateRegionsForUpdates:
      return " RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined ObjectInstanceNotKnown ";
    case Call::subscribeObjectClassAttributesWithRegions:
      return " InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined "
             "ObjectClassNotDefined InvalidUpdateRateDesignator ";
    case Call::unsubscribeObjectClassAttributesWithRegions:
      return " RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined ObjectClassNotDefined ";
    case Call::subscribeInteractionClassWithRegions:
      return " FederateServiceInvocationsAreBeingReportedViaMOM InvalidRegionContext "
             "RegionNotCreatedByThisFederate InvalidRegion InteractionClassNotDefined ";
    case Call::unsubscribeInteractionClassWithRegions:
      return " RegionNotCreatedByThisFederate InvalidRegion InteractionClassNotDefined ";
    case Call::sendInteractionWithRegions:
      return " InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion "
             "InteractionClassNotPublished InteractionParameterNotDefined InteractionClassNotDefined "
             "InvalidLogicalTime ";
    case Call::requestAttributeValueUpdateWithRegions:
      return " InvalidRegionContext RegionNotCreatedByThisFederate InvalidRegion AttributeNotDefined "
             "ObjectClassNotDefined ";
    case Call::getFederateHandle:
      return " NameNotFound ";
    case Call::getFederateName:
      return " InvalidFederateHandle FederateHandleNotKnown ";
    case Call::getObjectClassHandle:
      return " NameNotFound ";
    case Call::getObjectClassName:
      return " InvalidObjectClassHandle ";
    case Call::getKnownObjectClassHandle:
      return " ObjectInstanceNotKnown ";
    case Call::getObjectInstanceHandle:
      return " ObjectInstanceNotKnown ";
    case Call::getObjectInstanceName:
      return " ObjectInstanceNotKnown ";
    case Call::getAttributeHandle:
      return " NameNotFound InvalidObjectClassHandle ";
    case Call::getAttributeName:
      return " AttributeNotDefined InvalidAttributeHandle InvalidObjectClassHandle ";
    case Call::getUpdateRateValue:
      return " InvalidUpdateRateDesignator ";
    case Call::getUpdateRateValueForAttribute:
      return " ObjectInstanceNotKnown AttributeNotDefined ";
    case Call::getInteractionClassHandle:
      return " NameNotFound ";
    case Call::getInteractionClassName:
      return " InvalidInteractionClassHandle ";
    case Call::getParameterHandle:
      return " NameNotFound InvalidInteractionClassHandle ";
    case Call::getParameterName:
      return " InteractionParameterNotDefined InvalidParameterHandle InvalidInteractionClassHandle ";
    case Call::getOrderType:
      return " InvalidOrderName ";
    case Call::getOrderName:
      return " InvalidOrderType ";
    case Call::getTransportationTypeHandle:
      return " InvalidTransportationName ";
    case Call::getTransportationTypeName:
      return " InvalidTransportationType ";
    case Call::getAvailableDimensionsForObjectClass:
      return " AttributeNotDefined InvalidAttributeHandle InvalidObjectClassHandle ";
    case Call::queryAttributeDimensions:
      return " AttributeNotDefined InvalidAttributeHandle InvalidObjectClassHandle ";
    case Call::getAvailableDimensionsForInteractionClass:
      return " InvalidInteractionClassHandle ";
    case Call::getDimensionHandle:
      return " NameNotFound ";
    case Call::getDimensionName:
      return " InvalidDimensionHandle ";
    case Call::getDimensionUpperBound:
      return " InvalidDimensionHandle ";
    case Call::getDimensionHandleSet:
      return " InvalidRegion ";
    case Call::getRangeBounds:
      return " RegionDoesNotContainSpecifiedDimension InvalidRegion ";
    case Call::setRangeBounds:
      return " InvalidRangeBound RegionDoesNotContainSpecifiedDimension RegionNotCreatedByThisFederate "
             "InvalidRegion ";
    case Call::normalizeServiceGroup:
      return " InvalidServiceGroup ";
    case Call::normalizeFederateHandle:
      return " InvalidFederateHandle ";
    case Call::setAutomaticResignDirective:
      return " InvalidResignAction ";
    default:
      return "";
  }
}

/** What may stand in for an exception that a service does not declare. */
constexpr std::pair<char const*, char const*> nearestExceptions[] = {
    {"AttributeNotDefined", "InvalidAttributeHandle"},
    {"CouldNotOpenFOM", "CouldNotOpenFDD"},
    {"ErrorReadingFOM", "ErrorReadingFDD"},
    {"FederateHandleNotKnown", "InvalidFederateHandle"},
    {"InconsistentFOM", "InconsistentFDD"},
    {"InteractionClassNotDefined", "InvalidInteractionClassHandle"},
    {"InteractionParameterNotDefined", "InvalidParameterHandle"},
    {"InvalidAttributeHandle", "AttributeNotDefined"},
    {"InvalidCredentials", "ConnectionFailed"},
    {"InvalidFOM", "ErrorReadingFDD"},
    {"InvalidFederateHandle", "FederateHandleNotKnown"},
    {"InvalidInteractionClassHandle", "InteractionClassNotDefined"},
    {"InvalidMIM", "ErrorReadingMIM"},
    {"InvalidObjectClassHandle", "ObjectClassNotDefined"},
    {"InvalidObjectInstanceHandle", "ObjectInstanceNotKnown"},
    {"InvalidParameterHandle", "InteractionParameterNotDefined"},
    {"InvalidTransportationTypeHandle", "InvalidTransportationType"},
    {"LogicalTimeAlreadyPassed", "InvalidLogicalTime"},
    {"ObjectClassNotDefined", "InvalidObjectClassHandle"},
    {"RegionNotCreatedByThisFederate", "InvalidRegion"},
    {"Unauthorized", "ConnectionFailed"},
};

template <class Kind>
void throwAs(std::wstring const& message) {
  throw Kind(message);
}

constexpr std::pair<char const*, void (*)(std::wstring const&)> exceptionThrowers[] = {
    {"AlreadyConnected", throwAs<AlreadyConnected>},
    {"AsynchronousDeliveryAlreadyDisabled", throwAs<AsynchronousDeliveryAlreadyDisabled>},
    {"AsynchronousDeliveryAlreadyEnabled", throwAs<AsynchronousDeliveryAlreadyEnabled>},
    {"AttributeAcquisitionWasNotRequested", throwAs<AttributeAcquisitionWasNotRequested>},
    {"AttributeAlreadyBeingAcquired", throwAs<AttributeAlreadyBeingAcquired>},
    {"AttributeAlreadyBeingChanged", throwAs<AttributeAlreadyBeingChanged>},
    {"AttributeAlreadyBeingDivested", throwAs<AttributeAlreadyBeingDivested>},
    {"AttributeAlreadyOwned", throwAs<AttributeAlreadyOwned>},
    {"AttributeDivestitureWasNotRequested", throwAs<AttributeDivestitureWasNotRequested>},
    {"AttributeNotDefined", throwAs<AttributeNotDefined>},
    {"AttributeNotOwned", throwAs<AttributeNotOwned>},
    {"AttributeNotPublished", throwAs<AttributeNotPublished>},
    {"ConnectionFailed", throwAs<ConnectionFailed>},
    {"CouldNotCreateLogicalTimeFactory", throwAs<CouldNotCreateLogicalTimeFactory>},
    {"CouldNotOpenFDD", throwAs<CouldNotOpenFDD>},
    {"CouldNotOpenMIM", throwAs<CouldNotOpenMIM>},
    {"DeletePrivilegeNotHeld", throwAs<DeletePrivilegeNotHeld>},
    {"DesignatorIsHLAstandardMIM", throwAs<DesignatorIsHLAstandardMIM>},
    {"ErrorReadingFDD", throwAs<ErrorReadingFDD>},
    {"ErrorReadingMIM", throwAs<ErrorReadingMIM>},
    {"FederateAlreadyExecutionMember", throwAs<FederateAlreadyExecutionMember>},
    {"FederateHandleNotKnown", throwAs<FederateHandleNotKnown>},
    {"FederateHasNotBegunSave", throwAs<FederateHasNotBegunSave>},
    {"FederateIsExecutionMember", throwAs<FederateIsExecutionMember>},
    {"FederateNameAlreadyInUse", throwAs<FederateNameAlreadyInUse>},
    {"FederateNotExecutionMember", throwAs<FederateNotExecutionMember>},
    {"FederateOwnsAttributes", throwAs<FederateOwnsAttributes>},
    {"FederateServiceInvocationsAreBeingReportedViaMOM",
     throwAs<FederateServiceInvocationsAreBeingReportedViaMOM>},
    {"FederateUnableToUseTime", throwAs<FederateUnableToUseTime>},
    {"FederatesCurrentlyJoined", throwAs<FederatesCurrentlyJoined>},
    {"FederationExecutionAlreadyExists", throwAs<FederationExecutionAlreadyExists>},
    {"FederationExecutionDoesNotExist", throwAs<FederationExecutionDoesNotExist>},
    {"IllegalName", throwAs<IllegalName>},
    {"InTimeAdvancingState", throwAs<InTimeAdvancingState>},
    {"InconsistentFDD", throwAs<InconsistentFDD>},
    {"InteractionClassAlreadyBeingChanged", throwAs<InteractionClassAlreadyBeingChanged>},
    {"InteractionClassNotDefined", throwAs<InteractionClassNotDefined>},
    {"InteractionClassNotPublished", throwAs<InteractionClassNotPublished>},
    {"InteractionParameterNotDefined", throwAs<InteractionParameterNotDefined>},
    {"InvalidAttributeHandle", throwAs<InvalidAttributeHandle>},
    {"InvalidDimensionHandle", throwAs<InvalidDimensionHandle>},
    {"InvalidFederateHandle", throwAs<InvalidFederateHandle>},
    {"InvalidInteractionClassHandle", throwAs<InvalidInteractionClassHandle>},
    {"InvalidLogicalTime", throwAs<InvalidLogicalTime>},
    {"InvalidLookahead", throwAs<InvalidLookahead>},
    {"InvalidMessageRetractionHandle", throwAs<InvalidMessageRetractionHandle>},
    {"InvalidObjectClassHandle", throwAs<InvalidObjectClassHandle>},
    {"InvalidOrderName", throwAs<InvalidOrderName>},
    {"InvalidOrderType", throwAs<InvalidOrderType>},
    {"InvalidParameterHandle", throwAs<InvalidParameterHandle>},
    {"InvalidRangeBound", throwAs<InvalidRangeBound>},
    {"InvalidRegion", throwAs<InvalidRegion>},
    {"InvalidRegionContext", throwAs<InvalidRegionContext>},
    {"InvalidResignAction", throwAs<InvalidResignAction>},
    {"InvalidServiceGroup", throwAs<InvalidServiceGroup>},
    {"InvalidTransportationName", throwAs<InvalidTransportationName>},
    {"InvalidTransportationType", throwAs<InvalidTransportationType>},
    {"InvalidUpdateRateDesignator", throwAs<InvalidUpdateRateDesignator>},
    {"LogicalTimeAlreadyPassed", throwAs<LogicalTimeAlreadyPassed>},
    {"MessageCanNoLongerBeRetracted", throwAs<MessageCanNoLongerBeRetracted>},
    {"NameNotFound", throwAs<NameNotFound>},
    {"NameSetWasEmpty", throwAs<NameSetWasEmpty>},
    {"NoAcquisitionPending", throwAs<NoAcquisitionPending>},
    {"NotConnected", throwAs<NotConnected>},
    {"ObjectClassNotDefined", throwAs<ObjectClassNotDefined>},
    {"ObjectClassNotPublished", throwAs<ObjectClassNotPublished>},
    {"ObjectInstanceNameInUse", throwAs<ObjectInstanceNameInUse>},
    {"ObjectInstanceNameNotReserved", throwAs<ObjectInstanceNameNotReserved>},
    {"ObjectInstanceNotKnown", throwAs<ObjectInstanceNotKnown>},
    {"OwnershipAcquisitionPending", throwAs<OwnershipAcquisitionPending>},
    {"RTIinternalError", throwAs<RTIinternalError>},
    {"RegionDoesNotContainSpecifiedDimension", throwAs<RegionDoesNotContainSpecifiedDimension>},
    {"RegionInUseForUpdateOrSubscription", throwAs<RegionInUseForUpdateOrSubscription>},
    {"RegionNotCreatedByThisFederate", throwAs<RegionNotCreatedByThisFederate>},
    {"RequestForTimeConstrainedPending", throwAs<RequestForTimeConstrainedPending>},
    {"RequestForTimeRegulationPending", throwAs<RequestForTimeRegulationPending>},
    {"RestoreInProgress", throwAs<RestoreInProgress>},
    {"RestoreNotInProgress", throwAs<RestoreNotInProgress>},
    {"RestoreNotRequested", throwAs<RestoreNotRequested>},
    {"SaveInProgress", throwAs<SaveInProgress>},
    {"SaveNotInProgress", throwAs<SaveNotInProgress>},
    {"SaveNotInitiated", throwAs<SaveNotInitiated>},
    {"SynchronizationPointLabelNotAnnounced", throwAs<SynchronizationPointLabelNotAnnounced>},
    {"TimeConstrainedAlreadyEnabled", throwAs<TimeConstrainedAlreadyEnabled>},
    {"TimeConstrainedIsNotEnabled", throwAs<TimeConstrainedIsNotEnabled>},
    {"TimeRegulationAlreadyEnabled", throwAs<TimeRegulationAlreadyEnabled>},
    {"TimeRegulationIsNotEnabled", throwAs<TimeRegulationIsNotEnabled>},
    {"UnsupportedCallbackModel", throwAs<UnsupportedCallbackModel>},
};

}  // namespace devsfed::evolved
