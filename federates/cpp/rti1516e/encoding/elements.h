// The elements within an array or a record.
#pragma once

#include "octets.h"

namespace devsfed::encoding {

/** One element: a copy that is owned, or the caller's. A copy of a slot always owns its element. */
class Slot {
 public:
  explicit Slot(const DataElement& original);
  explicit Slot(DataElement* callers);
  Slot(const Slot& other) : Slot(*other) {}
  Slot(Slot&& other) noexcept = default;
  Slot& operator=(Slot&& other) noexcept = default;

  DataElement& operator*() const { return *element; }
  DataElement* operator->() const { return element; }

  /** These two keep the slot's type. `set` writes through to an element of the caller's. */
  void set(const DataElement& value);
  void setPointer(DataElement* callers);

 private:
  std::unique_ptr<DataElement> owned;
  DataElement* element;
};

void requireSameType(const DataElement& expected, const DataElement& given);
/** Gives an element the value of another of its type. It stays the same object. */
void copyValue(const DataElement& from, DataElement& to);

/** Elements that follow one another, each on its boundary. */
struct Row {
  std::vector<Slot> slots;

  Slot& at(size_t index);
  /** The row as a whole starts on `boundary`. Decoding returns where it ends. */
  void encodeInto(Octets& buffer, unsigned boundary) const;
  size_t decodeFrom(Reader reader, unsigned boundary) const;
  /** Where the row ends if it begins at `offset`. */
  size_t end(size_t offset) const;
};

}  // namespace devsfed::encoding

/** Defines what arrays and fixed records have in common. Their `_impl` is a Row. */
#define DEVSFED_ROW_METHODS(Helper)                                                                       \
  DEVSFED_COMMON_METHODS(Helper)                                                                          \
  Helper::Helper(const Helper& other) : DataElement(), _impl(new Helper##Implementation(*other._impl)) {} \
  Helper::~Helper() { delete _impl; }                                                                     \
  size_t Helper::size() const { return _impl->slots.size(); }                                             \
  void Helper::set(size_t index, const DataElement& element) { _impl->at(index).set(element); }           \
  void Helper::setElementPointer(size_t index, DataElement* element) {                                    \
    _impl->at(index).setPointer(element);                                                                 \
  }                                                                                                       \
  const DataElement& Helper::get(size_t index) const { return *_impl->at(index); }                        \
  const DataElement& Helper::operator[](size_t index) const { return get(index); }
