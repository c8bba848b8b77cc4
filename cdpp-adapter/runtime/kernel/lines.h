// Lines of text on file descriptors, and the numbers in them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "component.h"

namespace devsfed {

class LineReader {
 public:
  explicit LineReader(int descriptor) : descriptor_(descriptor) {}
  /// False at the end of the input.
  bool read(std::string& line);

 private:
  int descriptor_;
  std::string buffer_;
  std::size_t start_ = 0;
};

/// Takes a line apart at its spaces.
class Words {
 public:
  explicit Words(std::string_view line) : line_(line) {}
  /// Empty after the last word.
  std::string next();
  std::string rest();

 private:
  void skipSpaces();
  std::string_view line_;
};

/// False if the reader has gone. A signal handler may call it.
bool writeAll(int descriptor, std::string_view text);
/// Returns once there is something to read, or never will be.
void awaitInput(int descriptor);

/// Empty unless the whole text is a number.
std::optional<double> readNumber(const std::string& text);
/// With as many digits as it takes to read the same number back.
void appendNumber(std::string& text, double value);
void appendSeconds(std::string& text, Millis time);

}  // namespace devsfed
