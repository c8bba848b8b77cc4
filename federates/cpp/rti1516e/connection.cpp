#include "rti1516e/connection.h"

namespace devsfed::evolved {

std::shared_ptr<Connection> Connectable::connection() const {
  auto found = connectionIfAny();
  if (!found) refuse("NotConnected", "call connect first");
  return found;
}

std::shared_ptr<Connection> Connectable::connectionIfAny() const {
  std::lock_guard const lock(mutex);
  return current;
}

void Connectable::replaceConnection(std::shared_ptr<Connection> next) {
  // Otherwise a call from that callback could be the last owner, and end the thread that it runs on.
  if (auto const old = connectionIfAny()) old->core.enableCallbacks(false);
  std::lock_guard const lock(mutex);
  current.swap(next);
}

}  // namespace devsfed::evolved
