// The workloads of workloads.ts, for any RTI with the IEEE 1516-2010 C++ API. Arguments: as federate.ts.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>
#include <RTI/time/HLAfloat64Interval.h>
#include <RTI/time/HLAfloat64Time.h>
#include <poll.h>

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

using namespace rti1516e;

namespace {

constexpr size_t payloadBytes = 64;
constexpr double farFuture = 1e12;

std::wstring wide(const std::string& text) { return {text.begin(), text.end()}; }

double clockSeconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void checkEqual(const char* what, double actual, double expected) {
  if (actual == expected) return;
  std::fprintf(stderr, "wrong result: %s is %.17g, not %.17g\n", what, actual, expected);
  std::_Exit(1);
}

void printResult(long count, double seconds) {
  std::printf("result %ld %.9f\n", count, seconds);
  std::fflush(stdout);
}

struct Role {
  std::string kind;
  long index, federates;
  double warmUpSeconds, seconds;
  long messages;
};

class Meter {
 public:
  explicit Meter(const Role& role) : role(role), done(role.index != 0) {}

  void operator()(long count) {
    if (done) return;
    const double at = clockSeconds();
    if (warmAt < 0) warmAt = at + role.warmUpSeconds;
    if (firstAt < 0) {
      if (at >= warmAt) firstAt = at, firstCount = count;
    } else if (at - firstAt >= role.seconds) {
      done = true;
      printResult(count - firstCount, at - firstAt);
    }
  }

 private:
  const Role role;
  bool done;
  double warmAt = -1, firstAt = -1;
  long firstCount = 0;
};

class Federate : public NullFederateAmbassador {
 public:
  Federate(RTIambassador& rti, const Role& role) : rti(rti), role(role), measure(role) {}

  void join(const std::wstring& url, const std::wstring& fom) {
    rti.connect(*this, HLA_EVOKED, url);
    if (role.index == 0) rti.createFederationExecution(L"bench", fom, L"HLAfloat64Time");
    rti.joinFederationExecution(L"federate" + std::to_wstring(role.index), L"bench", L"bench");
    const auto incoming = classOf(role.index);
    outgoing = classOf((role.index + 1) % role.federates);
    payload = &values[rti.getParameterHandle(outgoing, L"payload")];
    rti.subscribeInteractionClass(incoming);
    rti.publishInteractionClass(outgoing);
    if (role.kind != "steps" && role.kind != "ring") return;
    rti.enableTimeRegulation(HLAfloat64Interval(role.kind == "steps" ? 1 : 0));
    await(regulating);
    rti.enableTimeConstrained();
    await(constrained);
  }

  void awaitOthers() {
    std::puts("joined");
    std::fflush(stdout);
    // Those who join later may need this federate's answer.
    for (pollfd input{0, POLLIN, 0}; poll(&input, 1, 0) == 0;) rti.evokeCallback(0.02);
    if (role.index == 0) rti.registerFederationSynchronizationPoint(L"ready", tag);
    await(announced);
    rti.synchronizationPointAchieved(L"ready");
    await(synchronized);
  }

  void work() {
    if (role.kind == "ping-pong") pingPong();
    if (role.kind == "stream") stream();
    if (role.kind == "steps") steps();
    if (role.kind == "ring") ring();
    for (;;) rti.evokeCallback(1);
  }

 private:
  void pingPong() {
    for (long trips = 0;; measure(++trips)) {
      if (role.index == 0) send(trips);
      receive(trips);
      if (role.index != 0) send(trips);
    }
  }

  void stream() {
    const double startedAt = clockSeconds();
    for (long sequence = 0; role.messages == 0 || sequence < role.messages; sequence++) {
      if (role.index == 0)
        receive(sequence);
      else
        send(sequence);
      if (role.messages == 0) measure(sequence);
    }
    if (role.index == 0) printResult(role.messages, clockSeconds() - startedAt);
  }

  void steps() {
    for (long now = 1;; measure(now++)) {
      rti.timeAdvanceRequest(HLAfloat64Time(now));
      awaitGrant(now);
    }
  }

