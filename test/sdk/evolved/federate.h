// A federate that keeps its callbacks as text, and notes which overloads of the API have been used.
// services.inc and callbacks.inc list those, and the test makes both from the public headers.
#pragma once

#include <RTI/encoding/BasicDataElements.h>
#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

#include "checks.h"

struct Settings {
  CallbackModel model;
  wstring timeName, folder, url, secondUrl;
};
inline Settings settings;

/** By the line in its list. */
inline std::atomic<bool> serviceUsed[400], callbackUsed[400];

/** A call counts once it has returned. */
struct Use {
  int line;
  ~Use() {
    if (std::uncaught_exceptions() == 0) serviceUsed[line] = true;
  }
};

RTI_BEGIN_AUTO_PTR
class Spy : public RTIambassador {
 public:
#define METHOD(Result, name, parameters, qualifier, ...) \
  Result name parameters qualifier override {            \
    Use use{__LINE__};                                   \
    return real->name(__VA_ARGS__);                      \
  }
#include <services.inc>
#undef METHOD

 private:
  std::unique_ptr<RTIambassador> real = RTIambassadorFactory().createRTIambassador();
};
RTI_END_AUTO_PTR

inline void checkAllUsed() {
  wstring unused;
#define METHOD(Result, name, parameters, ...) \
  if (!used[__LINE__]) unused += L" " #name #parameters;
  auto* used = serviceUsed;
#include <services.inc>
  used = callbackUsed;
#include <callbacks.inc>
#undef METHOD
  if (!unused.empty()) fail(HERE, L"never used:" + unused);
}

class Federate : public FederateAmbassador {
 public:
  /** Runs within each callback, before that is kept. It is set while no callback is on its way. */
  void during(std::function<void(std::string const&)> work) {
    std::lock_guard lock(mutex);
    hook = std::move(work);
  }

  /** Waits for the first callback of this name, and gives its arguments. */
  wstring take(Place place, std::string const& name) {
    auto const deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    for (std::unique_lock lock(mutex); std::chrono::steady_clock::now() < deadline;) {
      for (auto one = heard.begin(); one != heard.end(); ++one) {
        if (one->first != name) continue;
        wstring const arguments = one->second;
        heard.erase(one);
        return arguments;
      }
      if (settings.model == HLA_IMMEDIATE) {
        arrival.wait_until(lock, std::chrono::system_clock::now() + std::chrono::seconds(1));
      } else {
        lock.unlock();
        rti.evokeCallback(1);
        lock.lock();
      }
    }
    fail(place, show("no", name.c_str(), "came, only") + unread());
  }

  /** The names of the callbacks that the RTI has sent so far and that nobody has taken. They are dropped. */
  wstring rest() {
    rti.listFederationExecutions();
    take(HERE, "reportFederationExecutions");
    return unread();
  }

  wstring unread() {
    std::lock_guard lock(mutex);
    wstring names;
    for (auto const& one : std::exchange(heard, {})) names += show(one.first.c_str());
    return names;
  }

