// The services and callbacks of IEEE 1516.1-2010, by the names that hla/services/ gives their arguments.
//
//   name(argument, argument = default, &result): result -> name in hla/services/, if it is another
//
// A line that starts with `*` is implemented by hand. One that starts with `#` is a comment for the header.

const SENT = 'userSuppliedTag, sentOrderType, transportationType';
const TIMED = 'time, receivedOrderType';
const TIME_NAME = 'logicalTimeImplementationName = L""';
const ADDED_MODULES = 'fomModules = std::vector<std::wstring>()';
const OF_OBJECT = 'objectInstance, attributes';

const lines = (names, write) => names.split(' ').map(write).join('\n');

export const SERVICES = `
# Federation management. The designator is the RTI's ws:// URL. With any other, DEVSFED_RTI gives the URL.
* connect(federateAmbassador, callbackModel, localSettingsDesignator = L"")
* disconnect()
* createFederationExecution(federationName, fomModule, ${TIME_NAME})
createFederationExecution(federationName, fomModules, ${TIME_NAME})
* createFederationExecutionWithMIM(federationName, fomModules, mimModule, ${TIME_NAME})
destroyFederationExecution(federationName)
listFederationExecutions()
* joinFederationExecution(federateType, federationName, ${ADDED_MODULES}): federate
* joinFederationExecution(federateName, federateType, federationName, ${ADDED_MODULES}): federate
* resignFederationExecution(resignAction)
registerFederationSynchronizationPoint(label, userSuppliedTag)
registerFederationSynchronizationPoint(label, userSuppliedTag, synchronizationSet)
synchronizationPointAchieved(label, successfully = true)
requestFederationSave(label)
requestFederationSave(label, time)
federateSaveBegun()
federateSaveComplete()
federateSaveNotComplete()
abortFederationSave()
queryFederationSaveStatus()
requestFederationRestore(label)
federateRestoreComplete()
federateRestoreNotComplete()
abortFederationRestore()
queryFederationRestoreStatus()

# Declaration management
publishObjectClassAttributes(objectClass, attributes)
unpublishObjectClass(objectClass)
unpublishObjectClassAttributes(objectClass, attributes)
publishInteractionClass(interactionClass)
unpublishInteractionClass(interactionClass)
subscribeObjectClassAttributes(objectClass, attributes, active = true, updateRateDesignator = L"")
unsubscribeObjectClass(objectClass)
unsubscribeObjectClassAttributes(objectClass, attributes)
subscribeInteractionClass(interactionClass, active = true)
unsubscribeInteractionClass(interactionClass)

# Object management. A send gives a valid retraction handle only if it goes in time stamp order.
reserveObjectInstanceName(objectInstanceName)
releaseObjectInstanceName(objectInstanceName)
reserveMultipleObjectInstanceName(objectInstanceNames) -> reserveMultipleObjectInstanceNames
releaseMultipleObjectInstanceName(objectInstanceNames) -> releaseMultipleObjectInstanceNames
registerObjectInstance(objectClass): objectInstance
registerObjectInstance(objectClass, objectInstanceName): objectInstance
updateAttributeValues(objectInstance, attributeValues, userSuppliedTag)
updateAttributeValues(objectInstance, attributeValues, userSuppliedTag, time): retraction
sendInteraction(interactionClass, parameterValues, userSuppliedTag)
sendInteraction(interactionClass, parameterValues, userSuppliedTag, time): retraction
deleteObjectInstance(objectInstance, userSuppliedTag)
deleteObjectInstance(objectInstance, userSuppliedTag, time): retraction
localDeleteObjectInstance(objectInstance)
requestAttributeValueUpdate(${OF_OBJECT}, userSuppliedTag)
requestAttributeValueUpdate(objectClass, attributes, userSuppliedTag) -> requestClassAttributeValueUpdate
requestAttributeTransportationTypeChange(${OF_OBJECT}, transportationType)
queryAttributeTransportationType(objectInstance, attribute)
requestInteractionTransportationTypeChange(interactionClass, transportationType)
queryInteractionTransportationType(federate, interactionClass)

# Ownership management
unconditionalAttributeOwnershipDivestiture(${OF_OBJECT})
negotiatedAttributeOwnershipDivestiture(${OF_OBJECT}, userSuppliedTag)
confirmDivestiture(${OF_OBJECT}, userSuppliedTag)
attributeOwnershipAcquisition(${OF_OBJECT}, userSuppliedTag)
attributeOwnershipAcquisitionIfAvailable(${OF_OBJECT})
attributeOwnershipReleaseDenied(${OF_OBJECT})
attributeOwnershipDivestitureIfWanted(${OF_OBJECT}, &divestedAttributes)
cancelNegotiatedAttributeOwnershipDivestiture(${OF_OBJECT})
cancelAttributeOwnershipAcquisition(${OF_OBJECT})
* queryAttributeOwnership(objectInstance, attribute)
isAttributeOwnedByFederate(objectInstance, attribute): boolean

# Time management. queryGALT and queryLITS give false, and leave the time as it is, if there is none.
enableTimeRegulation(lookahead)
disableTimeRegulation()
enableTimeConstrained()
disableTimeConstrained()
timeAdvanceRequest(time)
timeAdvanceRequestAvailable(time)
nextMessageRequest(time)
nextMessageRequestAvailable(time)
flushQueueRequest(time)
enableAsynchronousDelivery()
disableAsynchronousDelivery()
queryGALT(&time): boolean
queryLogicalTime(&time)
queryLITS(&time): boolean
modifyLookahead(lookahead)
queryLookahead(&lookahead)
retract(retraction)
changeAttributeOrderType(${OF_OBJECT}, orderType)
changeInteractionOrderType(interactionClass, orderType)

# Data distribution management
createRegion(dimensions): region
commitRegionModifications(regions)
deleteRegion(const region)
registerObjectInstanceWithRegions(objectClass, attributesAndRegions): objectInstance
registerObjectInstanceWithRegions(objectClass, attributesAndRegions, objectInstanceName): objectInstance
associateRegionsForUpdates(objectInstance, attributesAndRegions)
unassociateRegionsForUpdates(objectInstance, attributesAndRegions)
subscribeObjectClassAttributesWithRegions(objectClass, attributesAndRegions, active = true, updateRateDesignator = L"")
unsubscribeObjectClassAttributesWithRegions(objectClass, attributesAndRegions)
subscribeInteractionClassWithRegions(interactionClass, regions, active = true)
unsubscribeInteractionClassWithRegions(interactionClass, regions)
sendInteractionWithRegions(interactionClass, parameterValues, regions, userSuppliedTag)
sendInteractionWithRegions(interactionClass, parameterValues, regions, userSuppliedTag, time): retraction
requestAttributeValueUpdateWithRegions(objectClass, attributesAndRegions, userSuppliedTag)

# Support services
getAutomaticResignDirective(): resignAction
setAutomaticResignDirective(resignAction)
getFederateHandle(federateName): federate
getFederateName(federate): name
getObjectClassHandle(name): objectClass
getObjectClassName(objectClass): name
getKnownObjectClassHandle(objectInstance): objectClass
getObjectInstanceHandle(objectInstanceName): objectInstance
getObjectInstanceName(objectInstance): name
getAttributeHandle(objectClass, name): attribute
getAttributeName(objectClass, attribute): name
getUpdateRateValue(updateRateDesignator): rate
getUpdateRateValueForAttribute(objectInstance, attribute): rate
getInteractionClassHandle(name): interactionClass
getInteractionClassName(interactionClass): name
getParameterHandle(interactionClass, name): parameter
getParameterName(interactionClass, parameter): name
getOrderType(name): orderType
getOrderName(orderType): name
getTransportationType(name): transportationType -> getTransportationTypeHandle
getTransportationName(transportationType): name -> getTransportationTypeName
getAvailableDimensionsForClassAttribute(objectClass, attribute): dimensions -> queryAttributeDimensions
getAvailableDimensionsForInteractionClass(interactionClass): dimensions
getDimensionHandle(name): dimension
getDimensionName(dimension): name
getDimensionUpperBound(dimension): number
* getDimensionHandleSet(region): dimensions
* getRangeBounds(region, dimension): rangeBounds
setRangeBounds(region, dimension, rangeBounds)
normalizeFederateHandle(federate): number
normalizeServiceGroup(serviceGroup): number
${lines(
  'ObjectClassRelevance AttributeRelevance AttributeScope InteractionRelevance',
  (name) => `* enable${name}AdvisorySwitch()\n* disable${name}AdvisorySwitch()`,
)}

# These two give true if more callbacks wait.
* evokeCallback(minimumSeconds): boolean
* evokeMultipleCallbacks(minimumSeconds, maximumSeconds): boolean
* enableCallbacks()
* disableCallbacks()
* getTimeFactory() const: timeFactory

# These take what a handle's encode() gives, and the value of a handle in the MOM.
* decodeFederateHandle(encodedValue) const: federate
* decodeObjectClassHandle(encodedValue) const: objectClass
* decodeInteractionClassHandle(encodedValue) const: interactionClass
* decodeObjectInstanceHandle(encodedValue) const: objectInstance
* decodeAttributeHandle(encodedValue) const: attribute
* decodeParameterHandle(encodedValue) const: parameter
* decodeDimensionHandle(encodedValue) const: dimension
* decodeMessageRetractionHandle(encodedValue) const: retraction
* decodeRegionHandle(encodedValue) const: region
`;

