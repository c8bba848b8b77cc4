#include "known-objects.h"

namespace devsfed {

void KnownObjects::add(Handle object, Handle knownClass, std::string name) {
  if (!name.empty()) byName[name] = object;
  expected.erase(object);
  objects[object] = {knownClass, std::move(name)};
}

const KnownObjects::Object* KnownObjects::find(Handle object) const {
  const auto found = objects.find(object);
  return found == objects.end() ? nullptr : &found->second;
}

std::optional<Handle> KnownObjects::named(const std::string& name) const {
  const auto found = byName.find(name);
  return found == byName.end() ? std::nullopt : std::optional(found->second);
}

void KnownObjects::remove(Handle object) {
  const Object* known = find(object);
  // A newer object may have the name by now.
  if (known && named(known->name) == object) byName.erase(known->name);
  objects.erase(object);
  expected.erase(object);
}

void KnownObjects::drop(Handle object, std::uint64_t nextCallback) {
  remove(object);
  dropped[object] = nextCallback;
}

bool KnownObjects::isDropped(const Arrival& callback) const {
  if (dropped.empty() || !isAboutObject(callback.service)) return false;
  const auto found = dropped.find(Reader(callback.arguments).get<Handle>());
  return found != dropped.end() && callback.number < found->second;
}

void KnownObjects::forgetDropped() {
  if (!dropped.empty()) dropped = {};
}

}  // namespace devsfed
