#include "rti1516e/recipient.h"

#include "core/complaints.h"

namespace devsfed::evolved {

void Recipient::failed(char const* callback) const {
  std::string cause = "an exception";
  try {
    throw;
  } catch (Exception const& error) {
    cause = toCore(error.what());
  } catch (std::exception const& error) {
    if (model == HLA_EVOKED) throw;
    cause = error.what();
  } catch (...) {
    if (model == HLA_EVOKED) throw;
  }
  complain(std::string("the federate's ") + callback + " threw: " + cause);
}

}  // namespace devsfed::evolved
