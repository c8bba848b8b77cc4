// All of libfedtime1516e. The standard keeps it apart so that users can replace it.
#include <RTI/LogicalTimeFactory.h>

RTI_BEGIN_AUTO_PTR
namespace rti1516e {

RTI_UNIQUE_PTR<LogicalTimeFactory> LogicalTimeFactoryFactory::makeLogicalTimeFactory(
    std::wstring const& implementationName) {
  return HLAlogicalTimeFactoryFactory::makeLogicalTimeFactory(implementationName);
}

}  // namespace rti1516e
RTI_END_AUTO_PTR
