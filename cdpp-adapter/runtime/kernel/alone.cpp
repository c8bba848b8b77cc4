#include <algorithm>
#include <chrono>

#include "lines.h"
#include "runs.h"

namespace devsfed {
namespace {

class Printer : public Exit, public Rescue {
 public:
  explicit Printer(int output) : output_(output) { setRescue(this); }

  bool leave(const RouteDescription& route, double value, const std::string&) override {
    appendSeconds(text_, now);
    text_.append(" ").append(route.toPort).append(" ");
    appendNumber(text_, value);
    text_ += '\n';
    if (text_.size() >= FULL) flush();
    return true;
  }

  void rescueOutputs() override { flush(); }

  void flush() {
    writeAll(output_, text_);
    text_.clear();
  }

  /// A slow model's outputs should not wait until there are many.
  void flushNowAndThen() {
    if (text_.empty() || ++calls_ % 64 != 0 || Clock::now() < due_) return;
    due_ = Clock::now() + std::chrono::milliseconds(100);
    flush();
  }

  Millis now = 0;

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::size_t FULL = 1 << 16;
  int output_;
  std::string text_;
  unsigned calls_ = 0;
  Clock::time_point due_;
};

}  // namespace

void runAlone(Engine& engine, const Description& model, int output) {
  // Never destroyed, as neither an exception nor exit() may take the outputs so far with it.
  Printer& printer = *new Printer(output);
  for (auto event = model.events.begin();;) {
    const bool hasInput = event != model.events.end() && event->time <= *model.stop;
    const Millis input = hasInput ? toMillis(event->time) : NEVER;
    printer.now = std::min(engine.next(), input);
    if (printer.now == NEVER || toSeconds(printer.now) > *model.stop) break;
    for (; event != model.events.end() && event->time <= toSeconds(printer.now); ++event) {
      engine.give(*event, 1, {});
    }
    engine.finish(printer.now, printer);
    printer.flushNowAndThen();
  }
  printer.flush();
  // Tells the end of the run from a model's _exit(0), which no handler sees.
  writeAll(output, "end\n");
}

}  // namespace devsfed
