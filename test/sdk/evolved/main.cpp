// Arguments: a case, evoked or immediate, the name of a kind of time, this folder, and for one case a
// second RTI's URL. DEVSFED_RTI is set.
#include <cstring>

#include "federation.h"
#include "timing.h"
#include "values.h"

namespace {

wstring wide(char const* text) { return {text, text + std::strlen(text)}; }

void everyService() {
  for (auto* part :
       {connecting, beingResigned, synchronizing, savingAndRestoring, lookingUp, readingTheMom, evoking,
        advising, naming, sending, unsubscribingWhileMessagesWait, owning, distributing, advancing})
    part();
  checkAllUsed();
}

void values() {
  holdingBytes();
  countingTime();
  namingTheRti();
}

}  // namespace

int main(int count, char** arguments) try {
  settings = {wide(arguments[2]) == L"evoked" ? HLA_EVOKED : HLA_IMMEDIATE, wide(arguments[3]),
              wide(arguments[4]), wide(std::getenv("DEVSFED_RTI")), count > 5 ? wide(arguments[5]) : L""};
  std::map<std::string, void (*)()> const cases{
      {"services", everyService}, {"threads", sharingAnAmbassador}, {"mixed", steppingWithTypeScript},
      {"losing", losingTheRti},   {"none", checkAllUsed},           {"throwing", throwing},
      {"values", values},         {"token", showingAToken},         {"transportation", sendingByPigeon}};
  cases.at(arguments[1])();
} catch (Exception const& error) {
  fail(HERE, error.what());
}
