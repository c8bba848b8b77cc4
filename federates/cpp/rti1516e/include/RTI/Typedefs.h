// The collections and records that services and callbacks take.
#ifndef RTI_Typedefs_h
#define RTI_Typedefs_h

#include <RTI/Enums.h>
#include <RTI/Handle.h>
#include <RTI/SpecificConfig.h>

#include <map>
#include <set>
#include <vector>

namespace rti1516e {

typedef std::set<AttributeHandle> AttributeHandleSet;
typedef std::set<ParameterHandle> ParameterHandleSet;
typedef std::set<FederateHandle> FederateHandleSet;
typedef std::set<DimensionHandle> DimensionHandleSet;
typedef std::set<RegionHandle> RegionHandleSet;

typedef std::map<AttributeHandle, VariableLengthData> AttributeHandleValueMap;
typedef std::map<ParameterHandle, VariableLengthData> ParameterHandleValueMap;

typedef std::pair<AttributeHandleSet, RegionHandleSet> AttributeHandleSetRegionHandleSetPair;
typedef std::vector<AttributeHandleSetRegionHandleSetPair> AttributeHandleSetRegionHandleSetPairVector;

typedef std::pair<FederateHandle, SaveStatus> FederateHandleSaveStatusPair;
typedef std::vector<FederateHandleSaveStatusPair> FederateHandleSaveStatusPairVector;

class RTI_EXPORT FederateRestoreStatus {
 public:
  FederateRestoreStatus(FederateHandle const& thePreHandle, FederateHandle const& thePostHandle,
                        RestoreStatus theStatus)
      : preRestoreHandle(thePreHandle), postRestoreHandle(thePostHandle), status(theStatus) {}

  FederateHandle preRestoreHandle;
  FederateHandle postRestoreHandle;
  RestoreStatus status;
};
typedef std::vector<FederateRestoreStatus> FederateRestoreStatusVector;

class RTI_EXPORT FederationExecutionInformation {
 public:
  FederationExecutionInformation(std::wstring const& theName, std::wstring const& theTimeImplementationName)
      : federationExecutionName(theName), logicalTimeImplementationName(theTimeImplementationName) {}

  std::wstring federationExecutionName;
  std::wstring logicalTimeImplementationName;
};
typedef std::vector<FederationExecutionInformation> FederationExecutionInformationVector;

// What a message carries if the receiver's switches conveyProducingFederate and conveyRegionDesignatorSets
// are on. The handles in `sentRegions` are valid until the callback returns.
#define RTI_SUPPLEMENTAL_INFO(Name)                                                         \
  class RTI_EXPORT Name {                                                                   \
   public:                                                                                  \
    Name() : hasProducingFederate(false), hasSentRegions(false) {}                          \
    Name(FederateHandle const& producer)                                                    \
        : hasProducingFederate(true), hasSentRegions(false), producingFederate(producer) {} \
    Name(RegionHandleSet const& regions)                                                    \
        : hasProducingFederate(false), hasSentRegions(true), sentRegions(regions) {}        \
    Name(FederateHandle const& producer, RegionHandleSet const& regions)                    \
        : hasProducingFederate(true),                                                       \
          hasSentRegions(true),                                                             \
          producingFederate(producer),                                                      \
          sentRegions(regions) {}                                                           \
                                                                                            \
    bool hasProducingFederate;                                                              \
    bool hasSentRegions;                                                                    \
    FederateHandle producingFederate;                                                       \
    RegionHandleSet sentRegions;                                                            \
  };

RTI_SUPPLEMENTAL_INFO(SupplementalReflectInfo)
RTI_SUPPLEMENTAL_INFO(SupplementalReceiveInfo)

#undef RTI_SUPPLEMENTAL_INFO

class RTI_EXPORT SupplementalRemoveInfo {
 public:
  SupplementalRemoveInfo() : hasProducingFederate(false) {}
  SupplementalRemoveInfo(FederateHandle const& producer)
      : hasProducingFederate(true), producingFederate(producer) {}

  bool hasProducingFederate;
  FederateHandle producingFederate;
};

}  // namespace rti1516e

#endif
