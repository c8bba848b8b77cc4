// What the layers of both C++ APIs stand on. Any thread may call it.
#pragma once

#include <unistd.h>

#include "known-objects.h"
#include "permits.h"
#include "unsubscriptions.h"

namespace devsfed {

enum class Edition { hla13, ieee1516e };

/**
 * A connection to the RTI, with a method for each service. Those that are declared again here keep the
 * meaning that they have in Services, and do part of their work in the library.
 */
class Ambassador final : public Services {
 public:
  /** Connects. Settings says how `designator` is read. */
  Ambassador(const std::string& designator, Edition edition);
  /** Waits for a callback that is being delivered. */
  ~Ambassador();
  /**
   * False in the child of a fork, where that would end the parent's session, and on the callback thread,
   * which cannot wait for itself. `exit` destroys static objects in both. The owner then leaves it as it is.
   */
  bool mayBeDestroyed() const {
    return getpid() == process && callbackThread.get_id() != std::this_thread::get_id();
  }

  /** False once the connection is lost or `disconnect` has succeeded. */
  bool isConnected() const { return session.isOpen(); }
  /** Also ends the callback thread. */
  void disconnect();

  JoinResult joinFederationExecution(const std::optional<std::string>& federateName,
                                     const std::string& federateType, const std::string& federationName,
                                     const std::optional<std::vector<FomFile>>& fomModules = {});
  /** The callbacks of the federation that still wait are dropped. */
  void resignFederationExecution(std::optional<ResignAction> action = {});

  Handle registerObjectInstance(Handle objectClass, const std::optional<std::string>& name = {});
  Handle registerObjectInstanceWithRegions(Handle objectClass, const std::vector<AttributeRegions>& regions,
                                           const std::optional<std::string>& name = {});
  std::optional<Retraction> deleteObjectInstance(Handle object, std::optional<Bytes> tag = {},
                                                 std::optional<Time> time = {});
  void localDeleteObjectInstance(Handle object);
  void requestAttributeValueUpdate(Handle object, const Handles& attributes, std::optional<Bytes> tag = {});
  Handle getKnownObjectClassHandle(Handle object);
  /** Refuses an object that the RTI counts as known, but whose discovery has yet to be delivered. */
  void requireDiscovered(Handle object);
  Handle getObjectInstanceHandle(const std::string& name);
  std::string getObjectInstanceName(Handle object);

  // These do not wait for the RTI if it is sure to accept them.
  std::optional<Retraction> updateAttributeValues(Handle object, const Values& values,
                                                  std::optional<Bytes> tag = {},
                                                  std::optional<Time> time = {});
  std::optional<Retraction> sendInteraction(Handle interactionClass, const Values& values,
                                            std::optional<Bytes> tag = {}, std::optional<Time> time = {});
  void timeAdvanceRequest(Time time) { advance(Call::timeAdvanceRequest, time); }
  void timeAdvanceRequestAvailable(Time time) { advance(Call::timeAdvanceRequestAvailable, time); }
  void nextMessageRequest(Time time) { advance(Call::nextMessageRequest, time); }
  void nextMessageRequestAvailable(Time time) { advance(Call::nextMessageRequestAvailable, time); }
  void flushQueueRequest(Time time) { advance(Call::flushQueueRequest, time); }
  Time queryLogicalTime();

  // The two below return whether more callbacks wait. What a callback throws passes through them. They throw
  // CallNotAllowedFromWithinCallback there, and NotConnected once `connectionLost` has been delivered.

  /** Waits up to `seconds` for a callback, and delivers that one. */
  bool evokeCallback(Callbacks& to, double seconds);
  /** Delivers callbacks for `least` seconds, and then those that still come without waiting, up to `most`. */
  bool evokeMultipleCallbacks(Callbacks& to, double least, double most);

  /** From now on a thread of the library delivers each callback as it comes. `to` must throw nothing. */
  void startCallbackThread(Callbacks& to);
  /** While they are disabled, callbacks wait. */
  void enableCallbacks(bool wanted);
  /** Whether the calling thread is in one of this ambassador's callbacks. */
  bool isInCallback() const { return deliverer == std::this_thread::get_id(); }

 private:
  std::string call(const EncodedCall& encoded) override;
  Session::Answer call(Lock& lock, const EncodedCall& encoded, Time requested = {});
  Session::Answer callAbout(Lock& lock, Handle object, const EncodedCall& encoded);
  std::optional<Retraction> send(const EncodedCall& encoded, Subject subject, const Values& values,
                                 std::optional<Time> time);
  void unsubscribe(Lock& lock, const EncodedCall& encoded, Callback messages);
  void advance(Call service, Time time);
  Handle registered(Handle object, Handle objectClass, const std::optional<std::string>& name);
  Session::Answer remove(Handle object, const EncodedCall& encoded);

  bool watch(Callback service, Reader arguments);
  void requireEvokable();
  bool deliverNext(Lock& lock, Callbacks& to, Deadline deadline);
  bool admit(Arrival& callback);
  void stop();

  const pid_t process = getpid();
  Timeline timeline;
  Permits permits{timeline};
  KnownObjects objects;
  Unsubscriptions unsubscriptions;
  /** The results of look-ups that cannot change while it is joined, by their calls. */
  std::unordered_map<std::string, std::string> lookedUp;
  /** The federation's callbacks before this number came before the federate resigned. */
  std::uint64_t resignedAt = 0;

  /** When it last sent in time-stamp order, unless it has asked to advance since. */
  std::optional<Deadline> stampedAt;
  /** Its last such send was followed at once by a request, so the next send waits to go out with one. */
  bool advancesPromptly = false;

  bool enabled = true, stopping = false;
  std::atomic<std::thread::id> deliverer{};
  std::thread callbackThread;

  // Last, as its thread uses all of the above.
  Session session;
};

}  // namespace devsfed
