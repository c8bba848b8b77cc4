// Where random numbers come from: one stream that all atomic models share, or with a seed one for each.
#include <cstdlib>

#include "../include/randlib.h"
#include "context.h"

namespace devsfed {
namespace {

// L'Ecuyer, "Efficient and portable combined random number generators", CACM 31(6), 1988.
constexpr std::int64_t FIRST_MODULUS = 2147483563;
constexpr std::int64_t SECOND_MODULUS = 2147483399;

/// ranlib's seeds when nothing sets them.
RandomStream sharedStream{1234567890, 123456789, 1};

void setClassicSeeds() {
  sharedStream.first = 29888522;
  sharedStream.second = 271437821;
}

/// SplitMix64.
std::uint64_t nextMixed(std::uint64_t& state) {
  std::uint64_t bits = state += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

bool hasOwnStream() { return current && current->settings.seed; }

/// Knuth's 64-bit multiplier, as in the C library of Cygwin, where classic CD++ ran.
std::uint64_t nextCongruential() {
  std::uint64_t& state = currentStream().congruential;
  return state = state * 6364136223846793005 + 1;
}

}  // namespace

RandomStream ownStream(std::int64_t seed, const std::string& path) {
  auto state = static_cast<std::uint64_t>(seed);
  for (const unsigned char letter : path) state = nextMixed(state) ^ letter;
  return {static_cast<std::int64_t>(1 + nextMixed(state) % (FIRST_MODULUS - 1)),
          static_cast<std::int64_t>(1 + nextMixed(state) % (SECOND_MODULUS - 1)), nextMixed(state)};
}

/// The model that creates a Distribution may be in another part, but every part sees its section.
void startSharedStream(const Settings& settings) {
  for (const auto& [name, section] : settings.sections)
    for (const auto& [key, words] : section)
      if (!words.empty() && isDistribution(words.front())) setClassicSeeds();
}

RandomStream& currentStream() {
  if (hasOwnStream()) return current->stream;
  if (current && !current->settings.ownsSharedStream) current->usedForeignStream = true;
  static bool warned = false;
  if (current && !warned && current->instance.stream != current->instance.path) {
    warned = true;
    warn("another federate has a model of this name, and both draw the same random numbers: give --seed");
  }
  return sharedStream;
}

void restartSharedStream() {
  // A model whose restart could matter to another's numbers is in that one's part: see cpp/sharing/bonds.ts.
  if (!hasOwnStream()) setClassicSeeds();
}

}  // namespace devsfed

long ignlgi() {
  devsfed::RandomStream& stream = devsfed::currentStream();
  stream.first = stream.first * 40014 % devsfed::FIRST_MODULUS;
  stream.second = stream.second * 40692 % devsfed::SECOND_MODULUS;
  const std::int64_t difference = stream.first - stream.second;
  return difference < 1 ? difference + devsfed::FIRST_MODULUS - 1 : difference;
}

void setall(long first, long second) {
  if (devsfed::hasOwnStream()) return;
  if (first < 1 || second < 1) throw std::runtime_error("the seeds of setall must be above 0");
  devsfed::RandomStream& stream = devsfed::currentStream();
  stream.first = first % devsfed::FIRST_MODULUS;
  stream.second = second % devsfed::SECOND_MODULUS;
}

/// C libraries differ in this, and a definition must agree with its declaration.
constexpr bool RAND_IS_NOEXCEPT = noexcept(std::rand());

// These take the place of the C library's. `srand` does not reach them, since models pass it the clock.
extern "C" {
int rand() noexcept(RAND_IS_NOEXCEPT) {
  return static_cast<int>((devsfed::nextCongruential() >> 32) & RAND_MAX);
}
long random() noexcept(RAND_IS_NOEXCEPT) { return rand(); }
long lrand48() noexcept(RAND_IS_NOEXCEPT) { return rand(); }
double drand48() noexcept(RAND_IS_NOEXCEPT) { return (devsfed::nextCongruential() >> 11) * 0x1p-53; }
}
