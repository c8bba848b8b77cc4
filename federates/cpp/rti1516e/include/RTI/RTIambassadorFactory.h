// Where a federate gets its RTIambassador.
#ifndef RTI_RTIambassadorFactory_h
#define RTI_RTIambassadorFactory_h

#include <RTI/Exception.h>
#include <RTI/RTIambassador.h>
#include <RTI/SpecificConfig.h>

#include <memory>
#include <string>
#include <vector>

RTI_BEGIN_AUTO_PTR
namespace rti1516e {

class RTI_EXPORT RTIambassadorFactory {
 public:
  RTIambassadorFactory();
  virtual ~RTIambassadorFactory();

  // Each ambassador has a connection of its own, and may be called from several threads.
  RTI_UNIQUE_PTR<RTIambassador> createRTIambassador();
};

}  // namespace rti1516e
RTI_END_AUTO_PTR

#endif
