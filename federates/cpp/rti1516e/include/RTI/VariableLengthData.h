// A run of bytes: an attribute's value, a parameter's value or a tag.
#ifndef RTI_VariableLengthData_h
#define RTI_VariableLengthData_h

#include <RTI/SpecificConfig.h>
#include <stddef.h>

namespace rti1516e {

typedef void (*VariableLengthDataDeleteFunction)(void* data);

// A copy always has bytes of its own, even if the original only points to the caller's.
class RTI_EXPORT VariableLengthData {
 public:
  VariableLengthData() : _data(_small), _size(0), _capacity(0), _release(0) { _small[0] = 0; }
  VariableLengthData(void const* inData, size_t inSize);
  VariableLengthData(VariableLengthData const& rhs);
  VariableLengthData& operator=(VariableLengthData const& rhs);
#if __cplusplus >= 201103L
  VariableLengthData(VariableLengthData&& rhs);
  VariableLengthData& operator=(VariableLengthData&& rhs);
#endif
  ~VariableLengthData() {
    if (_release) _release(_data);
  }

  // Never null. Valid until this object changes or ends.
  void const* data() const { return _data; }
  size_t size() const { return _size; }

  // Copies the bytes.
  void setData(void const* inData, size_t inSize);
  // Points to the caller's bytes, which must last as long as this object uses them.
  void setDataPointer(void* inData, size_t inSize);
  // Takes the bytes over, and frees them with `func`, or else with delete[] as an array of char.
  void takeDataPointer(void* inData, size_t inSize, VariableLengthDataDeleteFunction func = 0);

 private:
  void hold(void* data, size_t size, size_t capacity, VariableLengthDataDeleteFunction release);

  void* _data;
  size_t _size;
  size_t _capacity;  // of a block that setData allocated and may use again; otherwise 0
  VariableLengthDataDeleteFunction _release;
  // Most values fit here and need no allocation. Aligned, because federates cast data() to their own types.
  char _small[32] __attribute__((aligned(16)));
};

}  // namespace rti1516e

#endif
