// A fixed number of elements of one type.
#ifndef RTI_HLAfixedArray_h_
#define RTI_HLAfixedArray_h_

#include <RTI/encoding/DataElement.h>

namespace rti1516e {

class HLAfixedArrayImplementation;

class RTI_EXPORT HLAfixedArray : public DataElement {
 public:
  // Each element starts as a copy of the prototype.
  explicit HLAfixedArray(const DataElement& protoType, size_t length);
  HLAfixedArray(HLAfixedArray const& rhs);
  virtual ~HLAfixedArray();

  RTI_DATA_ELEMENT_METHODS

  virtual bool hasPrototypeSameTypeAs(DataElement const& dataElement) const;
  virtual size_t size() const;

  // Copies the element. Where the one at `index` is the caller's, the value is written into that.
  virtual void set(size_t index, const DataElement& dataElement);
  // Uses the caller's element, which must last as long as it is used.
  virtual void setElementPointer(size_t index, DataElement* dataElement);
  virtual const DataElement& get(size_t index) const;
  DataElement const& operator[](size_t index) const;

 private:
  HLAfixedArray& operator=(HLAfixedArray const& rhs);

 protected:
  HLAfixedArrayImplementation* _impl;
};

}  // namespace rti1516e

#endif
