#include "rti1516e/relay.h"

namespace devsfed::evolved {
namespace {

/** The RTI sends this for itself, and for all producers while the switch conveyProducingFederate is off. */
constexpr Handle noProducer = 0;

/** The RTI's own handles are below it. */
constexpr Handle firstConveyedRegion = 1u << 31;

template <class Info>
Info producedBy(Handle producer) {
  return producer == noProducer ? Info() : Info(fromCore<FederateHandle>(producer));
}

OrderType orderOf(std::optional<devsfed::OrderType> order) {
  return order ? fromCore<OrderType>(*order) : RECEIVE;
}

/** Calls `deliver` with the arguments by which a message's three overloads differ. */
template <class Deliver>
void withTiming(std::optional<Time> time, OrderType received, std::optional<Retraction> retraction,
                Deliver deliver) {
  if (!time) return deliver();
  if (!retraction) return deliver(StandardTime(*time).get(), received);
  deliver(StandardTime(*time).get(), received, fromCore<MessageRetractionHandle>(retraction));
}

}  // namespace

/** Gives a message's regions handles, for as long as it lasts. */
class Relay::Conveyance {
 public:
  Conveyance(Relay& relay, ConveyedRegions const& regions) : relay(relay), regions(regions) {
    if (regions) publish(&*regions);
  }
  ~Conveyance() {
    if (regions) publish(nullptr);
  }

  template <class Info>
  Info info(Handle producer) const {
    Info info = producedBy<Info>(producer);
    info.hasSentRegions = regions.has_value();
    for (Handle index = 0; regions && index < regions->size(); index++)
      info.sentRegions.insert(fromCore<RegionHandle>(firstConveyedRegion + index));
    return info;
  }

 private:
  void publish(std::vector<ConveyedRegion> const* now) {
    std::lock_guard const lock(relay.conveyedMutex);
    relay.conveyedRegions = now;
  }

  Relay& relay;
  ConveyedRegions const& regions;
};

std::optional<ConveyedRegion> Relay::conveyed(RegionHandle region) {
  std::lock_guard const lock(conveyedMutex);
  Handle const index = toCore(region) - firstConveyedRegion;
  if (!conveyedRegions || index >= conveyedRegions->size()) return {};
  return (*conveyedRegions)[index];
}

void Relay::federateResigned(std::string const& reason) {
  expelled = true;
  connectionLost(reason);
}

void Relay::initiateFederateSave(std::string const& label, std::optional<Time> time) try {
  if (time)
    receiver.initiateFederateSave(widen(label), StandardTime(*time).get());
  else
    receiver.initiateFederateSave(widen(label));
} catch (...) {
  failed("initiateFederateSave");
}

void Relay::discoverObjectInstance(Handle object, Handle objectClass, std::string const& name,
                                   Handle producer) try {
  auto const instance = fromCore<ObjectInstanceHandle>(object);
  auto const known = fromCore<ObjectClassHandle>(objectClass);
  if (producer == noProducer)
    receiver.discoverObjectInstance(instance, known, widen(name));
  else
    receiver.discoverObjectInstance(instance, known, widen(name), fromCore<FederateHandle>(producer));
} catch (...) {
  failed("discoverObjectInstance");
}

void Relay::reflectAttributeValues(Handle object, Values const& values, Bytes tag, Handle transportation,
                                   Handle producer, std::optional<Time> time, Order sent, Order received,
                                   std::optional<Retraction> retraction, ConveyedRegions const& regions) try {
  Conveyance const conveyance(*this, regions);
  tagValue.setData(tag.data(), tag.size());
  withTiming(time, orderOf(received), retraction, [&](auto const&... timing) {
    receiver.reflectAttributeValues(fromCore<ObjectInstanceHandle>(object), attributeValues.of(values),
                                    tagValue, orderOf(sent), fromCore<TransportationType>(transportation),
                                    timing..., conveyance.info<SupplementalReflectInfo>(producer));
  });
} catch (...) {
  failed("reflectAttributeValues");
}

void Relay::receiveInteraction(Handle interactionClass, Values const& values, Bytes tag,
                               Handle transportation, Handle producer, std::optional<Time> time, Order sent,
                               Order received, std::optional<Retraction> retraction,
                               ConveyedRegions const& regions) try {
  Conveyance const conveyance(*this, regions);
  tagValue.setData(tag.data(), tag.size());
  withTiming(time, orderOf(received), retraction, [&](auto const&... timing) {
    receiver.receiveInteraction(fromCore<InteractionClassHandle>(interactionClass),
                                parameterValues.of(values), tagValue, orderOf(sent),
                                fromCore<TransportationType>(transportation), timing...,
                                conveyance.info<SupplementalReceiveInfo>(producer));
  });
} catch (...) {
  failed("receiveInteraction");
}

void Relay::removeObjectInstance(Handle object, Bytes tag, Handle producer, std::optional<Time> time,
                                 Order sent, Order received, std::optional<Retraction> retraction) try {
  withTiming(time, orderOf(received), retraction, [&](auto const&... timing) {
    receiver.removeObjectInstance(fromCore<ObjectInstanceHandle>(object), fromCore<VariableLengthData>(tag),
                                  orderOf(sent), timing..., producedBy<SupplementalRemoveInfo>(producer));
  });
} catch (...) {
  failed("removeObjectInstance");
}

void Relay::turnUpdatesOnForObjectInstance(Handle object, Handles const& attributes,
                                           std::optional<std::string> const& rate) try {
  auto const instance = fromCore<ObjectInstanceHandle>(object);
  auto const wanted = fromCore<AttributeHandleSet>(attributes);
  if (rate)
    receiver.turnUpdatesOnForObjectInstance(instance, wanted, widen(*rate));
  else
    receiver.turnUpdatesOnForObjectInstance(instance, wanted);
} catch (...) {
  failed("turnUpdatesOnForObjectInstance");
}

}  // namespace devsfed::evolved
