// The support services.
#include <strings.h>

#include "hla13/ticker.h"

namespace rti13 {

using devsfed::Ambassador;
using namespace devsfed::hla13;

namespace {

/** In the order of devsfed::OrderType. */
constexpr struct {
  OrderingHandle handle;
  const char* name;
} kOrders[] = {{kReceive, "receive"}, {kTimestamp, "timestamp"}};

template <class Entries>
Handle handleNamed(const Entries& entries, const char* given, const char* kind) {
  const std::string name = nameOf(given);
  for (const auto& each : entries)
    if (strcasecmp(std::string(each.name).c_str(), name.c_str()) == 0) return each.handle;
  devsfed::refuse("NameNotFound", std::string("there is no ") + kind + " named " + name);
}

}  // namespace

ObjectClassHandle RTIambassador::getObjectClassHandle(const char* name) {
  return privateData->lookUp("NameNotFound",
                             [&](Ambassador& rti) { return rti.getObjectClassHandle(nameOf(name)); });
}

char* RTIambassador::getObjectClassName(ObjectClassHandle objectClass) {
  return privateData->lookUp("ObjectClassNotDefined", [&](Ambassador& rti) {
    return handOver(rti.getObjectClassName(narrow(objectClass)));
  });
}

AttributeHandle RTIambassador::getAttributeHandle(const char* name, ObjectClassHandle objectClass) {
  return privateData->lookUp("ObjectClassNotDefined NameNotFound", [&](Ambassador& rti) {
    return rti.getAttributeHandle(narrow(objectClass), nameOf(name));
  });
}

char* RTIambassador::getAttributeName(AttributeHandle attribute, ObjectClassHandle objectClass) {
  return privateData->lookUp("ObjectClassNotDefined AttributeNotDefined", [&](Ambassador& rti) {
    return handOver(rti.getAttributeName(narrow(objectClass), narrow(attribute)));
  });
}

InteractionClassHandle RTIambassador::getInteractionClassHandle(const char* name) {
  return privateData->lookUp("NameNotFound",
                             [&](Ambassador& rti) { return rti.getInteractionClassHandle(nameOf(name)); });
}

char* RTIambassador::getInteractionClassName(InteractionClassHandle interactionClass) {
  return privateData->lookUp("InteractionClassNotDefined", [&](Ambassador& rti) {
    return handOver(rti.getInteractionClassName(narrow(interactionClass)));
  });
}

ParameterHandle RTIambassador::getParameterHandle(const char* name, InteractionClassHandle interactionClass) {
  return privateData->lookUp("InteractionClassNotDefined NameNotFound", [&](Ambassador& rti) {
    return rti.getParameterHandle(narrow(interactionClass), nameOf(name));
  });
}

char* RTIambassador::getParameterName(ParameterHandle parameter, InteractionClassHandle interactionClass) {
  return privateData->lookUp(
      "InteractionClassNotDefined InteractionParameterNotDefined", [&](Ambassador& rti) {
        return handOver(rti.getParameterName(narrow(interactionClass), narrow(parameter)));
      });
}

ObjectHandle RTIambassador::getObjectInstanceHandle(const char* name) {
  return privateData->lookUp("ObjectNotKnown",
                             [&](Ambassador& rti) { return rti.getObjectInstanceHandle(escaped(name)); });
}

char* RTIambassador::getObjectInstanceName(ObjectHandle object) {
  return privateData->lookUp("ObjectNotKnown", [&](Ambassador& rti) {
    return handOver(unescaped(rti.getObjectInstanceName(narrow(object))));
  });
}

ObjectClassHandle RTIambassador::getObjectClass(ObjectHandle object) {
  return privateData->lookUp("ObjectNotKnown",
                             [&](Ambassador& rti) { return rti.getKnownObjectClassHandle(narrow(object)); });
}

SpaceHandle RTIambassador::getRoutingSpaceHandle(const char* name) {
  return privateData->lookUp("NameNotFound", [&](Ambassador& rti) {
    return handleNamed(privateData->locked()->regions.spaces(rti), name, "routing space");
  });
}

char* RTIambassador::getRoutingSpaceName(SpaceHandle space) {
  return privateData->lookUp("SpaceNotDefined", [&](Ambassador& rti) {
    return handOver(privateData->locked()->regions.space(rti, space).name);
  });
}

DimensionHandle RTIambassador::getDimensionHandle(const char* name, SpaceHandle space) {
  return privateData->lookUp("SpaceNotDefined NameNotFound", [&](Ambassador& rti) {
    return handleNamed(privateData->locked()->regions.space(rti, space).dimensions, name, "dimension");
  });
}

char* RTIambassador::getDimensionName(DimensionHandle dimension, SpaceHandle space) {
  return privateData->lookUp("SpaceNotDefined DimensionNotDefined", [&](Ambassador& rti) {
    auto state = privateData->locked();
    for (const auto& each : state.regions.space(rti, space).dimensions)
      if (each.handle == dimension) return handOver(each.name);
    devsfed::refuse("DimensionNotDefined",
                    "the space has no dimension with handle " + std::to_string(dimension));
  });
}

SpaceHandle RTIambassador::getAttributeRoutingSpaceHandle(AttributeHandle attribute,
                                                          ObjectClassHandle objectClass) {
  return privateData->lookUp("ObjectClassNotDefined AttributeNotDefined", [&](Ambassador& rti) {
    rti.getAttributeName(narrow(objectClass), narrow(attribute));  // Refuses a wrong handle.
    return privateData->locked()->regions.spaceOf(rti, &devsfed::RoutingSpace::attributes, narrow(attribute));
  });
}

SpaceHandle RTIambassador::getInteractionRoutingSpaceHandle(InteractionClassHandle interactionClass) {
  return privateData->lookUp("InteractionClassNotDefined", [&](Ambassador& rti) {
    rti.getInteractionClassName(narrow(interactionClass));  // Refuses a wrong handle.
    return privateData->locked()->regions.spaceOf(rti, &devsfed::RoutingSpace::interactionClasses,
                                                  narrow(interactionClass));
  });
}

TransportationHandle RTIambassador::getTransportationHandle(const char* name) {
  return privateData->lookUp("NameNotFound",
                             [&](Ambassador& rti) { return rti.getTransportationTypeHandle(nameOf(name)); });
}

char* RTIambassador::getTransportationName(TransportationHandle transportation) {
  return privateData->lookUp("InvalidTransportationHandle", [&](Ambassador& rti) {
    return handOver(rti.getTransportationTypeName(narrow(transportation)));
  });
}

OrderingHandle RTIambassador::getOrderingHandle(const char* name) {
  return privateData->lookUp("NameNotFound",
                             [&](Ambassador&) { return handleNamed(kOrders, name, "order"); });
}

char* RTIambassador::getOrderingName(OrderingHandle ordering) {
  return privateData->lookUp("InvalidOrderingHandle", [&](Ambassador&) {
    return handOver(kOrders[static_cast<int>(orderOf(ordering))].name);
  });
}

void RTIambassador::enableClassRelevanceAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setObjectClassRelevanceAdvisorySwitch(true); });
}

void RTIambassador::disableClassRelevanceAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setObjectClassRelevanceAdvisorySwitch(false); });
}

void RTIambassador::enableAttributeRelevanceAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setAttributeRelevanceAdvisorySwitch(true); });
}

void RTIambassador::disableAttributeRelevanceAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setAttributeRelevanceAdvisorySwitch(false); });
}

void RTIambassador::enableAttributeScopeAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setAttributeScopeAdvisorySwitch(true); });
}

void RTIambassador::disableAttributeScopeAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setAttributeScopeAdvisorySwitch(false); });
}

void RTIambassador::enableInteractionRelevanceAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setInteractionRelevanceAdvisorySwitch(true); });
}

void RTIambassador::disableInteractionRelevanceAdvisorySwitch() {
  privateData->serve("", [&](Ambassador& rti) { rti.setInteractionRelevanceAdvisorySwitch(false); });
}

Boolean RTIambassador::tick() { return truth(privateData->ticker.deliverWaiting()); }

Boolean RTIambassador::tick(TickTime minimum, TickTime maximum) {
  return truth(privateData->ticker.deliverFor(minimum, maximum));
}

Boolean RTIambassador::tick2() { return truth(privateData->ticker.awaitAndDeliver()); }

}  // namespace rti13
