// A run of bytes, encoded after its length.
#ifndef RTI_HLAopaqueData_h_
#define RTI_HLAopaqueData_h_

#include <RTI/encoding/DataElement.h>

namespace rti1516e {

class RTI_EXPORT HLAopaqueData : public DataElement {
 public:
  HLAopaqueData();
  // Copies the bytes.
  HLAopaqueData(const Octet* inData, size_t dataSize);
  // As setDataPointer.
  HLAopaqueData(Octet** inData, size_t bufferSize, size_t dataSize);
  HLAopaqueData(HLAopaqueData const& rhs);
  virtual ~HLAopaqueData();

  RTI_DATA_ELEMENT_METHODS

  virtual size_t bufferLength() const;
  virtual size_t dataLength() const;

  // From now on it reads and writes the caller's buffer `*inData`, whose first `dataSize` bytes are the
  // value. To set or decode more than `bufferSize` bytes is then an EncoderException.
  virtual void setDataPointer(Octet** inData, size_t bufferSize, size_t dataSize);
  // Copies the bytes.
  virtual void set(const Octet* inData, size_t dataSize);
  virtual const Octet* get() const;
  operator const Octet*() const;

 private:
  HLAopaqueData& operator=(HLAopaqueData const& rhs);

  std::string _ownBytes;
  Octet* _callersBuffer;
  size_t _callersBufferSize;
  size_t _callersDataSize;
};

}  // namespace rti1516e

#endif
