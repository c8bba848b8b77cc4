#include "hla13/exceptions.h"

#include <RTI.hh>

#include "core/complaints.h"

#define DEVSFED_DEFINE_NAME(Name) const char* RTI::Name::_ex = #Name;
DEVSFED_HLA13_EXCEPTIONS(DEVSFED_DEFINE_NAME)

std::ostream& operator<<(std::ostream& stream, const RTI::Exception& exception) {
  return stream << exception._name << ": " << exception._reason;
}

std::ostream& operator<<(std::ostream& stream, const RTI::Exception* exception) {
  return exception ? stream << *exception : stream << "no exception";
}

namespace devsfed::hla13 {
namespace {

/** The RTI's name, and 1.3's. */
constexpr std::pair<std::string_view, std::string_view> kRenamed[] = {
    {"CallNotAllowedFromWithinCallback", "ConcurrentAccessAttempted"},
    {"CouldNotOpenFOM", "CouldNotOpenFED"},
    {"ErrorReadingFOM", "ErrorReadingFED"},
    {"FederateHasNotBegunSave", "SaveNotInitiated"},
    {"FederateServiceInvocationsAreBeingReportedViaMOM", "FederateLoggingServiceCalls"},
    {"FederateUnableToUseTime", "FederationTimeAlreadyPassed"},
    {"InTimeAdvancingState", "TimeAdvanceAlreadyInProgress"},
    {"InconsistentFOM", "ErrorReadingFED"},
    {"InvalidAttributeHandle", "AttributeNotDefined"},
    {"InvalidFOM", "ErrorReadingFED"},
    {"InvalidInteractionClassHandle", "InteractionClassNotDefined"},
    {"InvalidLogicalTime", "InvalidFederationTime"},
    {"InvalidMessageRetractionHandle", "InvalidRetractionHandle"},
    {"InvalidObjectClassHandle", "ObjectClassNotDefined"},
    {"InvalidParameterHandle", "InteractionParameterNotDefined"},
    {"InvalidRangeBound", "InvalidExtents"},
    {"InvalidRegion", "RegionNotKnown"},
    {"InvalidTransportationName", "NameNotFound"},
    {"InvalidTransportationTypeHandle", "InvalidTransportationHandle"},
    {"LogicalTimeAlreadyPassed", "FederationTimeAlreadyPassed"},
    {"MessageCanNoLongerBeRetracted", "InvalidRetractionHandle"},
    {"ObjectInstanceNameInUse", "ObjectAlreadyRegistered"},
    {"ObjectInstanceNotKnown", "ObjectNotKnown"},
    {"RegionInUseForUpdateOrSubscription", "RegionInUse"},
    {"RegionNotCreatedByThisFederate", "RegionNotKnown"},
    {"RequestForTimeConstrainedPending", "EnableTimeConstrainedPending"},
    {"RequestForTimeRegulationPending", "EnableTimeRegulationPending"},
    {"SynchronizationPointLabelNotAnnounced", "SynchronizationPointLabelWasNotAnnounced"},
    {"TimeConstrainedIsNotEnabled", "TimeConstrainedWasNotEnabled"},
    {"TimeRegulationIsNotEnabled", "TimeRegulationWasNotEnabled"},
};

/** Nearly every service may throw these. */
constexpr std::string_view kCommon =
    "ConcurrentAccessAttempted FederateNotExecutionMember RestoreInProgress RTIinternalError SaveInProgress";

bool hasWord(std::string_view words, std::string_view word) {
  while (!words.empty()) {
    const std::string_view first = words.substr(0, words.find(' '));
    if (first == word) return true;
    words.remove_prefix(std::min(words.size(), first.size() + 1));
  }
  return false;
}

std::string reasonOf(const RTI::Exception& exception) {
  return exception._reason ? exception._reason : exception._name;
}

const UncaughtReporter<RTI::Exception, reasonOf> uncaughtReporter;

}  // namespace

void raise(const Refusal& refusal, std::string_view declared) {
  std::string_view name = refusal.name;
  for (const auto& [theirs, ours] : kRenamed)
    if (name == theirs) name = ours;
  const char* reason = refusal.message.c_str();
  if (hasWord(declared, name) || hasWord(kCommon, name)) {
#define DEVSFED_THROW_IF_NAMED(Name) \
  if (name == #Name) throw RTI::Name(reason);
    DEVSFED_HLA13_EXCEPTIONS(DEVSFED_THROW_IF_NAMED)
  }
  throw RTI::RTIinternalError((refusal.name + ": " + reason).c_str());
}

}  // namespace devsfed::hla13
