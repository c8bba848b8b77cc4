// Catches nothing, as many sample federates do. It has written wide text, after which stdio takes no other.
#include <sys/resource.h>

#include <iostream>
#include <stdexcept>

#if __has_include(<RTI.hh>)
#include <RTI.hh>

void create() { RTI::RTIambassador().createFederationExecution("f", "absent.fed"); }
#else
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>

void create() {
  rti1516e::NullFederateAmbassador callbacks;
  const auto rti = rti1516e::RTIambassadorFactory().createRTIambassador();
  rti->connect(callbacks, rti1516e::HLA_EVOKED);
  rti->createFederationExecution(L"f", L"absent.fed");
}
#endif

int main(int count, char** words) {
  const rlimit noCoreFile{};
  setrlimit(RLIMIT_CORE, &noCoreFile);
  if (count > 1) throw std::runtime_error(words[1]);
  std::wcerr << L"starting\n";
  create();
}
