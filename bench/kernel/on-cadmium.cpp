// What ours.ts does, on Cadmium v2.
#include <cadmium/core/modeling/atomic.hpp>
#include <cadmium/core/modeling/coupled.hpp>
#include <cadmium/core/simulation/root_coordinator.hpp>
#include <chrono>
#include <deque>
#include <fstream>
#include <iostream>
#include <limits>
#include <map>

namespace {

constexpr double never = std::numeric_limits<double>::infinity();
long internals = 0, externals = 0;

struct State {
  double sigma = never;
  int job = 0;
  std::deque<int> jobs;
};

std::ostream& operator<<(std::ostream& out, const State& state) { return out << state.job; }

struct CPU : cadmium::Atomic<State> {
  const double delay;
  cadmium::Port<int> in = addInPort<int>("in"), out = addOutPort<int>("out");

  CPU(const std::string& name, double delay) : Atomic(name, {}), delay(delay) {}
  double timeAdvance(const State& now) const override { return now.sigma; }
  void output(const State& now) const override { out->addMessage(now.job); }

  void internalTransition(State& now) const override {
    internals++;
    now.sigma = never;
  }

  void externalTransition(State& now, double) const override {
    externals++;
    now.job = in->getBag().back();
    now.sigma = delay;
  }
};

struct Generator : CPU {
  Generator(const std::string& name, double delay) : CPU(name, delay) { state.sigma = 0; }

  void internalTransition(State& now) const override {
    internals++;
    now.job++;
    now.sigma = delay;
  }
};

struct Queue : CPU {
  using CPU::CPU;
  cadmium::Port<int> done = addInPort<int>("done");

  void externalTransition(State& now, double elapsed) const override {
    externals++;
    now.sigma -= elapsed;
    if (!done->empty()) now.jobs.pop_front();
    const bool newHead = !done->empty() || now.jobs.empty();
    for (int job : in->getBag()) now.jobs.push_back(job);
    if (!newHead || now.jobs.empty()) return;
    now.job = now.jobs.front();
    now.sigma = delay;
  }
};

std::shared_ptr<cadmium::Coupled> coupled(const std::string& name) {
  auto model = std::make_shared<cadmium::Coupled>(name);
  for (auto port : {"in", "in2"}) model->addInPort<int>(port);
  for (auto port : {"out", "out2"}) model->addOutPort<int>(port);
  return model;
}

std::shared_ptr<cadmium::Coupled> build(std::istream&& steps) {
  std::map<std::string, std::shared_ptr<cadmium::Coupled>> networks{{"top", coupled("top")}};
  for (std::string type, parentName, name; steps >> type >> parentName >> name;) {
    cadmium::Coupled& parent = *networks.at(parentName);
    if (type == "Coupled") {
      parent.addComponent(networks[name] = coupled(name));
    } else if (type == "link") {
      std::string fromPort, to, toPort;
      steps >> fromPort >> to >> toPort;
      if (name == parentName)
        parent.addEIC(fromPort, to, toPort);
      else if (to == parentName)
        parent.addEOC(name, fromPort, toPort);
      else
        parent.addIC(name, fromPort, to, toPort);
    } else {
      double delay;
      steps >> delay;
      if (type == "Generator")
        parent.addComponent<Generator>(name, delay);
      else if (type == "Queue")
        parent.addComponent<Queue>(name, delay);
      else
        parent.addComponent<CPU>(name, delay);
    }
  }
  return networks.at("top");
}

}  // namespace

int main(int count, char** args) {
  if (count != 3) return 2;
  const auto top = build(std::ifstream(args[1]));
  top->flatten();
  cadmium::RootCoordinator coordinator(top);
  coordinator.start();
  const auto start = std::chrono::steady_clock::now();
  coordinator.simulate(std::stod(args[2]));
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::cout << internals << ' ' << externals << ' ' << took.count() << '\n';
}
