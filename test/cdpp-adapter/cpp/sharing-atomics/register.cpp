// Atomic models that share state, and some that only seem to. Each answers an input one second later.
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <list>
#include <map>
#include <set>
#include <vector>

#include "atomic.h"
#include "distri.h"
#include "mainsimu.h"
#include "message.h"
#include "modeladm.h"
#include "strutil.h"

class Relay : public Atomic {
 public:
  Relay(const string& name) : Atomic(name), in(addInputPort("in")), out(addOutputPort("out")) {}
  string className() const { return "Relay"; }

 protected:
  virtual double answer(int input) = 0;
  Model& initFunction() { return *this; }
  Model& externalFunction(const ExternalMessage& msg) {
    held = answer(static_cast<int>(msg.value()));
    return holdIn(active, Time(0, 0, 1, 0));
  }
  Model& internalFunction(const InternalMessage&) { return passivate(); }
  Model& outputFunction(const InternalMessage& msg) { return sendOutput(msg.time(), out, held); }

 private:
  const Port& in;
  Port& out;
  double held = 0;
};

#define RELAY(Name)                           \
  struct Name : Relay {                       \
    Name(const string& name) : Relay(name) {} \
    double answer(int input);                 \
  };                                          \
  double Name::answer([[maybe_unused]] int input)

// Harmless.

int squares[] = {0, 1, 4, 9};
double scale = 2;
const string unit = "a name too long to be kept inside the string";
std::vector<int> primes = {2, 3, 5, 7};
const std::map<int, string> names = {{0, "none"}, {1, "one"}};

RELAY(Tables) {
  static const string word = "another name too long to be kept inside the string";
  static const std::vector<double> weights = {0.5, 1.5};
  static Time pause(0, 0, 2, 0);
  const string both = unit + word + names.at(input % 2);
  return squares[input % 4] * scale + primes[input % 4] + both.size() + weights[input % 2] + pause.seconds();
}

std::map<string, int> prices = {{"tea", 2}, {"cake", 3}};
RELAY(Lookups) {
  std::vector<int> copy = primes;
  for (int& prime : copy) prime *= 2;
  for (auto entry = prices.begin(); entry != prices.end(); ++entry) input += entry->second;
  return input + prices["tea"] + copy[1] + *std::find(primes.begin(), primes.end(), 5);
}

RELAY(Words) {
  char text[] = "1 2 3";
  for (char* word = strtok(text, " "); word; word = strtok(nullptr, " ")) input += atoi(word);
  return input;
}

// Shared, as the compiler's output shows.

RELAY(LocalStatic) {
  static int total = 0;
  return total += input;
}

RELAY(FirstInput) {
  static const int first = input;
  return first;
}

struct Numbered : Relay {
  Numbered(const string& name) : Relay(name), number(++instances) {}
  double answer(int) { return number; }
  static int instances;
  int number;
};
int Numbered::instances = 0;

int level = 0;
void raiseBy(int& what, int amount) { what += amount; }
RELAY(Raises) {
  raiseBy(level, input);
  return input;
}
RELAY(ReadsLevel) { return level; }

static std::vector<int> bins(4);
RELAY(HeapContents) { return ++bins[input % 4]; }

static std::map<int, int> seen;
RELAY(MapEntries) { return ++seen[input % 2]; }

static std::list<int> ages(2);
RELAY(Iterates) {
  for (int& age : ages) age++;
  return ages.front();
}

static std::set<int> visited;
RELAY(Inserts) { return visited.insert(input).second; }

static string history;
RELAY(Text) { return (history += "x").size(); }

struct Bank {
  static Bank& instance() {
    static Bank bank;
    return bank;
  }
  int deposit(int amount) {
    deposits.push_back(amount);
    return deposits.size();
  }
  std::vector<int> deposits;
};
RELAY(Singleton) { return Bank::instance().deposit(input); }

struct Policy {
  virtual int next() = 0;
};
struct Rotating : Policy {
  int next() {
    static int turn = 0;
    return ++turn;
  }
};
Policy* policy = new Rotating;
RELAY(Virtual) { return policy->next(); }

int nextTicket() {
  static int ticket = 0;
  return ++ticket;
}
const std::map<int, int (*)()> actions = {{0, nextTicket}};
RELAY(Callback) { return actions.at(0)(); }

RELAY(Rand) { return rand() % 100; }
RELAY(Drand) { return drand48(); }

struct Draws : Relay {
  Draws(const string& name) : Relay(name) {
    distribution =
        Distribution::create(MainSimulator::Instance().getParameter(description(), "distribution"));
    for (int i = 0; i < distribution->varCount(); i++) {
      const string value = MainSimulator::Instance().getParameter(description(), distribution->getVar(i));
      distribution->setVar(i, str2float(value));
    }
  }
  double answer(int) { return distribution->get(); }
  Distribution* distribution;
};

RELAY(Resets) {
  delete Distribution::create("constant");
  return input;
}

// Shared, as only the run shows.

std::vector<int> stock(4);
struct KeptPointer : Relay {
  KeptPointer(const string& name) : Relay(name), shelf(&stock) {}
  double answer(int) { return ++(*shelf)[2]; }
  std::vector<int>* shelf;
};

RELAY(GoesOn) {
  static char text[] = "1 2 3 4 5 6";
  return atoi(strtok(input == 1 ? text : nullptr, " "));
}

RELAY(WritesFile) {
  std::ofstream("note.txt") << input;
  return input;
}
RELAY(ReadsFile) {
  std::ifstream("note.txt") >> input;
  return input;
}
RELAY(OwnFile) {
  std::ofstream((description() + ".txt").c_str()) << input;
  return input;
}

#define REGISTER(Name) SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<Name>(), #Name)

void MainSimulator::registerNewAtomics() {
  REGISTER(Tables);
  REGISTER(Lookups);
  REGISTER(Words);
  REGISTER(LocalStatic);
  REGISTER(FirstInput);
  REGISTER(Numbered);
  REGISTER(Raises);
  REGISTER(ReadsLevel);
  REGISTER(HeapContents);
  REGISTER(MapEntries);
  REGISTER(Iterates);
  REGISTER(Inserts);
  REGISTER(Text);
  REGISTER(Singleton);
  REGISTER(Virtual);
  REGISTER(Callback);
  REGISTER(Rand);
  REGISTER(Drand);
  REGISTER(Draws);
  REGISTER(Resets);
  REGISTER(KeptPointer);
  REGISTER(GoesOn);
  REGISTER(WritesFile);
  REGISTER(ReadsFile);
  REGISTER(OwnFile);
}
