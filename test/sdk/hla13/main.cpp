// Runs one case: main CASE FEDERATION FED_FILE. Without arguments it lists the cases.
#include "cases-distribution.h"
#include "cases-federation.h"
#include "cases-objects.h"
#include "cases-ownership.h"
#include "cases-support.h"
#include "cases-time.h"

int main(int count, char** arguments) {
  if (count < 4) {
    for (const auto& each : cases) std::printf("%s\n", each.first.c_str());
    return 0;
  }
  federation = arguments[2];
  fedFile = arguments[3];
  try {
    cases.at(arguments[1])();
  } catch (const RTI::Exception& exception) {
    std::ostringstream text;
    text << exception;
    fail(text.str());
  }
}
