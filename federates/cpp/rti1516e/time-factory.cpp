#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

RTI_BEGIN_AUTO_PTR
namespace rti1516e {
namespace {

template <class Interface, class Value>
RTI_UNIQUE_PTR<Interface> onHeap(Value const& value) {
  return RTI_UNIQUE_PTR<Interface>(new Value(value));
}

template <class Value, class... Encoded>
Value decodedAs(Encoded const&... encoded) {
  Value value;
  value.decode(encoded...);
  return value;
}

}  // namespace

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<Time> NumericTimeFactory<Number, Time, Interval>::makeLogicalTime(Number value) {
  return onHeap<Time>(Time(value));
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<Interval> NumericTimeFactory<Number, Time, Interval>::makeLogicalTimeInterval(Number value) {
  return onHeap<Interval>(Interval(value));
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTime> NumericTimeFactory<Number, Time, Interval>::makeInitial() {
  return onHeap<LogicalTime>(Time());
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTime> NumericTimeFactory<Number, Time, Interval>::makeFinal() {
  Time time;
  time.setFinal();
  return onHeap<LogicalTime>(time);
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTimeInterval> NumericTimeFactory<Number, Time, Interval>::makeZero() {
  return onHeap<LogicalTimeInterval>(Interval());
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTimeInterval> NumericTimeFactory<Number, Time, Interval>::makeEpsilon() {
  Interval interval;
  interval.setEpsilon();
  return onHeap<LogicalTimeInterval>(interval);
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTime> NumericTimeFactory<Number, Time, Interval>::decodeLogicalTime(
    VariableLengthData const& encodedValue) {
  return onHeap<LogicalTime>(decodedAs<Time>(encodedValue));
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTime> NumericTimeFactory<Number, Time, Interval>::decodeLogicalTime(void* buffer,
                                                                                          size_t bufferSize) {
  return onHeap<LogicalTime>(decodedAs<Time>(buffer, bufferSize));
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTimeInterval> NumericTimeFactory<Number, Time, Interval>::decodeLogicalTimeInterval(
    VariableLengthData const& encodedValue) {
  return onHeap<LogicalTimeInterval>(decodedAs<Interval>(encodedValue));
}

template <class Number, class Time, class Interval>
RTI_UNIQUE_PTR<LogicalTimeInterval> NumericTimeFactory<Number, Time, Interval>::decodeLogicalTimeInterval(
    void* buffer, size_t bufferSize) {
  return onHeap<LogicalTimeInterval>(decodedAs<Interval>(buffer, bufferSize));
}

template <class Number, class Time, class Interval>
std::wstring NumericTimeFactory<Number, Time, Interval>::getName() const {
  return Time().implementationName();
}

template class NumericTimeFactory<double, HLAfloat64Time, HLAfloat64Interval>;
template class NumericTimeFactory<Integer64, HLAinteger64Time, HLAinteger64Interval>;

RTI_UNIQUE_PTR<LogicalTimeFactory> HLAlogicalTimeFactoryFactory::makeLogicalTimeFactory(
    std::wstring const& implementationName) {
  // Literals, because a federate may get here before the library's own strings are constructed.
  if (implementationName.empty() || implementationName == L"HLAfloat64Time")
    return onHeap<LogicalTimeFactory>(HLAfloat64TimeFactory());
  if (implementationName == L"HLAinteger64Time") return onHeap<LogicalTimeFactory>(HLAinteger64TimeFactory());
  return RTI_UNIQUE_PTR<LogicalTimeFactory>();
}

}  // namespace rti1516e
RTI_END_AUTO_PTR
