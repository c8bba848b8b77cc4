// Drives an Atomic as CD++'s simulator does.
#include "../include/exceptions.h"
#include "context.h"

namespace devsfed {

Context* current = nullptr;

class AtomicComponent final : public Component {
 public:
  AtomicComponent(const Instance& instance, const Settings& settings, NewFunction function)
      : context_{instance, settings, ownStream(settings.seed.value_or(0), instance.stream)} {
    call([&] { model_ = function.construct(instance.name); });
    context_.component = this;
    for (const PortList* list : {&model_->inputs_, &model_->outputs_})
      for (const auto& [id, port] : *list) inputs_.push_back(port);
    outputNumbers_.resize(inputs_.size());
    int number = 0;
    for (const PortList* list : {&model_->outputs_, &model_->inputs_})
      for (const auto& [id, port] : *list) outputNumbers_[id] = number++;
  }

  std::vector<std::string> inputPorts() const override { return namesOf(model_->inputs_); }
  std::vector<std::string> outputPorts() const override { return namesOf(model_->outputs_); }

  Millis initialize(Outbox& outbox) override {
    enter(0, Time::Inf, outbox);
    call([&] { model_->initFunction(); });
    return schedule();
  }

  Millis external(Millis now, int port, double value, Outbox& outbox) override {
    enter(now, next_ == NEVER ? Time::Inf : Time::ofCount(next_ - now), outbox);
    call([&] { model_->externalFunction(ExternalMessage(now_, *inputs_[port], value)); });
    return schedule();
  }

  void output(Millis now, Outbox& outbox) override {
    enter(now, Time(), outbox);
    call([&] { model_->outputFunction(InternalMessage(now_)); });
  }

  /// The time advance is still what `output` left, since an output function may call `holdIn`.
  Millis internal(Millis, Outbox& outbox) override {
    outbox_ = &outbox;
    call([&] { model_->internalFunction(InternalMessage(now_)); });
    return schedule();
  }

  void send(const Time& time, const Port& port, double value) {
    if (port.model_ != model_) throw MException("it sends on " + port.name() + ", a port of another model");
    if (time != now_) warnOfOtherTime(time);
    // No link can start at a port that was added after the constructor.
    const bool known = static_cast<std::size_t>(port.id_) < outputNumbers_.size();
    if (known) outbox_->send(outputNumbers_[port.id_], value);
  }

 private:
  static std::vector<std::string> namesOf(const PortList& ports) {
    std::vector<std::string> names;
    for (const auto& [id, port] : ports) names.push_back(port->name());
    return names;
  }

  void enter(Millis now, const Time& advance, Outbox& outbox) {
    now_ = Time::ofCount(now);
    model_->advance_ = advance;
    outbox_ = &outbox;
  }

  template <class Function>
  void call(Function function) {
    current = &context_;
    try {
      function();
    } catch (...) {
      rethrow();
    }
    if (context_.usedForeignStream) refuseForeignStream();
  }

  /// Old code throws anything, and the kernel takes only standard exceptions.
  [[noreturn]] void rethrow() const {
    const Instance& instance = context_.instance;
    try {
      throw;
    } catch (const MException& error) {
      if (error.blamesModelFile || !context_.component)
        throw InputError(instance.place + ": " + instance.path + ": " + error.summary());
      throw std::runtime_error(error.summary());
    } catch (const MException* error) {
      throw std::runtime_error(error->summary());
    } catch (const char* text) {
      throw std::runtime_error(text);
    } catch (const std::string& text) {
      throw std::runtime_error(text);
    } catch (const std::exception&) {
      throw;
    } catch (...) {
      throw std::runtime_error("it threw something that is not an exception");
    }
  }

  [[noreturn]] static void refuseForeignStream() {
    throw std::runtime_error(
        "it uses the random stream that all atomic models share, and another part has that stream: keep the "
        "models that draw random numbers in one part, or give --seed, so that each has a stream of its own");
  }

  void warnOfOtherTime(const Time& time) {
    if (warnedOfOtherTime_) return;
    warnedOfOtherTime_ = true;
    warn("sendOutput was given the time " + time.asString() + ", but an output leaves at the current time");
  }

  Millis schedule() {
    const Time& advance = model_->advance_;
    if (advance < Time()) {
      throw std::runtime_error("its time advance is negative: " + advance.asString() +
                               ". Time cannot go back, so give holdIn a time of 0 or more");
    }
    model_->last_ = now_;
    return next_ = advance >= Time::Inf ? NEVER : now_.count() + advance.count();
  }

  Context context_;
  /// Never deleted. CD++ does not delete models either, so their destructors are untried code.
  Atomic* model_ = nullptr;
  std::vector<const Port*> inputs_;
  /// The kernel's number for each port, by its id.
  std::vector<int> outputNumbers_;
  Outbox* outbox_ = nullptr;
  Time now_;
  Millis next_ = NEVER;
  bool warnedOfOtherTime_ = false;
};

std::unique_ptr<Component> createComponent(const Instance& instance, const Settings& settings) {
  static bool started = false;
  if (!started) {
    started = true;
    startSharedStream(settings);
    registerTypes();
  }
  return std::make_unique<AtomicComponent>(instance, settings, constructorOf(instance));
}

/// Classic CD++ was built without NAN, and used the sine of 1e100 in its place.
double undefinedValue() { return -0.3806377310050287; }

}  // namespace devsfed

Model& Model::sendOutput(const Time& time, const Port& port, Value value) {
  if (!devsfed::current || !devsfed::current->component)
    throw MException("a constructor cannot call sendOutput");
  devsfed::current->component->send(time, port, value);
  return *this;
}
