// Ownership management.
#include "hla13/ticker.h"

namespace rti13 {

using devsfed::Ambassador;
using namespace devsfed::hla13;

void RTIambassador::unconditionalAttributeOwnershipDivestiture(ObjectHandle object,
                                                               const AttributeHandleSet& attributes) {
  privateData->serve("ObjectNotKnown AttributeNotDefined AttributeNotOwned", [&](Ambassador& rti) {
    rti.unconditionalAttributeOwnershipDivestiture(narrow(object), handlesOf(attributes));
  });
}

void RTIambassador::negotiatedAttributeOwnershipDivestiture(ObjectHandle object,
                                                            const AttributeHandleSet& attributes,
                                                            const char* tag) {
  privateData->serve("ObjectNotKnown AttributeNotDefined AttributeNotOwned AttributeAlreadyBeingDivested",
                     [&](Ambassador& rti) {
                       rti.negotiatedAttributeOwnershipDivestiture(narrow(object), handlesOf(attributes),
                                                                   tagOf(tag));
                     });
}

void RTIambassador::attributeOwnershipAcquisition(ObjectHandle object, const AttributeHandleSet& attributes,
                                                  const char* tag) {
  privateData->serve(
      "ObjectNotKnown ObjectClassNotPublished AttributeNotDefined AttributeNotPublished "
      "FederateOwnsAttributes",
      [&](Ambassador& rti) {
        rti.requireDiscovered(narrow(object));
        rti.attributeOwnershipAcquisition(narrow(object), handlesOf(attributes), tagOf(tag));
      });
}

void RTIambassador::attributeOwnershipAcquisitionIfAvailable(ObjectHandle object,
                                                             const AttributeHandleSet& attributes) {
  privateData->serve(
      "ObjectNotKnown ObjectClassNotPublished AttributeNotDefined AttributeNotPublished "
      "FederateOwnsAttributes AttributeAlreadyBeingAcquired",
      [&](Ambassador& rti) {
        rti.requireDiscovered(narrow(object));
        rti.attributeOwnershipAcquisitionIfAvailable(narrow(object), handlesOf(attributes));
      });
}

AttributeHandleSet* RTIambassador::attributeOwnershipReleaseResponse(ObjectHandle object,
                                                                     const AttributeHandleSet& attributes) {
  return privateData->serve(
      "ObjectNotKnown AttributeNotDefined AttributeNotOwned FederateWasNotAskedToReleaseAttribute",
      [&](Ambassador& rti) {
        const devsfed::Handles released =
            rti.attributeOwnershipDivestitureIfWanted(narrow(object), handlesOf(attributes));
        if (released.empty() && attributes.size() > 0)
          devsfed::refuse("FederateWasNotAskedToReleaseAttribute",
                          "no federate wants any of these attributes");
        return new AttributeSet(released);
      });
}

void RTIambassador::cancelNegotiatedAttributeOwnershipDivestiture(ObjectHandle object,
                                                                  const AttributeHandleSet& attributes) {
  privateData->serve(
      "ObjectNotKnown AttributeNotDefined AttributeNotOwned AttributeDivestitureWasNotRequested",
      [&](Ambassador& rti) {
        rti.cancelNegotiatedAttributeOwnershipDivestiture(narrow(object), handlesOf(attributes));
      });
}

void RTIambassador::cancelAttributeOwnershipAcquisition(ObjectHandle object,
                                                        const AttributeHandleSet& attributes) {
  privateData->serve(
      "ObjectNotKnown AttributeNotDefined AttributeAlreadyOwned AttributeAcquisitionWasNotRequested",
      [&](Ambassador& rti) {
        rti.requireDiscovered(narrow(object));
        rti.cancelAttributeOwnershipAcquisition(narrow(object), handlesOf(attributes));
      });
}

void RTIambassador::queryAttributeOwnership(ObjectHandle object, AttributeHandle attribute) {
  privateData->serve("ObjectNotKnown AttributeNotDefined", [&](Ambassador& rti) {
    rti.queryAttributeOwnership(narrow(object), {narrow(attribute)});
  });
}

Boolean RTIambassador::isAttributeOwnedByFederate(ObjectHandle object, AttributeHandle attribute) {
  return privateData->serve("ObjectNotKnown AttributeNotDefined", [&](Ambassador& rti) {
    return truth(rti.isAttributeOwnedByFederate(narrow(object), narrow(attribute)));
  });
}

}  // namespace rti13
