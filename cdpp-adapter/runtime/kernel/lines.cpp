#include "lines.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace devsfed {
namespace {

/// Whether to try a failed transfer again. Whoever started us may have left a descriptor non-blocking.
bool awaitDescriptor(int descriptor, short event) {
  if (errno == EINTR) return true;
  if (errno != EAGAIN) return false;
  pollfd wanted{descriptor, event, 0};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

bool LineReader::read(std::string& line) {
  std::size_t end;
  while ((end = buffer_.find('\n', start_)) == std::string::npos) {
    buffer_.erase(0, start_);
    start_ = 0;
    char chunk[1 << 16];
    const ssize_t count = ::read(descriptor_, chunk, sizeof chunk);
    if (count > 0) {
      buffer_.append(chunk, count);
    } else if (count == 0 || !awaitDescriptor(descriptor_, POLLIN)) {
      return false;
    }
  }
  line.assign(buffer_, start_, end - start_);
  start_ = end + 1;
  return true;
}

void Words::skipSpaces() { line_.remove_prefix(std::min(line_.find_first_not_of(" \t"), line_.size())); }

std::string Words::next() {
  skipSpaces();
  const std::string_view word = line_.substr(0, line_.find_first_of(" \t\r"));
  line_.remove_prefix(word.size());
  return std::string(word);
}

std::string Words::rest() {
  skipSpaces();
  return std::string(line_.substr(0, line_.find_last_not_of(" \t\r") + 1));
}

bool writeAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(count);
    } else if (!awaitDescriptor(descriptor, POLLOUT)) {
      return false;
    }
  }
  return true;
}

void awaitInput(int descriptor) {
  pollfd wanted{descriptor, POLLIN, 0};
  while (poll(&wanted, 1, -1) < 0 && errno == EINTR) {
  }
}

std::optional<double> readNumber(const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0') return std::nullopt;
  return value;
}

void appendNumber(std::string& text, double value) {
  if (std::isnan(value)) {
    text += "nan";
  } else if (std::fabs(value) < 1e15 && value == std::trunc(value)) {
    if (std::signbit(value)) text += '-';
    text += std::to_string(static_cast<std::int64_t>(std::fabs(value)));
  } else {
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
      std::snprintf(digits, sizeof digits, "%.*g", precision, value);
      if (std::strtod(digits, nullptr) == value) break;
    }
    text += digits;
  }
}

void appendSeconds(std::string& text, Millis time) {
  text += std::to_string(time / 1000);
  if (time % 1000 == 0) return;
  text += '.';
  for (int unit = 100; unit > 0; unit /= 10) text += static_cast<char>('0' + time / unit % 10);
}

}  // namespace devsfed
