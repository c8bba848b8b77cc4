// The model as cdpp-adapter/cpp/description.ts hands it over: read, flattened and checked.
#pragma once

#include <string>
#include <vector>

#include "component.h"

namespace devsfed {

/// Stands in a route for the model as a whole.
constexpr int TOP = -1;

/// A chain of links as one step, between atomic models (by index) or ports of the whole.
struct RouteDescription {
  int from = TOP;
  std::string fromPort;
  int to = TOP;
  std::string toPort;
  /// The messages that classic CD++ needs for it. None if it only leads to another part of the model.
  int hops = 0;
  /// Orders the routes: those of one source in classic order, those of one target in parallel order.
  std::int64_t rank = 0;
};

/// A port that a link names, with the link's `file:line`.
struct PortUse {
  int atomic = 0;
  bool isOutput = false;
  std::string port;
  std::string place;
};

struct TimedInput {
  double time = 0;
  std::string port;
  std::string value;
};

struct Description {
  Settings settings;
  /// It is one part of a model in classic order.
  bool isPart = false;
  std::vector<Instance> atomics;
  std::vector<std::string> inputPorts;
  std::vector<PortUse> portUses;
  std::vector<RouteDescription> routes;
  /// Present for a run with no wrapper, which takes its inputs from `events`.
  std::optional<double> stop;
  std::vector<TimedInput> events;
};

Description readDescription(const std::string& file);

}  // namespace devsfed