const overloads = (name, first, last) =>
  [first, `${first}, ${TIMED}`, `${first}, ${TIMED}, retraction`]
    .map((list) => `* ${name}(${list}, ${last})`)
    .join('\n');

export const CALLBACKS = `
# Federation management
connectionLost(faultDescription)
reportFederationExecutions(federations)
synchronizationPointRegistrationSucceeded(label)
synchronizationPointRegistrationFailed(label, synchronizationFailure)
announceSynchronizationPoint(label, userSuppliedTag)
federationSynchronized(label, failedToSyncSet)
* initiateFederateSave(label)
* initiateFederateSave(label, time)
federationSaved()
federationNotSaved(saveFailure)
federationSaveStatusResponse(saveStatuses)
requestFederationRestoreSucceeded(label)
requestFederationRestoreFailed(label)
federationRestoreBegun()
initiateFederateRestore(label, federateName, postRestoreFederateHandle)
federationRestored()
federationNotRestored(restoreFailure)
federationRestoreStatusResponse(restoreStatuses)

# Declaration management
startRegistrationForObjectClass(objectClass)
stopRegistrationForObjectClass(objectClass)
turnInteractionsOn(interactionClass)
turnInteractionsOff(interactionClass)

# Object management
objectInstanceNameReservationSucceeded(objectInstanceName)
objectInstanceNameReservationFailed(objectInstanceName)
multipleObjectInstanceNameReservationSucceeded(objectInstanceNames)
multipleObjectInstanceNameReservationFailed(objectInstanceNames)

# The second is called if the switch conveyProducingFederate is on.
* discoverObjectInstance(objectInstance, objectClass, objectInstanceName)
* discoverObjectInstance(objectInstance, objectClass, objectInstanceName, producingFederate)

# Of each three, the first is for a message without a time, and the third for one that can be retracted.
${overloads('reflectAttributeValues', `objectInstance, attributeValues, ${SENT}`, 'reflectInfo')}
${overloads('receiveInteraction', `interactionClass, parameterValues, ${SENT}`, 'receiveInfo')}
${overloads('removeObjectInstance', 'objectInstance, userSuppliedTag, sentOrderType', 'removeInfo')}
attributesInScope(${OF_OBJECT})
attributesOutOfScope(${OF_OBJECT})
provideAttributeValueUpdate(${OF_OBJECT}, userSuppliedTag)
* turnUpdatesOnForObjectInstance(${OF_OBJECT})
* turnUpdatesOnForObjectInstance(${OF_OBJECT}, updateRateDesignator)
turnUpdatesOffForObjectInstance(${OF_OBJECT})
confirmAttributeTransportationTypeChange(objectInstance, copied attributes, transportationType)
reportAttributeTransportationType(objectInstance, attribute, transportationType)
confirmInteractionTransportationTypeChange(interactionClass, transportationType)
reportInteractionTransportationType(federate, interactionClass, transportationType)

# Ownership management
requestAttributeOwnershipAssumption(${OF_OBJECT}, userSuppliedTag)
requestDivestitureConfirmation(${OF_OBJECT})
attributeOwnershipAcquisitionNotification(${OF_OBJECT}, userSuppliedTag)
attributeOwnershipUnavailable(${OF_OBJECT})
requestAttributeOwnershipRelease(${OF_OBJECT}, userSuppliedTag)
confirmAttributeOwnershipAcquisitionCancellation(${OF_OBJECT})
informAttributeOwnership(objectInstance, attribute, federate)
attributeIsNotOwned(objectInstance, attribute)
attributeIsOwnedByRTI(objectInstance, attribute)

# Time management
timeRegulationEnabled(time)
timeConstrainedEnabled(time)
timeAdvanceGrant(time)
requestRetraction(retraction)
`;

