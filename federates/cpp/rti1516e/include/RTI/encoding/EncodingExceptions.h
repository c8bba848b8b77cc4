// What the encoding helpers throw.
#ifndef RTI_EncodingExceptions_h_
#define RTI_EncodingExceptions_h_

#include <RTI/Exception.h>
#include <RTI/SpecificConfig.h>
#include <RTI/encoding/EncodingConfig.h>

namespace rti1516e {

class RTI_EXPORT EncoderException : public ExceptionWithMessage {
 public:
  EncoderException(std::wstring const& message) : ExceptionWithMessage(message) {}
};

}  // namespace rti1516e

#endif
