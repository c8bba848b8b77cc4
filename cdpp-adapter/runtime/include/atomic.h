// CD++'s ports, messages and models. They are global classes, since users declare them themselves.
#pragma once

#include <map>
#include <string>

#include "real.h"
#include "simtime.h"

namespace devsfed {
class AtomicComponent;
}
class Model;

typedef int ModelId;
typedef int PortId;
typedef int ProcId;

class Port {
 public:
  const std::string& name() const { return name_; }
  const std::string& asString() const { return name_; }
  const PortId& id() const { return id_; }
  const Model& model() const { return *model_; }
  ModelId modelId() const;
  bool operator==(const Port& other) const { return id_ == other.id_ && model_ == other.model_; }
  bool operator!=(const Port& other) const { return !(*this == other); }

 private:
  friend class Model;
  friend class devsfed::AtomicComponent;
  Port(const std::string& name, PortId id, const Model& model) : name_(name), id_(id), model_(&model) {}

  std::string name_;
  /// Its place among all ports of its model.
  PortId id_;
  const Model* model_;
};

typedef std::map<PortId, Port*> PortList;

class Message {
 public:
  explicit Message(const Time& time = Time()) : time_(time) {}
  const Time& time() const { return time_; }

 private:
  Time time_;
};

class InternalMessage : public Message {
 public:
  using Message::Message;
  std::string asString() const;
};

// Parallel CD++ gives this to the output function. A typedef would clash with `class CollectMessage;`.
#define CollectMessage InternalMessage

class ExternalMessage : public Message {
 public:
  ExternalMessage(const Time& time, const Port& port, Value value)
      : Message(time), port_(&port), value_(value) {}
  const Port& port() const { return *port_; }
  const Value& value() const { return value_; }
  std::string asString() const;

 private:
  const Port* port_;
  Value value_;
};

class Model {
 public:
  Model(const std::string& name = "Model") : name_(name) {}
  virtual ~Model() = default;

  virtual std::string className() const { return "Model"; }
  const std::string& description() const { return name_; }
  /// The number that CD++'s log shows after the name.
  ModelId id() const;
  std::string asString() const;
  const Model& parent() const;

  Port& addInputPort(const std::string& name) { return addPort(inputs_, name); }
  Port& addOutputPort(const std::string& name) { return addPort(outputs_, name); }
  const PortList& inputPorts() const { return inputs_; }
  const PortList& outputPorts() const { return outputs_; }
  Port& port(const std::string& name);

  /// The time from the last transition to the next internal one. In `externalFunction`, the time that
  /// remains.
  const Time& nextChange() const { return advance_; }
  const Time& lastChange() const { return last_; }
  Time absoluteNext() const { return last_ + advance_; }

 protected:
  Model& nextChange(const Time& advance);
  Model& lastChange(const Time& time);
  Model& sendOutput(const Time& time, const Port& port, Value value);
  Model& sendOutput(const Time& time, const Port& port, const Real& value);

 private:
  friend class devsfed::AtomicComponent;
  Port& addPort(PortList& list, const std::string& name);

  std::string name_;
  PortList inputs_;
  PortList outputs_;
  Time advance_ = Time::Inf;
  Time last_;
};

// Some users added phases to their copy of CD++'s header. The build lists them here.
#ifndef DEVSFED_MORE_PHASES
#define DEVSFED_MORE_PHASES
#endif

/// Gives both `active` and `AtomicState::active` their meaning.
struct AtomicPhases {
  enum State : int { active, passive, DEVSFED_MORE_PHASES };
};

/// Parallel CD++ keeps a model's variables in one of these, so that it can roll back.
class BasicState {
 public:
  virtual ~BasicState() = default;
  virtual void copyState(BasicState*) {}
  virtual int getSize() const { return sizeof(*this); }
};

class ModelState : public BasicState {};

class AtomicState : public ModelState, public AtomicPhases {
 public:
  State st = passive;
};

class Atomic : public Model, public AtomicPhases {
 public:
  Atomic(const std::string& name = "Atomic") : Model(name) {}
  std::string className() const override { return "Atomic"; }

 protected:
  virtual Model& initFunction() = 0;
  virtual Model& externalFunction(const ExternalMessage& message) = 0;
  virtual Model& internalFunction(const InternalMessage& message) = 0;
  virtual Model& outputFunction(const InternalMessage& message) = 0;

  /// The phase has no effect on scheduling.
  Model& holdIn(const State& phase, const Time& advance);
  Model& passivate();
  const State& state() const { return phase_; }
  Model& state(const State& phase);

  virtual ModelState* allocateState() { return new AtomicState; }
  ModelState* getCurrentState() const;

 private:
  friend class devsfed::AtomicComponent;

  State phase_ = passive;
  mutable ModelState* variables_ = nullptr;
};
