// The engine's side of docs/reference/engine-protocol.md, with the bag, horizon and key extensions.
#include <chrono>
#include <cstdio>

#include "keys.h"
#include "lines.h"
#include "runs.h"

namespace devsfed {
namespace {

/// A turn ends after about this long, so that the run is seen to move and can be paused.
constexpr std::chrono::milliseconds LONGEST_TURN(100);
/// Or with this many characters of outputs, which all wait in the wrapper's memory.
constexpr std::size_t MOST_CHARACTERS = 1 << 15;
/// The wrapper checks its limit on zero-delay loops between turns.
constexpr int ROUNDS_PER_TURN = 1000;

double nextNumber(Words& words) {
  const std::string word = words.next();
  if (word.empty()) return 0;
  if (const std::optional<double> number = readNumber(word)) return *number;
  throw InputError(word + " is no time or round: write seconds");
}

class Server : private Exit, private Rescue {
 public:
  Server(Engine& engine, int input, int output) : engine_(engine), input_(input), output_(output) {
    setRescue(this);
  }

  void run(bool isPart) {
    text_ = "Extension bags\nExtension horizon\n";
    if (isPart) text_ += "Extension keys\n";
    endTurn();
    LineReader lines(input_);
    for (std::string line; lines.read(line) && obey(Words(line));) {
    }
  }

 private:
  struct Instant {
    Millis time = 0;
    int round = 0;
  };

  /// False for Done.
  bool obey(Words words) {
    const std::string name = words.next();
    if (name == "Key") {
      key_ = words.next();
    } else if (name == "BagEvent") {
      bag_.push_back({{nextNumber(words), words.next(), words.rest()}, takeKey()});
    } else if (name == "Round") {
      playRound(words);
    } else if (name == "NewEventArrived") {
      engine_.give({nextNumber(words), words.next(), words.rest()}, 1, {});
      endTurn();
    } else if (name == "TimeAdvanceGrant") {
      told_ = now_ = {toMillis(nextNumber(words)), 0};
      engine_.finish(now_.time, *this);
      endTurn();
    } else if (!name.empty() && name != "Done") {
      throw InputError(name + " is no message of the engine protocol");
    }
    return name != "Done";
  }

  std::string takeKey() {
    std::string key;
    key.swap(key_);
    return key;
  }

  void playRound(Words& words) {
    const double time = nextNumber(words);
    told_ = now_ = {toMillis(time), static_cast<int>(nextNumber(words))};
    const double quiet = nextNumber(words);
    firm_ = nextNumber(words);
    const std::string limit = takeKey();
    keyed_ = !limit.empty();
    for (const auto& [input, key] : bag_) engine_.give(input, now_.round, key);
    bag_.clear();
    if (toSeconds(now_.time) == time) {
      engine_.round(now_.time, now_.round, limit, *this);
      runAhead(quiet);
    }
    tellInstant();
    endTurn();
  }

  /// Does further rounds unasked: those before `quiet` until there is an output, and then those before
  /// `firm_`.
  void runAhead(double quiet) {
    const auto deadline = std::chrono::steady_clock::now() + LONGEST_TURN;
    const std::string limit = keyed_ ? NO_LIMIT : "";
    for (unsigned count = 1; text_.size() < MOST_CHARACTERS; count++) {
      const Millis next = engine_.next();
      if (toSeconds(next) >= (text_.empty() ? quiet : firm_)) return;
      // Reading the clock costs as much as a light event, so it is read less and less often.
      if ((count & (count - 1) & 255) == 0 && std::chrono::steady_clock::now() > deadline) return;
      if (next != now_.time) {
        now_ = {next, keyed_ ? 1 : 0};
      } else if (keyed_ || (now_.round + 1) % ROUNDS_PER_TURN == 0) {
        return;
      } else {
        now_.round++;
      }
      engine_.round(now_.time, now_.round, limit, *this);
    }
  }

  bool leave(const RouteDescription& route, double value, const std::string& key) override {
    const bool toOtherPart = route.hops == 0;
    tellInstant();
    if (keyed_) text_.append("Key ").append(key).append(toOtherPart ? " inner\n" : "\n");
    text_ += "OutputAvailable ";
    appendSeconds(text_, now_.time);
    text_.append(" ").append(route.toPort).append(" ");
    appendNumber(text_, value);
    text_ += '\n';
    // The other part's answer may belong before the next thing that is due here.
    return (!toOtherPart || toSeconds(now_.time) < firm_) && text_.size() < MOST_CHARACTERS;
  }

  void tellInstant() {
    if (told_.time == now_.time && told_.round == now_.round) return;
    told_ = now_;
    text_ += "Reached ";
    appendSeconds(text_, now_.time);
    text_.append(" ").append(std::to_string(now_.round)).append("\n");
  }

  void endTurn() {
    const Millis next = engine_.next();
    if (next == NEVER) {
      text_ += "Done\n";
    } else {
      if (keyed_) text_.append("Key ").append(engine_.nextKey()).append("\n");
      text_ += "TimeAdvanceRequest ";
      appendSeconds(text_, next);
      text_ += '\n';
    }
    // What the models have printed should be in the log while they wait.
    std::fflush(stdout);
    writeAll(output_, text_);
    text_.clear();
  }

  /// Ends the turn as if all were well, so that the outputs get out, and waits for the next one to fail in.
  void rescueOutputs() override {
    if (text_.empty()) return;
    const long long time = told_.time;
    // The key `}` sorts after those of all events, so the other parts finish this time first.
    char request[80];
    std::snprintf(request, sizeof request, "%sTimeAdvanceRequest %lld.%03lld\n", keyed_ ? "Key }\n" : "",
                  time / 1000, time % 1000);
    if (writeAll(output_, text_) && writeAll(output_, request)) awaitInput(input_);
  }

  struct KeyedInput {
    TimedInput input;
    std::string key;
  };

  Engine& engine_;
  int input_;
  int output_;
  std::string text_;
  std::string key_;
  std::vector<KeyedInput> bag_;
  Instant now_;
  /// Where the wrapper takes the engine to be.
  Instant told_;
  /// FIRM of the latest Round: no input comes before this time, not even in answer to an output.
  double firm_ = 0;
  /// The latest Round came with an order key, so outputs and requests get one too.
  bool keyed_ = false;
};

}  // namespace

void serve(Engine& engine, bool isPart, int input, int output) {
  // Never destroyed, as neither an exception nor exit() may take the outputs so far with it.
  (new Server(engine, input, output))->run(isPart);
}

}  // namespace devsfed
