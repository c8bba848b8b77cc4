// The standard's enumerations, in its order, and records. Written by generate.js; do not edit.
#include "records.h"

namespace devsfed {

constexpr const char* namesOfOrderType[] = {"receive", "timestamp"};

void write(Writer& out, const OrderType& value) { out.text(namesOfOrderType[static_cast<int>(value)]); }

void read(Reader& in, OrderType& value) {
  value = static_cast<OrderType>(readEnumerator(in, namesOfOrderType, 2));
}

constexpr const char* namesOfResignAction[] = {
    "unconditionallyDivestAttributes",    "deleteObjects",
    "cancelPendingOwnershipAcquisitions", "deleteObjectsThenDivest",
    "cancelThenDeleteThenDivest",         "noAction"};

void write(Writer& out, const ResignAction& value) { out.text(namesOfResignAction[static_cast<int>(value)]); }

void read(Reader& in, ResignAction& value) {
  value = static_cast<ResignAction>(readEnumerator(in, namesOfResignAction, 6));
}

constexpr const char* namesOfRestoreFailure[] = {"rtiUnableToRestore", "federateReportedFailureDuringRestore",
                                                 "federateResignedDuringRestore",
                                                 "rtiDetectedFailureDuringRestore", "restoreAborted"};

void write(Writer& out, const RestoreFailure& value) {
  out.text(namesOfRestoreFailure[static_cast<int>(value)]);
}

void read(Reader& in, RestoreFailure& value) {
  value = static_cast<RestoreFailure>(readEnumerator(in, namesOfRestoreFailure, 5));
}

constexpr const char* namesOfRestoreStatus[] = {"noRestoreInProgress",
                                                "federateRestoreRequestPending",
                                                "federateWaitingForRestoreToBegin",
                                                "federatePreparedToRestore",
                                                "federateRestoring",
                                                "federateWaitingForFederationToRestore"};

void write(Writer& out, const RestoreStatus& value) {
  out.text(namesOfRestoreStatus[static_cast<int>(value)]);
}

void read(Reader& in, RestoreStatus& value) {
  value = static_cast<RestoreStatus>(readEnumerator(in, namesOfRestoreStatus, 6));
}

constexpr const char* namesOfSaveFailure[] = {"rtiUnableToSave",
                                              "federateReportedFailureDuringSave",
                                              "federateResignedDuringSave",
                                              "rtiDetectedFailureDuringSave",
                                              "saveTimeCannotBeHonored",
                                              "saveAborted"};

void write(Writer& out, const SaveFailure& value) { out.text(namesOfSaveFailure[static_cast<int>(value)]); }

void read(Reader& in, SaveFailure& value) {
  value = static_cast<SaveFailure>(readEnumerator(in, namesOfSaveFailure, 6));
}

constexpr const char* namesOfSaveStatus[] = {"noSaveInProgress", "federateInstructedToSave", "federateSaving",
                                             "federateWaitingForFederationToSave"};

void write(Writer& out, const SaveStatus& value) { out.text(namesOfSaveStatus[static_cast<int>(value)]); }

void read(Reader& in, SaveStatus& value) {
  value = static_cast<SaveStatus>(readEnumerator(in, namesOfSaveStatus, 4));
}

constexpr const char* namesOfServiceGroup[] = {"federation", "declaration",  "object", "ownership",
                                               "time",       "distribution", "support"};

void write(Writer& out, const ServiceGroup& value) { out.text(namesOfServiceGroup[static_cast<int>(value)]); }

void read(Reader& in, ServiceGroup& value) {
  value = static_cast<ServiceGroup>(readEnumerator(in, namesOfServiceGroup, 7));
}

constexpr const char* namesOfSynchronizationFailure[] = {"labelNotUnique", "setMemberNotJoined"};

void write(Writer& out, const SynchronizationFailure& value) {
  out.text(namesOfSynchronizationFailure[static_cast<int>(value)]);
}

void read(Reader& in, SynchronizationFailure& value) {
  value = static_cast<SynchronizationFailure>(readEnumerator(in, namesOfSynchronizationFailure, 2));
}

void write(Writer& out, const AttributeRegions& value) {
  out.map(2);
  out.text("attributes");
  write(out, value.attributes);
  out.text("regions");
  write(out, value.regions);
}

void read(Reader& in, AttributeRegions& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "attributes") read(field, value.attributes);
    if (name == "regions") read(field, value.regions);
  }
}

void write(Writer& out, const ConveyedRange& value) {
  out.map(3);
  out.text("dimension");
  write(out, value.dimension);
  out.text("lower");
  write(out, value.lower);
  out.text("upper");
  write(out, value.upper);
}

void read(Reader& in, ConveyedRange& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "dimension") read(field, value.dimension);
    if (name == "lower") read(field, value.lower);
    if (name == "upper") read(field, value.upper);
  }
}

void write(Writer& out, const FederateRestoreStatus& value) {
  out.map(3);
  out.text("preRestoreHandle");
  write(out, value.preRestoreHandle);
  out.text("postRestoreHandle");
  write(out, value.postRestoreHandle);
  out.text("restoreStatus");
  write(out, value.restoreStatus);
}

