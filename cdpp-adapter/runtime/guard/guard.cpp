#include "guard.h"

#include <cstdlib>
#include <fstream>

#include "files.h"
#include "memory.h"

/// Its address in the symbol table and in memory tells where the program was loaded.
extern "C" {
char devsfed_anchor;
}

namespace devsfed {
namespace {

/// The checks of one part. cpp/sharing/part.ts writes the file that says what they are.
class Guard {
 public:
  explicit Guard(const char* file) {
    std::ifstream in(file);
    std::string ledger;
    std::set<std::string> models;
    const auto rest = [&in] {
      std::string text;
      std::getline(in.ignore(), text);
      return text;
    };
    for (std::string key; in >> key;) {
      if (key == "ledger")
        ledger = rest();
      else if (key == "model")
        models.insert(rest());
      else if (key == "opens-files")
        fileUsers_.push_back(rest());
      else if (key == "strtok")
        strtokUser_ = rest();
      else if (key == "variable") {
        long start, flag;
        Variable variable;
        in >> start >> variable.size >> flag >> variable.here >> variable.elsewhere;
        variable.start = at(start);
        variable.flag = flag == 0 ? nullptr : at(flag);
        variable.complaint = rest();
        variables_.push_back(variable);
      }
    }
    if (models.empty()) throw std::runtime_error(std::string("cannot read ") + file);
    ledger_.emplace(ledger, models);
    for (const FileUse& use : takeFileUses())
      if (use.writes) writtenAtStart_.insert(use.path);
    snapshot_.emplace(variables_);
  }

  /// To be called after each function of an atomic model. By the time of an event, every part has started.
  void check(const std::string& model, bool atEvent) {
    checkMemory();
    for (const FileUse& use : takeFileUses()) {
      if (use.writes && written_.empty()) written_ = use.path;
      if (writtenAtStart_.count(use.path))
        complain("opens the file " + use.path +
                 ", which a global stream writes in every part. Run it unsplit");
      complain(ledger_->enter(model, use));
    }
    if (atEvent && !written_.empty()) {
      for (const std::string& other : std::exchange(fileUsers_, {}))
        if (!ledger_->has(other))
          complain("is in a part that writes the file " + written_ + ". " + other +
                   " opens files too, and runs where devsfed cannot see which. Put both in one part");
    }
    tokenising_ = false;
    if (!complaint_.empty()) throw std::runtime_error(complaint_);
  }

  /// A local static is watched from the end of its initialisation.
  void initialised(const void* flag) {
    for (const Variable& variable : variables_) {
      if (variable.flag != flag) continue;
      checkMemory();
      snapshot_.emplace(variables_);
    }
  }

  /// `strtok` keeps its place between calls. That is harmless if each text is finished in the event that
  /// began it.
  void tokenise(bool begins) {
    if (begins) tokenising_ = true;
    if (!tokenising_ && !strtokUser_.empty())
      complain("goes on with the strtok of an earlier event, and " + strtokUser_ +
               " calls strtok in another part. Put both in one part");
  }

 private:
  static const char* at(long offset) {
    return reinterpret_cast<const char*>(reinterpret_cast<std::uintptr_t>(&devsfed_anchor) + offset);
  }

  void checkMemory() {
    if (const Variable* variable = snapshot_->changed()) complain(variable->complaint);
  }

  /// Thrown only once the user's code has returned, since that code could catch it.
  void complain(const std::string& text) {
    if (complaint_.empty()) complaint_ = text;
  }

  std::vector<Variable> variables_;
  std::optional<Snapshot> snapshot_;
  std::optional<Ledger> ledger_;
  std::vector<std::string> fileUsers_;
  std::set<std::string> writtenAtStart_;
  std::string written_;
  std::string strtokUser_;
  bool tokenising_ = false;
  std::string complaint_;
};

Guard* guard = nullptr;

class GuardedComponent : public Component {
 public:
  GuardedComponent(const std::string& path, std::unique_ptr<Component> inner)
      : path_(path), inner_(std::move(inner)) {
    guard->check(path_, false);
  }

  std::vector<std::string> inputPorts() const override { return inner_->inputPorts(); }
  std::vector<std::string> outputPorts() const override { return inner_->outputPorts(); }
  Millis initialize(Outbox& outbox) override { return checked(inner_->initialize(outbox), false); }
  Millis external(Millis now, int port, double value, Outbox& outbox) override {
    return checked(inner_->external(now, port, value, outbox), true);
  }
  void output(Millis now, Outbox& outbox) override {
    inner_->output(now, outbox);
    guard->check(path_, true);
  }
  Millis internal(Millis now, Outbox& outbox) override {
    return checked(inner_->internal(now, outbox), true);
  }

 private:
  Millis checked(Millis next, bool atEvent) const {
    guard->check(path_, atEvent);
    return next;
  }

  const std::string& path_;
  std::unique_ptr<Component> inner_;
};

}  // namespace

std::unique_ptr<Component> createGuarded(const Instance& instance, const Settings& settings) {
  const char* file = std::getenv(WATCH_FILE);
  if (!file) return createComponent(instance, settings);
  if (!guard) {
    // Every part runs the registration, so what that writes is no change.
    registerTypes();
    guard = new Guard(file);
  }
  return std::make_unique<GuardedComponent>(instance.path, createComponent(instance, settings));
}

std::string listTypes() {
  std::string lines;
  for (const auto& [type, address] : registerTypes()) {
    const long offset = address - reinterpret_cast<std::uintptr_t>(&devsfed_anchor);
    lines += std::to_string(offset) + ' ' + type + '\n';
  }
  return lines;
}

}  // namespace devsfed

#ifdef __linux__

extern "C" {
void __real___cxa_guard_release(void*);
char* __real_strtok(char*, const char*);

void __wrap___cxa_guard_release(void* flag) {
  __real___cxa_guard_release(flag);
  if (devsfed::guard) devsfed::guard->initialised(flag);
}

char* __wrap_strtok(char* text, const char* separators) {
  if (devsfed::guard) devsfed::guard->tokenise(text != nullptr);
  return __real_strtok(text, separators);
}
}

#endif
