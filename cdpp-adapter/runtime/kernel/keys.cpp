#include "keys.h"

namespace devsfed {

void appendOrdinal(std::string& key, std::int64_t number) {
  if (number < 10) {
    key += 'a';
    key += static_cast<char>('0' + number);
    return;
  }
  const std::string digits = std::to_string(number);
  key += static_cast<char>('a' + digits.size() - 1);
  key += digits;
}

std::int64_t readOrdinal(const std::string& key, std::size_t& position) {
  const std::size_t length = key.at(position) - 'a' + 1;
  const std::int64_t number = std::stoll(key.substr(position + 1, length));
  position += length + 1;
  return number;
}

RankStack::RankStack(const std::string& step) {
  if (step[0] != INTERNAL_STEP) return;
  for (std::size_t position = 1; position < step.size();) {
    runs_.push_back({readOrdinal(step, position), readOrdinal(step, position)});
  }
}

std::int64_t RankStack::push(int rank) {
  while (!runs_.empty() && runs_.back().rank < rank) runs_.pop_back();
  if (runs_.empty() || runs_.back().rank != rank) runs_.push_back({rank, 0});
  return ++runs_.back().count;
}

std::string RankStack::step() const {
  std::string step(1, INTERNAL_STEP);
  for (const Run& run : runs_) {
    appendOrdinal(step, run.rank);
    appendOrdinal(step, run.count);
  }
  return step;
}

}  // namespace devsfed
