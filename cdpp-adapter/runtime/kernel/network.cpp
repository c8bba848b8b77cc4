#include "network.h"

#include <algorithm>

#include "../guard/guard.h"

namespace devsfed {
namespace {

bool goesBefore(const Node& a, const Node& b) {
  return a.next != b.next ? a.next < b.next : a.instance->rank < b.instance->rank;
}

std::vector<std::string> portsOf(const Node& node, bool isOutput) {
  return isOutput ? node.component->outputPorts() : node.component->inputPorts();
}

}  // namespace

void Agenda::add(Node& node) {
  node.agendaSlot = heap_.size();
  heap_.push_back(&node);
  settle(node);
}

void Agenda::schedule(Node& node, Millis next, Millis now) {
  if (next < now) throw std::runtime_error("its time advance is negative");
  activity.atomic = nullptr;
  if (next == node.next) return;
  node.next = next;
  settle(node);
}

void Agenda::settle(Node& node) {
  while (node.agendaSlot > 0) {
    Node& parent = *heap_[(node.agendaSlot - 1) / 2];
    if (!goesBefore(node, parent)) break;
    swap(node, parent);
  }
  for (std::size_t child; (child = 2 * node.agendaSlot + 1) < heap_.size();) {
    if (child + 1 < heap_.size() && goesBefore(*heap_[child + 1], *heap_[child])) child++;
    if (!goesBefore(*heap_[child], node)) break;
    swap(node, *heap_[child]);
  }
}

void Agenda::swap(Node& a, Node& b) {
  std::swap(heap_[a.agendaSlot], heap_[b.agendaSlot]);
  std::swap(a.agendaSlot, b.agendaSlot);
}

Network::Network(const Description& model) : nodes_(model.atomics.size()) {
  for (std::size_t index = 0; index < nodes_.size(); index++) {
    Node& node = nodes_[index];
    node.index = index;
    node.instance = &model.atomics[index];
    activity = {node.instance, 0};
    node.component = createGuarded(*node.instance, model.settings);
    node.routes.resize(portsOf(node, true).size() + portsOf(node, false).size());
    agenda.add(node);
  }
  activity.atomic = nullptr;
  for (const PortUse& use : model.portUses) check(use);
  for (const std::string& port : model.inputPorts) inputs_[port];
  for (const RouteDescription& route : model.routes) {
    std::vector<Route>& routes = route.from == TOP
                                     ? inputs_[route.fromPort]
                                     : nodes_[route.from].routes[findPort(route.from, true, route.fromPort)];
    if (route.to == TOP) {
      routes.push_back({nullptr, 0, &route});
    } else {
      routes.push_back({&nodes_[route.to], findPort(route.to, false, route.toPort), &route});
    }
  }
}

const std::vector<Route>& Network::routesFrom(const std::string& port) const {
  const auto found = inputs_.find(port);
  if (found == inputs_.end()) throw std::runtime_error("the model has no input port " + port);
  return found->second;
}

std::vector<Node*> Network::byDepth() {
  std::vector<Node*> nodes;
  for (Node& node : nodes_) nodes.push_back(&node);
  std::sort(nodes.begin(), nodes.end(), [](const Node* a, const Node* b) {
    return std::pair(a->instance->depth, a->index) < std::pair(b->instance->depth, b->index);
  });
  return nodes;
}

int Network::findPort(int atomic, bool isOutput, const std::string& port) const {
  std::vector<std::string> ports = portsOf(nodes_[atomic], isOutput);
  for (const std::string& other : portsOf(nodes_[atomic], !isOutput)) ports.push_back(other);
  const auto found = std::find(ports.begin(), ports.end(), port);
  return found == ports.end() ? -1 : static_cast<int>(found - ports.begin());
}

void Network::check(const PortUse& use) const {
  if (findPort(use.atomic, use.isOutput, use.port) >= 0) return;
  const Node& node = nodes_[use.atomic];
  std::string choices;
  for (const std::string& port : portsOf(node, use.isOutput)) {
    choices += (choices.empty() ? "choose from " : ", ") + port;
  }
  throw InputError(use.place + ": " + node.instance->path + " has no " + (use.isOutput ? "output" : "input") +
                   " port " + use.port + ": " + (choices.empty() ? "there are none" : choices));
}

}  // namespace devsfed
