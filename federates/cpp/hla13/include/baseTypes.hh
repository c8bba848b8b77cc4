// HLA 1.3: the basic types and the exceptions.
#ifndef DEVSFED_HLA13_BASE_TYPES_HH
#define DEVSFED_HLA13_BASE_TYPES_HH

// Federates count on RTI.hh for these, for <fstream> and for the C string functions above all.
#include <stddef.h>
#include <string.h>

#include <fstream>
#include <memory>
#include <string>

#define RTI_EXPORT __attribute__((visibility("default")))
#define RTI_EXPORT_FEDTIME RTI_EXPORT
#define FEDTIME_EXPORT RTI_EXPORT

// Streams are always those of namespace std, with or without RTI_USES_STD_FSTREAM.
#define RTI_STD std

// Sources that were written for OpenRTI use these three.
#ifndef RTI_THROW
#define RTI_THROW(exceptions)
#endif
#ifndef RTI_NOEXCEPT
#if __cplusplus >= 201103L
#define RTI_NOEXCEPT noexcept
#else
#define RTI_NOEXCEPT throw()
#endif
#endif
#ifndef RTI_UNIQUE_PTR
#if __cplusplus >= 201103L
#define RTI_UNIQUE_PTR std::unique_ptr
#else
#define RTI_UNIQUE_PTR std::auto_ptr
#endif
#endif

namespace rti13 {

typedef unsigned short UShort;
typedef short Short;
// As in the standard's own header, so that an `unsigned long` can be passed for a `ULong&`.
typedef unsigned long ULong;
typedef long Long;
typedef double Double;
typedef float Float;

enum Boolean { RTI_FALSE = 0, RTI_TRUE };

/** Wholly inline, so that libFedTime can throw without libRTI-NG. `_reason` is never null. */
class RTI_EXPORT Exception {
 public:
  ULong _serial;
  char* _reason;
  const char* _name;

  Exception(const char* reason) : _serial(0), _reason(copyOf(reason)), _name("Exception") {}
  Exception(ULong serial, const char* reason = NULL)
      : _serial(serial), _reason(copyOf(reason)), _name("Exception") {}
  Exception(const Exception& other)
      : _serial(other._serial), _reason(copyOf(other._reason)), _name(other._name) {}
  virtual ~Exception() { delete[] _reason; }

  Exception& operator=(const Exception& other) {
    char* reason = copyOf(other._reason);
    delete[] _reason;
    _reason = reason;
    _serial = other._serial;
    _name = other._name;
    return *this;
  }

  virtual Exception* cloneSelf() const { return new Exception(*this); }
  virtual void throwSelf() const { throw *this; }

