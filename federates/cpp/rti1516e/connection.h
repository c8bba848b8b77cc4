// An RTIambassador's connection, from connect to disconnect.
#pragma once

#include "core/ambassador.h"
#include "rti1516e/relay.h"

namespace devsfed::evolved {

/** A message's values as the core takes them. The list is used again, unless two threads send at once. */
class BorrowedValues {
 public:
  template <class Map>
  BorrowedValues(std::atomic<Values*>& spare, Map const& map)
      : spare(spare), values(spare.exchange(nullptr)) {
    if (!values) values = std::make_unique<Values>();
    values->clear();
    for (auto const& [handle, data] : map) values->emplace_back(toCore(handle), toCore(data));
  }
  ~BorrowedValues() { delete spare.exchange(values.release()); }

  Values const& list() const { return *values; }

 private:
  std::atomic<Values*>& spare;
  std::unique_ptr<Values> values;
};

enum class TimeKind { notJoined, real, whole };

class Connection {
 public:
  Connection(FederateAmbassador& receiver, CallbackModel model, std::string const& designator)
      : relay(receiver, model), core(designator, Edition::ieee1516e) {}
  ~Connection() { delete spareValues.load(); }

  // These refuse a value of another kind than the federation's.
  Time timeOf(LogicalTime const& time) const { return numberIn(time, "InvalidLogicalTime"); }
  Time intervalOf(LogicalTimeInterval const& interval) const {
    return numberIn(interval, "InvalidLookahead");
  }

  template <class Map>
  BorrowedValues valuesOf(Map const& map) {
    return {spareValues, map};
  }

  std::atomic<TimeKind> timeKind{TimeKind::notJoined};
  /** Itself, once its core must not be destroyed. */
  std::shared_ptr<Connection> keptForEver;
  Relay relay;
  devsfed::Ambassador core;

 private:
  template <class Interface>
  Time numberIn(Interface const& value, char const* exception) const try {
    TimeKind const kind = timeKind;
    if (kind == TimeKind::notJoined) return {};  // the core refuses the call
    if (kind == TimeKind::real) return Time(TimeAccess::numberIn<double>(value));
    return Time(static_cast<std::int64_t>(TimeAccess::numberIn<Integer64>(value)));
  } catch (Exception const& error) {
    refuse(exception, toCore(error.what()));
  }

  std::atomic<Values*> spareValues{nullptr};
};

/** A call shares in the connection, so that another thread may disconnect meanwhile. */
class Connectable : public RTIambassador {
 protected:
  /** Refuses with NotConnected if there is none. */
  std::shared_ptr<Connection> connection() const;
  std::shared_ptr<Connection> connectionIfAny() const;
  /** Returns once no callback of the old connection runs. */
  void replaceConnection(std::shared_ptr<Connection> next);

 private:
  mutable std::mutex mutex;
  std::shared_ptr<Connection> current;
};

}  // namespace devsfed::evolved
