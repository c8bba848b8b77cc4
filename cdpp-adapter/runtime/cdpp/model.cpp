// Ports, messages, models and exceptions.
#include <ostream>

#include "../include/exceptions.h"
#include "context.h"

namespace {

/// Counts the models that CD++ loads before `name`, from the coupled model `coupled` down.
bool countModelsUpTo(const std::string& name, const std::string& coupled, int& count) {
  const auto& sections = devsfed::current->settings.sections;
  const auto section = sections.find(coupled);
  if (section == sections.end() || !section->second.count("components")) return false;
  for (const std::string& word : section->second.at("components")) {
    const std::size_t at = word.find('@');
    count++;
    if (word.substr(0, at) == name) return true;
    if (at == std::string::npos && countModelsUpTo(name, word, count)) return true;
  }
  return false;
}

}  // namespace

ModelId Port::modelId() const { return model_->id(); }

std::string InternalMessage::asString() const { return "* / " + time().asString(); }

std::string ExternalMessage::asString() const {
  return "X / " + time().asString() + " / " + port_->name() + " / " + Real(value_).asString();
}

ModelId Model::id() const {
  int count = 1;
  if (devsfed::current && name_ != "top") countModelsUpTo(name_, "top", count);
  return count;
}

std::string Model::asString() const { return name_ + "(" + id() + ")"; }

const Model& Model::parent() const {
  static std::map<std::string, Model> parents;
  const std::string name = devsfed::current ? devsfed::current->instance.parent : "top";
  return parents.try_emplace(name, name).first->second;
}

Port& Model::addPort(PortList& list, const std::string& name) {
  const auto id = static_cast<PortId>(inputs_.size() + outputs_.size());
  return *(list[id] = new Port(lowerCase(name), id, *this));
}

Port& Model::port(const std::string& name) {
  const std::string wanted = lowerCase(name);
  for (const PortList* list : {&inputs_, &outputs_})
    for (const auto& [id, port] : *list)
      if (port->name() == wanted) return *port;
  throw InvalidPortRequest(name_ + " has no port " + wanted);
}

Model& Model::nextChange(const Time& advance) {
  advance_ = advance;
  return *this;
}

Model& Model::lastChange(const Time& time) {
  last_ = time;
  return *this;
}

Model& Model::sendOutput(const Time& time, const Port& port, const Real& value) {
  return sendOutput(time, port, value.value());
}

Model& Atomic::holdIn(const State& phase, const Time& advance) {
  phase_ = phase;
  return nextChange(advance);
}

Model& Atomic::passivate() { return holdIn(passive, Time::Inf); }

Model& Atomic::state(const State& phase) {
  phase_ = phase;
  return *this;
}

ModelState* Atomic::getCurrentState() const {
  if (!variables_) variables_ = const_cast<Atomic*>(this)->allocateState();
  return variables_;
}

MException& MException::addText(const std::string& text) {
  if (!text.empty()) texts_ += (texts_.empty() ? "" : "; ") + text;
  return *this;
}

/// The first location is where the trouble began; later ones only passed it on.
MException& MException::addLocation(const std::string& location) {
  if (location_.empty()) location_ = location;
  return *this;
}

std::string MException::summary() const {
  // What a model adds to our own complaint about its section says nothing new.
  if (blamesModelFile) return description_;
  std::string text = description_ + (description_.empty() || texts_.empty() ? "" : "; ") + texts_;
  if (text.empty()) text = type();
  return location_.empty() ? text : text + " (thrown at " + location_ + ")";
}

std::ostream& MException::print(std::ostream& out) const { return out << summary() << '\n'; }
