// What all callbacks share: the federate's ambassador, and what happens when it throws.
#pragma once

#include "core/callbacks.h"
#include "rti1516e/translation.h"

namespace devsfed::evolved {

class Recipient : public Callbacks {
 public:
  Recipient(FederateAmbassador& receiver, CallbackModel model) : receiver(receiver), model(model) {}

 protected:
  /**
   * For `catch (...)`. The standard's exceptions are printed, as federates count on the run going on after
   * FederateInternalError. Any other goes on to the caller of evokeCallback, if there is one.
   */
  void failed(char const* callback) const;

  FederateAmbassador& receiver;

 private:
  CallbackModel const model;
};

}  // namespace devsfed::evolved
