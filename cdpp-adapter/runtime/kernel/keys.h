// Order keys: text that sorts as classic CD++ orders the events of one time. docs/internals/classic-order.md
// has the reasoning. A key is a step, a comma, and for a message its hop and its path.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace devsfed {

// The first character of a step, in the order in which the kinds of step come.
constexpr char INITIAL_STEP = '#';
/// An input whose own time lay between two whole milliseconds.
constexpr char DELAYED_INPUT_STEP = '/';
constexpr char INPUT_STEP = '0';
constexpr char INTERNAL_STEP = '1';
/// Sorts before every character of a step, so a step comes before those that continue it.
constexpr char END_OF_STEP = ',';
/// After every key.
constexpr const char* NO_LIMIT = "~";

/// A letter for the number of digits, and then the digits: 9 is `a9` and 10 is `b10`.
void appendOrdinal(std::string& key, std::int64_t number);
std::int64_t readOrdinal(const std::string& key, std::size_t& position);

/// The ranks of this round's internal events so far, without those that a greater rank has followed.
/// Each event makes this list greater in dictionary order, and a part can tell it from the event's cause.
class RankStack {
 public:
  RankStack() = default;
  /// Empty for a step that is no internal event.
  explicit RankStack(const std::string& step);

  /// Returns how often this rank now stands at the end.
  std::int64_t push(int rank);
  void clear() { runs_.clear(); }
  std::string step() const;

 private:
  struct Run {
    std::int64_t rank;
    std::int64_t count;
  };
  std::vector<Run> runs_;
};

}  // namespace devsfed
