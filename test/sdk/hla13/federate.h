// What the cases share: checks, and a federate that has joined the federation of shop.fed.
#pragma once

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <map>

#include "recorder.h"

[[noreturn]] inline void fail(const std::string& why) {
  std::fprintf(stderr, "%s\n", why.c_str());
  std::_Exit(1);
}

#define HERE __FILE__ ":" + std::to_string(__LINE__)
#define CHECK(condition) ((condition) ? void() : fail(HERE + ": not true: " #condition))
#define THROWS(Name, ...)                               \
  try {                                                 \
    __VA_ARGS__;                                        \
    fail(HERE + ": no " #Name);                         \
  } catch (const RTI::Name& e) {                        \
    CHECK(std::string(e._name) == #Name && *e._reason); \
  } catch (const RTI::Exception& e) {                   \
    fail(HERE + ": " + e._name + ": " + e._reason);     \
  }

inline const char* federation;
inline const char* fedFile;
inline std::map<std::string, void (*)()> cases;

#define CASE(name)                                             \
  void name();                                                 \
  const bool name##Listed = cases.emplace(#name, name).second; \
  void name()

/** Frees a name that the RTI has given. */
inline std::string take(char* name) { return std::unique_ptr<char[]>(name).get(); }

inline RTIfedTime at(double time) { return time; }

inline std::unique_ptr<RTI::AttributeHandleSet> set(std::initializer_list<RTI::Handle> handles) {
  std::unique_ptr<RTI::AttributeHandleSet> made(RTI::AttributeHandleSetFactory::create(handles.size()));
  for (RTI::Handle handle : handles) made->add(handle);
  return made;
}

inline std::unique_ptr<RTI::AttributeHandleValuePairSet> values(RTI::Handle handle,
                                                                const std::string& value) {
  std::unique_ptr<RTI::AttributeHandleValuePairSet> made(RTI::AttributeSetFactory::create(1));
  made->add(handle, value.data(), value.size());
  return made;
}

inline std::unique_ptr<RTI::ParameterHandleValuePairSet> parameters(RTI::Handle handle,
                                                                    const std::string& value) {
  std::unique_ptr<RTI::ParameterHandleValuePairSet> made(RTI::ParameterSetFactory::create(1));
  made->add(handle, value.data(), value.size());
  return made;
}

inline RTI::Handle cart, privilege, position, load, colour, call, words, note;

struct Federate : RTI::RTIambassador, Recorder {
  RTI::FederateHandle handle;

  explicit Federate(const char* name, bool advised = false) {
    try {
      createFederationExecution(federation, fedFile);
    } catch (const RTI::FederationExecutionAlreadyExists&) {
    }
    handle = joinFederationExecution(name, federation, this);
    cart = getObjectClassHandle("Cart");
    privilege = getAttributeHandle("privilegeToDelete", cart);
    position = getAttributeHandle("position", cart);
    load = getAttributeHandle("load", cart);
    colour = getAttributeHandle("colour", cart);
    call = getInteractionClassHandle("Call");
    words = getParameterHandle("words", call);
    ::note = getInteractionClassHandle("Note");
    if (advised) return;
    disableClassRelevanceAdvisorySwitch();
    disableInteractionRelevanceAdvisorySwitch();
  }

  /** The next callback must be this one. The driver reads from the output which callbacks were checked. */
  template <class... Words>
  void hears(const Words&... expected) {
    hearsLine(line(expected...));
  }

  void hearsLine(const std::string& expected) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (log.empty() && std::chrono::steady_clock::now() < end) tick();
    if (log.empty()) fail("never came: " + expected);
    if (log.front().text != expected) fail("expected: " + expected + "\nbut came: " + log.front().text);
    std::printf("%s\n", log.front().overload.c_str());
    log.pop_front();
  }

  /** Returns once the RTI has served all that this federate has asked of it. */
  void settle() {
    RTIfedTime ignored;
    for (int trip = 0; trip < 2; ++trip) queryMinNextEventTime(ignored);
  }

  void hearsNothingFrom(Federate& other) {
    other.settle();
    settle();
    CHECK(!tick());
    if (!log.empty()) fail("unexpected: " + log.front().text);
  }

  void regulate(double lookahead) {
    enableTimeRegulation(at(0), at(lookahead));
    hears("timeRegulationEnabled", at(0));
  }

  void constrain() {
    enableTimeConstrained();
    hears("timeConstrainedEnabled", at(0));
  }

  /** A region of Floor with an extent for each range of X. */
  RTI::Region* region(std::initializer_list<std::pair<RTI::ULong, RTI::ULong>> ranges) {
    const RTI::SpaceHandle floor = getRoutingSpaceHandle("Floor");
    RTI::Region* made = createRegion(floor, ranges.size());
    RTI::ExtentIndex extent = 0;
    for (const auto& [lower, upper] : ranges) {
      made->setRangeLowerBound(extent, getDimensionHandle("X", floor), lower);
      made->setRangeUpperBound(extent++, getDimensionHandle("X", floor), upper);
    }
    notifyAboutRegionModification(*made);
    return made;
  }
};

/** Registers a cart that both federates publish and the second subscribes to. */
inline RTI::ObjectHandle shareCart(Federate& owner, Federate& other) {
  owner.publishObjectClass(cart, *set({position, load, colour}));
  other.publishObjectClass(cart, *set({position, load, colour}));
  other.subscribeObjectClassAttributes(cart, *set({position, load, colour}));
  const RTI::ObjectHandle object = owner.registerObjectInstance(cart, "red");
  other.hears("discoverObjectInstance", object, cart, "red");
  return object;
}
