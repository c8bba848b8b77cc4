// The live link between devsfed and CD++ 4.1. Link it with a CD++ that is already built;
// docs/guides/stock-cdpp.md gives the command, which needs these two options:
//
//   -fno-access-control -Wl,--wrap=main,--wrap=rand,--wrap=ignlgi,--wrap=setall
//
// Started by hand, the result is the same cd++ as before. Started by devsfed, it takes the place of CD++'s
// root coordinator and speaks the engine protocol (docs/reference/engine-protocol.md), with bags and
// horizons.

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cfloat>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <map>
#include <memory>
#include <random>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

// The settings with which CD++'s own makefiles build it.
#define KERNEL_NOTIME 1
#define USE_USER_VTIME 1
#define HAS_BOOLEAN 1

#include "atomcell.h"
#include "coupcell.h"
#include "message.h"
#include "parsimu.h"
#include "pmcoordin.h"
#include "pmessage.h"
#include "stdaload.h"

namespace devsfed {
namespace {

using std::string;
using std::vector;

// The first line of a plan. devsfed also knows a linked binary by finding this text in it.
const char kMark[] = "devsfed live link, version 1";

void warnOnce(const string& text) {
  static std::set<string> said;
  if (said.insert(text).second) std::cerr << "warning: " << text << std::endl;
}

// ---- Times. CD++ has whole milliseconds and a fraction; the protocol has seconds in a 64-bit float.

double toSeconds(const VTime& time) {
  if (!(time < VTime::Inf)) return INFINITY;
  const double whole = ((time.hour * 60.0 + time.min) * 60 + time.sec) * 1000 + time.msec;
  if (time.rem < DBL_EPSILON) return whole / 1000;  // as in CD++'s own comparison
  // However small a fraction is, it keeps the event apart from those at a whole millisecond.
  const double seconds = (static_cast<long double>(whole) + time.rem) / 1000;
  const double least = std::nextafter(whole / 1000, INFINITY), most = std::nextafter((whole + 1) / 1000, 0);
  return std::min(std::max(seconds, least), most);
}

// Of all times that round to these seconds, the one with the fewest binary digits. That is the sender's own
// time whenever a float can tell it from its neighbours.
VTime fromSeconds(double seconds) {
  if (seconds >= 32768 * 3600.0 - 0.001) throw std::runtime_error("CD++'s time ends before 32768 hours");
  for (int bits = 0;; bits++) {
    const long double total = std::ldexp(std::round(std::ldexp(seconds * 1000.0L, bits)), -bits);
    const long long whole = static_cast<long long>(total);
    const VTime time(0, 0, whole / 1000, whole % 1000, static_cast<double>(total - whole));
    if (toSeconds(time) == seconds || bits > 1100) return time;
  }
}

// ---- Values: a number, ? for undefined, or a tuple of those.

string writeNumber(double number) {
  if (std::isnan(number)) return "?";
  char text[32];
  for (int digits = 15; digits <= 17; digits++) {
    std::snprintf(text, sizeof text, "%.*g", digits, number);
    if (std::strtod(text, nullptr) == number) break;
  }
  return text;
}

string writeValue(const AbstractValue& value) {
  if (const Real* number = dynamic_cast<const Real*>(&value)) return writeNumber(number->value());
  string text;
  for (const Real& item : dynamic_cast<const Tuple<Real>&>(value).values) {
    text += (text.empty() ? "" : ",") + writeNumber(item.value());
  }
  return "[" + text + "]";
}

bool readNumber(const string& text, vector<Real>& numbers) {
  std::istringstream words(text);
  string word, extra;
  if (!(words >> word) || words >> extra) return false;
  char* end = nullptr;
  numbers.push_back(Real(word == "?" ? NAN : std::strtod(word.c_str(), &end)));
  return word == "?" || *end == '\0';
}

// Null for text that is no value.
value_ptr readValue(const string& text) {
  vector<Real> numbers;
  if (readNumber(text, numbers)) return std::make_shared<Real>(numbers[0]);
  const size_t open = text.find_first_not_of(" \t"), close = text.find_last_not_of(" \t\r");
  if (open == string::npos || text[open] != '[' || text[close] != ']') return nullptr;
  numbers.clear();
  std::istringstream items(close == open + 1 ? "" : text.substr(open + 1, close - open - 1) + ",");
  for (string item; std::getline(items, item, ',');) {
    if (!readNumber(item, numbers)) return nullptr;
  }
  return std::make_shared<Tuple<Real>>(&numbers);
}

// ---- What devsfed knows about the model and CD++ does not.

// A component is an atomic or a Cell-DEVS model. They are numbered in the order in which CD++ loads them.
const int kOutside = -1;
using End = std::pair<int, string>;  // a component and its port

struct Plan {
  vector<string> paths;
  string seed;
  bool isPart = false;
  // For each port that is fed from both sides of a cut: its senders, with their ranks in the unsplit bag.
  std::map<End, std::multimap<End, long>> ranks;

