// The handles by which the RTI names federates, classes, their members, objects, regions and messages.
#ifndef RTI_Handle_h
#define RTI_Handle_h

#include <RTI/Exception.h>
#include <RTI/SpecificConfig.h>
#include <RTI/VariableLengthData.h>
#include <stdint.h>

#include <iosfwd>
#include <string>

namespace rti1516e {

// Not in the standard: what all kinds of handle share. A handle is a number, and is copied like one.
template <class Number>
class RTI_EXPORT NumberedHandle {
 public:
  // False for a handle that was made by its default constructor.
  bool isValid() const { return _number != static_cast<Number>(-1); }
  long hash() const { return static_cast<long>(_number); }

  // The number in big-endian order: 8 bytes for a retraction handle, and 4 for any other.
  VariableLengthData encode() const;
  void encode(VariableLengthData& buffer) const;
  size_t encode(void* buffer, size_t bufferSize) const;
  size_t encodedLength() const { return sizeof _number; }

 protected:
  NumberedHandle() : _number(static_cast<Number>(-1)) {}
  std::wstring describe(wchar_t const* kind) const;

  Number _number;

  friend struct HandleAccess;
};

#define RTI_HANDLE_CLASS(Kind, Number)                                        \
  class RTI_EXPORT Kind : public NumberedHandle<Number> {                     \
   public:                                                                    \
    Kind() {}                                                                 \
    bool operator==(Kind const& rhs) const { return _number == rhs._number; } \
    bool operator!=(Kind const& rhs) const { return _number != rhs._number; } \
    bool operator<(Kind const& rhs) const { return _number < rhs._number; }   \
    std::wstring toString() const { return describe(L"" #Kind); }             \
  };                                                                          \
  RTI_EXPORT std::wostream& operator<<(std::wostream& stream, Kind const& handle);

RTI_HANDLE_CLASS(FederateHandle, uint32_t)
RTI_HANDLE_CLASS(ObjectClassHandle, uint32_t)
RTI_HANDLE_CLASS(InteractionClassHandle, uint32_t)
RTI_HANDLE_CLASS(ObjectInstanceHandle, uint32_t)
RTI_HANDLE_CLASS(AttributeHandle, uint32_t)
RTI_HANDLE_CLASS(ParameterHandle, uint32_t)
RTI_HANDLE_CLASS(DimensionHandle, uint32_t)
RTI_HANDLE_CLASS(RegionHandle, uint32_t)
RTI_HANDLE_CLASS(MessageRetractionHandle, uint64_t)

#undef RTI_HANDLE_CLASS

}  // namespace rti1516e

#endif
