// Turns the federate's FedTime into the federation's time and back, whichever class its FedTimeFactory makes.
#pragma once

#include <RTI.hh>
#include <memory>
#include <mutex>
#include <vector>

#include "core/types.h"

namespace devsfed::hla13 {

/**
 * FedTime has no method that gives its number. A class that encodes itself as one double is read through that
 * encoding. The number of any other class is how many epsilons it holds, which its arithmetic can tell.
 */
class Times {
 public:
  using Owned = std::unique_ptr<RTI::FedTime>;

  /** The implementation for a federation that this federate creates. */
  const char* implementation();
  void join(std::string_view federationsImplementation);

  /** Refuses, with the given exception, a time that the federation's implementation cannot hold exactly. */
  Time from(const RTI::FedTime& time, const char* exception = "InvalidLogicalTime");
  Owned to(Time time);
  static Owned infinity();

 private:
  enum class Encoding { unexamined, bigEndianDouble, littleEndianDouble, other };

  bool isDouble();
  double decode(const RTI::FedTime& time) const;
  Owned encode(double value) const;
  const RTI::FedTime& epsilons(std::size_t power);
  std::optional<std::int64_t> countEpsilons(const RTI::FedTime& time);
  Owned addEpsilons(std::int64_t count);

  std::mutex mutex;
  Encoding encoding = Encoding::unexamined;
  bool integer = false;
  /** Epsilon times 1, 2, 4 and so on, as far as they were needed. */
  std::vector<Owned> powers;
};

}  // namespace devsfed::hla13
