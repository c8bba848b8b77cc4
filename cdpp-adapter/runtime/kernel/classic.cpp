// Classic CD++'s order. A step is one input or one internal event, with all the messages that it causes.
// CD++ passes those through one queue, a hop for each level of nesting. They therefore arrive by their number
// of hops, and then by the path of outputs and links that led to them.
#include <algorithm>
#include <tuple>

#include "keys.h"
#include "scheduler.h"

namespace devsfed {
namespace {

/// Outputs from external functions can make a loop that has no internal event.
constexpr int MOST_HOPS = 20'000;
constexpr std::size_t MOST_MESSAGES = 5'000'000;

/// A place within a step.
struct Place {
  int hop = 0;
  std::string path;
};

struct Delivery {
  Place place;
  const Route* route;
  double value;

  bool operator>(const Delivery& other) const {
    return std::tie(place.hop, place.path) > std::tie(other.place.hop, other.place.path);
  }
};

/// A message from outside, whose step may not have begun here.
struct Arrival {
  std::string step;
  Delivery delivery;

  bool operator>(const Arrival& other) const {
    const int order = step.compare(other.step);
    return order != 0 ? order > 0 : delivery > other.delivery;
  }
};

template <class Item>
class LeastFirst {
 public:
  bool empty() const { return items_.empty(); }
  std::size_t size() const { return items_.size(); }
  const Item& top() const { return items_.front(); }

  void push(Item item) {
    items_.push_back(std::move(item));
    std::push_heap(items_.begin(), items_.end(), std::greater<>());
  }

  Item pop() {
    std::pop_heap(items_.begin(), items_.end(), std::greater<>());
    Item item = std::move(items_.back());
    items_.pop_back();
    return item;
  }

 private:
  std::vector<Item> items_;
};

Place along(const Route& route, Place place) {
  if (route.described->hops == 0) return place;
  place.hop += route.described->hops;
  appendOrdinal(place.path, route.described->rank);
  return place;
}

std::string keyOf(std::string step, const Place& place) {
  step += END_OF_STEP;
  appendOrdinal(step, place.hop);
  return step + place.path;
}

class ClassicScheduler : public Scheduler, private Outbox {
 public:
  explicit ClassicScheduler(Network& network) : agenda_(network.agenda) {
    step_ = INITIAL_STEP;
    for (Node* node : network.byDepth()) {
      Place place{node->instance->depth, {}};
      appendOrdinal(place.path, node->instance->rank);
      agenda_.schedule(*node, call(*node, std::move(place)).initialize(*this), 0);
    }
  }

  Millis next() const override { return deliveries_.empty() && arrivals_.empty() ? agenda_.next() : now_; }

  std::string nextKey() const override {
    switch (due()) {
      case Due::delivery:
        return keyOf(step(), deliveries_.top().place);
      case Due::arrival:
        return keyOf(arrivals_.top().step, arrivals_.top().delivery.place);
      default:
        return imminentStep() + END_OF_STEP;
    }
  }

  void inject(const std::vector<Route>& routes, double value, const std::string& key) override {
    std::size_t position = key.find(END_OF_STEP);
    std::string step = key.substr(0, position);
    Place place;
    if (key.empty()) {
      step = INPUT_STEP;
      appendOrdinal(step, inputCount_++);
    } else if (position != std::string::npos) {
      place.hop = static_cast<int>(readOrdinal(key, ++position));
      place.path = key.substr(position);
    }
    for (const Route& route : routes) arrivals_.push({step, {along(route, place), &route, value}});
  }

  void round(Millis now, int number, const std::string& limit, Exit& exit) override {
    // Inputs go first, and those of a time come in round 1 at the earliest.
    if (number == 0) return;
    if (now != now_ || number != round_) ranks_.clear();
    now_ = now;
    round_ = number;
    exit_ = &exit;
    keyed_ = !limit.empty();
    mayGoOn_ = true;
    const bool limited = keyed_ && limit != NO_LIMIT;
    for (Due kind; mayGoOn_ && (kind = due()) != Due::nothing && !(limited && nextKey() >= limit);) {
      if (kind == Due::internal) {
        fire(agenda_.first());
      } else {
        deliver(kind == Due::delivery ? deliveries_.pop() : admit(arrivals_.pop()));
      }
    }
  }

