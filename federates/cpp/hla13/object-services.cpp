// Declaration and object management. The RTI keeps the rules by which a declaration replaces the one before.
#include "hla13/ticker.h"

namespace rti13 {

using devsfed::Ambassador;
using namespace devsfed::hla13;

void RTIambassador::publishObjectClass(ObjectClassHandle objectClass, const AttributeHandleSet& attributes) {
  privateData->serve(
      "ObjectClassNotDefined AttributeNotDefined OwnershipAcquisitionPending",
      [&](Ambassador& rti) { rti.publishObjectClassAttributes(narrow(objectClass), handlesOf(attributes)); });
}

void RTIambassador::unpublishObjectClass(ObjectClassHandle objectClass) {
  privateData->serve("ObjectClassNotDefined ObjectClassNotPublished OwnershipAcquisitionPending",
                     [&](Ambassador& rti) { rti.unpublishObjectClass(narrow(objectClass)); });
}

void RTIambassador::publishInteractionClass(InteractionClassHandle interactionClass) {
  privateData->serve("InteractionClassNotDefined",
                     [&](Ambassador& rti) { rti.publishInteractionClass(narrow(interactionClass)); });
}

void RTIambassador::unpublishInteractionClass(InteractionClassHandle interactionClass) {
  privateData->serve("InteractionClassNotDefined InteractionClassNotPublished",
                     [&](Ambassador& rti) { rti.unpublishInteractionClass(narrow(interactionClass)); });
}

void RTIambassador::subscribeObjectClassAttributes(ObjectClassHandle objectClass,
                                                   const AttributeHandleSet& attributes, Boolean active) {
  privateData->serve("ObjectClassNotDefined AttributeNotDefined", [&](Ambassador& rti) {
    if (active) return rti.subscribeObjectClassAttributes(narrow(objectClass), handlesOf(attributes));
    rti.subscribeObjectClassAttributesPassively(narrow(objectClass), handlesOf(attributes));
  });
}

void RTIambassador::unsubscribeObjectClass(ObjectClassHandle objectClass) {
  privateData->serve("ObjectClassNotDefined ObjectClassNotSubscribed",
                     [&](Ambassador& rti) { rti.unsubscribeObjectClass(narrow(objectClass)); });
}

void RTIambassador::subscribeInteractionClass(InteractionClassHandle interactionClass, Boolean active) {
  privateData->serve("InteractionClassNotDefined FederateLoggingServiceCalls", [&](Ambassador& rti) {
    if (active) return rti.subscribeInteractionClass(narrow(interactionClass));
    rti.subscribeInteractionClassPassively(narrow(interactionClass));
  });
}

void RTIambassador::unsubscribeInteractionClass(InteractionClassHandle interactionClass) {
  privateData->serve("InteractionClassNotDefined InteractionClassNotSubscribed",
                     [&](Ambassador& rti) { rti.unsubscribeInteractionClass(narrow(interactionClass)); });
}

ObjectHandle RTIambassador::registerObjectInstance(ObjectClassHandle objectClass, const char* name) {
  return privateData->serve(
      "ObjectClassNotDefined ObjectClassNotPublished ObjectAlreadyRegistered",
      [&](Ambassador& rti) { return rti.registerObjectInstance(narrow(objectClass), objectNameOf(name)); });
}

ObjectHandle RTIambassador::registerObjectInstance(ObjectClassHandle objectClass) {
  return privateData->serve("ObjectClassNotDefined ObjectClassNotPublished",
                            [&](Ambassador& rti) { return rti.registerObjectInstance(narrow(objectClass)); });
}

EventRetractionHandle RTIambassador::updateAttributeValues(ObjectHandle object,
                                                           const AttributeHandleValuePairSet& values,
                                                           const FedTime& time, const char* tag) {
  return privateData->serve(
      "ObjectNotKnown AttributeNotDefined AttributeNotOwned InvalidFederationTime", [&](Ambassador& rti) {
        return privateData->retractionOf(rti.updateAttributeValues(
            narrow(object), valuesOf(values), tagOf(tag), privateData->times.from(time)));
      });
}

void RTIambassador::updateAttributeValues(ObjectHandle object, const AttributeHandleValuePairSet& values,
                                          const char* tag) {
  privateData->serve("ObjectNotKnown AttributeNotDefined AttributeNotOwned", [&](Ambassador& rti) {
    rti.updateAttributeValues(narrow(object), valuesOf(values), tagOf(tag));
  });
}

EventRetractionHandle RTIambassador::sendInteraction(InteractionClassHandle interactionClass,
                                                     const ParameterHandleValuePairSet& values,
                                                     const FedTime& time, const char* tag) {
  return privateData->serve(
      "InteractionClassNotDefined InteractionClassNotPublished InteractionParameterNotDefined "
      "InvalidFederationTime",
      [&](Ambassador& rti) {
        return privateData->retractionOf(rti.sendInteraction(narrow(interactionClass), valuesOf(values),
                                                             tagOf(tag), privateData->times.from(time)));
      });
}

void RTIambassador::sendInteraction(InteractionClassHandle interactionClass,
                                    const ParameterHandleValuePairSet& values, const char* tag) {
  privateData->serve(
      "InteractionClassNotDefined InteractionClassNotPublished InteractionParameterNotDefined",
      [&](Ambassador& rti) { rti.sendInteraction(narrow(interactionClass), valuesOf(values), tagOf(tag)); });
}

EventRetractionHandle RTIambassador::deleteObjectInstance(ObjectHandle object, const FedTime& time,
                                                          const char* tag) {
  return privateData->serve(
      "ObjectNotKnown DeletePrivilegeNotHeld InvalidFederationTime", [&](Ambassador& rti) {
        const auto message =
            rti.deleteObjectInstance(narrow(object), tagOf(tag), privateData->times.from(time));
        privateData->locked()->regions.forgetObject(narrow(object));
        return privateData->retractionOf(message);
      });
}

void RTIambassador::deleteObjectInstance(ObjectHandle object, const char* tag) {
  privateData->serve("ObjectNotKnown DeletePrivilegeNotHeld", [&](Ambassador& rti) {
    rti.deleteObjectInstance(narrow(object), tagOf(tag));
    privateData->locked()->regions.forgetObject(narrow(object));
  });
}

void RTIambassador::localDeleteObjectInstance(ObjectHandle object) {
  privateData->serve("ObjectNotKnown FederateOwnsAttributes", [&](Ambassador& rti) {
    rti.localDeleteObjectInstance(narrow(object));
    privateData->locked()->regions.forgetObject(narrow(object));
  });
}

void RTIambassador::changeAttributeTransportationType(ObjectHandle object,
                                                      const AttributeHandleSet& attributes,
                                                      TransportationHandle transportation) {
  privateData->serve("ObjectNotKnown AttributeNotDefined AttributeNotOwned InvalidTransportationHandle",
                     [&](Ambassador& rti) {
                       rti.requestAttributeTransportationTypeChange(narrow(object), handlesOf(attributes),
                                                                    narrow(transportation));
                     });
}

void RTIambassador::changeInteractionTransportationType(InteractionClassHandle interactionClass,
                                                        TransportationHandle transportation) {
  privateData->serve("InteractionClassNotDefined InteractionClassNotPublished InvalidTransportationHandle",
                     [&](Ambassador& rti) {
                       rti.requestInteractionTransportationTypeChange(narrow(interactionClass),
                                                                      narrow(transportation));
                     });
}

void RTIambassador::requestObjectAttributeValueUpdate(ObjectHandle object,
                                                      const AttributeHandleSet& attributes) {
  privateData->serve("ObjectNotKnown AttributeNotDefined", [&](Ambassador& rti) {
    rti.requestAttributeValueUpdate(narrow(object), handlesOf(attributes));
  });
}

void RTIambassador::requestClassAttributeValueUpdate(ObjectClassHandle objectClass,
                                                     const AttributeHandleSet& attributes) {
  privateData->serve("ObjectClassNotDefined AttributeNotDefined", [&](Ambassador& rti) {
    rti.requestClassAttributeValueUpdate(narrow(objectClass), handlesOf(attributes));
  });
}

}  // namespace rti13
