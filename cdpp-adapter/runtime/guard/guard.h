// Fails the run of a part whose atomic models turn out to share something with those of another part.
#pragma once

#include <memory>
#include <string>

#include "../kernel/component.h"

namespace devsfed {

/// What `createComponent` makes. In a part with something to watch, each of its functions is followed by a
/// check.
std::unique_ptr<Component> createGuarded(const Instance& instance, const Settings& settings);

/// A line for each type: where the function that constructs it is, counted from the anchor, and its name.
std::string listTypes();

}  // namespace devsfed