  void ring() {
    if (role.index == 0) pass(0);
    for (long due = role.index ? role.index : role.federates;; due += role.federates) {
      rti.nextMessageRequestAvailable(HLAfloat64Time(farFuture));
      awaitGrant(due);
      checkEqual("the count of tokens before a grant", unread, 1);
      receive(due);
      checkEqual("the token's time", receivedTime, due);
      pass(due);
      measure(due);
    }
  }

  InteractionClassHandle classOf(long receiver) {
    return rti.getInteractionClassHandle(L"HLAinteractionRoot.To" + std::to_wstring(receiver));
  }

  const ParameterHandleValueMap& numbered(uint32_t sequence) {
    char bytes[payloadBytes] = {};
    std::memcpy(bytes, &sequence, sizeof sequence);
    payload->setData(bytes, payloadBytes);
    return values;
  }

  void send(long sequence) { rti.sendInteraction(outgoing, numbered(sequence), tag); }
  void pass(long now) { rti.sendInteraction(outgoing, numbered(now + 1), tag, HLAfloat64Time(now + 1)); }

  // evokeCallback blocks until a callback comes, and delivers one at most.
  void await(bool& event) {
    while (!event) rti.evokeCallback(1);
    event = false;
  }

  void receive(long expected) {
    while (unread == 0) rti.evokeCallback(1);
    unread--;
    checkEqual("a sequence number", receivedNumber, expected);
  }

  void awaitGrant(long expected) {
    await(granted);
    checkEqual("a granted time", grantedTime, expected);
  }

  void take(const ParameterHandleValueMap& received, double time) {
    const VariableLengthData& bytes = received.begin()->second;
    checkEqual("the size of a message", bytes.size(), payloadBytes);
    std::memcpy(&receivedNumber, bytes.data(), sizeof receivedNumber);
    receivedTime = time;
    unread++;
  }

  static double seconds(const LogicalTime& time) {
    return static_cast<const HLAfloat64Time&>(time).getTime();
  }

  using Class = InteractionClassHandle;
  using Values = const ParameterHandleValueMap&;
  using Tag = const VariableLengthData&;
  using Info = SupplementalReceiveInfo;

  void receiveInteraction(Class, Values received, Tag, OrderType, TransportationType,
                          Info) noexcept override {
    take(received, -1);
  }
  void receiveInteraction(Class, Values received, Tag, OrderType, TransportationType, const LogicalTime& time,
                          OrderType, Info) noexcept override {
    take(received, seconds(time));
  }
  void receiveInteraction(Class, Values received, Tag, OrderType, TransportationType, const LogicalTime& time,
                          OrderType, MessageRetractionHandle, Info) noexcept override {
    take(received, seconds(time));
  }
  void timeAdvanceGrant(const LogicalTime& time) noexcept override {
    grantedTime = seconds(time);
    granted = true;
  }
  void timeRegulationEnabled(const LogicalTime&) noexcept override { regulating = true; }
  void timeConstrainedEnabled(const LogicalTime&) noexcept override { constrained = true; }
  void announceSynchronizationPoint(const std::wstring&, Tag) noexcept override { announced = true; }
  void federationSynchronized(const std::wstring&, const FederateHandleSet&) noexcept override {
    synchronized = true;
  }

  RTIambassador& rti;
  const Role role;
  Meter measure;
  Class outgoing;
  ParameterHandleValueMap values;
  VariableLengthData* payload = nullptr;
  const VariableLengthData tag;
  bool regulating = false, constrained = false, announced = false, synchronized = false, granted = false;
  long unread = 0;
  uint32_t receivedNumber = 0;
  double receivedTime = 0, grantedTime = 0;
};

}  // namespace

int main(int count, char** args) try {
  if (count != 9) return 2;
  const Role role{
      args[3],           std::atol(args[4]), std::atol(args[5]), std::atof(args[6]), std::atof(args[7]),
      std::atol(args[8])};
  const auto rti = RTIambassadorFactory().createRTIambassador();
  Federate federate(*rti, role);
  federate.join(wide(args[1]), wide(args[2]));
  federate.awaitOthers();
  federate.work();
} catch (const Exception& error) {
  std::fprintf(stderr, "%ls\n", error.what().c_str());
  return 1;
}
