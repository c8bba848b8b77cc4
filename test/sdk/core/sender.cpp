// A federate whose sends do not wait. Arguments: the name of a case, and the RTI's address.
// It joins the federation f of test/support/traffic.ts, and each message has its number in its tag.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>
#include <RTI/time/HLAfloat64Interval.h>
#include <RTI/time/HLAfloat64Time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <random>
#include <string>
#include <thread>

using namespace rti1516e;

namespace {

void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "wrong: %s\n", what);
  std::_Exit(1);
}

void say(const std::string& line) {
  std::puts(line.c_str());
  std::fflush(stdout);
}

/** Without calling the RTI meanwhile. */
void awaitLine() { std::getchar(); }

VariableLengthData numbered(int number) { return VariableLengthData(&number, sizeof number); }

template <class Expected>
bool throws(const std::function<void()>& call) {
  try {
    call();
  } catch (const Expected&) {
    return true;
  }
  return false;
}

struct Sender : NullFederateAmbassador {
  explicit Sender(const std::wstring& url) : rti(RTIambassadorFactory().createRTIambassador().release()) {
    rti->connect(*this, HLA_EVOKED, url);
    rti->joinFederationExecution(L"sender", L"test", L"f");
    news = rti->getInteractionClassHandle(L"News");
    honk = rti->getInteractionClassHandle(L"Honk");
    vehicle = rti->getObjectClassHandle(L"Vehicle");
    position = rti->getAttributeHandle(vehicle, L"position");
    fuel = rti->getAttributeHandle(vehicle, L"fuel");
    rti->publishInteractionClass(news);
    rti->publishInteractionClass(honk);
    rti->publishObjectClassAttributes(vehicle, {position, fuel});
  }

  void send(int number) { rti->sendInteraction(news, {}, numbered(number)); }
  MessageRetractionHandle sendAt(double time) {
    return rti->sendInteraction(honk, {}, numbered(static_cast<int>(time)), HLAfloat64Time(time));
  }
  void await(bool& event) {
    while (!event) rti->evokeCallback(1);
    event = false;
  }
  void regulate(double lookahead) {
    rti->enableTimeRegulation(HLAfloat64Interval(lookahead));
    await(granted);
  }

  void timeRegulationEnabled(const LogicalTime& time) override { timeAdvanceGrant(time); }
  void timeAdvanceGrant(const LogicalTime& time) override {
    now = HLAfloat64Time(time).getTime();
    granted = true;
  }
  void initiateFederateSave(const std::wstring&) override { saving = true; }
  void federationSaved() override { saved = true; }
  void connectionLost(const std::wstring&) override { lost = true; }
  void discoverObjectInstance(ObjectInstanceHandle object, ObjectClassHandle,
                              const std::wstring& name) override {
    require(rti->getObjectInstanceName(object) == name, "the name of an object that is gone by now");
    rti->requestAttributeValueUpdate(object, {fuel}, numbered(0));
    discovered = object;
  }
  void removeObjectInstance(ObjectInstanceHandle, const VariableLengthData&, OrderType,
                            SupplementalRemoveInfo) override {
    removed = true;
  }

  /** Unless a case gives it to `owned`, it is never destroyed, as in the many federates that just leave
   * `main`. */
  RTIambassador* const rti;
  InteractionClassHandle news, honk;
  ObjectClassHandle vehicle;
  AttributeHandle position, fuel;
  ObjectInstanceHandle discovered;
  double now = 0;
  bool granted = false, saving = false, saved = false, lost = false, removed = false;
};

/** As in a federate whose ambassador is a global. */
std::unique_ptr<RTIambassador> owned;

/** A second ambassador, whose callbacks come on the library's thread. */
struct Immediate : NullFederateAmbassador {
  explicit Immediate(std::function<void()> given) : work(std::move(given)) {
    owned.reset(RTIambassadorFactory().createRTIambassador().release());
    owned->connect(*this, HLA_IMMEDIATE);
  }
  void reportFederationExecutions(const FederationExecutionInformationVector&) override { work(); }
  void connectionLost(const std::wstring&) override { work(); }

  const std::function<void()> work;
};

void quiet(Sender& sender) {
  sender.regulate(1);
  for (int step = 1; step <= 20; step++) {
    sender.sendAt(step);
    sender.rti->timeAdvanceRequest(HLAfloat64Time(step));
    sender.await(sender.granted);
  }
  sender.sendAt(21);
  awaitLine();
  for (int number = 22; number <= 100; number++) sender.send(number);
  awaitLine();
}

