#include "federate.h"

CASE(names) {
  Federate a("a");
  CHECK(a.getObjectClassHandle("objectroot.CART") == cart && a.getAttributeHandle("LOAD", cart) == load);
  CHECK(take(a.getObjectClassName(cart)) == "ObjectRoot.Cart");
  CHECK(take(a.getAttributeName(privilege, cart)) == "privilegeToDelete");
  CHECK(take(a.getInteractionClassName(call)) == "InteractionRoot.Call");
  CHECK(take(a.getParameterName(words, call)) == "words");
  CHECK(take(a.getTransportationName(a.getTransportationHandle("RELIABLE"))) == "reliable");
  CHECK(take(a.getOrderingName(a.getOrderingHandle("TimeStamp"))) == "timestamp");
  CHECK(a.getAttributeHandle("ObjectRoot.privilegeToDelete", cart) == privilege);
  CHECK(a.getParameterHandle("InteractionRoot.Call.words", call) == words);
  THROWS(NameNotFound, a.getAttributeHandle("ObjectRoot.load", cart));
  THROWS(NameNotFound, a.getObjectClassHandle(nullptr));
  THROWS(NameNotFound, a.getTransportationHandle("pigeon"));
  THROWS(NameNotFound, a.getOrderingHandle("random"));
  THROWS(ObjectClassNotDefined, a.getObjectClassName(9999));
  THROWS(ObjectClassNotDefined, a.getAttributeHandle("load", 9999));
  THROWS(AttributeNotDefined, a.getAttributeName(9999, cart));
  THROWS(InteractionClassNotDefined, a.getInteractionClassName(9999));
  THROWS(InteractionParameterNotDefined, a.getParameterName(9999, call));
  THROWS(InvalidTransportationHandle, a.getTransportationName(9999));
  THROWS(InvalidOrderingHandle, a.getOrderingName(9999));
}

CASE(sets) {
  const auto handles = set({7, 3, 7});
  CHECK(handles->size() == 2 && handles->getHandle(1) == 3 && handles->isMember(7) && !handles->isEmpty());
  THROWS(ArrayIndexOutOfBounds, handles->getHandle(2));
  handles->remove(7);
  THROWS(AttributeNotDefined, handles->remove(7));
  handles->empty();
  CHECK(handles->isEmpty());

  const auto pairs = values(1, "old");
  pairs->add(2, "two", 3);
  pairs->add(1, "first", 5);
  char buffer[8] = {};
  unsigned long length = 0;
  pairs->getValue(0, buffer, length);
  CHECK(pairs->size() == 2 && length == 5 && std::string(buffer) == "first" && pairs->getValueLength(1) == 3);
  THROWS(InvalidHandleValuePairSetContext, pairs->getOrderType(0));
  pairs->remove(1);
  THROWS(ArrayIndexOutOfBounds, pairs->getHandle(1));
  RTI::ULong index = 0;
  pairs->moveFrom(*values(9, "nine"), index);
  CHECK(line(*pairs) == "2 two 9 nine ");
  pairs->empty();
  CHECK(pairs->size() == 0);

  const std::unique_ptr<RTI::Exception> clone(RTI::NameNotFound(4, "why").cloneSelf());
  CHECK(clone->_serial == 4 && std::string(RTI::NameNotFound::_ex) == clone->_name);
  THROWS(NameNotFound, clone->throwSelf());
}

CASE(fedTime) {
  RTIfedTime time = 6.0;
  CHECK(time + 1.0 == 7 && time - at(1) == 5 && time * 2.0 == 12 && time / at(4) == 1.5 && 1.0 - time == -5);
  CHECK(time < 7 && time <= at(6) && time > 5 && time >= at(6) && time != at(5) && !time.isZero());
  RTIfedTime epsilon;
  epsilon.setEpsilon();
  CHECK(at(1e20) + epsilon > 1e20 && at(1e20) - epsilon < 1e20 && at(1e20) + 0.0 == 1e20);
  time = 0.1;
  char text[32];
  time.getPrintableString(text);
  CHECK(std::string(text) == "0.1" && time.getPrintableLength() == 4);
  at(-2).encode(text);
  CHECK(std::string(text, time.encodedLength()) == std::string("\xc0\0\0\0\0\0\0\0", 8));
  CHECK(*std::unique_ptr<RTI::FedTime>(RTI::FedTimeFactory::decode(text)) == at(-2));
}
