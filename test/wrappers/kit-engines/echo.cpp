// Repeats its inputs a second later, and prints text that would break the protocol.
#include <iostream>

#include "devsfed.hpp"

static std::string held;
static double due = devsfed::never;

static double next_time() { return due; }

static void outputs(double) { devsfed::output("out", held); }

static void transition(double now, const devsfed::Bag& bag) {
  std::cout << "Done\n";
  held = now == due ? "confluent:" : "";
  due = bag.empty() ? devsfed::never : now + 1;
  for (const devsfed::Event& event : bag) {
    held += event.value;
    if (event.port == "number") devsfed::output("out", event.number());
    if (event.port == "broken") devsfed::output("out", "a\nDone");
  }
}

static void internal(double now) {
  outputs(now);
  transition(now, {});
}

static void external(double now, const devsfed::Event& event) { transition(now, {event}); }

int main(int, char** argv) try {
  std::setlocale(LC_ALL, "");
  std::cout << "Loading" << std::flush;
  if (std::string(argv[1]) == "bags")
    devsfed::serve_bags(next_time, outputs, transition);
  else
    devsfed::serve(next_time, internal, external);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
