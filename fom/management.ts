// The management object model (MOM) of HLA 4, plus what only IEEE 1516-2010 has.
// Every name and type in these tables is written without its `HLA` prefix.
import type {
  DimensionDefinition,
  InteractionClassDefinition,
  ObjectClassDefinition,
  ParameterDefinition,
} from './module.js';

/** Members as `name:type`, apart by spaces. `a,b:type` gives two of one type. */
type Members = string;

const FEDERATE_SWITCHES = `objectClassRelevanceAdvisory,attributeRelevanceAdvisory,attributeScopeAdvisory:switch
  interactionRelevanceAdvisory,conveyRegionDesignatorSets,conveyProducingFederate:switch
  automaticResignAction:resignAction serviceReporting,exceptionReporting,sendServiceReportsToFile:switch`;

const FEDERATE = `federateHandle:federateHandle federateName,federateType,federateHost,RTIversion:unicodeString
  FOMmoduleDesignatorList:moduleDesignatorList timeConstrained,timeRegulating,asynchronousDelivery:boolean
  federateState:federateState timeManagerState:timeState logicalTime,GALT,LITS:logicalTime
  lookahead:timeInterval ROlength,TSOlength,reflectionsReceived,updatesSent:count
  interactionsReceived,interactionsSent,directedInteractionsReceived,directedInteractionsSent:count
  objectInstancesThatCanBeDeleted,objectInstancesUpdated,objectInstancesReflected:count
  objectInstancesDeleted,objectInstancesRemoved,objectInstancesRegistered,objectInstancesDiscovered:count
  timeGrantedTime,timeAdvancingTime:msec ${FEDERATE_SWITCHES} reportServiceFile:unicodeString`;

const FEDERATION = `federationName,RTIversion,MIMdesignator,currentFDD,timeImplementationName:unicodeString
  federatesInFederation:federateReferenceList FOMmoduleDesignatorList:moduleDesignatorList
  lastSaveName,nextSaveName:unicodeString lastSaveTime,nextSaveTime:logicalTime
  autoProvide,advisoriesUseKnownClass,delaySubscriptionEvaluation,nonRegulatedGrant,allowRelaxedDDM:switch`;

const INSTANCE = 'objectInstance:objectInstanceHandle';
const ATTRIBUTES = 'attributeList:attributeHandleList';
const CLASS = 'objectClass:objectClassHandle';
const INTERACTION = 'interactionClass:interactionClassHandle';
const INTERACTIONS = 'interactionClassList:interactionClassHandleList';
const TRANSPORTATION = 'transportation:transportationTypeHandle';
const MODULE = 'FOMmoduleIndicator:index';

/** Classes with the same parameters share a row. */
type Rows = [classes: string, parameters?: Members][];

const FEDERATE_ADJUST: Rows = [
  ['setTiming', 'reportPeriod:seconds'],
  ['modifyAttributeState', `${INSTANCE} attribute:attributeHandle attributeState:ownership`],
  ['setSwitches', FEDERATE_SWITCHES],
  ['setServiceReporting setExceptionReporting', 'reportingState:boolean'],
];

const FEDERATE_REQUEST: Rows = [
  ['requestPublications requestSubscriptions requestObjectInstancesThatCanBeDeleted'],
  ['requestObjectInstancesUpdated requestObjectInstancesReflected requestUpdatesSent'],
  ['requestInteractionsSent requestDirectedInteractionsSent requestReflectionsReceived'],
  ['requestInteractionsReceived requestDirectedInteractionsReceived'],
  ['requestObjectInstanceInformation', INSTANCE],
  ['requestFOMmoduleData', MODULE],
];

const FEDERATE_REPORT: Rows = [
  ['reportObjectClassPublication', `numberOfClasses:count ${CLASS} ${ATTRIBUTES}`],
  [
    'reportObjectClassSubscription',
    `numberOfClasses:count ${CLASS} active:boolean maxUpdateRate:updateRateName ${ATTRIBUTES}`,
  ],
  ['reportInteractionPublication', INTERACTIONS],
  ['reportInteractionSubscription', 'interactionClassList:interactionSubList'],
  [
    'reportDirectedInteractionPublication reportDirectedInteractionSubscription',
    `numberOfClasses:count ${CLASS} ${INTERACTIONS}`,
  ],
  [
    'reportObjectInstancesThatCanBeDeleted reportObjectInstancesUpdated reportObjectInstancesReflected',
    'objectInstanceCounts:objectClassBasedCounts',
  ],
  ['reportUpdatesSent', `${TRANSPORTATION} updateCounts:objectClassBasedCounts`],
  ['reportReflectionsReceived', `${TRANSPORTATION} reflectCounts:objectClassBasedCounts`],
  [
    `reportInteractionsSent reportInteractionsReceived
     reportDirectedInteractionsSent reportDirectedInteractionsReceived`,
    `${TRANSPORTATION} interactionCounts:interactionCounts`,
  ],
  [
    'reportObjectInstanceInformation',
    `objectInstance:objectInstanceReference ownedInstanceAttributeList:attributeHandleList
     registeredClass,knownClass:objectClassHandle`,
  ],
  ['reportException', 'service,exception:unicodeString'],
  [
    'reportServiceInvocation',
    `service,exception:unicodeString serviceType:serviceTypeEnum successIndicator:boolean serialNumber:count
     suppliedArguments:argumentList returnedArgument:argument returnedArguments:argumentList2010`,
  ],
  ['reportMOMexception', 'service,exception:unicodeString parameterError:boolean'],
  ['reportFederateLost', 'federateName,faultDescription:unicodeString timeStamp:logicalTime'],
  ['reportFOMmoduleData', `${MODULE} FOMmoduleData:unicodeString`],
];

