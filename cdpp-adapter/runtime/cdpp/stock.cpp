// The atomic models that come with classic CD++.
//
// Some users have their own source for one of these, and rely on CD++'s header for it. So the members have
// CD++'s names, and the definitions here are weak: the linker prefers the user's.
#include <cstdlib>

#include "../include/stock/constgenerat.h"
#include "../include/stock/cpu.h"
#include "../include/stock/generat.h"
#include "../include/stock/queue.h"
#include "../include/stock/trafico.h"
#include "../include/stock/transduc.h"
#include "context.h"

#define WEAK __attribute__((weak))

namespace {

std::string parameterOf(const Model& model, const std::string& key, const char* fallback = nullptr) {
  const MainSimulator& simulator = MainSimulator::Instance();
  if (fallback && !simulator.existsParameter(model.description(), key)) return fallback;
  return simulator.getParameter(model.description(), key);
}

Distribution* distributionOf(const Model& model) {
  Distribution* distribution = Distribution::create(parameterOf(model, "distribution"));
  for (int index = 0; index < distribution->varCount(); index++)
    distribution->setVar(index, str2float(parameterOf(model, distribution->getVar(index))));
  return distribution;
}

Time drawDelay(Distribution& distribution) { return std::fabs(distribution.get()); }

/// Open jobs times the milliseconds since the model's last transition.
long loadSinceLastChange(const Model& model, const Time& now, std::size_t jobs) {
  return static_cast<long>((now - model.lastChange()).count() * jobs);
}

}  // namespace

void devsfed::registerStockAtomics() {
  ModelAdmin& admin = ModelAdmin::Instance();
  admin.registerAtomic(NewAtomicFunction<ConstGenerator>(), "ConstGenerator");
  admin.registerAtomic(NewAtomicFunction<CPU>(), "CPU");
  admin.registerAtomic(NewAtomicFunction<Generator>(), "Generator");
  admin.registerAtomic(NewAtomicFunction<Queue>(), "Queue");
  admin.registerAtomic(NewAtomicFunction<Trafico>(), "Trafico");
  admin.registerAtomic(NewAtomicFunction<Transducer>(), "Transducer");
}

WEAK Queue::Queue(const std::string& name)
    : Atomic(name),
      in(addInputPort("in")),
      done(addInputPort("done")),
      out(addOutputPort("out")),
      preparationTime(parameterOf(*this, "preparation")) {}

WEAK Model& Queue::initFunction() { return *this; }

WEAK Model& Queue::externalFunction(const ExternalMessage& message) {
  if (message.port() == in) {
    elements.push_back(message.value());
    return elements.size() == 1 ? holdIn(active, preparationTime) : *this;
  }
  if (elements.empty()) throw MException("done arrived, but the queue is empty");
  elements.pop_front();
  return elements.empty() ? *this : holdIn(active, preparationTime);
}

WEAK Model& Queue::internalFunction(const InternalMessage&) { return passivate(); }

WEAK Model& Queue::outputFunction(const InternalMessage& message) {
  return elements.empty() ? *this : sendOutput(message.time(), out, elements.front());
}

WEAK Generator::Generator(const std::string& name)
    : Atomic(name),
      out(addOutputPort("out")),
      dist(distributionOf(*this)),
      initial(str2Int(parameterOf(*this, "initial", "0"))),
      increment(str2Int(parameterOf(*this, "increment", "1"))) {
  addInputPort("stop");
}

WEAK Model& Generator::initFunction() {
  pid = initial;
  return holdIn(active, Time::Zero);
}

WEAK Model& Generator::externalFunction(const ExternalMessage&) { return passivate(); }

WEAK Model& Generator::internalFunction(const InternalMessage&) {
  pid += increment;
  return holdIn(active, drawDelay(distribution()));
}

WEAK Model& Generator::outputFunction(const InternalMessage& message) {
  return sendOutput(message.time(), out, pid);
}

WEAK CPU::CPU(const std::string& name)
    : Atomic(name), in(addInputPort("in")), out(addOutputPort("out")), dist(distributionOf(*this)), pid(0) {}

WEAK Model& CPU::externalFunction(const ExternalMessage& message) {
  pid = static_cast<int>(message.value());
  return holdIn(active, drawDelay(distribution()));
}

WEAK Model& CPU::internalFunction(const InternalMessage&) { return passivate(); }

WEAK Model& CPU::outputFunction(const InternalMessage& message) {
  return sendOutput(message.time(), out, pid);
}

WEAK Transducer::Transducer(const std::string& name)
    : Atomic(name),
      arrived(addInputPort("arrived")),
      solved(addInputPort("solved")),
      throughput(addOutputPort("throughput")),
      cpuUsage(addOutputPort("cpuusage")),
      frec(parameterOf(*this, "frecuence", "0:1:0:0")),
      tUnit(parameterOf(*this, "timeUnit", "0:1:0:0")),
      procCount(0),
      cpuLoad(0) {}

WEAK Model& Transducer::initFunction() { return holdIn(active, frecuence()); }

WEAK Model& Transducer::externalFunction(const ExternalMessage& message) {
  cpuLoad += loadSinceLastChange(*this, message.time(), unsolved.size());
  const auto job = static_cast<int>(message.value());
  if (message.port() == solved) {
    if (!unsolved.erase(job)) throw MException("job " + int2Str(job) + " was solved, but is not open");
    procCount++;
  } else if (!unsolved.emplace(job, message.time()).second) {
    throw MException("job " + int2Str(job) + " arrived, but is already open");
  }
  return *this;
}

WEAK Model& Transducer::internalFunction(const InternalMessage&) { return holdIn(active, frecuence()); }

WEAK Model& Transducer::outputFunction(const InternalMessage& message) {
  const Time& now = message.time();
  cpuLoad += loadSinceLastChange(*this, now, unsolved.size());
  sendOutput(now, throughput, static_cast<float>(procCount) / (now.asMsecs() / timeUnit().asMsecs()));
  return sendOutput(now, cpuUsage, static_cast<double>(cpuLoad) / static_cast<double>(now.count()));
}

WEAK Trafico::Trafico(const std::string& name)
    : Atomic(name),
      in(addInputPort("in")),
      east(addOutputPort("east")),
      west(addOutputPort("west")),
      north(addOutputPort("north")),
      south(addOutputPort("south")),
      demoringTime(0, 0, 1, 0) {}

WEAK Model& Trafico::externalFunction(const ExternalMessage&) {
  return state() == passive ? holdIn(active, demoringTime) : passivate();
}

WEAK Model& Trafico::internalFunction(const InternalMessage&) { return passivate(); }

WEAK Model& Trafico::outputFunction(const InternalMessage& message) {
  const Port* directions[] = {&north, &east, &south, &west};
  return sendOutput(message.time(), *directions[std::rand() % 4], 0);
}

WEAK ConstGenerator::ConstGenerator(const std::string& name)
    : Atomic(name), out(addOutputPort("out")), preparationTime(parameterOf(*this, "frecuency")) {}

WEAK Model& ConstGenerator::initFunction() { return holdIn(active, preparationTime); }

WEAK Model& ConstGenerator::internalFunction(const InternalMessage&) {
  return holdIn(active, preparationTime);
}

WEAK Model& ConstGenerator::outputFunction(const InternalMessage& message) {
  return sendOutput(message.time(), out, 0);
}
