// Makes times and intervals for a federate that does not know their kind beforehand.
#ifndef RTI_LogicalTimeFactory_h
#define RTI_LogicalTimeFactory_h

#include <RTI/LogicalTime.h>
#include <RTI/LogicalTimeInterval.h>

#include <memory>
#include <string>

RTI_BEGIN_AUTO_PTR
namespace rti1516e {

class RTI_EXPORT LogicalTimeFactory {
 public:
  virtual ~LogicalTimeFactory() {}

  virtual RTI_UNIQUE_PTR<LogicalTime> makeInitial() = 0;
  virtual RTI_UNIQUE_PTR<LogicalTime> makeFinal() = 0;
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> makeZero() = 0;
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> makeEpsilon() = 0;

  virtual RTI_UNIQUE_PTR<LogicalTime> decodeLogicalTime(VariableLengthData const& encodedValue) = 0;
  virtual RTI_UNIQUE_PTR<LogicalTime> decodeLogicalTime(void* buffer, size_t bufferSize) = 0;
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> decodeLogicalTimeInterval(
      VariableLengthData const& encodedValue) = 0;
  virtual RTI_UNIQUE_PTR<LogicalTimeInterval> decodeLogicalTimeInterval(void* buffer, size_t bufferSize) = 0;

  virtual std::wstring getName() const = 0;
};

// Knows HLAfloat64Time, which an empty name also means, and HLAinteger64Time. Gives null for other names.
class RTI_EXPORT HLAlogicalTimeFactoryFactory {
 public:
  static RTI_UNIQUE_PTR<LogicalTimeFactory> makeLogicalTimeFactory(std::wstring const& implementationName);
};

// The same, in libfedtime1516e.
class RTI_EXPORT_FEDTIME LogicalTimeFactoryFactory {
 public:
  static RTI_UNIQUE_PTR<LogicalTimeFactory> makeLogicalTimeFactory(std::wstring const& implementationName);
};

}  // namespace rti1516e
RTI_END_AUTO_PTR

#endif