 private:
  static char* copyOf(const char* text) {
    const size_t length = text ? strlen(text) : 0;
    char* copy = new char[length + 1];
    if (text) memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
  }
};

#define RTI_EXCEPT(Name)                                                                                  \
  class RTI_EXPORT Name : public ::rti13::Exception {                                                     \
   public:                                                                                                \
    static const char* _ex;                                                                               \
    Name(const char* reason) : Exception(reason) { _name = #Name; }                                       \
    Name(::rti13::ULong serial, const char* reason = NULL) : Exception(serial, reason) { _name = #Name; } \
    virtual Exception* cloneSelf() const { return new Name(*this); }                                      \
    virtual void throwSelf() const { throw *this; }                                                       \
  };

// clang-format off
#define DEVSFED_HLA13_EXCEPTIONS(EACH) \
  EACH(ArrayIndexOutOfBounds) \
  EACH(AsynchronousDeliveryAlreadyDisabled) \
  EACH(AsynchronousDeliveryAlreadyEnabled) \
  EACH(AttributeAcquisitionWasNotCanceled) \
  EACH(AttributeAcquisitionWasNotRequested) \
  EACH(AttributeAlreadyBeingAcquired) \
  EACH(AttributeAlreadyBeingDivested) \
  EACH(AttributeAlreadyOwned) \
  EACH(AttributeDivestitureWasNotRequested) \
  EACH(AttributeNotDefined) \
  EACH(AttributeNotKnown) \
  EACH(AttributeNotOwned) \
  EACH(AttributeNotPublished) \
  EACH(ConcurrentAccessAttempted) \
  EACH(CouldNotDiscover) \
  EACH(CouldNotOpenFED) \
  EACH(CouldNotRestore) \
  EACH(DeletePrivilegeNotHeld) \
  EACH(DimensionNotDefined) \
  EACH(EnableTimeConstrainedPending) \
  EACH(EnableTimeConstrainedWasNotPending) \
  EACH(EnableTimeRegulationPending) \
  EACH(EnableTimeRegulationWasNotPending) \
  EACH(ErrorReadingFED) \
  EACH(EventNotKnown) \
  EACH(FederateAlreadyExecutionMember) \
  EACH(FederateInternalError) \
  EACH(FederateLoggingServiceCalls) \
  EACH(FederateNotExecutionMember) \
  EACH(FederateOwnsAttributes) \
  EACH(FederatesCurrentlyJoined) \
  EACH(FederateWasNotAskedToReleaseAttribute) \
  EACH(FederationExecutionAlreadyExists) \
  EACH(FederationExecutionDoesNotExist) \
  EACH(FederationTimeAlreadyPassed) \
  EACH(HandleValuePairMaximumExceeded) \
  EACH(InteractionClassNotDefined) \
  EACH(InteractionClassNotKnown) \
  EACH(InteractionClassNotPublished) \
  EACH(InteractionClassNotSubscribed) \
  EACH(InteractionParameterNotDefined) \
  EACH(InteractionParameterNotKnown) \
  EACH(InvalidExtents) \
  EACH(InvalidFederationTime) \
  EACH(InvalidHandleValuePairSetContext) \
  EACH(InvalidLookahead) \
  EACH(InvalidOrderingHandle) \
  EACH(InvalidRegionContext) \
  EACH(InvalidResignAction) \
  EACH(InvalidRetractionHandle) \
  EACH(InvalidTransportationHandle) \
  EACH(MemoryExhausted) \
  EACH(NameNotFound) \
  EACH(ObjectAlreadyRegistered) \
  EACH(ObjectClassNotDefined) \
  EACH(ObjectClassNotKnown) \
  EACH(ObjectClassNotPublished) \
  EACH(ObjectClassNotSubscribed) \
  EACH(ObjectNotKnown) \
  EACH(OwnershipAcquisitionPending) \
  EACH(RegionInUse) \
  EACH(RegionNotKnown) \
  EACH(RestoreInProgress) \
  EACH(RestoreNotRequested) \
  EACH(RTIinternalError) \
  EACH(SaveInProgress) \
  EACH(SaveNotInitiated) \
  EACH(SpaceNotDefined) \
  EACH(SpecifiedSaveLabelDoesNotExist) \
  EACH(SynchronizationPointLabelWasNotAnnounced) \
  EACH(TimeAdvanceAlreadyInProgress) \
  EACH(TimeAdvanceWasNotInProgress) \
  EACH(TimeConstrainedAlreadyEnabled) \
  EACH(TimeConstrainedWasNotEnabled) \
  EACH(TimeRegulationAlreadyEnabled) \
  EACH(TimeRegulationWasNotEnabled) \
  EACH(UnableToPerformSave) \
  EACH(ValueCountExceeded) \
  EACH(ValueLengthExceeded)
// clang-format on

DEVSFED_HLA13_EXCEPTIONS(RTI_EXCEPT)

}  // namespace rti13

RTI_EXPORT std::ostream& operator<<(std::ostream& stream, const rti13::Exception& exception);
RTI_EXPORT std::ostream& operator<<(std::ostream& stream, const rti13::Exception* exception);

namespace rti13 {
// So that code in a namespace with an operator<< of its own finds them too.
using ::operator<<;
}  // namespace rti13

#endif
