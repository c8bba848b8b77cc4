#include "description.h"

#include <fcntl.h>
#include <unistd.h>

#include "lines.h"

namespace devsfed {
namespace {

int nextInt(Words& words) { return std::stoi(words.next()); }

Instance readAtomic(Words& words) {
  Instance atomic;
  atomic.rank = nextInt(words);
  atomic.depth = nextInt(words);
  atomic.name = words.next();
  atomic.stream = atomic.path = words.next();
  atomic.type = words.next();
  atomic.parent = words.next();
  atomic.place = words.rest();
  return atomic;
}

void readKey(Words& words, Settings& settings) {
  Section& section = settings.sections[words.next()];
  std::vector<std::string>& values = section[words.next()];
  for (std::string word; !(word = words.next()).empty();) values.push_back(word);
}

/// The elements of a braced list are evaluated in their order.
void readItem(const std::string& kind, Words& words, Description& model) {
  if (kind == "event") {
    model.events.push_back({readNumber(words.next()).value(), words.next(), words.rest()});
  } else if (kind == "key") {
    readKey(words, model.settings);
  } else if (kind == "atomic") {
    model.atomics.push_back(readAtomic(words));
  } else if (kind == "stream") {
    model.atomics.back().stream = words.next();
  } else if (kind == "key-log") {
    model.settings.keyLog = open(words.rest().c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  } else if (kind == "route") {
    model.routes.push_back({nextInt(words), words.next(), nextInt(words), words.next(), nextInt(words),
                            std::stoll(words.next())});
  } else if (kind == "uses") {
    model.portUses.push_back({nextInt(words), words.next() == "output", words.next(), words.rest()});
  } else if (kind == "input") {
    model.inputPorts.push_back(words.next());
  } else if (kind == "order") {
    model.settings.parallelOrder = words.next() == "parallel";
  } else if (kind == "part") {
    model.isPart = true;
  } else if (kind == "foreign-stream") {
    model.settings.ownsSharedStream = false;
  } else if (kind == "seed") {
    model.settings.seed = std::stoll(words.next());
  } else if (kind == "stop") {
    model.stop = readNumber(words.next()).value();
  } else {
    throw std::runtime_error("the description of the model has an unknown line: " + kind);
  }
}

}  // namespace

Description readDescription(const std::string& file) {
  const int descriptor = open(file.c_str(), O_RDONLY);
  if (descriptor < 0) throw std::runtime_error("cannot read " + file);
  Description model;
  LineReader lines(descriptor);
  for (std::string line; lines.read(line);) {
    Words words(line);
    const std::string kind = words.next();
    readItem(kind, words, model);
  }
  close(descriptor);
  return model;
}

}  // namespace devsfed
