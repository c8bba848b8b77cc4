#include "failure.h"

#include <signal.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <set>

#include "lines.h"

namespace devsfed {

Activity activity;

namespace {

constexpr int FAILED_RUN = 1;
constexpr int BAD_INPUT = 2;

Rescue* currentRescue = nullptr;
bool exitIsExpected = false;

void report(std::string_view text) { writeAll(STDERR_FILENO, text); }

void reportRunningModel() {
  if (!activity.atomic) return;
  const long long time = activity.time;
  char clock[64];
  std::snprintf(clock, sizeof clock, " at %02lld:%02lld:%02lld:%03lld: ", time / 3600000, time / 60000 % 60,
                time / 1000 % 60, time % 1000);
  report(activity.atomic->path);
  report(clock);
}

[[noreturn]] void endProcess(int code, std::string_view cause) {
  // A second crash on the way must not come back here.
  Rescue* rescue = currentRescue;
  currentRescue = nullptr;
  if (rescue) rescue->rescueOutputs();
  std::fflush(nullptr);
  if (exitIsExpected) {
    report("\nwarning: after the end of the run, a destructor ");
    report(cause);
    report("\n");
    _exit(0);
  }
  // A model's last print may have no line end.
  report("\ndevsfed: ");
  if (code != BAD_INPUT) reportRunningModel();
  report(cause);
  report("\n");
  _exit(code);
}

void onCrash(int signal) {
  switch (signal) {
    case SIGFPE:
      endProcess(FAILED_RUN, "crashed with SIGFPE, as from a whole number divided by zero");
    case SIGABRT:
      endProcess(FAILED_RUN, "crashed with SIGABRT, as from a failed assertion or damaged memory");
    case SIGILL:
    case SIGTRAP:
      endProcess(FAILED_RUN, "crashed with an illegal instruction, as from a function that lacks its return");
    default:
      endProcess(FAILED_RUN,
                 "crashed with a bad memory access (SIGSEGV), as from an empty list, a null pointer or "
                 "endless recursion");
  }
}

void onExit() {
  if (!exitIsExpected) endProcess(FAILED_RUN, "called exit() before the end of the run");
}

}  // namespace

void setRescue(Rescue* rescue) { currentRescue = rescue; }

void catchFailures() {
  // An overflow of the stack leaves no room on it for the handler.
  static char handlerStack[1 << 17];
  stack_t stack{};
  stack.ss_sp = handlerStack;
  stack.ss_size = sizeof handlerStack;
  sigaltstack(&stack, nullptr);
  struct sigaction action {};
  action.sa_handler = onCrash;
  action.sa_flags = SA_ONSTACK | SA_NODEFER;
  for (int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGABRT, SIGILL, SIGTRAP}) sigaction(signal, &action, nullptr);
  std::atexit(onExit);
  std::set_terminate(failWithCurrentException);
}

void failWithCurrentException() {
  if (!std::current_exception()) endProcess(FAILED_RUN, "called terminate()");
  try {
    throw;
  } catch (const InputError& error) {
    endProcess(BAD_INPUT, error.what());
  } catch (const std::exception& error) {
    endProcess(FAILED_RUN, error.what());
  } catch (const std::string& text) {
    endProcess(FAILED_RUN, text);
  } catch (const char* text) {
    endProcess(FAILED_RUN, text);
  } catch (...) {
    endProcess(FAILED_RUN, "threw an exception of a type of its own");
  }
}

void expectExit() { exitIsExpected = true; }

void warn(const std::string& message) {
  static std::set<std::string> given;
  if (!given.insert(message).second) return;
  std::fflush(stdout);
  report("\nwarning: ");
  reportRunningModel();
  report(message + "\n");
}

}  // namespace devsfed