void read(Reader& in, FederateRestoreStatus& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "preRestoreHandle") read(field, value.preRestoreHandle);
    if (name == "postRestoreHandle") read(field, value.postRestoreHandle);
    if (name == "restoreStatus") read(field, value.restoreStatus);
  }
}

void write(Writer& out, const FederateSaveStatus& value) {
  out.map(2);
  out.text("federateHandle");
  write(out, value.federateHandle);
  out.text("saveStatus");
  write(out, value.saveStatus);
}

void read(Reader& in, FederateSaveStatus& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "federateHandle") read(field, value.federateHandle);
    if (name == "saveStatus") read(field, value.saveStatus);
  }
}

void write(Writer& out, const FederationInformation& value) {
  out.map(2);
  out.text("federationExecutionName");
  write(out, value.federationExecutionName);
  out.text("logicalTimeImplementationName");
  write(out, value.logicalTimeImplementationName);
}

void read(Reader& in, FederationInformation& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "federationExecutionName") read(field, value.federationExecutionName);
    if (name == "logicalTimeImplementationName") read(field, value.logicalTimeImplementationName);
  }
}

void write(Writer& out, const FomFile& value) {
  out.map(2);
  out.text("name");
  write(out, value.name);
  out.text("content");
  write(out, value.content);
}

void read(Reader& in, FomFile& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "name") read(field, value.name);
    if (name == "content") read(field, value.content);
  }
}

void write(Writer& out, const JoinResult& value) {
  out.map(2);
  out.text("federateHandle");
  write(out, value.federateHandle);
  out.text("logicalTimeImplementationName");
  write(out, value.logicalTimeImplementationName);
}

void read(Reader& in, JoinResult& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "federateHandle") read(field, value.federateHandle);
    if (name == "logicalTimeImplementationName") read(field, value.logicalTimeImplementationName);
  }
}

void write(Writer& out, const MemberInformation& value) {
  out.map(2);
  out.text("federateName");
  write(out, value.federateName);
  out.text("federateType");
  write(out, value.federateType);
}

void read(Reader& in, MemberInformation& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "federateName") read(field, value.federateName);
    if (name == "federateType") read(field, value.federateType);
  }
}

void write(Writer& out, const Permit& value) {
  out.map(9);
  out.text("members");
  write(out, value.members);
  out.text("stamped");
  write(out, value.stamped);
  out.text("time");
  write(out, value.time);
  out.text("floor");
  write(out, value.floor);
  out.text("floorIsClosed");
  write(out, value.floorIsClosed);
  out.text("lookahead");
  write(out, value.lookahead);
  out.text("waiting");
  write(out, value.waiting);
  out.text("nextRetraction");
  write(out, value.nextRetraction);
  out.text("lastRetraction");
  write(out, value.lastRetraction);
}

void read(Reader& in, Permit& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "members") read(field, value.members);
    if (name == "stamped") read(field, value.stamped);
    if (name == "time") read(field, value.time);
    if (name == "floor") read(field, value.floor);
    if (name == "floorIsClosed") read(field, value.floorIsClosed);
    if (name == "lookahead") read(field, value.lookahead);
    if (name == "waiting") read(field, value.waiting);
    if (name == "nextRetraction") read(field, value.nextRetraction);
    if (name == "lastRetraction") read(field, value.lastRetraction);
  }
}

void write(Writer& out, const RangeBounds& value) {
  out.map(2);
  out.text("lower");
  write(out, value.lower);
  out.text("upper");
  write(out, value.upper);
}

void read(Reader& in, RangeBounds& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "lower") read(field, value.lower);
    if (name == "upper") read(field, value.upper);
  }
}

void write(Writer& out, const SpaceDimension& value) {
  out.map(2);
  out.text("handle");
  write(out, value.handle);
  out.text("name");
  write(out, value.name);
}

void read(Reader& in, SpaceDimension& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "handle") read(field, value.handle);
    if (name == "name") read(field, value.name);
  }
}

void write(Writer& out, const RoutingSpace& value) {
  out.map(5);
  out.text("handle");
  write(out, value.handle);
  out.text("name");
  write(out, value.name);
  out.text("dimensions");
  write(out, value.dimensions);
  out.text("attributes");
  write(out, value.attributes);
  out.text("interactionClasses");
  write(out, value.interactionClasses);
}

void read(Reader& in, RoutingSpace& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "handle") read(field, value.handle);
    if (name == "name") read(field, value.name);
    if (name == "dimensions") read(field, value.dimensions);
    if (name == "attributes") read(field, value.attributes);
    if (name == "interactionClasses") read(field, value.interactionClasses);
  }
}

void write(Writer& out, const Subscription& value) {
  out.map(2);
  out.text("subscribedClass");
  write(out, value.subscribedClass);
  out.text("members");
  write(out, value.members);
}

void read(Reader& in, Subscription& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "subscribedClass") read(field, value.subscribedClass);
    if (name == "members") read(field, value.members);
  }
}

void write(Writer& out, const RtiConfiguration& value) {
  out.map(1);
  out.text("additionalSettings");
  write(out, value.additionalSettings);
}

void read(Reader& in, RtiConfiguration& value) {
  for (std::size_t left = in.map(); left > 0; left--) {
    const Bytes name = in.content();
    Reader field(in.skip());
    if (name == "additionalSettings") read(field, value.additionalSettings);
  }
}

}  // namespace devsfed
