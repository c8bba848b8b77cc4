// The engine's side of the devsfed engine protocol, version 1. C++11 on POSIX, for one thread.
// Hand the loop to serve() or serve_bags(), or keep your own and call request(), receive() and output().
#ifndef DEVSFED_HPP
#define DEVSFED_HPP

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace devsfed {

// The time of the next event when there is none. The largest double counts as well.
constexpr double never = std::numeric_limits<double>::infinity();

namespace detail {

inline std::runtime_error error(const std::string& what) {
  return std::runtime_error("devsfed kit: " + what);
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  const std::size_t at = text.find(from);
  return at == std::string::npos ? text : text.replace(at, from.size(), to);
}

}  // namespace detail

// Text that reads back as the same double, with a decimal point whatever the locale.
inline std::string to_text(double number) {
  char text[40];
  for (int digits = 15; digits <= 17; ++digits) {
    std::snprintf(text, sizeof text, "%.*g", digits, number);
    if (std::strtod(text, nullptr) == number) break;
  }
  return detail::replaced(text, std::localeconv()->decimal_point, ".");
}

// Throws unless the whole text is a number.
inline double to_number(const std::string& text) {
  const std::string local = detail::replaced(text, ".", std::localeconv()->decimal_point);
  char* end = nullptr;
  const double number = std::strtod(local.c_str(), &end);
  if (end == local.c_str() || end[std::strspn(end, " \t")] != '\0')
    throw detail::error("\"" + text + "\" is not a number");
  return number;
}

struct Event {
  std::string port;
  std::string value;
  double number() const { return to_number(value); }
};

using Bag = std::vector<Event>;

// Only serve_bags() is ever sent BagEvent and Round.
enum class Kind { Grant, Input, Done, BagEvent, Round };

struct Message {
  Kind kind;
  double time;
  Event event;
};

namespace detail {

struct Pipes {
  std::FILE* in;
  std::FILE* out;
  double now;
};

// Takes a standard stream for the protocol, and leaves `substitute` in its place for the engine's own use.
inline std::FILE* open_pipe(const char* variable, int standard, int substitute, const char* mode) {
  const char* path = std::getenv(variable);
  std::FILE* pipe = nullptr;
  if (path && *path) {
    pipe = std::fopen(path, mode);
  } else {
    pipe = ::fdopen(::fcntl(standard, F_DUPFD_CLOEXEC, 3), mode);
    ::dup2(substitute, standard);
  }
  if (!pipe) throw error(std::string("cannot open ") + variable + ": " + std::strerror(errno));
  return pipe;
}

inline Pipes open_pipes() {
  const int nothing = ::open("/dev/null", O_RDONLY);
  const Pipes opened = {open_pipe("DEVSFED_PIPE_IN", STDIN_FILENO, nothing, "r"),
                        open_pipe("DEVSFED_PIPE_OUT", STDOUT_FILENO, STDERR_FILENO, "w"), 0};
  ::close(nothing);
  // Ends any line that the engine began before now.
  std::fputc('\n', opened.out);
  return opened;
}

inline Pipes& pipes() {
  static Pipes opened = open_pipes();
  return opened;
}

inline void write_line(const std::string& line) {
  std::fwrite(line.data(), 1, line.size(), pipes().out);
  std::fputc('\n', pipes().out);
}

inline bool read_line(std::string& line) {
  std::FILE* in = pipes().in;
  line.clear();
  for (int c; (c = std::getc(in)) != '\n';) {
    if (c != EOF)
      line += static_cast<char>(c);
    else if (std::ferror(in) && errno == EINTR)
      std::clearerr(in);
    else
      return !line.empty();
  }
  return true;
}

inline std::string take_word(std::string& line) {
  const std::size_t end = line.find(' ');
  const std::string word = line.substr(0, end);
  line.erase(0, line.find_first_not_of(' ', end));
  return word;
}

inline Kind kind_of(const std::string& name) {
  if (name == "TimeAdvanceGrant") return Kind::Grant;
  if (name == "NewEventArrived") return Kind::Input;
  if (name == "BagEvent") return Kind::BagEvent;
  if (name == "Round") return Kind::Round;
  if (name == "Done") return Kind::Done;
  throw error("\"" + name + "\" is no message of the engine protocol");
}

}  // namespace detail

// From here on, what the engine prints goes to standard error. Every call below does this by itself;
// call it first thing in main() if the engine prints while it starts.
inline void connect() { detail::pipes(); }

// Ends the turn. `next` is the absolute time of the next event in seconds, or `never`.
inline void request(double next) {
  const bool passive = next >= std::numeric_limits<double>::max();
  detail::write_line(passive ? "Done" : "TimeAdvanceRequest " + to_text(next == 0 ? 0 : next));
  std::fflush(detail::pipes().out);
  // What the engine printed in this turn reaches the log now, and not only when it exits.
  std::fflush(stdout);
}

// Waits for the next turn. The end of the input counts as Done.
inline Message receive() {
  Message message = {Kind::Done, detail::pipes().now, Event()};
  std::string line;
  if (!detail::read_line(line)) return message;
  message.kind = detail::kind_of(detail::take_word(line));
  if (message.kind == Kind::Done) return message;
  const std::string time = detail::take_word(line);
  if (time.find(':') != std::string::npos) throw detail::error("times must be in seconds; remove time: cdpp");
  message.time = detail::pipes().now = to_number(time);
  if (message.kind == Kind::Input || message.kind == Kind::BagEvent) {
    message.event.port = detail::take_word(line);
    message.event.value = line;
  }
  return message;
}

// Sends a value at the current time.
inline void output(const std::string& port, const std::string& value) {
  if (port.empty() || port.find_first_of(" \t\r\n") != std::string::npos)
    throw detail::error("the port name \"" + port + "\" is not one word");
  if (value.find_first_of("\r\n") != std::string::npos)
    throw detail::error("a value for port " + port + " holds a line break");
  detail::write_line("OutputAvailable " + to_text(detail::pipes().now) + " " + port + " " + value);
}

inline void output(const std::string& port, double value) { output(port, to_text(value)); }

// A double would lose the last digits of a large integer.
template <class Integer>
typename std::enable_if<std::is_integral<Integer>::value>::type output(const std::string& port,
                                                                       Integer value) {
  output(port, std::to_string(value));
}

// Runs an engine that takes inputs one by one, until the federation ends.
//   next_time()            gives the absolute time of the next event, or `never`
//   internal(time)         calls output(), then makes the internal transition
//   external(time, event)  takes one input
template <class NextTime, class Internal, class External>
void serve(NextTime next_time, Internal internal, External external) {
  connect();
  for (;;) {
    request(next_time());
    const Message message = receive();
    if (message.kind == Kind::Done) return;
    if (message.kind == Kind::Grant)
      internal(message.time);
    else
      external(message.time, message.event);
  }
}

// Runs a Parallel DEVS engine with whole bags and its own confluent function, until the federation ends.
//   next_time()            gives the absolute time of the next event, or `never`
//   outputs(time)          calls output(), and changes no state
//   transition(time, bag)  is internal if the bag is empty, else confluent if an event is due, else external
template <class NextTime, class Outputs, class Transition>
void serve_bags(NextTime next_time, Outputs outputs, Transition transition) {
  Bag bag;
  bool begun = false;  // The outputs are out, and their transition waits for the next round's bag.
  detail::write_line("Extension bags");
  request(next_time());
  for (Message message = receive(); message.kind != Kind::Done; message = receive()) {
    const double now = message.time;
    if (message.kind == Kind::Input || message.kind == Kind::BagEvent) bag.push_back(message.event);
    if (message.kind == Kind::BagEvent) continue;
    if (begun || !bag.empty() || message.kind == Kind::Grant) {
      if (!begun && next_time() == now) outputs(now);
      transition(now, static_cast<const Bag&>(bag));
      bag.clear();
    }
    begun = message.kind == Kind::Round && next_time() == now;
    if (begun) outputs(now);
    request(begun ? now : static_cast<double>(next_time()));
  }
}

}  // namespace devsfed

#endif
