// Parallel DEVS order, as CD++ 4.1 has it: all models that are due send, and then each that is due or has
// inputs makes its internal transition and takes its bag, message by message.
#include <algorithm>

#include "scheduler.h"

namespace devsfed {
namespace {

struct Sent {
  const Route* route;
  double value;
};

void sortByRank(std::vector<Sent>& messages) {
  if (messages.size() < 2) return;
  std::stable_sort(messages.begin(), messages.end(), [](const Sent& a, const Sent& b) {
    return a.route->described->rank < b.route->described->rank;
  });
}

class ParallelScheduler : public Scheduler, private Outbox {
 public:
  explicit ParallelScheduler(Network& network) : agenda_(network.agenda), work_(network.size()) {
    for (Node* node : network.byDepth()) agenda_.schedule(*node, call(*node).initialize(*this), 0);
  }

  Millis next() const override { return active_.empty() && sent_.empty() ? agenda_.next() : now_; }

  void inject(const std::vector<Route>& routes, double value, const std::string&) override {
    for (const Route& route : routes) workOf(*route.target).bag.push_back({&route, value});
  }

  void round(Millis now, int number, const std::string&, Exit& exit) override {
    now_ = now;
    std::sort(active_.begin(), active_.end());
    for (Node* node : active_) transition(*node, number);
    active_.clear();
    while (agenda_.next() == now) {
      Node& node = agenda_.first();
      workOf(node).fired = true;
      call(node).output(now, *this);
      agenda_.schedule(node, NEVER, now);
    }
    // What a transition has sent goes with this round's outputs.
    for (const Sent& message : sent_) {
      Node* target = message.route->target;
      (target ? workOf(*target).bag : leaving_).push_back(message);
    }
    sent_.clear();
    sortByRank(leaving_);
    for (const Sent& message : leaving_) exit.leave(*message.route->described, message.value, {});
    leaving_.clear();
  }

 private:
  /// What a model has to do at the start of the next round.
  struct Work {
    bool fired = false;
    std::vector<Sent> bag;
  };

  Work& workOf(Node& node) {
    Work& work = work_[node.index];
    if (!work.fired && work.bag.empty()) active_.push_back(&node);
    return work;
  }

  Component& call(Node& node) {
    sender_ = &node;
    return node.enter(now_);
  }

  void transition(Node& node, int round) {
    Work& work = work_[node.index];
    Component& component = call(node);
    if (round > MOST_ZERO_DELAYS) {
      throw std::runtime_error(
          "time stands still after 1,000,000 rounds of a zero-delay loop. Give it a delay");
    }
    Millis next = work.fired ? component.internal(now_, *this) : NEVER;
    sortByRank(work.bag);
    for (const Sent& message : work.bag) {
      next = component.external(now_, message.route->port, message.value, *this);
    }
    work.fired = false;
    work.bag.clear();
    agenda_.schedule(node, next, now_);
  }

  void send(int port, double value) override {
    for (const Route& route : sender_->routes.at(port)) sent_.push_back({&route, value});
  }

  Agenda& agenda_;
  std::vector<Work> work_;
  std::vector<Node*> active_;
  std::vector<Sent> sent_;
  std::vector<Sent> leaving_;
  Node* sender_ = nullptr;
  Millis now_ = 0;
};

}  // namespace

std::unique_ptr<Scheduler> parallelScheduler(Network& network) {
  return std::make_unique<ParallelScheduler>(network);
}

}  // namespace devsfed
