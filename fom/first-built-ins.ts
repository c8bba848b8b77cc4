// The built-in names of release 0.1.0, in the order of their handles. Its saves rest on them: never edit this.
// "2:Name" is a class at depth 2, and the words after it are its attributes or parameters.

export const FIRST_OBJECTS = `
0:HLAobjectRoot HLAprivilegeToDeleteObject
  1:HLAmanager
    2:HLAfederate HLAfederateHandle HLAfederateName HLAfederateType HLAfederateHost HLARTIversion
        HLAFOMmoduleDesignatorList HLAtimeConstrained HLAtimeRegulating HLAasynchronousDelivery
        HLAfederateState HLAtimeManagerState HLAlogicalTime HLAGALT HLALITS HLAlookahead HLAROlength
        HLATSOlength HLAreflectionsReceived HLAupdatesSent HLAinteractionsReceived HLAinteractionsSent
        HLAdirectedInteractionsReceived HLAdirectedInteractionsSent HLAobjectInstancesThatCanBeDeleted
        HLAobjectInstancesUpdated HLAobjectInstancesReflected HLAobjectInstancesDeleted
        HLAobjectInstancesRemoved HLAobjectInstancesRegistered HLAobjectInstancesDiscovered
        HLAtimeGrantedTime HLAtimeAdvancingTime HLAobjectClassRelevanceAdvisory HLAattributeRelevanceAdvisory
        HLAattributeScopeAdvisory HLAinteractionRelevanceAdvisory HLAconveyRegionDesignatorSets
        HLAconveyProducingFederate HLAautomaticResignAction HLAserviceReporting HLAexceptionReporting
        HLAsendServiceReportsToFile HLAreportServiceFile
    2:HLAfederation HLAfederationName HLARTIversion HLAMIMdesignator HLAcurrentFDD HLAtimeImplementationName
        HLAfederatesInFederation HLAFOMmoduleDesignatorList HLAlastSaveName HLAnextSaveName HLAlastSaveTime
        HLAnextSaveTime HLAautoProvide HLAadvisoriesUseKnownClass HLAdelaySubscriptionEvaluation
        HLAnonRegulatedGrant HLAallowRelaxedDDM`;

