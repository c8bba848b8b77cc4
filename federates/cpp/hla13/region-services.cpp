// Data distribution management.
#include "hla13/ticker.h"

namespace rti13 {

using devsfed::Ambassador;
using namespace devsfed::hla13;

namespace {

devsfed::AttributeRegions pairOf(Member& member, Ambassador& rti, const devsfed::Handles& attributes,
                                 const rti13::Region* region) {
  return {
      attributes,
      member.locked()->regions.findFor(rti, region, &devsfed::RoutingSpace::attributes, attributes).handles};
}

devsfed::Handles extentsFor(Member& member, Ambassador& rti, InteractionClassHandle used,
                            const rti13::Region& region) {
  return member.locked()
      ->regions.findFor(rti, &region, &devsfed::RoutingSpace::interactionClasses, {narrow(used)})
      .handles;
}

}  // namespace

Region* RTIambassador::createRegion(SpaceHandle space, ULong extents) {
  return privateData->serve("SpaceNotDefined InvalidExtents", [&](Ambassador& rti) {
    return privateData->locked()->regions.create(rti, space, extents).face();
  });
}

void RTIambassador::notifyAboutRegionModification(Region& region) {
  privateData->serve("RegionNotKnown InvalidExtents", [&](Ambassador& rti) {
    auto state = privateData->locked();
    state.regions.notify(rti, state.regions.find(&region));
  });
}

void RTIambassador::deleteRegion(Region* region) {
  privateData->serve("RegionNotKnown RegionInUse", [&](Ambassador& rti) {
    auto state = privateData->locked();
    state.regions.remove(rti, state.regions.find(region));
  });
}

ObjectHandle RTIambassador::registerObjectInstanceWithRegion(ObjectClassHandle objectClass, const char* name,
                                                             AttributeHandle attributes[], Region* regions[],
                                                             ULong count) {
  return privateData->serve(
      "ObjectClassNotDefined ObjectClassNotPublished AttributeNotDefined AttributeNotPublished "
      "RegionNotKnown InvalidRegionContext ObjectAlreadyRegistered",
      [&](Ambassador& rti) {
        std::vector<devsfed::AttributeRegions> pairs;
        for (ULong index = 0; index < count; ++index)
          pairs.push_back(pairOf(*privateData, rti, {narrow(attributes[index])}, regions[index]));
        const devsfed::Handle object =
            rti.registerObjectInstanceWithRegions(narrow(objectClass), pairs, objectNameOf(name));
        for (ULong index = 0; index < count; ++index)
          privateData->locked()->regions.associate(regions[index], object);
        return object;
      });
}

void RTIambassador::associateRegionForUpdates(Region& region, ObjectHandle object,
                                              const AttributeHandleSet& attributes) {
  privateData->serve("ObjectNotKnown AttributeNotDefined RegionNotKnown InvalidRegionContext",
                     [&](Ambassador& rti) {
                       rti.associateRegionsForUpdates(
                           narrow(object), {pairOf(*privateData, rti, handlesOf(attributes), &region)});
                       privateData->locked()->regions.associate(&region, narrow(object));
                     });
}

void RTIambassador::unassociateRegionForUpdates(Region& region, ObjectHandle object) {
  privateData->serve("ObjectNotKnown RegionNotKnown InvalidRegionContext", [&](Ambassador& rti) {
    rti.unassociateRegionsForUpdates(narrow(object), {pairOf(*privateData, rti, {}, &region)});
    if (privateData->locked()->regions.find(&region).objects.erase(narrow(object)) == 0)
      devsfed::refuse("InvalidRegionContext", "the region is not associated with the object");
  });
}

void RTIambassador::subscribeObjectClassAttributesWithRegion(ObjectClassHandle objectClass, Region& region,
                                                             const AttributeHandleSet& attributes,
                                                             Boolean active) {
  privateData->serve("ObjectClassNotDefined AttributeNotDefined RegionNotKnown InvalidRegionContext",
                     [&](Ambassador& rti) {
                       rti.subscribeObjectClassAttributesWithRegions(
                           narrow(objectClass), {pairOf(*privateData, rti, handlesOf(attributes), &region)},
                           {}, active != RTI_FALSE);
                     });
}

void RTIambassador::unsubscribeObjectClassWithRegion(ObjectClassHandle objectClass, Region& region) {
  privateData->serve("ObjectClassNotDefined ObjectClassNotSubscribed RegionNotKnown", [&](Ambassador& rti) {
    rti.unsubscribeObjectClassAttributesWithRegions(narrow(objectClass),
                                                    {pairOf(*privateData, rti, {}, &region)});
  });
}

void RTIambassador::subscribeInteractionClassWithRegion(InteractionClassHandle interactionClass,
                                                        Region& region, Boolean active) {
  privateData->serve(
      "InteractionClassNotDefined RegionNotKnown InvalidRegionContext FederateLoggingServiceCalls",
      [&](Ambassador& rti) {
        rti.subscribeInteractionClassWithRegions(narrow(interactionClass),
                                                 extentsFor(*privateData, rti, interactionClass, region),
                                                 active != RTI_FALSE);
      });
}

void RTIambassador::unsubscribeInteractionClassWithRegion(InteractionClassHandle interactionClass,
                                                          Region& region) {
  privateData->serve("InteractionClassNotDefined InteractionClassNotSubscribed RegionNotKnown",
                     [&](Ambassador& rti) {
                       const devsfed::Handles extents = privateData->locked()->regions.find(&region).handles;
                       rti.unsubscribeInteractionClassWithRegions(narrow(interactionClass), extents);
                     });
}

EventRetractionHandle RTIambassador::sendInteractionWithRegion(InteractionClassHandle interactionClass,
                                                               const ParameterHandleValuePairSet& values,
                                                               const FedTime& time, const char* tag,
                                                               const Region& region) {
  return privateData->serve(
      "InteractionClassNotDefined InteractionClassNotPublished InteractionParameterNotDefined "
      "InvalidFederationTime RegionNotKnown InvalidRegionContext",
      [&](Ambassador& rti) {
        const devsfed::Handles extents = extentsFor(*privateData, rti, interactionClass, region);
        return privateData->retractionOf(rti.sendInteractionWithRegions(
            narrow(interactionClass), valuesOf(values), extents, tagOf(tag), privateData->times.from(time)));
      });
}

void RTIambassador::sendInteractionWithRegion(InteractionClassHandle interactionClass,
                                              const ParameterHandleValuePairSet& values, const char* tag,
                                              const Region& region) {
  privateData->serve(
      "InteractionClassNotDefined InteractionClassNotPublished InteractionParameterNotDefined RegionNotKnown "
      "InvalidRegionContext",
      [&](Ambassador& rti) {
        const devsfed::Handles extents = extentsFor(*privateData, rti, interactionClass, region);
        rti.sendInteractionWithRegions(narrow(interactionClass), valuesOf(values), extents, tagOf(tag));
      });
}

void RTIambassador::requestClassAttributeValueUpdateWithRegion(ObjectClassHandle objectClass,
                                                               const AttributeHandleSet& attributes,
                                                               const Region& region) {
  privateData->serve("ObjectClassNotDefined AttributeNotDefined RegionNotKnown", [&](Ambassador& rti) {
    rti.requestAttributeValueUpdateWithRegions(narrow(objectClass),
                                               {pairOf(*privateData, rti, handlesOf(attributes), &region)});
  });
}

RegionToken RTIambassador::getRegionToken(Region* region) {
  return privateData->lookUp(
      "RegionNotKnown", [&](Ambassador&) { return privateData->locked()->regions.find(region).token(); });
}

Region* RTIambassador::getRegion(RegionToken token) {
  return privateData->lookUp("RegionNotKnown",
                             [&](Ambassador&) { return privateData->locked()->regions.find(token).face(); });
}

ObjectHandle RTIambassador::registerObjectInstanceWithRegion(ObjectClassHandle objectClass,
                                                             AttributeHandle attributes[], Region* regions[],
                                                             ULong count) {
  return registerObjectInstanceWithRegion(objectClass, nullptr, attributes, regions, count);
}

}  // namespace rti13