  /** From the last message that came with regions: their dimensions and ranges, and one's handle. */
  wstring sentRanges;
  RegionHandle sentRegion;

#define METHOD(Result, name, parameters, qualifier, ...) \
  void name parameters override {                        \
    callbackUsed[__LINE__] = true;                       \
    hear(#name, ##__VA_ARGS__);                          \
  }
#include <callbacks.inc>
#undef METHOD

 private:
  template <class Value>
  void inspect(Value const&) {}
  void inspect(SupplementalReflectInfo const& info) { inspect(info.sentRegions); }
  void inspect(SupplementalReceiveInfo const& info) { inspect(info.sentRegions); }
  void inspect(RegionHandleSet const& regions) {
    for (RegionHandle region : regions)
      for (DimensionHandle dimension : rti.getDimensionHandleSet(sentRegion = region))
        sentRanges = show(dimension, rti.getRangeBounds(region, dimension));
  }

  template <class... Arguments>
  void hear(char const* name, Arguments const&... arguments) {
    (inspect(arguments), ...);
    keep(name, show(arguments...));
  }

  void keep(std::string const& name, wstring const& arguments) {
    CHECK((std::this_thread::get_id() == maker) == (settings.model == HLA_EVOKED));
    std::lock_guard lock(mutex);
    if (hook) hook(name);
    heard.emplace_back(name, arguments);
    arrival.notify_all();
  }

  std::thread::id const maker = std::this_thread::get_id();
  std::mutex mutex;
  std::condition_variable arrival;
  std::list<std::pair<std::string, wstring>> heard;
  std::function<void(std::string const&)> hook;
  // Last, so that its callbacks have stopped before the rest goes.
  Spy spy;

 public:
  RTIambassador& rti = spy;
};

#define HEARS(federate, name, ...) checkSame(HERE, (federate).take(HERE, #name), show(__VA_ARGS__))
#define QUIET(federate) checkSame(HERE, (federate).rest(), L"")

inline wstring cars() { return settings.folder + L"/cars.xml"; }

/** Has joined a federation of cars.xml, which the first to come creates and the last to go destroys. */
struct Member : Federate {
  explicit Member(wstring const& name, wstring const& federation = L"cars") : federation(federation) {
    rti.connect(*this, settings.model);
    try {
      rti.createFederationExecution(federation, cars(), settings.timeName);
    } catch (FederationExecutionAlreadyExists const&) {
    }
    self = rti.joinFederationExecution(name, L"tester", federation);
    car = rti.getObjectClassHandle(L"HLAobjectRoot.Car");
    place = rti.getAttributeHandle(car, L"Place");
    colour = rti.getAttributeHandle(car, L"Colour");
    honk = rti.getInteractionClassHandle(L"HLAinteractionRoot.Honk");
    volume = rti.getParameterHandle(honk, L"Volume");
    tune = rti.getParameterHandle(honk, L"Tune");
    road = rti.getDimensionHandle(L"Road");
  }

  ~Member() {
    try {
      rti.resignFederationExecution(CANCEL_THEN_DELETE_THEN_DIVEST);
      rti.destroyFederationExecution(federation);
    } catch (FederatesCurrentlyJoined const&) {
    } catch (FederationExecutionDoesNotExist const&) {
    } catch (FederateNotExecutionMember const&) {
    }
    rti.disconnect();
  }

  /** Sends an interaction of the MOM that is about a federate. */
  void manage(FederateHandle federate, wstring const& command, std::map<wstring, VariableLengthData> named) {
    auto const sent = rti.getInteractionClassHandle(L"HLAinteractionRoot.HLAmanager.HLAfederate." + command);
    named[L"HLAfederate"] = federate.encode();
    ParameterHandleValueMap values;
    for (auto const& [name, value] : named) values[rti.getParameterHandle(sent, name)] = value;
    rti.publishInteractionClass(sent);
    rti.sendInteraction(sent, values, {});
  }

  void turnOn(wstring const& name) {
    manage(self, L"HLAadjust.HLAsetSwitches", {{name, HLAinteger32BE(1).encode()}});
    QUIET(*this);
  }

  wstring const federation;
  FederateHandle self;
  ObjectClassHandle car;
  AttributeHandle place, colour;
  InteractionClassHandle honk;
  ParameterHandle volume, tune;
  DimensionHandle road;
};

inline bool wholeTimes() { return settings.timeName == HLAinteger64TimeName; }

/** A time or interval of the federation's kind. Write `*at(1)`. */
inline std::unique_ptr<LogicalTime> at(int time) {
  if (wholeTimes()) return std::make_unique<HLAinteger64Time>(time);
  return std::make_unique<HLAfloat64Time>(time);
}
inline std::unique_ptr<LogicalTimeInterval> span(int length) {
  if (wholeTimes()) return std::make_unique<HLAinteger64Interval>(length);
  return std::make_unique<HLAfloat64Interval>(length);
}

using Attributes = AttributeHandleSet;
inline VariableLengthData const tag = bytes("tag");
inline char const* const anonymous = "anonymous";
