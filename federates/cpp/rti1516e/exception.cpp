#include <RTI/Exception.h>

#include <ostream>

namespace rti1516e {

Exception::Exception() = default;
Exception::Exception(Exception const&) = default;
Exception& Exception::operator=(Exception const&) = default;
Exception::~Exception() = default;

std::wostream& operator<<(std::wostream& stream, Exception const& exception) {
  return stream << exception.what();
}

ExceptionWithMessage::ExceptionWithMessage(std::wstring const& message) : _message(message) {}
ExceptionWithMessage::ExceptionWithMessage(ExceptionWithMessage const&) = default;
ExceptionWithMessage& ExceptionWithMessage::operator=(ExceptionWithMessage const&) = default;
ExceptionWithMessage::~ExceptionWithMessage() = default;

std::wstring ExceptionWithMessage::what() const { return _message; }

}  // namespace rti1516e
