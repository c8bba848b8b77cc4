// The standard's enumerations, in its order, and records. Written by generate.js; do not edit.
#pragma once

#include "message-pack.h"

namespace devsfed {

enum class OrderType { receive, timestamp };
void write(Writer& out, const OrderType& value);
void read(Reader& in, OrderType& value);

enum class ResignAction {
  unconditionallyDivestAttributes,
  deleteObjects,
  cancelPendingOwnershipAcquisitions,
  deleteObjectsThenDivest,
  cancelThenDeleteThenDivest,
  noAction
};
void write(Writer& out, const ResignAction& value);
void read(Reader& in, ResignAction& value);

enum class RestoreFailure {
  rtiUnableToRestore,
  federateReportedFailureDuringRestore,
  federateResignedDuringRestore,
  rtiDetectedFailureDuringRestore,
  restoreAborted
};
void write(Writer& out, const RestoreFailure& value);
void read(Reader& in, RestoreFailure& value);

enum class RestoreStatus {
  noRestoreInProgress,
  federateRestoreRequestPending,
  federateWaitingForRestoreToBegin,
  federatePreparedToRestore,
  federateRestoring,
  federateWaitingForFederationToRestore
};
void write(Writer& out, const RestoreStatus& value);
void read(Reader& in, RestoreStatus& value);

enum class SaveFailure {
  rtiUnableToSave,
  federateReportedFailureDuringSave,
  federateResignedDuringSave,
  rtiDetectedFailureDuringSave,
  saveTimeCannotBeHonored,
  saveAborted
};
void write(Writer& out, const SaveFailure& value);
void read(Reader& in, SaveFailure& value);

enum class SaveStatus {
  noSaveInProgress,
  federateInstructedToSave,
  federateSaving,
  federateWaitingForFederationToSave
};
void write(Writer& out, const SaveStatus& value);
void read(Reader& in, SaveStatus& value);

enum class ServiceGroup { federation, declaration, object, ownership, time, distribution, support };
void write(Writer& out, const ServiceGroup& value);
void read(Reader& in, ServiceGroup& value);

enum class SynchronizationFailure { labelNotUnique, setMemberNotJoined };
void write(Writer& out, const SynchronizationFailure& value);
void read(Reader& in, SynchronizationFailure& value);

struct AttributeRegions {
  Handles attributes{};
  Handles regions{};
};
void write(Writer& out, const AttributeRegions& value);
void read(Reader& in, AttributeRegions& value);

struct ConveyedRange {
  Handle dimension{};
  std::uint32_t lower{};
  std::uint32_t upper{};
};
void write(Writer& out, const ConveyedRange& value);
void read(Reader& in, ConveyedRange& value);

struct FederateRestoreStatus {
  Handle preRestoreHandle{};
  Handle postRestoreHandle{};
  RestoreStatus restoreStatus{};
};
void write(Writer& out, const FederateRestoreStatus& value);
void read(Reader& in, FederateRestoreStatus& value);

struct FederateSaveStatus {
  Handle federateHandle{};
  SaveStatus saveStatus{};
};
void write(Writer& out, const FederateSaveStatus& value);
void read(Reader& in, FederateSaveStatus& value);

struct FederationInformation {
  std::string federationExecutionName{};
  std::string logicalTimeImplementationName{};
};
void write(Writer& out, const FederationInformation& value);
void read(Reader& in, FederationInformation& value);

struct FomFile {
  std::string name{};
  OwnedBytes content{};
};
void write(Writer& out, const FomFile& value);
void read(Reader& in, FomFile& value);

struct JoinResult {
  Handle federateHandle{};
  std::string logicalTimeImplementationName{};
};
void write(Writer& out, const JoinResult& value);
void read(Reader& in, JoinResult& value);

struct MemberInformation {
  std::string federateName{};
  std::string federateType{};
};
void write(Writer& out, const MemberInformation& value);
void read(Reader& in, MemberInformation& value);

struct Permit {
  std::optional<Handles> members{};
  Handles stamped{};
  Time time{};
  Time floor{};
  bool floorIsClosed{};
  std::optional<Time> lookahead{};
  bool waiting{};
  Retraction nextRetraction{};
  Retraction lastRetraction{};
};
void write(Writer& out, const Permit& value);
void read(Reader& in, Permit& value);

struct RangeBounds {
  std::uint32_t lower{};
  std::uint32_t upper{};
};
void write(Writer& out, const RangeBounds& value);
void read(Reader& in, RangeBounds& value);

struct SpaceDimension {
  Handle handle{};
  std::string name{};
};
void write(Writer& out, const SpaceDimension& value);
void read(Reader& in, SpaceDimension& value);

struct RoutingSpace {
  Handle handle{};
  std::string name{};
  std::vector<SpaceDimension> dimensions{};
  Handles attributes{};
  Handles interactionClasses{};
};
void write(Writer& out, const RoutingSpace& value);
void read(Reader& in, RoutingSpace& value);

struct Subscription {
  Handle subscribedClass{};
  Handles members{};
};
void write(Writer& out, const Subscription& value);
void read(Reader& in, Subscription& value);

struct RtiConfiguration {
  std::string additionalSettings{};
};
void write(Writer& out, const RtiConfiguration& value);
void read(Reader& in, RtiConfiguration& value);

}  // namespace devsfed
