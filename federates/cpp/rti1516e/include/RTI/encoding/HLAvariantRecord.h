// A discriminant, and the variant that it selects.
#ifndef RTI_HLAvariantRecord_h_
#define RTI_HLAvariantRecord_h_

#include <RTI/encoding/DataElement.h>

namespace rti1516e {

class HLAvariantRecordImplementation;

class RTI_EXPORT HLAvariantRecord : public DataElement {
 public:
  explicit HLAvariantRecord(DataElement const& discriminantPrototype);
  HLAvariantRecord(HLAvariantRecord const& rhs);
  virtual ~HLAvariantRecord();

  RTI_DATA_ELEMENT_METHODS

  // Whether the variant for this discriminant has the type of `inData`.
  virtual bool isSameTypeAs(DataElement const& discriminant, DataElement const& inData) const;
  virtual bool hasMatchingDiscriminantTypeAs(DataElement const& dataElement) const;

  // Each of these five makes `discriminant` the current one. A pointer is to the caller's element, which
  // must last as long as it is used. A discriminant can be added once, and its variant keeps its type.
  virtual void addVariant(const DataElement& discriminant, const DataElement& valuePrototype);
  virtual void addVariantPointer(const DataElement& discriminant, DataElement* valuePtr);
  virtual void setDiscriminant(const DataElement& discriminant);
  virtual void setVariant(const DataElement& discriminant, DataElement const& value);
  virtual void setVariantPointer(const DataElement& discriminant, DataElement* valuePtr);

  virtual const DataElement& getDiscriminant() const;
  // A discriminant without a variant is encoded and decoded alone, and this throws for it.
  virtual const DataElement& getVariant() const;

 private:
  HLAvariantRecord& operator=(HLAvariantRecord const& rhs);

 protected:
  HLAvariantRecordImplementation* _impl;
};

}  // namespace rti1516e

#endif