const TEXTS = `name label federateName federateType federationName objectInstanceName faultDescription fomModule
  mimModule updateRateDesignator logicalTimeImplementationName localSettingsDesignator`;

const byName = (types) =>
  Object.fromEntries(
    Object.entries(types).flatMap(([type, names]) => names.split(/\s+/).map((name) => [name, type])),
  );

/** The C++ type of each name that is passed by value, unless `const` stands before it. */
export const BY_VALUE = byName({
  AttributeHandle: 'attribute',
  CallbackModel: 'callbackModel',
  DimensionHandle: 'dimension',
  'FederateAmbassador&': 'federateAmbassador',
  FederateHandle: 'federate producingFederate postRestoreFederateHandle',
  InteractionClassHandle: 'interactionClass',
  MessageRetractionHandle: 'retraction',
  ObjectClassHandle: 'objectClass',
  ObjectInstanceHandle: 'objectInstance',
  OrderType: 'orderType sentOrderType receivedOrderType',
  ParameterHandle: 'parameter',
  'RTI_UNIQUE_PTR<LogicalTimeFactory>': 'timeFactory',
  RegionHandle: 'region',
  ResignAction: 'resignAction',
  RestoreFailureReason: 'restoreFailure',
  SaveFailureReason: 'saveFailure',
  ServiceGroup: 'serviceGroup',
  SupplementalReceiveInfo: 'receiveInfo',
  SupplementalReflectInfo: 'reflectInfo',
  SupplementalRemoveInfo: 'removeInfo',
  SynchronizationPointFailureReason: 'synchronizationFailure',
  TransportationType: 'transportationType',
  bool: 'boolean active successfully',
  double: 'rate minimumSeconds maximumSeconds',
  'unsigned long': 'number',
});

/** The C++ type of each name that is passed by reference, unless `copied` stands before it. */
export const BY_REFERENCE = byName({
  AttributeHandleSet: 'attributes divestedAttributes',
  AttributeHandleSetRegionHandleSetPairVector: 'attributesAndRegions',
  AttributeHandleValueMap: 'attributeValues',
  DimensionHandleSet: 'dimensions',
  FederateHandleSaveStatusPairVector: 'saveStatuses',
  FederateHandleSet: 'synchronizationSet failedToSyncSet',
  FederateRestoreStatusVector: 'restoreStatuses',
  FederationExecutionInformationVector: 'federations',
  LogicalTime: 'time',
  LogicalTimeInterval: 'lookahead',
  ParameterHandleValueMap: 'parameterValues',
  RangeBounds: 'rangeBounds',
  RegionHandleSet: 'regions',
  VariableLengthData: 'userSuppliedTag encodedValue',
  'std::set<std::wstring>': 'objectInstanceNames',
  'std::vector<std::wstring>': 'fomModules',
  'std::wstring': TEXTS,
});