  explicit Plan(const char* file) {
    std::ifstream in(file);
    string word;
    if (!std::getline(in, word) || word != kMark) {
      throw std::runtime_error("this link is of another devsfed: link again with `devsfed kit cdpp`");
    }
    while (in >> word) {
      if (word == "part") isPart = true;
      if (word == "seed") in >> seed;
      if (word == "component" && in >> word)
        paths.push_back(word);
      else if (word == "route")
        readRoute(in);
    }
  }

  void readRoute(std::istream& in) {
    End from, to;
    long rank = 0;
    in >> from.first >> from.second >> to.first >> to.second >> rank;
    ranks[to].emplace(from, rank);
  }
};

// Knows which component each of CD++'s processors works for.
class Components {
 public:
  // Takes in the models that CD++ has made since the last call. Gives the number of components so far.
  int update() {
    const auto& all = SingleParallelModelAdm::Instance().models();
    for (; seen_ < all.size(); nextId_++) {
      const auto next = all.find(nextId_);
      if (next == all.end()) continue;
      seen_++;
      Model* model = next->second;
      const bool isCell = dynamic_cast<AtomicCell*>(model);
      if (!isCell && !dynamic_cast<Atomic*>(model) && !dynamic_cast<CoupledCell*>(model)) continue;
      if (!isCell) models_.push_back(model);
      owners_[model] = models_.size() - 1;
    }
    return models_.size();
  }

  // The component that is this model or has it as a cell.
  int ownerOf(const Model& model) const {
    const auto found = owners_.find(&model);
    return found == owners_.end() ? kOutside : found->second;
  }

  bool is(int component, const Model& model) const {
    return component != kOutside && models_[component] == &model;
  }

 private:
  size_t seen_ = 0;
  ModelId nextId_ = 0;
  vector<Model*> models_;
  std::map<const Model*, int> owners_;
};

// ---- Random numbers. CD++ has one stream for all, so a component's numbers depend on who else is there.

class Streams {
 public:
  explicit Streams(const Plan& plan) : plan_(plan) {}

  // With a seed each component has its own stream, which no cut can change. Null without one.
  std::mt19937_64* of(int component) {
    draws_++;
    if (plan_.seed.empty()) return nullptr;
    if (!streams_.count(component)) {
      const bool isKnown = component >= 0 && component < static_cast<int>(plan_.paths.size());
      const string name = plan_.seed + " " + (isKnown ? plan_.paths[component] : "");
      std::seed_seq seeds(name.begin(), name.end());
      streams_[component].seed(seeds);
    }
    return &streams_[component];
  }

  // Every new Distribution does this, even a constant one, with 20 draws that decide nothing else.
  void noteSeedingFromClock() {
    draws_ = std::max(0LL, draws_ - 20);
    followsClock_ = true;
  }

  void warnIfUnrepeatable() {
    if (hasWarned_ || draws_ == 0 || !plan_.seed.empty() || !(plan_.isPart || followsClock_)) return;
    hasWarned_ = true;
    warnOnce(string("the model draws from CD++'s one random stream, ") +
             (plan_.isPart ? "which the parts do not share, so the result may differ from the unsplit one"
                           : "which is seeded from the clock, so runs differ and a save cannot be restored") +
             ". Give a seed (seed: in the federation file, or --seed)");
  }

 private:
  const Plan& plan_;
  std::map<int, std::mt19937_64> streams_;
  long long draws_ = 0;
  bool followsClock_ = false;
  bool hasWarned_ = false;
};

// ---- The root coordinator.

struct Event {
  string port;
  value_ptr value;
};

// Who is at work and when, for the message about a failure.
const char* volatile working = nullptr;

// Passes CD++'s messages to its processors one by one, and takes those for the root itself.
class Root {
 public:
  VTime now = VTime::Zero;
  VTime next = VTime::Inf;
  vector<Event> outputs;
  Streams streams;

  explicit Root(const Plan& plan) : streams(plan), plan_(plan) {}

