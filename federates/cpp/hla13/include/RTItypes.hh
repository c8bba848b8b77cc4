// HLA 1.3: handles, sets, regions and time.
#ifndef RTITYPES_HH_INCLUDED
#define RTITYPES_HH_INCLUDED

#include "baseTypes.hh"

#define RTI_VERSION "devsfed HLA 1.3"
#define RTI_INTERNAL_VERSION "1.3NG"
#define RTI_MAJOR_VERSION 1
#define RTI_MINOR_VERSION 3
#define RTI_RELEASE 0
#define RTI_INTERNAL_MAJOR_VERSION 1
#define RTI_INTERNAL_MINOR_VERSION 3
#define RTI_INTERNAL_RELEASE 0

#define DEFAULT_SPACE_NAME "defaultSpace"
#define DEFAULT_SPACE_DIMENSION_NAME "dimension"

// The RTI keeps the bounds of a range in 32 bits.
#define MIN_EXTENT (static_cast< ::rti13::ULong>(0))
#define MAX_EXTENT (static_cast< ::rti13::ULong>(0xFFFFFFFFUL))

/** Global, so that std::map finds an operator< that a federate defines for it at global scope. */
struct EventRetractionHandle_s {
  rti13::ULong theSerialNumber;
  rti13::ULong sendingFederate;
};

namespace rti13 {

enum ResignAction {
  RELEASE_ATTRIBUTES = 1,
  DELETE_OBJECTS,
  DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES,
  NO_ACTION
};

class FederateAmbassador;
class Region;
using ::EventRetractionHandle_s;

typedef ULong Handle;
typedef Handle AttributeHandle;
typedef Handle DimensionHandle;
typedef Handle FederateHandle;
typedef Handle InteractionClassHandle;
typedef Handle ObjectClassHandle;
typedef Handle ObjectHandle;
typedef Handle OrderingHandle;
typedef Handle ParameterHandle;
typedef Handle TransportationHandle;
typedef Long SpaceHandle;
typedef OrderingHandle OrderType;
typedef TransportationHandle TransportType;
typedef ULong ExtentIndex;
typedef ULong FederateID;
typedef ULong RegionToken;
typedef ULong UniqueID;
typedef Double TickTime;
typedef EventRetractionHandle_s EventRetractionHandle;
typedef FederateAmbassador* FederateAmbassadorPtr;

class RTI_EXPORT AttributeHandleValuePairSet {
 public:
  virtual ~AttributeHandleValuePairSet() {}
  virtual ULong size() const = 0;
  virtual Handle getHandle(ULong index) const = 0;
  virtual ULong getValueLength(ULong index) const = 0;
  /** Copies the value into `buffer`, which must have room for it. */
  virtual void getValue(ULong index, char* buffer, ULong& length) const = 0;
  /** The set keeps the value. */
  virtual char* getValuePointer(ULong index, ULong& length) const = 0;

  // Only a set that a callback was given has these three.
  virtual TransportType getTransportType(ULong index) const = 0;
  virtual OrderType getOrderType(ULong index) const = 0;
  virtual Region* getRegion(ULong index) const = 0;

  /** Copies the value. */
  virtual void add(Handle handle, const char* value, ULong length) = 0;
  virtual void remove(Handle handle) = 0;
  virtual void moveFrom(const AttributeHandleValuePairSet& other, ULong& index) = 0;
  /** Removes everything. */
  virtual void empty() = 0;

  virtual ULong start() const = 0;
  virtual ULong valid(ULong index) const = 0;
  virtual ULong next(ULong index) const = 0;
};

class RTI_EXPORT ParameterHandleValuePairSet {
 public:
  virtual ~ParameterHandleValuePairSet() {}
  virtual ULong size() const = 0;
  virtual Handle getHandle(ULong index) const = 0;
  virtual ULong getValueLength(ULong index) const = 0;
  /** Copies the value into `buffer`, which must have room for it. */
  virtual void getValue(ULong index, char* buffer, ULong& length) const = 0;
  /** The set keeps the value. */
  virtual char* getValuePointer(ULong index, ULong& length) const = 0;

  // Only a set that a callback was given has these three.
  virtual TransportType getTransportType() const = 0;
  virtual OrderType getOrderType() const = 0;
  virtual Region* getRegion() const = 0;

  /** Copies the value. */
  virtual void add(Handle handle, const char* value, ULong length) = 0;
  virtual void remove(Handle handle) = 0;
  virtual void moveFrom(const ParameterHandleValuePairSet& other, ULong& index) = 0;
  /** Removes everything. */
  virtual void empty() = 0;

