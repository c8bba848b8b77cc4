// The methods of the ambassadors of the two C++ APIs, and the services that they stand for.
import { read } from './markdown.js';

/** Each public method's name, with the declarations of its overloads. */
function methodsIn(path) {
  const text = read(`federates/cpp/${path}`).replace(/\/\*[^]*?\*\/|\/\/.*|^#.*/gm, '');
  const body = text.slice(text.indexOf(' public:') + ' public:'.length).split(/^ (?:private|protected):/m)[0];
  const methods = new Map();
  for (const statement of body.split(/;|\{\}/)) {
    const declaration = statement
      .replace(/\s+/g, ' ')
      .replace('( ', '(')
      .replace(/virtual | = 0$/g, '')
      .trim();
    const name = /^[^(]*[ *&]([a-z]\w*)\(/.exec(declaration)?.[1];
    if (name) methods.set(name, [...(methods.get(name) ?? []), declaration]);
  }
  return methods;
}

const switches = (word, ours = word) => ({
  [`set${ours}AdvisorySwitch`]: [`enable${word}AdvisorySwitch`, `disable${word}AdvisorySwitch`],
});
const SHARED_SWITCHES = {
  ...switches('AttributeRelevance'),
  ...switches('AttributeScope'),
  ...switches('InteractionRelevance'),
};
const decoder = (type, thing) => ({
  [`decode${type}Handle`]: `Turns the bytes that \`encode()\` gave for the handle of ${thing} back into that handle.`,
});

/**
 * `names` has the methods for each service that the API does not simply have under the same name.
 * `local` describes the methods that the library answers with no service of their own.
 * `differs` describes those for which the service's sentence does not hold in this API.
 */
export const CPP_APIS = [
  {
    title: 'C++ Evolved',
    file: 'cpp-evolved-methods.md',
    manual: 'cpp-evolved.md',
    standard: 'IEEE 1516-2010 (HLA Evolved)',
    namespace: 'rti1516e',
    calls: methodsIn('rti1516e/include/RTI/RTIambassador.h'),
    callbacks: methodsIn('rti1516e/include/RTI/FederateAmbassador.h'),
    names: {
      createFederationExecution: ['createFederationExecution', 'createFederationExecutionWithMIM'],
      subscribeObjectClassAttributesPassively: ['subscribeObjectClassAttributes'],
      subscribeInteractionClassPassively: ['subscribeInteractionClass'],
      subscribeObjectClassAttributesPassivelyWithRegions: ['subscribeObjectClassAttributesWithRegions'],
      subscribeInteractionClassPassivelyWithRegions: ['subscribeInteractionClassWithRegions'],
      reserveMultipleObjectInstanceNames: ['reserveMultipleObjectInstanceName'],
      releaseMultipleObjectInstanceNames: ['releaseMultipleObjectInstanceName'],
      requestClassAttributeValueUpdate: ['requestAttributeValueUpdate'],
      getTransportationTypeHandle: ['getTransportationType'],
      getTransportationTypeName: ['getTransportationName'],
      queryAttributeDimensions: ['getAvailableDimensionsForClassAttribute'],
      flushQueueGrant: ['timeAdvanceGrant'],
      ...switches('ObjectClassRelevance'),
      ...SHARED_SWITCHES,
    },
    differs: {
      connect: 'Connects to the RTI. The callbacks go to `federateAmbassador`.',
    },
    local: {
      evokeCallback:
        'Runs one callback, and waits the given seconds for one if need be. Tells whether more wait.',
      evokeMultipleCallbacks:
        'Runs callbacks for the minimum time, and up to the maximum while any wait. Tells whether more wait.',
      enableCallbacks: 'Lets callbacks run again after `disableCallbacks`.',
      disableCallbacks: 'Keeps callbacks waiting until `enableCallbacks`.',
      getTimeFactory: "Gives the factory that makes times and intervals of the federation's type of time.",
      ...decoder('Federate', 'a federate'),
      ...decoder('ObjectClass', 'an object class'),
      ...decoder('InteractionClass', 'an interaction class'),
      ...decoder('ObjectInstance', 'an object'),
      ...decoder('Attribute', 'an attribute'),
      ...decoder('Parameter', 'a parameter'),
      ...decoder('Dimension', 'a dimension'),
      ...decoder('MessageRetraction', 'a message'),
      ...decoder('Region', 'a region'),
    },
  },
  {
    title: 'C++ 1.3',
    file: 'cpp-hla13-methods.md',
    manual: 'cpp-hla13.md',
    standard: 'HLA 1.3',
    namespace: 'RTI',
    calls: methodsIn('hla13/include/RTIambServices.hh'),
    callbacks: methodsIn('hla13/include/federateAmbServices.hh'),
    names: {
      publishObjectClassAttributes: ['publishObjectClass'],
      subscribeObjectClassAttributesPassively: ['subscribeObjectClassAttributes'],
      subscribeInteractionClassPassively: ['subscribeInteractionClass'],
      requestAttributeTransportationTypeChange: ['changeAttributeTransportationType'],
      requestInteractionTransportationTypeChange: ['changeInteractionTransportationType'],
      requestAttributeValueUpdate: ['requestObjectAttributeValueUpdate'],
      attributeOwnershipDivestitureIfWanted: ['attributeOwnershipReleaseResponse'],
      nextMessageRequest: ['nextEventRequest'],
      nextMessageRequestAvailable: ['nextEventRequestAvailable'],
      queryGALT: ['queryLBTS'],
      queryLogicalTime: ['queryFederateTime'],
      queryLITS: ['queryMinNextEventTime'],
      commitRegionModifications: ['notifyAboutRegionModification'],
      registerObjectInstanceWithRegions: ['registerObjectInstanceWithRegion'],
      associateRegionsForUpdates: ['associateRegionForUpdates'],
      unassociateRegionsForUpdates: ['unassociateRegionForUpdates'],
      subscribeObjectClassAttributesWithRegions: ['subscribeObjectClassAttributesWithRegion'],
      subscribeObjectClassAttributesPassivelyWithRegions: ['subscribeObjectClassAttributesWithRegion'],
      unsubscribeObjectClassAttributesWithRegions: ['unsubscribeObjectClassWithRegion'],
      subscribeInteractionClassWithRegions: ['subscribeInteractionClassWithRegion'],
      subscribeInteractionClassPassivelyWithRegions: ['subscribeInteractionClassWithRegion'],
      unsubscribeInteractionClassWithRegions: ['unsubscribeInteractionClassWithRegion'],
      sendInteractionWithRegions: ['sendInteractionWithRegion'],
      requestAttributeValueUpdateWithRegions: ['requestClassAttributeValueUpdateWithRegion'],
      getKnownObjectClassHandle: ['getObjectClass'],
      getTransportationTypeHandle: ['getTransportationHandle'],
      getTransportationTypeName: ['getTransportationName'],
      getOrderType: ['getOrderingHandle'],
      getOrderName: ['getOrderingName'],
      attributeIsOwnedByRTI: ['attributeOwnedByRTI'],
      flushQueueGrant: ['timeAdvanceGrant'],
      ...switches('ClassRelevance', 'ObjectClassRelevance'),
      ...SHARED_SWITCHES,
    },
    local: {
      getRoutingSpaceHandle: 'Gives the handle of the routing space with this name.',
      getRoutingSpaceName: 'Gives the name of a routing space.',
      getAttributeRoutingSpaceHandle: 'Gives the routing space of an attribute, or 0 if it has none.',
      getInteractionRoutingSpaceHandle:
        'Gives the routing space of an interaction class, or 0 if it has none.',
      getRegionToken:
        'Gives a number that stands for a region, and that a federate can put into its saved state.',
      getRegion: 'Gives the region that a token from `getRegionToken` stands for.',
      tick: 'Runs the callbacks that have come, and tells whether more wait. Callbacks run at no other moment.',
      tick2: 'Waits for a callback, and then does what `tick` does.',
      attributeOwnershipDivestitureNotification:
        'Another federate has taken attributes that this one offered, so this one no longer owns them.',
    },
    differs: {
      joinFederationExecution: 'Makes the caller a federate of a federation. Its callbacks go to `federate`.',
      createFederationExecution: 'Creates a federation from a FED file, so that federates can join it.',
      deleteObjectInstance:
        'Removes an object from the federation. The federate must own its attribute `privilegeToDelete`.',
      initiateFederateRestore:
        'The federate is to load the state that was saved under this label, and then call `federateRestoreComplete`.',
      createRegion: 'Makes a region in a routing space. It covers the whole space until its ranges are set.',
      notifyAboutRegionModification: 'Puts into effect the ranges that the federate has set in a region.',
      requestAttributeOwnershipRelease:
        'Another federate wants attributes that this one owns. `attributeOwnershipReleaseResponse` hands them over.',
      negotiatedAttributeOwnershipDivestiture:
        'Offers attributes of an object to other federates, and keeps them until one takes them.',
      queryLBTS:
        'Gives the bound up to which the federate can advance without waiting, or infinity if no other regulates.',
    },
  },
];

export const cppNames = ({ names, calls, callbacks }, service) =>
  names[service] ?? (calls.has(service) || callbacks.has(service) ? [service] : []);
