// What a federate's surroundings tell the library: where the RTI is, how to get in, and FOM files.
#pragma once

#include "records.h"

namespace devsfed {

struct Settings {
  /**
   * A `designator` that is a ws:// or wss:// URL names the RTI. Any other is meant for another RTI, and
   * leaves the address to DEVSFED_RTI. Throws InvalidLocalSettingsDesignator or ConnectionFailed.
   */
  explicit Settings(const std::string& designator);

  std::string url, authority, host, port, path, token;
  /** Seconds for which an RTI may stay silent and out of reach before it counts as lost. */
  double silenceLimit = 60;
};

/** The name under which a launcher awaits this program in that federation, or else nothing. */
std::string launchedAs(const std::string& federationName);

/** Reads the file at a path or a file: URL, or throws `exception`. */
FomFile readFomFile(const std::string& designator, const char* exception = "CouldNotOpenFOM");

}  // namespace devsfed
