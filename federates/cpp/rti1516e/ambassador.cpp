// The services for which IEEE 1516-2010 has rules of its own, or that the library answers itself.
#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

#include "core/complaints.h"
#include "rti1516e/forwarded-services.h"

RTI_BEGIN_AUTO_PTR
namespace devsfed::evolved {
namespace {

using Text = std::wstring const&;
using Texts = std::vector<std::wstring> const&;
using Encoded = VariableLengthData const&;

std::string reasonOfUncaught(rti1516e::Exception const& exception) { return toCore(exception.what()); }

const UncaughtReporter<rti1516e::Exception, reasonOfUncaught> uncaughtReporter;

class EvolvedAmbassador final : public ForwardedServices {
 public:
  ~EvolvedAmbassador() override {
    auto const last = connectionIfAny();
    if (last && !last->core.mayBeDestroyed()) {
      if (last->core.isInCallback()) last->core.enableCallbacks(false);
      last->keptForEver = last;
    } else {
      replaceConnection(nullptr);
    }
  }

  void connect(FederateAmbassador& receiver, CallbackModel model, Text designator) override try {
    requireOutsideCallback(L"connect");
    if (model != HLA_EVOKED && model != HLA_IMMEDIATE)
      throw UnsupportedCallbackModel(L"the callback model must be HLA_EVOKED or HLA_IMMEDIATE");
    std::lock_guard const lock(connecting);
    auto const old = connectionIfAny();
    if (old && old->core.isConnected() && !old->relay.expelled) throw AlreadyConnected(L"disconnect first");
    auto const next = std::make_shared<Connection>(receiver, model, toCore(designator));
    replaceConnection(next);
    next->core.enableCallbacks(callbacksWanted);
    if (model == HLA_IMMEDIATE) next->core.startCallbackThread(next->relay);
  } catch (Refusal const& refusal) {
    if (refusal.name == "InvalidLocalSettingsDesignator")
      throw InvalidLocalSettingsDesignator(widen(refusal.message));
    raise(Call::connect, refusal);
  }

  // It declares no NotConnected.
  void disconnect() override {
    requireOutsideCallback(L"disconnect");
    std::lock_guard const lock(connecting);
    try {
      connection()->core.disconnect();
    } catch (Refusal const& refusal) {
      if (refusal.name != "NotConnected") raise(Call::disconnect, refusal);
    }
    replaceConnection(nullptr);
  }

  using ForwardedServices::createFederationExecution;
  void createFederationExecution(Text name, Text module, Text timeName) override {
    createFederationExecution(name, std::vector{module}, timeName);
  }

  void createFederationExecutionWithMIM(Text name, Texts modules, Text mim, Text timeName) override try {
    if (mim.empty()) return createFederationExecution(name, modules, timeName);
    auto const to = connection();
    if (mim == L"HLAstandardMIM")
      throw DesignatorIsHLAstandardMIM(L"the standard MIM is built in: call createFederationExecution");
    to->core.createFederationExecution(toCore(name), readModules(modules), toCoreUnlessEmpty(timeName),
                                       readModule(mim, "CouldNotOpenMIM"));
  } catch (Refusal const& refusal) {
    raise(Call::createFederationExecution, refusal);
  }

  FederateHandle joinFederationExecution(Text type, Text federation, Texts modules) override {
    return joinFederationExecution(L"", type, federation, modules);
  }

  FederateHandle joinFederationExecution(Text name, Text type, Text federation, Texts modules) override try {
    requireOutsideCallback(L"joinFederationExecution");
    auto const to = connection();
    auto const joined = to->core.joinFederationExecution(toCoreUnlessEmpty(name), toCore(type),
                                                         toCore(federation), readModules(modules));
    to->timeKind =
        joined.logicalTimeImplementationName == "HLAinteger64Time" ? TimeKind::whole : TimeKind::real;
    to->relay.expelled = false;
    return fromCore<FederateHandle>(joined.federateHandle);
  } catch (Refusal const& refusal) {
    raise(Call::joinFederationExecution, refusal);
  }

  void resignFederationExecution(ResignAction action) override try {
    requireOutsideCallback(L"resignFederationExecution");
    auto const to = connection();
    to->core.resignFederationExecution(toCore(action));
    to->timeKind = TimeKind::notJoined;
  } catch (Refusal const& refusal) {
    raise(Call::resignFederationExecution, refusal);
  }

  void queryAttributeOwnership(ObjectInstanceHandle object, AttributeHandle attribute) override try {
    connection()->core.queryAttributeOwnership(toCore(object), {toCore(attribute)});
  } catch (Refusal const& refusal) {
    raise(Call::queryAttributeOwnership, refusal);
  }

  DimensionHandleSet getDimensionHandleSet(RegionHandle region) override try {
    auto const to = connection();
    auto const ranges = to->relay.conveyed(region);
    if (!ranges) return fromCore<DimensionHandleSet>(to->core.getDimensionHandleSet(toCore(region)));
    DimensionHandleSet dimensions;
    for (auto const& range : *ranges) dimensions.insert(fromCore<DimensionHandle>(range.dimension));
    return dimensions;
  } catch (Refusal const& refusal) {
    raise(Call::getDimensionHandleSet, refusal);
  }

  RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension) override try {
    auto const to = connection();
    if (auto const ranges = to->relay.conveyed(region)) {
      for (auto const& range : *ranges)
        if (range.dimension == toCore(dimension)) return {range.lower, range.upper};
      throw RegionDoesNotContainSpecifiedDimension(L"the sender's region has no " + dimension.toString());
    }
    auto const range = to->core.getRangeBounds(toCore(region), toCore(dimension));
    return {range.lower, range.upper};
  } catch (Refusal const& refusal) {
    raise(Call::getRangeBounds, refusal);
  }

#define DEVSFED_SWITCH(Name)                                                                               \
  void enable##Name() override {                                                                           \
    if (!turn(&Services::get##Name, &Services::set##Name, true)) throw Name##IsOn(L"it is on already");    \
  }                                                                                                        \
  void disable##Name() override {                                                                          \
    if (!turn(&Services::get##Name, &Services::set##Name, false)) throw Name##IsOff(L"it is off already"); \
  }
  DEVSFED_SWITCH(ObjectClassRelevanceAdvisorySwitch)
  DEVSFED_SWITCH(AttributeRelevanceAdvisorySwitch)
  DEVSFED_SWITCH(AttributeScopeAdvisorySwitch)
  DEVSFED_SWITCH(InteractionRelevanceAdvisorySwitch)
#undef DEVSFED_SWITCH

  bool evokeCallback(double seconds) override try {
    auto const to = connection();
    return to->core.evokeCallback(to->relay, seconds);
  } catch (Refusal const& refusal) {
    raiseFromEvoking(refusal);
  }

  bool evokeMultipleCallbacks(double least, double most) override try {
    auto const to = connection();
    return to->core.evokeMultipleCallbacks(to->relay, least, most);
  } catch (Refusal const& refusal) {
    raiseFromEvoking(refusal);
  }

  void enableCallbacks() override { wantCallbacks(true); }
  void disableCallbacks() override { wantCallbacks(false); }

  RTI_UNIQUE_PTR<LogicalTimeFactory> getTimeFactory() const override {
    bool const whole = requireJoined() == TimeKind::whole;
    return HLAlogicalTimeFactoryFactory::makeLogicalTimeFactory(whole ? L"HLAinteger64Time"
                                                                      : L"HLAfloat64Time");
  }

#define DEVSFED_DECODER(Kind)                                                       \
  Kind decode##Kind(Encoded encoded) const override {                               \
    requireJoined();                                                                \
    return HandleAccess::make<Kind>(decodeNumber(Kind().encodedLength(), encoded)); \
  }
  DEVSFED_DECODER(FederateHandle)
  DEVSFED_DECODER(ObjectClassHandle)
  DEVSFED_DECODER(InteractionClassHandle)
  DEVSFED_DECODER(ObjectInstanceHandle)
  DEVSFED_DECODER(AttributeHandle)
  DEVSFED_DECODER(ParameterHandle)
  DEVSFED_DECODER(DimensionHandle)
  DEVSFED_DECODER(RegionHandle)
  DEVSFED_DECODER(MessageRetractionHandle)
#undef DEVSFED_DECODER

 private:
  void requireOutsideCallback(Text service) const {
    auto const to = connectionIfAny();
    if (to && to->core.isInCallback())
      throw CallNotAllowedFromWithinCallback(L"call " + service + L" once the callback has returned");
  }

  TimeKind requireJoined() const {
    auto const to = connectionIfAny();
    if (!to || !to->core.isConnected()) throw NotConnected(L"call connect first");
    TimeKind const kind = to->timeKind;
    if (kind == TimeKind::notJoined) throw FederateNotExecutionMember(L"join a federation first");
    return kind;
  }

  /** Returns false if the switch stood so already. */
  bool turn(bool (Services::*get)(), void (Services::*set)(bool), bool on) try {
    auto const to = connection();
    if ((to->core.*get)() == on) return false;
    (to->core.*set)(on);
    return true;
  } catch (Refusal const& refusal) {
    raise(Call::setAttributeScopeAdvisorySwitch, refusal);  // all four declare the same
  }

  void wantCallbacks(bool wanted) {
    callbacksWanted = wanted;
    if (auto const to = connectionIfAny()) to->core.enableCallbacks(wanted);
  }

  // These two are all that evoking declares.
  [[noreturn]] static void raiseFromEvoking(Refusal const& refusal) {
    if (refusal.name == "CallNotAllowedFromWithinCallback")
      throw CallNotAllowedFromWithinCallback(widen(refusal.message));
    throw RTIinternalError(widen(refusal.name + ": " + refusal.message));
  }

  std::mutex connecting;
  std::atomic<bool> callbacksWanted{true};
};

}  // namespace
}  // namespace devsfed::evolved

namespace rti1516e {

RTIambassadorFactory::RTIambassadorFactory() = default;
RTIambassadorFactory::~RTIambassadorFactory() = default;

RTI_UNIQUE_PTR<RTIambassador> RTIambassadorFactory::createRTIambassador() {
  return RTI_UNIQUE_PTR<RTIambassador>(new devsfed::evolved::EvolvedAmbassador);
}

std::wstring rtiName() { return L"devsfed"; }
std::wstring rtiVersion() { return devsfed::evolved::version; }

}  // namespace rti1516e
RTI_END_AUTO_PTR
