// The atomic models of a run, the routes between them, and the agenda of their internal events.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "description.h"
#include "failure.h"

namespace devsfed {

struct Node;

struct Route {
  /// Null for an output port of the whole, which `described->toPort` names.
  Node* target;
  int port;
  const RouteDescription* described;
};

/// An atomic model with its place in the run.
struct Node {
  const Instance* instance = nullptr;
  std::unique_ptr<Component> component;
  /// By output port.
  std::vector<std::vector<Route>> routes;
  /// Its index in the network.
  std::size_t index = 0;
  Millis next = NEVER;
  std::size_t agendaSlot = 0;

  /// Gives the component for a call, and notes whom to blame for a failure.
  Component& enter(Millis now) {
    activity = {instance, now};
    return *component;
  }
};

/// All atomic models in a binary heap, by their next event and then by rank.
class Agenda {
 public:
  void add(Node& node);
  /// Takes the result of a transition at `now`.
  void schedule(Node& node, Millis next, Millis now);
  Node& first() const { return *heap_.front(); }
  Millis next() const { return first().next; }

 private:
  void settle(Node& node);
  void swap(Node& a, Node& b);
  std::vector<Node*> heap_;
};

class Network {
 public:
  explicit Network(const Description& model);
  Network(const Network&) = delete;

  /// The routes from an input port of the whole.
  const std::vector<Route>& routesFrom(const std::string& port) const;
  /// In the order in which CD++ initializes them: level by level.
  std::vector<Node*> byDepth();
  std::size_t size() const { return nodes_.size(); }

  Agenda agenda;

 private:
  int findPort(int atomic, bool isOutput, const std::string& port) const;
  void check(const PortUse& use) const;

  std::vector<Node> nodes_;
  std::map<std::string, std::vector<Route>> inputs_;
};

}  // namespace devsfed
