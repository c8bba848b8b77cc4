// The management object model (MOM) of HLA 1.3. It is not built in: a FED file declares the part that it wants.
// `ObjectsOwned=objectInstancesThatCanBeDeleted` also gives the name in later editions, without `HLA`. Where none is
// given, that name differs only in its first letter.
import { words } from './management.js';
import {
  createModule,
  type FomModule,
  type InteractionClassDefinition,
  type ObjectClassDefinition,
} from './module.js';

const OBJECTS = {
  Federate: `FederateHandle FederateType FederateHost RTIversion FEDid TimeConstrained TimeRegulating
    AsynchronousDelivery FederateState TimeManagerState FederateTime=logicalTime Lookahead LBTS=GALT
    MinNextEventTime=LITS ROlength TSOlength ReflectionsReceived UpdatesSent InteractionsReceived InteractionsSent
    ObjectsOwned=objectInstancesThatCanBeDeleted ObjectsUpdated=objectInstancesUpdated
    ObjectsReflected=objectInstancesReflected`,
  Federation: `FederationName FederatesInFederation RTIversion FEDid LastSaveName LastSaveTime NextSaveName
    NextSaveTime`,
};

const COUNTS = 'ObjectCounts=objectInstanceCounts';
const TRANSPORTATION = 'TransportationType=transportation';
const ORDER = 'OrderingType=sendOrder';
const TIME = 'FederationTime=timeStamp';

/** The classes under Manager.Federate, one on a line, each followed by its parameters. */
const INTERACTIONS = {
  Adjust: `SetTiming ReportPeriod
    ModifyAttributeState ObjectInstance Attribute AttributeState
    SetServiceReporting ReportingState
    SetExceptionLogging=setExceptionReporting LoggingState=reportingState`,
  Request: `RequestPublications
    RequestSubscriptions
    RequestObjectsOwned=requestObjectInstancesThatCanBeDeleted
    RequestObjectsUpdated=requestObjectInstancesUpdated
    RequestObjectsReflected=requestObjectInstancesReflected
    RequestUpdatesSent
    RequestInteractionsSent
    RequestReflectionsReceived
    RequestInteractionsReceived
    RequestObjectInformation=requestObjectInstanceInformation ObjectInstance`,
  Report: `ReportObjectPublication=reportObjectClassPublication NumberOfClasses ObjectClass AttributeList
    ReportInteractionPublication InteractionClassList
    ReportObjectSubscription=reportObjectClassSubscription NumberOfClasses ObjectClass AttributeList Active
    ReportInteractionSubscription InteractionClassList
    ReportObjectsOwned=reportObjectInstancesThatCanBeDeleted ${COUNTS}
    ReportObjectsUpdated=reportObjectInstancesUpdated ${COUNTS}
    ReportObjectsReflected=reportObjectInstancesReflected ${COUNTS}
    ReportUpdatesSent ${TRANSPORTATION} UpdateCounts
    ReportReflectionsReceived ${TRANSPORTATION} ReflectCounts
    ReportInteractionsSent ${TRANSPORTATION} InteractionCounts
    ReportInteractionsReceived ${TRANSPORTATION} InteractionCounts
    ReportObjectInformation=reportObjectInstanceInformation ObjectInstance \
      OwnedAttributeList=ownedInstanceAttributeList RegisteredClass KnownClass
    Alert AlertSeverity AlertDescription AlertID
    ReportServiceInvocation Service Initiator SuccessIndicator SuppliedArgument1 SuppliedArgument2 \
      SuppliedArgument3 SuppliedArgument4 SuppliedArgument5 ReturnedArgument ExceptionDescription ExceptionID`,
  Service: `ResignFederationExecution ResignAction
    SynchronizationPointAchieved Label
    FederateSaveBegun
    FederateSaveComplete SuccessIndicator
    FederateRestoreComplete SuccessIndicator
    PublishObjectClass=publishObjectClassAttributes ObjectClass AttributeList
    UnpublishObjectClass ObjectClass
    PublishInteractionClass InteractionClass
    UnpublishInteractionClass InteractionClass
    SubscribeObjectClassAttributes ObjectClass AttributeList Active
    UnsubscribeObjectClass ObjectClass
    SubscribeInteractionClass InteractionClass Active
    UnsubscribeInteractionClass InteractionClass
    DeleteObjectInstance ObjectInstance Tag ${TIME}
    LocalDeleteObjectInstance ObjectInstance
    ChangeAttributeTransportationType=requestAttributeTransportationTypeChange ObjectInstance AttributeList \
      ${TRANSPORTATION}
    ChangeAttributeOrderType ObjectInstance AttributeList ${ORDER}
    ChangeInteractionTransportationType=requestInteractionTransportationTypeChange InteractionClass ${TRANSPORTATION}
    ChangeInteractionOrderType InteractionClass ${ORDER}
    UnconditionalAttributeOwnershipDivestiture ObjectInstance AttributeList
    EnableTimeRegulation ${TIME} Lookahead
    DisableTimeRegulation
    EnableTimeConstrained
    DisableTimeConstrained
    EnableAsynchronousDelivery
    DisableAsynchronousDelivery
    ModifyLookahead Lookahead
    TimeAdvanceRequest ${TIME}
    TimeAdvanceRequestAvailable ${TIME}
    NextEventRequest=nextMessageRequest ${TIME}
    NextEventRequestAvailable=nextMessageRequestAvailable ${TIME}
    FlushQueueRequest ${TIME}`,
};

const named = (word: string): { name: string } => ({ name: word.split('=')[0]! });

const LATER_NAMES = new Map(
  words(['Federate', ...Object.values(OBJECTS), ...Object.values(INTERACTIONS)].join(' ')).map((word) => {
    const [name, later] = word.split('=') as [string, string?];
    return [name.toLowerCase(), later ?? name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())];
  }),
);

/** What later editions call a class or member that is spelled in any letter case. Undefined if it is the user's. */
export const laterName = (name: string): string | undefined => LATER_NAMES.get(name.toLowerCase());

const interaction = (
  word: string,
  parameters: string[],
  subclasses: InteractionClassDefinition[] = [],
): InteractionClassDefinition => ({ ...named(word), parameters: parameters.map(named), subclasses });

/** It gives no order or transportation, so that it agrees with every FED file. */
export function managerModule(): FomModule {
  const objects = Object.entries(OBJECTS).map(([name, attributes]): ObjectClassDefinition => ({
    name,
    attributes: words(attributes).map(named),
    subclasses: [],
  }));
  const groups = Object.entries(INTERACTIONS).map(([group, lines]) => {
    const rows = lines.split('\n').map(words);
    return interaction(
      group,
      [],
      rows.map(([name, ...parameters]) => interaction(name!, parameters)),
    );
  });
  return createModule('HLA 1.3 MOM', {
    dialect: '1.3',
    objectClasses: [{ name: 'Manager', attributes: [], subclasses: objects }],
    interactionClasses: [interaction('Manager', [], [interaction('Federate', ['Federate'], groups)])],
  });
}
