// What the libraries say on standard error.
#pragma once

#include <unistd.h>

#include <cstdlib>
#include <exception>
#include <string>

namespace devsfed {

/** Not through stdio, where a stream takes either narrow or wide text, and the federate may use `wcerr`. */
inline void complain(const std::string& text) {
  const std::string line = "devsfed: " + text + '\n';
  [[maybe_unused]] const auto written = ::write(STDERR_FILENO, line.data(), line.size());
}

/**
 * While it exists, a `Thrown` that ends the process has its reason printed. HLA's exceptions are no
 * `std::exception`, so the C++ runtime prints only their type.
 */
template <class Thrown, std::string (*reasonOf)(const Thrown&)>
class UncaughtReporter {
 public:
  UncaughtReporter() { previous = std::set_terminate(report); }
  /** The library may be unloaded before the process ends. */
  ~UncaughtReporter() {
    if (std::get_terminate() == report) std::set_terminate(previous);
  }

 private:
  [[noreturn]] static void report() {
    try {
      if (const auto thrown = std::current_exception()) std::rethrow_exception(thrown);
    } catch (const Thrown& exception) {
      complain("uncaught exception: " + reasonOf(exception));
    } catch (...) {
      // The previous handler describes it.
    }
    if (previous) previous();
    std::abort();
  }

  static inline std::terminate_handler previous = nullptr;
};

}  // namespace devsfed
