// The helpers for numbers, characters, strings and booleans.
#ifndef RTI_BasicDataElements_h_
#define RTI_BasicDataElements_h_

#include <RTI/encoding/DataElement.h>

// A helper holds its value itself, unless it is given a pointer. Then it reads and writes the caller's
// variable, which must last as long as the helper uses it. A copy always holds its value itself.
#define DEFINE_ENCODING_HELPER_CLASS(Helper, Value)        \
  class RTI_EXPORT Helper : public rti1516e::DataElement { \
   public:                                                 \
    Helper();                                              \
    explicit Helper(Value const& inData);                  \
    /* With a null pointer, it holds its value itself. */  \
    explicit Helper(Value* inData);                        \
    Helper(Helper const& rhs);                             \
    virtual ~Helper();                                     \
                                                           \
    Helper& operator=(Helper const& rhs);                  \
    Helper& operator=(Value rhs);                          \
    operator Value() const;                                \
                                                           \
    RTI_DATA_ELEMENT_METHODS                               \
                                                           \
    /* Refuses a null pointer. */                          \
    virtual void setDataPointer(Value* inData);            \
    virtual void set(Value inData);                        \
    virtual Value get() const;                             \
                                                           \
   private:                                                \
    Value _ownValue;                                       \
    Value* _valueInUse;                                    \
  };

namespace rti1516e {

DEFINE_ENCODING_HELPER_CLASS(HLAASCIIchar, char)
DEFINE_ENCODING_HELPER_CLASS(HLAASCIIstring, std::string)
DEFINE_ENCODING_HELPER_CLASS(HLAboolean, bool)
DEFINE_ENCODING_HELPER_CLASS(HLAbyte, Octet)
DEFINE_ENCODING_HELPER_CLASS(HLAfloat32BE, float)
DEFINE_ENCODING_HELPER_CLASS(HLAfloat32LE, float)
DEFINE_ENCODING_HELPER_CLASS(HLAfloat64BE, double)
DEFINE_ENCODING_HELPER_CLASS(HLAfloat64LE, double)
DEFINE_ENCODING_HELPER_CLASS(HLAinteger16BE, Integer16)
DEFINE_ENCODING_HELPER_CLASS(HLAinteger16LE, Integer16)
DEFINE_ENCODING_HELPER_CLASS(HLAinteger32BE, Integer32)
DEFINE_ENCODING_HELPER_CLASS(HLAinteger32LE, Integer32)
DEFINE_ENCODING_HELPER_CLASS(HLAinteger64BE, Integer64)
DEFINE_ENCODING_HELPER_CLASS(HLAinteger64LE, Integer64)
DEFINE_ENCODING_HELPER_CLASS(HLAoctet, Octet)
// The first of a pair is the more significant octet.
DEFINE_ENCODING_HELPER_CLASS(HLAoctetPairBE, OctetPair)
DEFINE_ENCODING_HELPER_CLASS(HLAoctetPairLE, OctetPair)
// One unit of UTF-16, so a character above U+FFFF cannot be encoded.
DEFINE_ENCODING_HELPER_CLASS(HLAunicodeChar, wchar_t)
// A character above U+FFFF is one wchar_t here, and a surrogate pair in the bytes.
DEFINE_ENCODING_HELPER_CLASS(HLAunicodeString, std::wstring)

}  // namespace rti1516e

#endif
