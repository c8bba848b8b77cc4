#include <RTI/VariableLengthData.h>

#include <cstring>
#include <utility>

namespace rti1516e {
namespace {

void deleteCharArray(void* data) { delete[] static_cast<char*>(data); }

}  // namespace

VariableLengthData::VariableLengthData(void const* inData, size_t inSize) : VariableLengthData() {
  setData(inData, inSize);
}

VariableLengthData::VariableLengthData(VariableLengthData const& rhs)
    : VariableLengthData(rhs._data, rhs._size) {}

VariableLengthData::VariableLengthData(VariableLengthData&& rhs) : VariableLengthData() {
  *this = std::move(rhs);
}

VariableLengthData& VariableLengthData::operator=(VariableLengthData const& rhs) {
  if (this != &rhs) setData(rhs._data, rhs._size);
  return *this;
}

VariableLengthData& VariableLengthData::operator=(VariableLengthData&& rhs) {
  // Borrowed bytes are copied: the standard has no moves, so callers count on that.
  if (this == &rhs || !rhs._release) return *this = rhs;
  hold(rhs._data, rhs._size, rhs._capacity, std::exchange(rhs._release, nullptr));
  rhs.hold(nullptr, 0, 0, nullptr);
  return *this;
}

// `inData` may lie within the present bytes, so those are freed last.
void VariableLengthData::setData(void const* inData, size_t inSize) {
  if (!inData) inSize = 0;
  if (inSize <= sizeof _small) {
    if (inSize > 0) std::memmove(_small, inData, inSize);
    hold(_small, inSize, 0, nullptr);
  } else if (inSize <= _capacity) {
    std::memmove(_data, inData, inSize);
    _size = inSize;
  } else {
    hold(std::memcpy(new char[inSize], inData, inSize), inSize, inSize, deleteCharArray);
  }
}

void VariableLengthData::setDataPointer(void* inData, size_t inSize) { hold(inData, inSize, 0, nullptr); }

void VariableLengthData::takeDataPointer(void* inData, size_t inSize, VariableLengthDataDeleteFunction func) {
  hold(inData, inSize, 0, func ? func : deleteCharArray);
}

void VariableLengthData::hold(void* data, size_t size, size_t capacity,
                              VariableLengthDataDeleteFunction release) {
  if (data == _data && !release) {  // the same bytes keep their owner
    _size = size;
    return;
  }
  if (_release && data != _data) _release(_data);
  _data = data ? data : _small;
  _size = data ? size : 0;
  _capacity = capacity;
  _release = data ? release : nullptr;
}

}  // namespace rti1516e
