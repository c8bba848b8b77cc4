// A row of fields, each with a type of its own.
#ifndef RTI_HLAfixedRecord_h_
#define RTI_HLAfixedRecord_h_

#include <RTI/encoding/DataElement.h>

namespace rti1516e {

class HLAfixedRecordImplementation;

class RTI_EXPORT HLAfixedRecord : public DataElement {
 public:
  HLAfixedRecord();
  HLAfixedRecord(HLAfixedRecord const& rhs);
  virtual ~HLAfixedRecord();

  RTI_DATA_ELEMENT_METHODS

  virtual bool hasElementSameTypeAs(size_t index, DataElement const& inData) const;
  virtual size_t size() const;

  // Appends a copy.
  virtual void appendElement(const DataElement& dataElement);
  // Appends the caller's element, which must last as long as it is used.
  virtual void appendElementPointer(DataElement* dataElement);

  // Copies the element. Where the one at `index` is the caller's, the value is written into that.
  virtual void set(size_t index, const DataElement& dataElement);
  // Uses the caller's element, which must last as long as it is used.
  virtual void setElementPointer(size_t index, DataElement* dataElement);
  virtual const DataElement& get(size_t index) const;
  DataElement const& operator[](size_t index) const;

 private:
  HLAfixedRecord& operator=(HLAfixedRecord const& rhs);

 protected:
  HLAfixedRecordImplementation* _impl;
};

}  // namespace rti1516e

#endif
