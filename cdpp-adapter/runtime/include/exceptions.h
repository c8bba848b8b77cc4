// CD++'s exceptions and assertions.
#pragma once

#include <iosfwd>
#include <string>

class MException {
 public:
  MException(const std::string& description = "") : description_(description) {}
  virtual ~MException() = default;

  const std::string& description() const { return description_; }
  virtual const std::string type() const { return "MException"; }
  MException& addText(const std::string& text);
  MException& addLocation(const std::string& location);
  std::ostream& print(std::ostream& out) const;
  friend std::ostream& operator<<(std::ostream& out, const MException& error) { return error.print(out); }

  // The rest is not CD++'s.
  /// All that is known, on one line.
  std::string summary() const;
  /// A flag and not a subclass, since models catch an MException and throw a copy of it.
  bool blamesModelFile = false;

 private:
  std::string description_;
  std::string texts_;
  std::string location_;
};

#define DEVSFED_EXCEPTION(Name)                                            \
  class Name : public MException {                                         \
   public:                                                                 \
    Name(const std::string& description = "") : MException(description) {} \
    const std::string type() const override { return #Name; }              \
  }
DEVSFED_EXCEPTION(AssertException);
DEVSFED_EXCEPTION(InvalidMessageException);
DEVSFED_EXCEPTION(InvalidModelIdException);
DEVSFED_EXCEPTION(InvalidPortRequest);
DEVSFED_EXCEPTION(InvalidDistribution);

// These are whole statements, since models use them with and without a semicolon.
#define MEXCEPTION_LOCATION() (std::string(__FILE__ ":") + std::to_string(__LINE__))
#define MTHROW(error) throw((error).addLocation(MEXCEPTION_LOCATION()), (error));
#define MASSERTMSG(condition, text)                                  \
  if (!(condition)) {                                                \
    AssertException devsfedFailure("assertion failed: " #condition); \
    devsfedFailure.addText(text);                                    \
    MTHROW(devsfedFailure)                                           \
  }
#define MASSERT(condition) MASSERTMSG(condition, "")
