// Checks that compare values by their text, which is also what a failure prints.
#pragma once

#include <RTI/RTI1516.h>

#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <string>

using namespace rti1516e;
using std::wostream;
using std::wstring;

inline VariableLengthData bytes(std::string const& text) { return {text.data(), text.size()}; }
inline std::string textOf(VariableLengthData const& data) {
  return {static_cast<char const*>(data.data()), data.size()};
}

namespace rti1516e {

inline wostream& operator<<(wostream& out, VariableLengthData const& data) {
  for (unsigned char byte : textOf(data)) out << static_cast<wchar_t>(byte);
  return out;
}
template <class First, class Second>
wostream& operator<<(wostream& out, std::pair<First, Second> const& pair) {
  return out << pair.first << '=' << pair.second;
}
inline wostream& operator<<(wostream& out, RangeBounds const& range) {
  return out << range.getLowerBound() << ".." << range.getUpperBound();
}
inline wostream& operator<<(wostream& out, FederateRestoreStatus const& one) {
  return out << one.preRestoreHandle << '>' << one.postRestoreHandle << '=' << one.status;
}
inline wostream& operator<<(wostream& out, FederationExecutionInformation const& one) {
  return out << one.federationExecutionName << '=' << one.logicalTimeImplementationName;
}
inline wostream& operator<<(wostream& out, SupplementalRemoveInfo const& info) {
  return info.hasProducingFederate ? out << info.producingFederate : out << "anonymous";
}
template <class Info, class = decltype(Info::sentRegions)>
wostream& operator<<(wostream& out, Info const& info) {
  info.hasProducingFederate ? out << info.producingFederate : out << "anonymous";
  return info.hasSentRegions ? out << " in " << info.sentRegions.size() << " regions" : out;
}

}  // namespace rti1516e

template <class Value>
auto print(wostream& out, Value const& value) -> decltype(void(out << value)) {
  out << value;
}

template <class Items, class = typename Items::allocator_type,
          class = std::enable_if_t<!std::is_same_v<Items, wstring>>>
void print(wostream& out, Items const& items) {
  out << '{';
  for (auto const& item : items) out << item << ';';
  out << '}';
}

template <class... Values>
wstring show(Values const&... values) {
  std::wostringstream out;
  ((print(out, values), out << ' '), ...);
  return out.str();
}

struct Place {
  char const* file;
  int line;
};
#define HERE \
  Place { __FILE__, __LINE__ }

[[noreturn]] inline void fail(Place place, wstring const& why) {
  std::string ascii;
  for (wchar_t letter : why) ascii += letter >= ' ' && letter < 127 ? static_cast<char>(letter) : '?';
  std::fprintf(stderr, "%s:%d: %s\n", place.file, place.line, ascii.c_str());
  std::_Exit(1);
}

inline void checkSame(Place place, wstring const& actual, wstring const& expected) {
  if (actual != expected) fail(place, L"got " + actual + L"but expected " + expected);
}

#define CHECK(condition) ((condition) ? void() : fail(HERE, L"not true: " #condition))
#define SAME(actual, ...) checkSame(HERE, show(actual), show(__VA_ARGS__))
#define THROWS(Kind, ...)                          \
  try {                                            \
    __VA_ARGS__;                                   \
    fail(HERE, L"no " #Kind);                      \
  } catch (Kind const& error) {                    \
    CHECK(!error.what().empty());                  \
  } catch (Exception const& error) {               \
    fail(HERE, L"not " #Kind ": " + error.what()); \
  }