void unanswered(Sender& sender) {
  const ObjectInstanceHandle car = sender.rti->registerObjectInstance(sender.vehicle);
  sender.regulate(1);
  const auto sendAll = [&] {
    sender.send(0);
    sender.rti->updateAttributeValues(car, {{sender.fuel, numbered(1)}}, numbered(0));
    require(sender.sendAt(5).isValid(), "a retraction handle");
  };
  sendAll();
  sender.rti->timeAdvanceRequest(HLAfloat64Time(1));
  sender.await(sender.granted);
  say("ready");
  awaitLine();
  sendAll();
  sender.rti->timeAdvanceRequest(HLAfloat64Time(2));
  require(throws<InvalidLogicalTime>([&] { sender.sendAt(2.5); }), "a send before the time asked for");
  require(throws<InTimeAdvancingState>([&] { sender.rti->timeAdvanceRequest(HLAfloat64Time(3)); }),
          "two requests");
  say("sent");
  awaitLine();
}

void stream(Sender& sender) {
  for (int number = 0; number < 20000; number++) sender.send(number);
}

void threads(Sender& sender) {
  std::atomic<bool> done{false};
  std::thread evoking([&] {
    while (!done) sender.rti->evokeCallback(0.002);
  });
  std::thread asking([&] {
    while (!done) sender.rti->getFederateHandle(L"sender");
  });
  std::thread odd([&] {
    for (int number = 1; number < 4000; number += 2) sender.send(number);
  });
  for (int number = 0; number < 4000; number += 2) sender.send(number);
  odd.join();
  done = true;
  evoking.join();
  asking.join();
}

/** Tells how many sends had succeeded at each of three saves. */
void saves(Sender& sender) {
  int sent = 0;
  for (int count = 0; count < 3; count++) {
    while (!throws<SaveInProgress>([&] { sender.send(sent); })) sent++;
    sender.await(sender.saving);
    say(std::to_string(sent));
    sender.rti->federateSaveBegun();
    sender.rti->federateSaveComplete();
    sender.await(sender.saved);
  }
}

void gone(Sender& sender) {
  sender.rti->subscribeObjectClassAttributes(sender.vehicle, {sender.fuel});
  say("ready");
  awaitLine();
  sender.await(sender.removed);
  require(sender.discovered.isValid(), "the discovery");
  require(throws<ObjectInstanceNotKnown>([&] { sender.rti->getObjectInstanceName(sender.discovered); }),
          "the name of an object that it knows to be gone");
}

void lost(Sender& sender) {
  sender.send(0);
  say("ready");
  sender.await(sender.lost);
  require(throws<NotConnected>([&] { sender.send(1); }), "a send without an RTI");
}

void unheard(Sender& sender) {
  sender.send(0);
  say("ready");
  awaitLine();
  sender.send(1);
}

void forks(Sender& sender) {
  owned.reset(sender.rti);
  for (int number = 0; number < 100; number++) sender.send(number);
  const pid_t child = fork();
  if (child == 0) {
    alarm(20);
    owned.reset();
    std::_Exit(0);
  }
  int status = -1;
  waitpid(child, &status, 0);
  require(status == 0, "the end of the child");
  sender.send(100);
  sender.rti->resignFederationExecution(NO_ACTION);
}

void interrupted(Sender& sender) {
  static RTIambassador* const rti = sender.rti;
  std::signal(SIGINT, [](int) {
    rti->resignFederationExecution(NO_ACTION);
    std::exit(0);
  });
  sender.send(0);
  say("ready");
  sender.rti->evokeCallback(100);
}

void exitsInCallback(Sender& sender) {
  sender.send(0);
  static std::atomic<bool> listed{false};
  Immediate second([] {
    while (!listed) std::this_thread::yield();
    std::exit(0);
  });
  owned->listFederationExecutions();
  listed = true;
  for (;;) pause();
}

void disablesWhenLost(Sender&) {
  std::atomic<bool> begun{false}, ended{false};
  Immediate second([&] {
    begun = true;
    usleep(200000);
    ended = true;
  });
  say("ready");
  while (!begun) usleep(1000);
  owned->disableCallbacks();
  require(ended, "a callback that still runs");
  owned.reset();
}