const FEDERATE_SERVICE: Rows = [
  ['resignFederationExecution', 'resignAction:resignAction'],
  ['synchronizationPointAchieved', 'label:unicodeString'],
  ['federateSaveBegun'],
  ['federateSaveComplete federateRestoreComplete', 'successIndicator:boolean'],
  ['publishObjectClassAttributes unpublishObjectClassAttributes', `${CLASS} ${ATTRIBUTES}`],
  ['subscribeObjectClassAttributes', `${CLASS} ${ATTRIBUTES} active:boolean`],
  ['unsubscribeObjectClassAttributes', `${CLASS} ${ATTRIBUTES}`],
  ['publishInteractionClass unpublishInteractionClass unsubscribeInteractionClass', INTERACTION],
  ['subscribeInteractionClass', `${INTERACTION} active:boolean`],
  [
    `publishObjectClassDirectedInteractions unpublishObjectClassDirectedInteractions
     subscribeObjectClassDirectedInteractions unsubscribeObjectClassDirectedInteractions`,
    `${CLASS} ${INTERACTIONS}`,
  ],
  ['deleteObjectInstance', `${INSTANCE} tag:opaqueData timeStamp:logicalTime`],
  ['localDeleteObjectInstance', INSTANCE],
  ['requestAttributeTransportationTypeChange', `${INSTANCE} ${ATTRIBUTES} ${TRANSPORTATION}`],
  ['requestInteractionTransportationTypeChange', `${INTERACTION} ${TRANSPORTATION}`],
  ['unconditionalAttributeOwnershipDivestiture', `${INSTANCE} ${ATTRIBUTES}`],
  ['enableTimeRegulation modifyLookahead', 'lookahead:timeInterval'],
  ['disableTimeRegulation enableTimeConstrained disableTimeConstrained'],
  ['enableAsynchronousDelivery disableAsynchronousDelivery'],
  ['timeAdvanceRequest timeAdvanceRequestAvailable flushQueueRequest', 'timeStamp:logicalTime'],
  ['nextMessageRequest nextMessageRequestAvailable', 'timeStamp:logicalTime'],
  ['changeAttributeOrderType', `${INSTANCE} ${ATTRIBUTES} sendOrder:orderType`],
  ['changeInteractionOrderType', `${INTERACTION} sendOrder:orderType`],
];

const FEDERATION_REQUEST: Rows = [
  ['requestSynchronizationPoints requestMIMdata'],
  ['requestSynchronizationPointStatus', 'syncPointName:unicodeString'],
  ['requestFOMmoduleData', MODULE],
];

const FEDERATION_REPORT: Rows = [
  ['reportSynchronizationPoints', 'syncPoints:syncPointList'],
  [
    'reportSynchronizationPointStatus',
    'syncPointName:unicodeString syncPointFederates:syncPointFederateList',
  ],
  ['reportFOMmoduleData', `${MODULE} FOMmoduleData:unicodeString`],
  ['reportMIMdata', 'MIMdata:unicodeString'],
];

export const words = (text: string): string[] => text.match(/\S+/g) ?? [];

export function members(text: Members): Required<ParameterDefinition>[] {
  return words(text).flatMap((group) => {
    const [names, type] = group.split(':');
    return names!.split(',').map((name) => ({ name: `HLA${name}`, dataType: `HLA${type}` }));
  });
}

export function managementObjects(): ObjectClassDefinition {
  const managed = (name: string, text: Members, dimensions?: string[]): ObjectClassDefinition => ({
    name,
    dimensions,
    attributes: members(text).map((member) => ({ ...member, order: 'receive' })),
    subclasses: [],
  });
  const subclasses = [
    managed('HLAfederate', FEDERATE, ['HLAfederate']),
    managed('HLAfederation', FEDERATION),
  ];
  return { name: 'HLAmanager', attributes: [], subclasses };
}

function interaction(
  name: string,
  subclasses: InteractionClassDefinition[],
  parameters = '',
): InteractionClassDefinition {
  return { name: `HLA${name}`, parameters: members(parameters), subclasses };
}

function group(name: string, rows: Rows): InteractionClassDefinition {
  return interaction(
    name,
    rows.flatMap(([names, parameters]) => words(names).map((each) => interaction(each, [], parameters))),
  );
}

export function managementInteractions(): InteractionClassDefinition {
  const reports = group('report', FEDERATE_REPORT);
  for (const report of reports.subclasses) {
    report.dimensions = ['HLAfederate'];
    if (report.name === 'HLAreportServiceInvocation') report.dimensions.push('HLAserviceGroup');
  }
  const federate = [
    group('adjust', FEDERATE_ADJUST),
    group('request', FEDERATE_REQUEST),
    reports,
    group('service', FEDERATE_SERVICE),
  ];
  const federation = [
    group('adjust', [['setSwitches', 'autoProvide:switch']]),
    group('request', FEDERATION_REQUEST),
    group('report', FEDERATION_REPORT),
  ];
  const branches = [
    interaction('federate', federate, 'federate:federateReference'),
    interaction('federation', federation),
  ];
  return { ...interaction('manager', branches), order: 'receive' };
}

export const MANAGEMENT_DIMENSIONS: DimensionDefinition[] = [
  { name: 'HLAfederate', dataType: 'HLAnormalizedFederateHandle' },
  { name: 'HLAserviceGroup', dataType: 'HLAnormalizedServiceGroup', upperBound: 7 },
  { name: 'HLAobjectClass', dataType: 'HLAnormalizedObjectClassHandle' },
  { name: 'HLAinteractionClass', dataType: 'HLAnormalizedInteractionClassHandle' },
  { name: 'HLAobjectInstance', dataType: 'HLAnormalizedObjectInstanceHandle' },
];
