// An atomic model whose every move depends on all that it has had, and in which order. classic-reference.ts
// has its twin. The low three bits of a value are fuel, which each zero delay uses up.
#include "atomic.h"
#include "mainsimu.h"
#include "message.h"
#include "modeladm.h"
#include "strutil.h"

class Scripted : public Atomic {
 public:
  explicit Scripted(const string& name)
      : Atomic(name),
        in0(addInputPort("in0")),
        in1(addInputPort("in1")),
        out0(addOutputPort("out0")),
        out1(addOutputPort("out1")),
        salt(str2Int(MainSimulator::Instance().getParameter(description(), "salt"))),
        hash(salt) {}

 protected:
  Model& initFunction() {
    if (salt % 7 == 0) send(Time::Zero, 1, 2);
    return salt % 3 == 0 ? holdIn(active, Time(0, 0, salt % 2, 0)) : passivate();
  }

  Model& externalFunction(const ExternalMessage& message) {
    const long value = static_cast<long>(message.value());
    const long left = nextChange() == Time::Inf ? 7 : static_cast<long>(nextChange().asMsecs());
    hash = (hash * 31 + value + (message.port() == in1) + left) % PRIME;
    const int given = value % 8;
    if (given == 0) return *this;
    const int move = hash % 7;
    if (move < 2) send(message.time(), 0, given - 1);
    if (move == 1) send(message.time(), 1, given - 1);
    if (move == 2 || move == 3) {
      fuel = given - 1;
      holdIn(active, Time::Zero);
    }
    if (move == 4) {
      fuel = 3;
      holdIn(active, Time(0, 0, 1, 0));
    }
    return *this;
  }

  Model& outputFunction(const InternalMessage& message) {
    send(message.time(), hash % 2, fuel);
    if (hash % 5 == 0) send(message.time(), 1 - hash % 2, fuel);
    return *this;
  }

  Model& internalFunction(const InternalMessage& message) {
    hash = (hash * 17 + 1) % PRIME;
    if (hash % 9 == 0) send(message.time(), 0, 0);
    if (hash % 4 == 0 && fuel > 0) {
      fuel--;
      return holdIn(active, Time::Zero);
    }
    fuel = 3;
    return salt % 4 == 3 ? passivate() : holdIn(active, Time(0, 0, 1 + hash % 2, salt % 5 == 0 ? 250 : 0));
  }

 private:
  void send(const Time& time, int port, int rest) { sendOutput(time, port ? out1 : out0, hash * 8 + rest); }

  static const long PRIME = 1000003;
  const Port &in0, &in1;
  Port &out0, &out1;
  const long salt;
  long hash;
  int fuel = 3;
};

void MainSimulator::registerNewAtomics() {
  SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Scripted>(), "Scripted");
}