  void load(int argc, char** argv) {
    ParallelMainSimulator& simulator = ParallelMainSimulator::Instance();
    SimLoader* loader = new StandAloneLoader(argc, argv);
    simulator.loader(loader);
    std::cout.setstate(std::ios::failbit);  // no banner in the federation's log
    loader->openComm();
    loader->loadData();
    std::cout.clear();
    simulator.loadModels(loader->modelsStream(), loader->partitionStream(), false);
    if (components_.update() != static_cast<int>(plan_.paths.size())) {
      throw std::runtime_error("CD++ has loaded other components than devsfed read in the model file");
    }
    simulator.setUpLogicalProcess();
    process_ = simulator.lp;
    std::cout.setstate(std::ios::failbit);
    process_->allRegistered();
    std::cout.clear();
    simulator.afterInitialize();
    root_ = &ParallelRoot::Instance();
    top_ = &SingleParallelModelAdm::Instance().model("top");
    root_->send(InitMessage(now, root_->id()), root_->topMasterId);
    settle();
  }

  // Calls the output functions of all that is due next.
  void collect() {
    now = next;
    isCollecting_ = true;
    root_->send(CollectMessage(now, root_->id()), root_->topMasterId);
    settle();
    isCollecting_ = false;
  }

  // Makes the transitions of all that was collected or has input.
  void transition(const vector<Event>& bag) {
    for (const Event& input : bag) {
      noteSent(End(kOutside, input.port), *input.value);
      root_->send(ExternalMessage(now, root_->id(), top_->port(input.port), *input.value),
                  root_->topMasterId);
    }
    root_->send(InternalMessage(now, root_->id()), root_->topMasterId);
    settle();
    sent_.clear();
  }

  // While the model loads, it is the component whose constructor runs.
  int active() { return root_ ? active_ : components_.update(); }

 private:
  void settle() {
    hasAnswered_ = false;
    while (BasicEvent* event = process_->inputQ.getHead()) {
      TWMessage& message = *static_cast<TWMessage*>(event);
      if (event->dest == root_->id()) {
        receive(*static_cast<TWMessage*>(root_->getEvent()));
      } else {
        deliver(message, SingleParallelProcessorAdmin::Instance().processor(event->dest));
      }
      process_->inputQ.removeAlreadyProcessedEvents();
    }
    if (!hasAnswered_) throw std::runtime_error("CD++ has stopped in the middle of an event");
  }

  void receive(TWMessage& message) {
    if (message.getMessageType() == TWMessage::TWDoneMsg) {
      const std::unique_ptr<DoneMessage> done(static_cast<TWDoneMessage&>(message).getMessage());
      next = now + done->nextChange();
      if (next < now && next != now) throw std::runtime_error("a model has scheduled an event in the past");
      hasAnswered_ = true;
    } else {
      const std::unique_ptr<BasicOutputMessage> output(static_cast<TWOutputMessage&>(message).getMessage());
      outputs.push_back({output->port().name(), output->value()->v});
    }
  }

  void deliver(TWMessage& message, ParallelProcessor& receiver) {
    const auto type = message.getMessageType();
    active_ = components_.ownerOf(receiver.model());
    if (type == TWMessage::TWOutputMsg && active_ == kOutside) watch(static_cast<TWOutputMessage&>(message));
    if (type == TWMessage::TWInternalMsg && components_.is(active_, receiver.model())) sortBag(receiver);
    working = active_ == kOutside ? nullptr : plan_.paths[active_].c_str();
    receiver.executeSimulation();
    working = nullptr;
    if (type == TWMessage::TWInternalMsg) answerIfIdle(receiver);
  }

  // A coordinator whose input has no link waits for no child, so it never answers, and CD++ would end there.
  void answerIfIdle(ParallelProcessor& receiver) {
    ParallelMCoordinator* idle = dynamic_cast<ParallelMCoordinator*>(&receiver);
    if (!idle || idle->doneCount() > 0) return;
    receiver.lastChange(now);
    receiver.nextChange(idle->calculateNextChange(now));
    receiver.send(DoneMessage(now, receiver.id(), receiver.nextChange(), false), idle->parentId);
    warnOnce("an input of " + receiver.description() +
             " has no link. Its messages are dropped; CD++ alone would end its run at the first");
  }

  void watch(TWOutputMessage& message) {
    if (isCollecting_ && plan_.ranks.empty()) return;
    const std::unique_ptr<BasicOutputMessage> output(message.getMessage());
    const int sender = components_.ownerOf(output->port().model());
    if (sender == kOutside) return;
    if (isCollecting_) return noteSent(End(sender, output->port().name()), *output->value()->v);
    if (!plan_.isPart) return;
    warnOnce(plan_.paths[sender] + " sends on " + output->port().name() +
             " outside its output function. CD++ alone hands such an output to another component only at a "
             "later event, so the result may differ from the unsplit one. Send it from the output function");
  }

