// The object instances that a federate knows by the callbacks that it has been given. The RTI may be further:
// it forgets an object as soon as it has sent the removal.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "session.h"

namespace devsfed {

class KnownObjects {
 public:
  struct Object {
    Handle knownClass;
    /** Empty until it is asked for, if the RTI has chosen it. */
    std::string name;
  };

  void add(Handle object, Handle knownClass, std::string name);
  const Object* find(Handle object) const;
  std::optional<Handle> named(const std::string& name) const;
  void remove(Handle object);

  /** Its discovery has arrived, and waits to be delivered. */
  void expect(Handle object) { expected.insert(object); }
  bool isExpected(Handle object) const { return expected.count(object) > 0; }

  /** The federate has deleted it, so the callbacks about it before this number are no longer for it. */
  void drop(Handle object, std::uint64_t nextCallback);
  bool isDropped(const Arrival& callback) const;
  /** Call when no callback waits. */
  void forgetDropped();

 private:
  std::unordered_map<Handle, Object> objects;
  std::unordered_map<std::string, Handle> byName;
  std::unordered_map<Handle, std::uint64_t> dropped;
  std::unordered_set<Handle> expected;
};

}  // namespace devsfed