 private:
  enum class Due { nothing, delivery, arrival, internal };

  Due due() const {
    const bool imminent = agenda_.next() == now_;
    if (arrivals_.empty()) {
      if (!deliveries_.empty()) return Due::delivery;
      return imminent ? Due::internal : Due::nothing;
    }
    const Arrival& arrival = arrivals_.top();
    if (!deliveries_.empty()) {
      return arrival.step == step() && deliveries_.top() > arrival.delivery ? Due::arrival : Due::delivery;
    }
    return imminent && imminentStep() <= arrival.step ? Due::internal : Due::arrival;
  }

  /// Most internal events never need their step as text.
  const std::string& step() const {
    if (step_.empty()) step_ = ranks_.step();
    return step_;
  }

  std::string imminentStep() const {
    RankStack ranks = agenda_.next() == now_ ? ranks_ : RankStack();
    ranks.push(agenda_.first().instance->rank);
    return ranks.step();
  }

  Delivery admit(Arrival arrival) {
    ranks_ = RankStack(arrival.step);
    step_ = std::move(arrival.step);
    return std::move(arrival.delivery);
  }

  Component& call(Node& node, Place place) {
    sender_ = &node;
    place_ = std::move(place);
    sentCount_ = 0;
    return node.enter(now_);
  }

  void fire(Node& node) {
    step_.clear();
    Component& component = call(node, {});
    if (ranks_.push(node.instance->rank) > MOST_ZERO_DELAYS) {
      throw std::runtime_error(
          "time stands still after 1,000,000 of its internal events. Give its zero-delay loop a delay, or "
          "let its internalFunction call passivate()");
    }
    component.output(now_, *this);
    agenda_.schedule(node, component.internal(now_, *this), now_);
  }

  void deliver(Delivery delivery) {
    const Route& route = *delivery.route;
    if (!route.target) return leave(delivery);
    Component& component = call(*route.target, std::move(delivery.place));
    if (place_.hop > MOST_HOPS || deliveries_.size() > MOST_MESSAGES) {
      throw std::runtime_error(
          "time stands still in an endless loop of outputs from external functions. Send one of them from "
          "outputFunction, after a delay");
    }
    agenda_.schedule(*route.target, component.external(now_, route.port, delivery.value, *this), now_);
  }

  void leave(const Delivery& delivery) {
    const std::string key = keyed_ ? keyOf(step(), delivery.place) : std::string();
    if (!exit_->leave(*delivery.route->described, delivery.value, key)) mayGoOn_ = false;
  }

  void send(int port, double value) override {
    Place sent = place_;
    appendOrdinal(sent.path, sentCount_++);
    for (const Route& route : sender_->routes.at(port)) {
      Delivery delivery{along(route, sent), &route, value};
      // An output with a key need not wait for its turn, as its receiver sorts by keys.
      if (keyed_ && !route.target) {
        leave(delivery);
      } else {
        deliveries_.push(std::move(delivery));
      }
    }
  }

  Agenda& agenda_;
  LeastFirst<Delivery> deliveries_;
  LeastFirst<Arrival> arrivals_;
  std::int64_t inputCount_ = 0;

  Millis now_ = 0;
  int round_ = 0;
  Exit* exit_ = nullptr;
  bool keyed_ = false;
  bool mayGoOn_ = true;

  RankStack ranks_;
  mutable std::string step_;

  // The call that is under way.
  Node* sender_ = nullptr;
  Place place_;
  std::int64_t sentCount_ = 0;
};

}  // namespace

std::unique_ptr<Scheduler> classicScheduler(Network& network) {
  return std::make_unique<ClassicScheduler>(network);
}

}  // namespace devsfed