export const FIRST_INTERACTIONS = `
0:HLAinteractionRoot
  1:HLAmanager
    2:HLAfederate HLAfederate
      3:HLAadjust
        4:HLAsetTiming HLAreportPeriod
        4:HLAmodifyAttributeState HLAobjectInstance HLAattribute HLAattributeState
        4:HLAsetSwitches HLAobjectClassRelevanceAdvisory HLAattributeRelevanceAdvisory
            HLAattributeScopeAdvisory HLAinteractionRelevanceAdvisory HLAconveyRegionDesignatorSets
            HLAconveyProducingFederate HLAautomaticResignAction HLAserviceReporting HLAexceptionReporting
            HLAsendServiceReportsToFile
        4:HLAsetServiceReporting HLAreportingState
        4:HLAsetExceptionReporting HLAreportingState
      3:HLArequest
        4:HLArequestPublications
        4:HLArequestSubscriptions
        4:HLArequestObjectInstancesThatCanBeDeleted
        4:HLArequestObjectInstancesUpdated
        4:HLArequestObjectInstancesReflected
        4:HLArequestUpdatesSent
        4:HLArequestInteractionsSent
        4:HLArequestDirectedInteractionsSent
        4:HLArequestReflectionsReceived
        4:HLArequestInteractionsReceived
        4:HLArequestDirectedInteractionsReceived
        4:HLArequestObjectInstanceInformation HLAobjectInstance
        4:HLArequestFOMmoduleData HLAFOMmoduleIndicator
      3:HLAreport
        4:HLAreportObjectClassPublication HLAnumberOfClasses HLAobjectClass HLAattributeList
        4:HLAreportObjectClassSubscription HLAnumberOfClasses HLAobjectClass HLAactive HLAmaxUpdateRate
            HLAattributeList
        4:HLAreportInteractionPublication HLAinteractionClassList
        4:HLAreportInteractionSubscription HLAinteractionClassList
        4:HLAreportDirectedInteractionPublication HLAnumberOfClasses HLAobjectClass HLAinteractionClassList
        4:HLAreportDirectedInteractionSubscription HLAnumberOfClasses HLAobjectClass HLAinteractionClassList
        4:HLAreportObjectInstancesThatCanBeDeleted HLAobjectInstanceCounts
        4:HLAreportObjectInstancesUpdated HLAobjectInstanceCounts
        4:HLAreportObjectInstancesReflected HLAobjectInstanceCounts
        4:HLAreportUpdatesSent HLAtransportation HLAupdateCounts
        4:HLAreportReflectionsReceived HLAtransportation HLAreflectCounts
        4:HLAreportInteractionsSent HLAtransportation HLAinteractionCounts
        4:HLAreportInteractionsReceived HLAtransportation HLAinteractionCounts
        4:HLAreportDirectedInteractionsSent HLAtransportation HLAinteractionCounts
        4:HLAreportDirectedInteractionsReceived HLAtransportation HLAinteractionCounts
        4:HLAreportObjectInstanceInformation HLAobjectInstance HLAownedInstanceAttributeList
            HLAregisteredClass HLAknownClass
        4:HLAreportException HLAservice HLAexception
        4:HLAreportServiceInvocation HLAservice HLAexception HLAserviceType HLAsuccessIndicator
            HLAserialNumber HLAsuppliedArguments HLAreturnedArgument HLAreturnedArguments
        4:HLAreportMOMexception HLAservice HLAexception HLAparameterError
        4:HLAreportFederateLost HLAfederateName HLAfaultDescription HLAtimeStamp
        4:HLAreportFOMmoduleData HLAFOMmoduleIndicator HLAFOMmoduleData
      3:HLAservice
        4:HLAresignFederationExecution HLAresignAction
        4:HLAsynchronizationPointAchieved HLAlabel
        4:HLAfederateSaveBegun
        4:HLAfederateSaveComplete HLAsuccessIndicator
        4:HLAfederateRestoreComplete HLAsuccessIndicator
        4:HLApublishObjectClassAttributes HLAobjectClass HLAattributeList
        4:HLAunpublishObjectClassAttributes HLAobjectClass HLAattributeList
        4:HLAsubscribeObjectClassAttributes HLAobjectClass HLAattributeList HLAactive
        4:HLAunsubscribeObjectClassAttributes HLAobjectClass HLAattributeList
        4:HLApublishInteractionClass HLAinteractionClass
        4:HLAunpublishInteractionClass HLAinteractionClass
        4:HLAunsubscribeInteractionClass HLAinteractionClass
        4:HLAsubscribeInteractionClass HLAinteractionClass HLAactive
        4:HLApublishObjectClassDirectedInteractions HLAobjectClass HLAinteractionClassList
        4:HLAunpublishObjectClassDirectedInteractions HLAobjectClass HLAinteractionClassList
        4:HLAsubscribeObjectClassDirectedInteractions HLAobjectClass HLAinteractionClassList
        4:HLAunsubscribeObjectClassDirectedInteractions HLAobjectClass HLAinteractionClassList
        4:HLAdeleteObjectInstance HLAobjectInstance HLAtag HLAtimeStamp
        4:HLAlocalDeleteObjectInstance HLAobjectInstance
        4:HLArequestAttributeTransportationTypeChange HLAobjectInstance HLAattributeList HLAtransportation
        4:HLArequestInteractionTransportationTypeChange HLAinteractionClass HLAtransportation
        4:HLAunconditionalAttributeOwnershipDivestiture HLAobjectInstance HLAattributeList
        4:HLAenableTimeRegulation HLAlookahead
        4:HLAmodifyLookahead HLAlookahead
        4:HLAdisableTimeRegulation
        4:HLAenableTimeConstrained
        4:HLAdisableTimeConstrained
        4:HLAenableAsynchronousDelivery
        4:HLAdisableAsynchronousDelivery
        4:HLAtimeAdvanceRequest HLAtimeStamp
        4:HLAtimeAdvanceRequestAvailable HLAtimeStamp
        4:HLAflushQueueRequest HLAtimeStamp
        4:HLAnextMessageRequest HLAtimeStamp
        4:HLAnextMessageRequestAvailable HLAtimeStamp
        4:HLAchangeAttributeOrderType HLAobjectInstance HLAattributeList HLAsendOrder
        4:HLAchangeInteractionOrderType HLAinteractionClass HLAsendOrder
    2:HLAfederation
      3:HLAadjust
        4:HLAsetSwitches HLAautoProvide
      3:HLArequest
        4:HLArequestSynchronizationPoints
        4:HLArequestMIMdata
        4:HLArequestSynchronizationPointStatus HLAsyncPointName
        4:HLArequestFOMmoduleData HLAFOMmoduleIndicator
      3:HLAreport
        4:HLAreportSynchronizationPoints HLAsyncPoints
        4:HLAreportSynchronizationPointStatus HLAsyncPointName HLAsyncPointFederates
        4:HLAreportFOMmoduleData HLAFOMmoduleIndicator HLAFOMmoduleData
        4:HLAreportMIMdata HLAMIMdata`;

export const FIRST_DIMENSIONS = [
  'HLAfederate',
  'HLAserviceGroup',
  'HLAobjectClass',
  'HLAinteractionClass',
  'HLAobjectInstance',
];
export const FIRST_TRANSPORTATIONS = ['HLAreliable', 'HLAbestEffort'];