/** An object's removal outdates a permit that is on its way, and that begins a new block of handles. */
void renumbered(Sender& sender) {
  sender.rti->subscribeObjectClassAttributes(sender.vehicle, {sender.fuel});
  sender.regulate(1);
  for (int count = 0; count < 9000; count++) sender.sendAt(5);
  sender.rti->getFederateHandle(L"sender");
  say("ready");
  while (!sender.discovered.isValid()) sender.rti->evokeCallback(1);
  say("discovered");
  awaitLine();
  std::thread asking([&] { sender.send(0); });
  sender.await(sender.removed);
  say("removed");
  asking.join();
  sender.rti->retract(sender.sendAt(6));
}

/** Makes random calls, and prints each with its outcome, for the test to compare with the RTI's own. */
void wander(Sender& sender) {
  RTIambassador& rti = *sender.rti;
  std::mt19937 random(1);
  const ObjectInstanceHandle car = rti.registerObjectInstance(sender.vehicle);
  MessageRetractionHandle last;
  const auto note = [&](MessageRetractionHandle handle) {
    if (handle.isValid()) last = handle;
    return handle.isValid() ? "stamped" : "done";
  };
  const auto granted = [&] {
    sender.await(sender.granted);
    return "done";
  };
  const auto orderOf = [](int number) { return number % 2 ? TIMESTAMP : RECEIVE; };
  for (int count = 0; count < 4000; count++) {
    const int kind = random() % 100, number = random() % 4;
    const HLAfloat64Time time(std::max(0.0, sender.now + number - 1));
    const AttributeHandle attribute = random() % 2 ? sender.position : sender.fuel;
    const AttributeHandleValueMap values{{attribute, numbered(0)}};
    const char* call = "";
    std::string outcome = "done";
    try {
      if (kind < 25) {
        call = "send", outcome = note(rti.sendInteraction(sender.honk, {}, numbered(0), time));
      } else if (kind < 50) {
        call = "update", outcome = note(rti.updateAttributeValues(car, values, numbered(0), time));
      } else if (kind < 60) {
        call = "advance", rti.timeAdvanceRequest(time), granted();
      } else if (kind < 70) {
        call = "available", rti.nextMessageRequestAvailable(time), granted();
      } else if (kind < 78 && last.isValid()) {
        call = "retract", rti.retract(last);
      } else if (kind < 82) {
        call = "regulate", rti.enableTimeRegulation(HLAfloat64Interval(number / 2)), granted();
      } else if (kind < 86) {
        call = "lookahead", rti.modifyLookahead(HLAfloat64Interval(number));
      } else if (kind < 87) {
        call = "stop", rti.disableTimeRegulation();
      } else if (kind < 88) {
        call = "unpublish", rti.unpublishInteractionClass(sender.honk);
      } else if (kind < 91) {
        call = "publish", rti.publishInteractionClass(sender.honk);
      } else if (kind < 93) {
        call = "order", rti.changeInteractionOrderType(sender.honk, orderOf(number));
      } else if (kind < 95) {
        call = "attributeOrder", rti.changeAttributeOrderType(car, {attribute}, orderOf(number));
      } else if (kind < 96) {
        call = "divest", rti.unconditionalAttributeOwnershipDivestiture(car, {attribute});
      } else {
        call = "acquire", rti.attributeOwnershipAcquisition(car, {attribute}, numbered(0));
      }
    } catch (const RTIinternalError&) {
      throw;
    } catch (const Exception&) {
      outcome = "refused";
    }
    std::printf("%s %g %d %d %s\n", call, time.getTime(), number, attribute == sender.position,
                outcome.c_str());
  }
}

}  // namespace

int main(int count, char** args) try {
  const std::map<std::string, void (*)(Sender&)> cases{{"quiet", quiet},
                                                       {"unanswered", unanswered},
                                                       {"stream", stream},
                                                       {"threads", threads},
                                                       {"saves", saves},
                                                       {"gone", gone},
                                                       {"lost", lost},
                                                       {"unheard", unheard},
                                                       {"forks", forks},
                                                       {"interrupted", interrupted},
                                                       {"exitsInCallback", exitsInCallback},
                                                       {"disablesWhenLost", disablesWhenLost},
                                                       {"renumbered", renumbered},
                                                       {"wander", wander}};
  require(count == 3, "the arguments");
  const std::string url = args[2];
  static Sender sender(std::wstring(url.begin(), url.end()));
  cases.at(args[1])(sender);
} catch (const Exception& error) {
  std::fprintf(stderr, "%ls\n", error.what().c_str());
  return 1;
}
