// The classes that need no RTI.
#pragma once

#include "federate.h"

inline void holdingBytes() {
  for (size_t size : {0, 5, 32, 33, 500}) {
    std::string text(size, 'a');
    VariableLengthData borrowed;
    borrowed.setDataPointer(text.data(), size);
    CHECK(borrowed.data() == text.data());
    VariableLengthData copy = borrowed, moved = std::move(borrowed);
    text.assign(size, 'b');
    CHECK(textOf(copy) == std::string(size, 'a') && textOf(moved) == textOf(copy));
    CHECK(reinterpret_cast<uintptr_t>(copy.data()) % alignof(double) == 0);
    copy.setData(static_cast<char const*>(copy.data()) + size / 2, size / 2);
    moved = std::move(copy);
    CHECK(textOf(moved) == std::string(size / 2, 'a'));
  }
  static int freed = 0;
  {
    VariableLengthData taken;
    taken.takeDataPointer(new char[3], 3);
    taken.takeDataPointer(std::malloc(4), 4, [](void* data) { std::free(data), freed++; });
    VariableLengthData const moved = std::move(taken);
    SAME(freed, 0);
  }
  SAME(freed, 1);
  CHECK(VariableLengthData(nullptr, 0).data() != nullptr);
}

inline void countingTime() {
  for (wstring const& name : {HLAfloat64TimeName, HLAinteger64TimeName}) {
    auto const factory = LogicalTimeFactoryFactory::makeLogicalTimeFactory(name);
    auto const time = factory->makeInitial(), last = factory->makeFinal();
    auto const epsilon = factory->makeEpsilon(), interval = factory->makeZero();
    CHECK(time->isInitial() && last->isFinal() && epsilon->isEpsilon() && interval->isZero());
    CHECK(*time<*last&& * time <= *time&& * last> * time && *last >= *last && *interval < *epsilon);
    SAME(time->implementationName(), name);
    THROWS(IllegalTimeArithmetic, *time -= *epsilon);
    THROWS(IllegalTimeArithmetic, interval->setToDifference(*time, *last));
    interval->setToDifference(*last, *time);
    CHECK(*factory->decodeLogicalTimeInterval(interval->encode()) == *interval);
    CHECK((*time += *interval).isFinal() && (*time += *interval) == *last);
    CHECK((*time -= *epsilon) < *last && (*time += *epsilon) == *last);
    char buffer[9];
    THROWS(CouldNotEncode, time->encode(buffer, 7));
    CHECK(factory->decodeLogicalTime(buffer, time->encode(buffer, sizeof buffer))->isFinal());
    THROWS(CouldNotDecode, factory->decodeLogicalTime(bytes("short")));
  }
  CHECK(!LogicalTimeFactoryFactory::makeLogicalTimeFactory(L"Sundial").get());
  SAME(LogicalTimeFactoryFactory::makeLogicalTimeFactory(L"")->getName(), HLAfloat64TimeName);
  CHECK(textOf(HLAfloat64Time(1.5).encode()) == std::string("\x3f\xf8\0\0\0\0\0\0", 8));
  CHECK(textOf(HLAinteger64Interval(258).encode()) == std::string("\0\0\0\0\0\0\1\2", 8));
  SAME(*HLAinteger64TimeFactory().decodeLogicalTime(bytes({"\0\0\0\10\0\0\0\0\0\0\1\2", 12})), 258);
  SAME(HLAfloat64TimeFactory().makeLogicalTime(0.1)->toString(), "0.1");
  SAME(HLAinteger64TimeFactory().makeLogicalTimeInterval(7)->getInterval(), 7);
  THROWS(InvalidLogicalTime, HLAfloat64Time(static_cast<LogicalTime const&>(HLAinteger64Time(1))).getTime());
  THROWS(InvalidLogicalTimeInterval, HLAfloat64Time(1) += HLAinteger64Interval(1));
}

inline void namingTheRti() {
  SAME(rtiName(), "devsfed");
  std::printf("%ls\n", rtiVersion().c_str());
  SAME(RegionHandle(), "RegionHandle(invalid)");
}