  void noteSent(const End& from, const AbstractValue& value) {
    if (!plan_.ranks.empty()) sent_.emplace_back(from, writeValue(value));
  }

  // CD++ puts what comes from outside last. Unsplit, it had a place among the senders of this part.
  void sortBag(ParallelProcessor& receiver) {
    for (auto& port : receiver.externalMsgs.msgs) {
      const auto senders = plan_.ranks.find(End(active_, port.first));
      if (senders == plan_.ranks.end()) continue;
      std::multimap<long, const string*> ordered;
      for (const auto& sent : sent_) {
        const auto routes = senders->second.equal_range(sent.first);
        for (auto route = routes.first; route != routes.second; ++route) {
          ordered.emplace(route->second, &sent.second);
        }
      }
      // A message does not name its first sender, but those of equal value can stand for each other.
      MessageBag::MessageList& bag = port.second;
      std::multimap<string, MessageBag::MessageList::iterator> byValue;
      for (auto at = bag.begin(); at != bag.end(); ++at) byValue.emplace(writeValue(*(*at)->value()->v), at);
      for (const auto& wanted : ordered) {
        const auto found = byValue.lower_bound(*wanted.second);
        if (found == byValue.end() || found->first != *wanted.second) {
          throw std::runtime_error("cannot put the inputs of " + plan_.paths[active_] + " in their order");
        }
        bag.splice(bag.end(), bag, found->second);
        byValue.erase(found);
      }
    }
  }

  const Plan& plan_;
  Components components_;
  LogicalProcess* process_ = nullptr;
  ParallelRoot* root_ = nullptr;
  Model* top_ = nullptr;
  int active_ = kOutside;
  bool isCollecting_ = false;
  bool hasAnswered_ = false;
  vector<std::pair<End, string>> sent_;  // in this round
};

// ---- The engine protocol.

class Link {
 public:
  // Takes standard input and output for itself. What CD++ and the models print goes to standard error.
  Link(Root& root, const Plan& plan)
      : root_(root), plan_(plan), in_(fdopen(dup(0), "r")), out_(fdopen(dup(1), "w")) {
    dup2(open("/dev/null", O_RDONLY), 0);
    dup2(2, 1);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
  }

  void serve() {
    std::fputs("Extension bags\nExtension horizon\n", out_);
    // What an initFunction has sent waits for the first round.
    endTurn(root_.outputs.empty() ? toSeconds(root_.next) : 0);
    char* line = nullptr;
    size_t size = 0;
    while (getline(&line, &size, in_) > 0) {
      std::istringstream words(line);
      string name;
      words >> name >> time_;
      if (name == "Done") break;
      if (name == "BagEvent") {
        readInput(words);
      } else if (name == "Round") {
        double quiet = 0, firm = 0;
        words >> round_;
        for (double* limit : {&quiet, &firm}) {
          if (words >> name) *limit = std::strtod(name.c_str(), nullptr);
        }
        takeTurn(quiet, firm);
      } else {
        throw std::runtime_error(name + " is no message of the bag extension");
      }
    }
    std::free(line);
  }

  // Lets devsfed name the time of a failure in a round that it did not ask for.
  void reportPlace() {
    if (hasMoved_) std::fprintf(out_, "Reached %.17g %ld\n", time_, round_);
    hasMoved_ = false;
  }

  void flush() { std::fflush(out_); }

 private:
  using Clock = std::chrono::steady_clock;

  void readInput(std::istream& words) {
    string port, text;
    std::getline(words >> port >> std::ws, text);
    bag_.push_back({lowerCase(port), readValue(text)});
    if (bag_.back().value) return;
    throw std::runtime_error("CD++ cannot take \"" + text.substr(0, 60) + "\" on " + port +
                             ": send it numbers, or tuples of them");
  }

  // A turn ends now and then even within its horizon, so that the run is seen to move and a loop is found.
  void takeTurn(double quiet, double firm) {
    const Clock::time_point deadline = Clock::now() + std::chrono::milliseconds(100);
    for (size_t written = 0;;) {
      written += doRound();
      const double next = isOpen_ ? time_ : toSeconds(root_.next);
      const bool isLong =
          written > 1000 || (next == time_ && round_ % 1000 == 999) || Clock::now() > deadline;
      if (isLong || next >= (written > 0 ? firm : quiet)) return endTurn(next);
      round_ = next == time_ ? round_ + 1 : 0;
      time_ = next;
      hasMoved_ = true;
    }
  }

