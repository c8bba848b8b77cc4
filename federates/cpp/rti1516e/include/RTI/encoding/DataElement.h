// A value of one of the data types of IEEE 1516.2-2010, which can be turned into bytes and back.
#ifndef RTI_DataElement_h_
#define RTI_DataElement_h_

#include <RTI/SpecificConfig.h>
#include <RTI/VariableLengthData.h>
#include <RTI/encoding/EncodingConfig.h>
#include <RTI/encoding/EncodingExceptions.h>

#include <memory>
#include <string>
#include <vector>

namespace rti1516e {

RTI_BEGIN_AUTO_PTR

// Bytes that end too early, and elements of the wrong type, cause an EncoderException.
class RTI_EXPORT DataElement {
 public:
  virtual ~DataElement() = 0;

  // A deep copy, which shares no memory with the original.
  virtual RTI_UNIQUE_PTR<DataElement> clone() const = 0;

  virtual VariableLengthData encode() const = 0;
  virtual void encode(VariableLengthData& inData) const = 0;
  // Pads the buffer to this element's boundary, and appends the element.
  virtual void encodeInto(std::vector<Octet>& buffer) const = 0;

  // Bytes that follow the element are ignored.
  virtual void decode(VariableLengthData const& inData) = 0;
  // Starts at the first multiple of the boundary from `index` on, and returns where the element ends.
  virtual size_t decodeFrom(std::vector<Octet> const& buffer, size_t index) = 0;

  // Counts the padding within the element, and none around it.
  virtual size_t getEncodedLength() const = 0;
  virtual unsigned int getOctetBoundary() const = 0;

  // Unless overridden: whether both are of the same C++ class.
  virtual bool isSameTypeAs(DataElement const& inData) const;
  // Equal encodings have equal hashes.
  virtual Integer64 hash() const;
};

RTI_END_AUTO_PTR

// Not in the standard: declares, in each helper, the methods that DataElement leaves open.
#define RTI_DATA_ELEMENT_METHODS                                             \
  RTI_BEGIN_AUTO_PTR                                                         \
  virtual RTI_UNIQUE_PTR<DataElement> clone() const;                         \
  RTI_END_AUTO_PTR                                                           \
  virtual VariableLengthData encode() const;                                 \
  virtual void encode(VariableLengthData& inData) const;                     \
  virtual void encodeInto(std::vector<Octet>& buffer) const;                 \
  virtual void decode(VariableLengthData const& inData);                     \
  virtual size_t decodeFrom(std::vector<Octet> const& buffer, size_t index); \
  virtual size_t getEncodedLength() const;                                   \
  virtual unsigned int getOctetBoundary() const;                             \
  virtual bool isSameTypeAs(DataElement const& inData) const;

}  // namespace rti1516e

#include <devsfed-exception-specifications.h>

#endif
