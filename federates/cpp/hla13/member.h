// What an RTIambassador holds: its connection, and what it keeps for its federate.
#pragma once

#include "hla13/exceptions.h"
#include "hla13/regions.h"
#include "hla13/sets.h"
#include "hla13/text.h"
#include "hla13/time-rules.h"
#include "hla13/times.h"

namespace devsfed::hla13 {

class Member {
 public:
  Member();

  /** Runs a service. `declared` names its own exceptions, as for `raise`. */
  template <class Work>
  auto serve(const char* declared, Work work) {
    return lookUp(declared, [&](Ambassador& rti) {
      requireNotInCallback();
      return work(rti);
    });
  }

  /** Runs a support service, which a callback may call too. */
  template <class Work>
  auto lookUp(const char* declared, Work work) {
    try {
      return work(joined());
    } catch (const Refusal& refusal) {
      raise(refusal, declared);
    }
  }

  /** Runs a service that needs no federation, and connects for it if need be. */
  template <class Work>
  auto serveUnjoined(const char* declared, Work work) {
    try {
      requireNotInCallback();
      return work(connected());
    } catch (const Refusal& refusal) {
      raise(refusal, declared);
    }
  }

  RTI::FederateHandle join(Ambassador& rti, const std::string& name, const std::string& federation,
                           RTI::FederateAmbassador* callbacks);
  void leave();
  RTI::EventRetractionHandle retractionOf(std::optional<Retraction> message) const {
    return {message.value_or(0), handle};
  }

  /** The part of the federate's state that only the library has. It goes into the RTI's save. */
  std::string state();
  void restoreState(Bytes saved);

  /** Null before the first connection. */
  std::atomic<Ambassador*> connection{};
  /** Null while it is not joined. */
  std::atomic<RTI::FederateAmbassador*> federate{};
  std::atomic<Handle> handle{};
  Times times;

  /** Holds the mutex while it lasts, which must not be into a callback of the federate or a send. */
  struct Locked {
    std::unique_lock<std::mutex> lock;
    Regions& regions;
    TimeRules& timeRules;
    Locked* operator->() { return this; }
  };
  Locked locked() { return {std::unique_lock(mutex), regions, timeRules}; }

 private:
  Ambassador& connected();
  Ambassador& joined();
  void requireNotInCallback() const;

  std::mutex mutex;
  Regions regions;
  TimeRules timeRules;
  const bool callsInCallbacks;
  /** Lost ones are kept, as another thread may still be in them. */
  std::vector<std::unique_ptr<Ambassador>> connections;
};

}  // namespace devsfed::hla13
