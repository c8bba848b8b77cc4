#include "rti1516e/translation.h"

#include "core/settings.h"
#include "rti1516e/declared-exceptions.h"

namespace devsfed::evolved {
namespace {

constexpr char32_t lastCodePoint = 0x10ffff, replacement = 0xfffd;

// Federates widen text byte by byte, which makes the bytes from 0x80 negative. Those travel as the last
// code points, which are for private use, so that a label comes back as it was given.
bool isWidenedByte(wchar_t letter) { return static_cast<char32_t>(letter) >= 0xffffff80; }
constexpr char32_t firstWidenedByte = lastCodePoint - 0x7f;

void appendUtf8(std::string& text, char32_t point) {
  int const following = (point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
  text += static_cast<char>(following == 0 ? point : 0xff80 >> following | point >> 6 * following);
  for (int left = following - 1; left >= 0; left--)
    text += static_cast<char>(0x80 | (point >> 6 * left & 0x3f));
}

std::string narrow(std::wstring const& text, bool isPath) {
  std::string bytes;
  for (size_t index = 0; index < text.size(); index++) {
    char32_t point = text[index];
    char32_t const next = text[index + 1];
    if (isWidenedByte(text[index]) && isPath) {
      bytes += static_cast<char>(point);
      continue;
    }
    if (isWidenedByte(text[index])) {
      point = firstWidenedByte + (point & 0x7f);
    } else if (point >> 10 == 0xd800 >> 10 && next >> 10 == 0xdc00 >> 10) {  // a pair of UTF-16
      point = 0x10000 + ((point & 0x3ff) << 10 | (next & 0x3ff));
      index++;
    } else if (point > lastCodePoint || point >> 11 == 0xd800 >> 11) {
      point = replacement;
    }
    appendUtf8(bytes, point);
  }
  return bytes;
}

void throwIfDeclared(Call service, std::string const& name, std::string const& message) {
  std::string const word = ' ' + name + ' ';
  if (exceptionsOfState.find(word) == word.npos && exceptionsOf(service).find(word) == word.npos) return;
  for (auto const& [known, thrower] : exceptionThrowers)
    if (name == known) thrower(widen(message));
}

template <class Enumeration>
unsigned checked(Enumeration value, unsigned first, unsigned last, char const* exception) {
  unsigned const number = value;
  if (number < first || number > last)
    refuse(exception, std::to_string(number) + " is none of the standard's values");
  return number - first;
}

template <class Result, class Value>
void assignChecked(Result& result, Value const& value) try {
  result = value;
} catch (Exception const& error) {
  refuse("InvalidLogicalTime", toCore(error.what()));
}

}  // namespace

void raise(Call service, Refusal const& refusal) {
  throwIfDeclared(service, refusal.name, refusal.message);
  for (auto const& [name, nearest] : nearestExceptions)
    if (refusal.name == name) throwIfDeclared(service, nearest, refusal.message);
  throw RTIinternalError(widen(refusal.name + ": " + refusal.message));
}

std::string toCore(std::wstring const& text) { return narrow(text, false); }

std::optional<std::string> toCoreUnlessEmpty(std::wstring const& text) {
  return text.empty() ? std::nullopt : std::optional(toCore(text));
}

std::vector<std::string> toCore(std::set<std::wstring> const& texts) {
  std::vector<std::string> converted;
  for (auto const& text : texts) converted.push_back(toCore(text));
  return converted;
}

// The RTI sends only valid UTF-8, but a message may quote a path or a variable, which need not be.
std::wstring widen(std::string_view text) {
  std::wstring wide;
  for (size_t index = 0; index < text.size();) {
    unsigned char const first = text[index++];
    int left = (first >= 0xc0) + (first >= 0xe0) + (first >= 0xf0);
    char32_t point = first < 0x80 ? first : left == 0 ? replacement : first & 0x3f >> left;
    for (; left > 0 && index < text.size() && (text[index] & 0xc0) == 0x80; left--)
      point = point << 6 | (text[index++] & 0x3f);
    if (left > 0 || point > lastCodePoint) point = replacement;
    wide += static_cast<wchar_t>(point >= firstWidenedByte ? point | 0xffffff80 : point);
  }
  return wide;
}

FomFile readModule(std::wstring const& designator, char const* exception) {
  return readFomFile(narrow(designator, true), exception);
}

std::vector<FomFile> readModules(std::vector<std::wstring> const& designators) {
  std::vector<FomFile> files;
  for (auto const& designator : designators) files.push_back(readModule(designator));
  return files;
}

// The RTI gives out no such number, and can still count to it.
Retraction toCore(MessageRetractionHandle handle) {
  return std::min<Retraction>(HandleAccess::numberOf(handle), 1ull << 52);
}

devsfed::OrderType toCore(OrderType order) {
  return static_cast<devsfed::OrderType>(checked(order, RECEIVE, TIMESTAMP, "InvalidOrderType"));
}

devsfed::ResignAction toCore(ResignAction action) {
  return static_cast<devsfed::ResignAction>(checked(action, 0, NO_ACTION, "InvalidResignAction"));
}

devsfed::ServiceGroup toCore(ServiceGroup group) {
  return static_cast<devsfed::ServiceGroup>(checked(group, 0, SUPPORT_SERVICES, "InvalidServiceGroup"));
}

devsfed::RangeBounds toCore(RangeBounds const& range) {
  if (std::max(range.getLowerBound(), range.getUpperBound()) > UINT32_MAX)
    refuse("InvalidRangeBound", "a bound must be below 2^32");
  return {static_cast<uint32_t>(range.getLowerBound()), static_cast<uint32_t>(range.getUpperBound())};
}

std::vector<AttributeRegions> toCore(AttributeHandleSetRegionHandleSetPairVector const& pairs) {
  std::vector<AttributeRegions> converted;
  for (auto const& [attributes, regions] : pairs) converted.push_back({toCore(attributes), toCore(regions)});
  return converted;
}

FederateHandleSaveStatusPair convert(FederateHandleSaveStatusPair*, FederateSaveStatus const& status) {
  return {fromCore<FederateHandle>(status.federateHandle), fromCore<api::SaveStatus>(status.saveStatus)};
}

FederateRestoreStatus convert(FederateRestoreStatus*, devsfed::FederateRestoreStatus const& status) {
  return {fromCore<FederateHandle>(status.preRestoreHandle),
          fromCore<FederateHandle>(status.postRestoreHandle),
          fromCore<api::RestoreStatus>(status.restoreStatus)};
}

FederationExecutionInformation convert(FederationExecutionInformation*, FederationInformation const& about) {
  return {widen(about.federationExecutionName), widen(about.logicalTimeImplementationName)};
}

bool assign(LogicalTime& result, std::optional<Time> value) {
  if (value) assignChecked(result, StandardTime(*value).get());
  return value.has_value();
}

void assign(LogicalTimeInterval& result, Time value) {
  if (value.isInteger())
    assignChecked(result, HLAinteger64Interval(value.asInteger()));
  else
    assignChecked(result, HLAfloat64Interval(value.asReal()));
}

}  // namespace devsfed::evolved
