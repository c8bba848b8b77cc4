// The tick services, in which a federate is given its callbacks.
#pragma once

#include "hla13/relay.h"

namespace devsfed::hla13 {

class Ticker {
 public:
  explicit Ticker(Member& given) : member(given), relay(given) {}

  // Each returns whether more callbacks wait.
  bool deliverWaiting();
  bool deliverFor(double least, double most);
  bool awaitAndDeliver();

 private:
  template <class Evoke>
  bool tick(Evoke evoke);

  Member& member;
  Relay relay;
  std::atomic<bool> ticking{false};
  /** When deliverWaiting last returned, and how often in a row it has been called again at once. */
  Deadline returnedAt;
  int spins = 0;
};

}  // namespace devsfed::hla13

struct RTIambPrivateData : devsfed::hla13::Member {
  devsfed::hla13::Ticker ticker{*this};
};
