// Any number of elements of one type, encoded after their count.
#ifndef RTI_HLAvariableArray_h_
#define RTI_HLAvariableArray_h_

#include <RTI/encoding/DataElement.h>

namespace rti1516e {

class HLAvariableArrayImplementation;

class RTI_EXPORT HLAvariableArray : public DataElement {
 public:
  // Decoding fills the elements that are there, drops those left over, and adds copies of the prototype.
  explicit HLAvariableArray(const DataElement& prototype);
  HLAvariableArray(HLAvariableArray const& rhs);
  virtual ~HLAvariableArray();

  RTI_DATA_ELEMENT_METHODS

  virtual bool hasPrototypeSameTypeAs(DataElement const& dataElement) const;
  virtual size_t size() const;

  // Appends a copy.
  virtual void addElement(const DataElement& dataElement);
  // Appends the caller's element, which must last as long as it is used.
  virtual void addElementPointer(DataElement* dataElement);

  // Copies the element. Where the one at `index` is the caller's, the value is written into that.
  virtual void set(size_t index, const DataElement& dataElement);
  // Uses the caller's element, which must last as long as it is used.
  virtual void setElementPointer(size_t index, DataElement* dataElement);
  virtual const DataElement& get(size_t index) const;
  DataElement const& operator[](size_t index) const;

 private:
  HLAvariableArray& operator=(HLAvariableArray const& rhs);

 protected:
  HLAvariableArrayImplementation* _impl;
};

}  // namespace rti1516e

#endif
