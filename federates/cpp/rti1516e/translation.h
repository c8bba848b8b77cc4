// Between the standard's types and the core's. A value that cannot be translated throws a Refusal.
#pragma once

#include <RTI/RTI1516.h>
#include <RTI/time/HLAfloat64Time.h>
#include <RTI/time/HLAinteger64Time.h>

#include <type_traits>

#include "core/services.h"
#include "rti1516e/numbers.h"

namespace devsfed::evolved {

namespace api = rti1516e;
using namespace rti1516e;
// The core has types of these names too.
using api::FederateRestoreStatus, api::OrderType, api::RangeBounds, api::ResignAction, api::ServiceGroup;

/** Throws the exception that stands for the refusal among those that the service declares. */
[[noreturn]] void raise(Call service, Refusal const& refusal);

std::string toCore(std::wstring const& text);
std::optional<std::string> toCoreUnlessEmpty(std::wstring const& text);
std::vector<std::string> toCore(std::set<std::wstring> const& texts);
std::wstring widen(std::string_view text);

/** Reads a FOM module's file, or refuses with `exception`. */
FomFile readModule(std::wstring const& designator, char const* exception = "CouldNotOpenFOM");
std::vector<FomFile> readModules(std::vector<std::wstring> const& designators);

inline Bytes toCore(VariableLengthData const& data) {
  return {static_cast<char const*>(data.data()), data.size()};
}
inline Handle toCore(NumberedHandle<uint32_t> const& handle) { return HandleAccess::numberOf(handle); }
Retraction toCore(MessageRetractionHandle handle);
inline Handle toCore(TransportationType type) { return type; }
devsfed::OrderType toCore(OrderType order);
devsfed::ResignAction toCore(ResignAction action);
devsfed::ServiceGroup toCore(ServiceGroup group);
devsfed::RangeBounds toCore(RangeBounds const& range);
std::vector<AttributeRegions> toCore(AttributeHandleSetRegionHandleSetPairVector const& pairs);

template <class Kind>
Handles toCore(std::set<Kind> const& handles) {
  Handles numbers;
  numbers.reserve(handles.size());
  for (Kind handle : handles) numbers.push_back(toCore(handle));
  return numbers;
}

template <class To, class From>
To fromCore(From const& value);

/** An overload for each type that is more than a number. The first argument only chooses it. */
inline std::wstring convert(std::wstring*, std::string const& text) { return widen(text); }
inline VariableLengthData convert(VariableLengthData*, Bytes bytes) { return {bytes.data(), bytes.size()}; }
inline OrderType convert(OrderType*, devsfed::OrderType order) {
  return order == devsfed::OrderType::receive ? RECEIVE : TIMESTAMP;
}
inline MessageRetractionHandle convert(MessageRetractionHandle*, std::optional<Retraction> retraction) {
  return retraction ? HandleAccess::make<MessageRetractionHandle>(*retraction) : MessageRetractionHandle();
}
FederateHandleSaveStatusPair convert(FederateHandleSaveStatusPair*, FederateSaveStatus const& status);
FederateRestoreStatus convert(FederateRestoreStatus*, devsfed::FederateRestoreStatus const& status);
FederationExecutionInformation convert(FederationExecutionInformation*, FederationInformation const& about);

template <class To, class From>
To convert(To*, std::vector<From> const& items) {
  To converted;
  for (From const& item : items) converted.insert(converted.end(), fromCore<typename To::value_type>(item));
  return converted;
}

template <class To, class From>
To fromCore(From const& value) {
  if constexpr (std::is_base_of_v<NumberedHandle<uint32_t>, To>)
    return HandleAccess::make<To>(value);
  else if constexpr (std::is_scalar_v<To> && !std::is_same_v<To, OrderType>)
    return static_cast<To>(value);  // both sides number their enumerators in the standard's order
  else
    return convert(static_cast<To*>(nullptr), value);
}

/** A time of the core as the standard's class for it, without an allocation. */
class StandardTime {
 public:
  explicit StandardTime(Time time)
      : isInteger(time.isInteger()), real(time.asReal()), whole(isInteger ? time.asInteger() : 0) {}
  LogicalTime const& get() const { return isInteger ? static_cast<LogicalTime const&>(whole) : real; }

 private:
  bool isInteger;
  HLAfloat64Time real;
  HLAinteger64Time whole;
};

/** Returns whether there was a value. */
bool assign(LogicalTime& result, std::optional<Time> value);
void assign(LogicalTimeInterval& result, Time value);

}  // namespace devsfed::evolved