  // Completes the round before and starts this one. Gives the number of outputs.
  size_t doRound() {
    // CD++ sends what is due before it takes an input of the same time, so that input stays in the bag.
    if (isOpen_ || (!bag_.empty() && !isDue())) {
      if (toSeconds(root_.now) != time_) root_.now = fromSeconds(time_);
      if (!bag_.empty()) warnIfRounded();
      root_.transition(bag_);
      bag_.clear();
    }
    isOpen_ = isDue();
    if (isOpen_) root_.collect();
    const size_t count = root_.outputs.size();
    if (count > 0) writeOutputs();
    return count;
  }

  bool isDue() const { return toSeconds(root_.next) <= time_; }

  void writeOutputs() {
    reportPlace();
    for (const Event& output : root_.outputs) {
      std::fprintf(out_, "OutputAvailable %.17g %s %s\n", time_, output.port.c_str(),
                   writeValue(*output.value).c_str());
    }
    root_.outputs.clear();
    if (plan_.isPart) warnIfRounded();
  }

  void warnIfRounded() const {
    if (fromSeconds(time_) == root_.now) return;
    warnOnce(
        "an event's time has more than the 16 digits that a federation keeps. Later times may differ from "
        "the unsplit ones in the last digit, and events as close as that may change their order");
  }

  void endTurn(double next) {
    root_.streams.warnIfUnrepeatable();
    std::cout.flush();
    std::fflush(stdout);
    reportPlace();
    std::fprintf(out_, "TimeAdvanceRequest %.17g\n", next);
    flush();
  }

  Root& root_;
  const Plan& plan_;
  FILE* const in_;
  FILE* const out_;
  vector<Event> bag_;
  double time_ = 0;
  long round_ = 0;
  bool isOpen_ = false;    // the outputs of a round are sent, and its transitions wait for the bag
  bool hasMoved_ = false;  // beyond the round that devsfed knows of
};

// ---- Starting, and failing with a word.

Root* live = nullptr;

void reportCrash(int signal) {
  const char* const component = working;
  for (const char* text : {"CD++ has crashed", component ? " in " : "", component ? component : "", "\n"}) {
    if (write(2, text, std::strlen(text)) < 0) break;
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

string causeOfException() {
  try {
    throw;
  } catch (const MException& error) {
    string cause = error.description().empty() ? error.type() : error.description();
    for (const string& text : error.textList()) cause += ": " + text;
    return cause;
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "an exception of an unknown type";
  }
}

int run(const char* planFile, int argc, char** argv) {
  for (int signal : {SIGSEGV, SIGABRT, SIGFPE, SIGBUS, SIGILL}) std::signal(signal, reportCrash);
  // These are never freed: a model's destructor may still draw a number when the program ends.
  Link* link = nullptr;
  try {
    const Plan* plan = new Plan(planFile);
    live = new Root(*plan);
    link = new Link(*live, *plan);
    live->load(argc, argv);
    link->serve();
    return 0;
  } catch (...) {
    std::fflush(stdout);
    std::cerr << "error" << (working ? string(" in ") + working : "") << ": " << causeOfException() << '\n';
    if (link) link->reportPlace();
    return 1;
  }
}

std::mt19937_64* activeStream() { return live ? live->streams.of(live->active()) : nullptr; }

}  // namespace
}  // namespace devsfed

// The linker sends CD++'s calls of each NAME to __wrap_NAME, and __real_NAME is the original.
extern "C" {
int __real_main(int argc, char** argv);
int __real_rand();
long __real_ignlgi();
void __real_setall(long first, long second);

int __wrap_main(int argc, char** argv) {
  const char* plan = std::getenv("DEVSFED_CDPP_PLAN");
  return plan ? devsfed::run(plan, argc, argv) : __real_main(argc, argv);
}

int __wrap_rand() {
  std::mt19937_64* stream = devsfed::activeStream();
  return stream ? (*stream)() % (RAND_MAX + 1ULL) : __real_rand();
}

// All of ranlib's distributions are made from this whole number, from 1 to 2147483562.
long __wrap_ignlgi() {
  std::mt19937_64* stream = devsfed::activeStream();
  return stream ? 1 + (*stream)() % 2147483562 : __real_ignlgi();
}

void __wrap_setall(long first, long second) {
  if (devsfed::live) devsfed::live->streams.noteSeedingFromClock();
  __real_setall(first, second);
}
}
