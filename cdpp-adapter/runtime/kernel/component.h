// All that the kernel and the CD++ classes know of each other. Users' sources see none of it.
#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace devsfed {

/// An absolute simulated time, in whole milliseconds.
using Millis = std::int64_t;
constexpr Millis NEVER = std::numeric_limits<Millis>::max();

/// The words of each key of a section of the model file, all in lower case.
using Section = std::map<std::string, std::vector<std::string>>;

/// What is the same for every atomic model of a run.
struct Settings {
  /// Every section of the unsplit model file, by name.
  std::map<std::string, Section> sections;
  /// With a seed each atomic model has its own random stream. Without one all share classic CD++'s.
  std::optional<std::int64_t> seed;
  /// False in a part whose sibling has the shared stream. A draw from it must then fail the run.
  bool ownsSharedStream = true;
  bool parallelOrder = false;
  /// The open file that gets a line for each key that a model asks for, or -1.
  int keyLog = -1;
};

/// One atomic model of the model file. All of it is the same in a part as in the unsplit model.
struct Instance {
  /// Its name under `components`, which is also that of its section.
  std::string name;
  /// The names from below top down to it, joined by dots.
  std::string path;
  std::string type;
  /// The name of the coupled model that lists it, and where it does, as `file:line`.
  std::string parent;
  std::string place;
  /// Its place among all atomic models in a depth-first walk of `components`, from 0.
  int rank = 0;
  /// The number of coupled models around it, with top.
  int depth = 0;
  /// The name of its random stream: its path, unless a model of another federate has that too.
  std::string stream;
};

/// A mistake in the user's files, as opposed to a failure of the run. The text is the whole message.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Takes what an atomic model sends. It is sent at the current time.
class Outbox {
 public:
  virtual ~Outbox() = default;
  virtual void send(int port, double value) = 0;
};

/// An atomic model as the kernel drives it. A transition returns the time of the next internal event.
/// Any function may throw a `std::exception`; the kernel adds the model's path and the time.
class Component {
 public:
  virtual ~Component() = default;
  /// In lower case. A port's number is its index here. CD++ lets a link use a port against its direction, so
  /// each list's numbers go on through the other list.
  virtual std::vector<std::string> inputPorts() const = 0;
  virtual std::vector<std::string> outputPorts() const = 0;
  virtual Millis initialize(Outbox& outbox) = 0;
  virtual Millis external(Millis now, int port, double value, Outbox& outbox) = 0;
  /// Called exactly once for each internal event, before `internal`.
  virtual void output(Millis now, Outbox& outbox) = 0;
  virtual Millis internal(Millis now, Outbox& outbox) = 0;
};

// The CD++ classes define these three.

/// The address of the function that constructs each type. The first call runs the user's registration.
std::map<std::string, std::uintptr_t> registerTypes();

/// Constructs the user's or the stock class of this type. Both arguments outlive the component.
std::unique_ptr<Component> createComponent(const Instance& instance, const Settings& settings);
/// The number that a model gets for the value `?`.
double undefinedValue();

/// Tells the user once. The kernel defines it, and adds the path of the model that is running and the time.
void warn(const std::string& message);

}  // namespace devsfed