  virtual ULong start() const = 0;
  virtual ULong valid(ULong index) const = 0;
  virtual ULong next(ULong index) const = 0;
};

class RTI_EXPORT AttributeHandleSet {
 public:
  virtual ~AttributeHandleSet() {}
  virtual ULong size() const = 0;
  virtual AttributeHandle getHandle(ULong index) const = 0;
  virtual void add(AttributeHandle attribute) = 0;
  virtual void remove(AttributeHandle attribute) = 0;
  /** Removes everything. */
  virtual void empty() = 0;
  virtual Boolean isEmpty() const = 0;
  virtual Boolean isMember(AttributeHandle attribute) const = 0;
};

class RTI_EXPORT FederateHandleSet {
 public:
  virtual ~FederateHandleSet() {}
  virtual ULong size() const = 0;
  virtual FederateHandle getHandle(ULong index) const = 0;
  virtual void add(FederateHandle federate) = 0;
  virtual void remove(FederateHandle federate) = 0;
  /** Removes everything. */
  virtual void empty() = 0;
  virtual Boolean isMember(FederateHandle federate) const = 0;
};

// The caller deletes what a factory makes. A set grows beyond `count` as needed.

class RTI_EXPORT AttributeSetFactory {
 public:
  static AttributeHandleValuePairSet* create(ULong count);
};

class RTI_EXPORT ParameterSetFactory {
 public:
  static ParameterHandleValuePairSet* create(ULong count);
};

class RTI_EXPORT AttributeHandleSetFactory {
 public:
  static AttributeHandleSet* create(ULong count);
};

class RTI_EXPORT FederateHandleSetFactory {
 public:
  static FederateHandleSet* create(ULong count);
};

/**
 * A union of extents. New bounds take effect with RTIambassador::notifyAboutRegionModification.
 * The ambassador owns it, and `delete` does nothing to it.
 */
class RTI_EXPORT Region {
 public:
  virtual ~Region() {}
  virtual ULong getRangeLowerBound(ExtentIndex extent, DimensionHandle dimension) const = 0;
  virtual ULong getRangeUpperBound(ExtentIndex extent, DimensionHandle dimension) const = 0;
  virtual void setRangeLowerBound(ExtentIndex extent, DimensionHandle dimension, ULong bound) = 0;
  virtual void setRangeUpperBound(ExtentIndex extent, DimensionHandle dimension, ULong bound) = 0;
  virtual SpaceHandle getSpaceHandle() const = 0;
  virtual ULong getNumberOfExtents() const = 0;
  /** The bound that the RTI was last told of. */
  virtual ULong getRangeLowerBoundNotificationLimit(ExtentIndex extent, DimensionHandle dimension) const = 0;
  virtual ULong getRangeUpperBoundNotificationLimit(ExtentIndex extent, DimensionHandle dimension) const = 0;

  static ULong getMinExtent() { return MIN_EXTENT; }
  static ULong getMaxExtent() { return MAX_EXTENT; }
};

/** A time or an interval. fedtime.hh has the usual implementation. */
class RTI_EXPORT FedTime {
 public:
  FedTime() {}
  FedTime(const FedTime&) {}
  virtual ~FedTime() {}

  virtual void setZero() = 0;
  virtual Boolean isZero() = 0;
  virtual void setEpsilon() = 0;
  virtual void setPositiveInfinity() = 0;
  virtual Boolean isPositiveInfinity() = 0;

  virtual FedTime& operator+=(const FedTime& other) = 0;
  virtual FedTime& operator-=(const FedTime& other) = 0;
  virtual Boolean operator<=(const FedTime& other) const = 0;
  virtual Boolean operator<(const FedTime& other) const = 0;
  virtual Boolean operator>=(const FedTime& other) const = 0;
  virtual Boolean operator>(const FedTime& other) const = 0;
  virtual Boolean operator==(const FedTime& other) const = 0;
  virtual FedTime& operator=(const FedTime& other) = 0;

  virtual int encodedLength() const = 0;
  virtual void encode(char* buffer) const = 0;
  /** Counts the terminating zero. */
  virtual int getPrintableLength() const = 0;
  virtual void getPrintableString(char* buffer) = 0;
};

/** libFedTime defines these two. A federate with a time class of its own defines them instead. */
class RTI_EXPORT FedTimeFactory {
 public:
  static FedTime* makeZero();
  static FedTime* decode(const char* buffer);
};

}  // namespace rti13

#endif
