#include "rti1516e/recipient.h"

#include <cstdio>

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
  std::fprintf(stderr, "devsfed: the federate's %s threw: %s\n", callback, cause.c_str());
}

}  // namespace devsfed::evolved
