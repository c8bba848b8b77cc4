// Time management, and federates on several threads.
#pragma once

#include "objects.h"

inline void advancing() {
  Member a(L"a"), b(L"b");
  auto const car = sharedCar(a, b);
  auto const time = at(99);
  auto const interval = span(99);
  a.rti.publishInteractionClass(a.honk);
  b.rti.subscribeInteractionClass(a.honk);
  CHECK(!b.rti.queryGALT(*time) && !b.rti.queryLITS(*time));
  SAME(*time, 99);
  a.rti.enableTimeRegulation(*span(1));
  HEARS(a, timeRegulationEnabled, 0);
  b.rti.enableTimeConstrained();
  HEARS(b, timeConstrainedEnabled, 0);
  a.rti.modifyLookahead(*span(2));
  a.rti.queryLookahead(*interval);
  SAME(*interval, 2);
  CHECK(b.rti.queryGALT(*time));
  SAME(*time, 2);

  auto const other = HLAlogicalTimeFactoryFactory::makeLogicalTimeFactory(
      wholeTimes() ? HLAfloat64TimeName : HLAinteger64TimeName);
  THROWS(InvalidLogicalTime, a.rti.timeAdvanceRequest(*other->makeFinal()));
  THROWS(InvalidLookahead, a.rti.modifyLookahead(*other->makeZero()));
  THROWS(RTIinternalError, a.rti.queryLogicalTime(*other->makeInitial()));
  THROWS(InvalidLookahead, a.rti.modifyLookahead(*span(-1)));
  THROWS(InvalidLogicalTime, a.rti.sendInteraction(a.honk, {}, tag, *at(1)));
  THROWS(InvalidMessageRetractionHandle, a.rti.retract({}));

  AttributeHandleValueMap const values{{a.colour, bytes("red")}};
  a.rti.changeAttributeOrderType(car, {a.colour}, TIMESTAMP);
  auto const update = a.rti.updateAttributeValues(car, values, tag, *at(3));
  auto const honk = a.rti.sendInteraction(a.honk, {}, tag, *at(5));
  auto const retracted = a.rti.sendInteraction(a.honk, {}, tag, *at(20));
  CHECK(update.isValid() && update != honk && honk.encodedLength() == 8);
  SAME(a.rti.decodeMessageRetractionHandle(honk.encode()), honk);
  a.rti.timeAdvanceRequest(*at(10));
  HEARS(a, timeAdvanceGrant, 10);
  THROWS(LogicalTimeAlreadyPassed, a.rti.timeAdvanceRequest(*at(9)));
  THROWS(MessageCanNoLongerBeRetracted, a.rti.retract(honk));
  CHECK(b.rti.queryLITS(*time));
  SAME(*time, 3);

  b.rti.nextMessageRequest(*at(8));
  HEARS(b, timeAdvanceGrant, 3);
  HEARS(b, reflectAttributeValues, car, values, tag, TIMESTAMP, RELIABLE, 3, TIMESTAMP, update, anonymous);
  b.rti.nextMessageRequestAvailable(*at(8));
  HEARS(b, timeAdvanceGrant, 5);
  HEARS(b, receiveInteraction, a.honk, "{}", tag, TIMESTAMP, RELIABLE, 5, TIMESTAMP, honk, anonymous);
  b.rti.flushQueueRequest(*at(8));
  HEARS(b, timeAdvanceGrant, 8);
  HEARS(b, receiveInteraction, a.honk, "{}", tag, TIMESTAMP, RELIABLE, 20, TIMESTAMP, retracted, anonymous);
  a.rti.retract(retracted);
  HEARS(b, requestRetraction, retracted);
  b.rti.timeAdvanceRequestAvailable(*at(12));
  HEARS(b, timeAdvanceGrant, 12);

  a.rti.changeInteractionOrderType(a.honk, RECEIVE);
  a.rti.sendInteraction(a.honk, {}, tag, *at(30));
  QUIET(a);
  QUIET(b);
  b.rti.enableAsynchronousDelivery();
  HEARS(b, receiveInteraction, a.honk, "{}", tag, RECEIVE, RELIABLE, 30, RECEIVE, anonymous);
  b.rti.disableAsynchronousDelivery();
  THROWS(AsynchronousDeliveryAlreadyDisabled, b.rti.disableAsynchronousDelivery());

  auto const removal = a.rti.deleteObjectInstance(car, tag, *at(14));
  b.rti.timeAdvanceRequest(*at(15));
  THROWS(InTimeAdvancingState, b.rti.timeAdvanceRequest(*at(16)));
  a.rti.disableTimeRegulation();
  HEARS(b, timeAdvanceGrant, 15);
  HEARS(b, removeObjectInstance, car, tag, TIMESTAMP, 14, TIMESTAMP, removal, anonymous);
  b.rti.nextMessageRequest(*b.rti.getTimeFactory()->makeFinal());
  HEARS(b, timeAdvanceGrant, wholeTimes() ? "9223372036854775807" : "1.7976931348623157e+308");
  b.rti.disableTimeConstrained();
  THROWS(TimeConstrainedIsNotEnabled, b.rti.disableTimeConstrained());
}

/** Threads share one ambassador, while its own thread takes callbacks. Each thread's messages keep their
 * order. */
inline void sharingAnAmbassador() {
  constexpr int threads = 4, messages = 100;
  Member a(L"a"), b(L"b");
  a.rti.publishInteractionClass(a.honk);
  b.rti.subscribeInteractionClass(a.honk);
  auto const send = [&](int sender) {
    for (int number = 0; number < messages; number++) {
      a.rti.sendInteraction(a.honk, {{a.volume, bytes(std::to_string(number))}},
                            bytes(std::to_string(sender)));
      if (number % 10 == 0) SAME(a.rti.getParameterName(a.honk, a.tune), "Tune");
      if (number % 10 == 5) SAME(a.rti.getAutomaticResignDirective(), CANCEL_THEN_DELETE_THEN_DIVEST);
    }
  };
  std::vector<std::thread> senders;
  for (int sender = 0; sender < threads; sender++) senders.emplace_back(send, sender);
  int counts[threads] = {};
  for (int left = threads * messages; left > 0; left--) {
    if (left % 20 == 0) QUIET(a);
    wstring const heard = b.take(HERE, "receiveInteraction");
    int const sender = heard[heard.find(L"} ") + 2] - '0';
    ParameterHandleValueMap const values{{a.volume, bytes(std::to_string(counts[sender]++))}};
    checkSame(HERE, heard, show(a.honk, values, sender, RECEIVE, RELIABLE, anonymous));
  }
  for (auto& sender : senders) sender.join();
}

/** Sends its step's number for the next step, and expects the same of `others` federates. */
inline void stepInLine(wstring const& name, int others) {
  Member one(name);
  HEARS(one, announceSynchronizationPoint, "ready", tag);
  one.rti.enableTimeConstrained();
  HEARS(one, timeConstrainedEnabled, 0);
  one.rti.enableTimeRegulation(*span(1));
  HEARS(one, timeRegulationEnabled, 0);
  one.rti.publishInteractionClass(one.honk);
  one.rti.subscribeInteractionClass(one.honk);
  one.rti.synchronizationPointAchieved(L"ready");
  HEARS(one, federationSynchronized, "ready", "{}");
  for (int step = 1; step <= 20; step++) {
    ParameterHandleValueMap const values{{one.volume, bytes(std::to_string(step))}};
    one.rti.sendInteraction(one.honk, values, one.self.encode(), *at(step));
    one.rti.timeAdvanceRequest(*at(step));
    HEARS(one, timeAdvanceGrant, step);
    wstring const start = show(one.honk, values);
    for (int left = others; left > 0; left--) {
      wstring const heard = one.take(HERE, "receiveInteraction");
      checkSame(HERE, heard.substr(0, start.size()), start);
      CHECK(heard.find(show(TIMESTAMP, RELIABLE, step, TIMESTAMP)) != wstring::npos);
    }
    CHECK(one.unread().empty());
  }
}

/** The third federate is the test's own, in TypeScript. It registers the synchronization point. */
inline void steppingWithTypeScript() {
  std::thread second(stepInLine, L"second", 2);
  stepInLine(L"w\u00f6rld\U0001F697", 2);
  second.join();
}
