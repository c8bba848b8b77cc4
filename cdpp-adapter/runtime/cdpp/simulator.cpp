// The registered types, and the parameters in the model file.
#include <iostream>
#include <set>

#include "../include/exceptions.h"
#include "../kernel/lines.h"
#include "context.h"

namespace {

std::map<std::string, NewFunction>& registeredTypes() {
  static std::map<std::string, NewFunction> types;
  return types;
}

template <class Map>
std::string keysOf(const Map& map) {
  std::string keys;
  for (const auto& entry : map) keys.append(keys.empty() ? "" : ", ").append(entry.first);
  return keys;
}

const devsfed::Section& sectionNamed(const std::string& name) {
  static const devsfed::Section none;
  if (!devsfed::current) return none;
  const auto& sections = devsfed::current->settings.sections;
  const auto found = sections.find(lowerCase(name));
  return found == sections.end() ? none : found->second;
}

void noteRead(const std::string& section, const std::string& key) {
  static std::set<std::string> noted;
  if (!devsfed::current || devsfed::current->settings.keyLog < 0) return;
  const std::string line = lowerCase(section + " " + key) + "\n";
  if (noted.insert(line).second) devsfed::writeAll(devsfed::current->settings.keyLog, line);
}

}  // namespace

std::map<std::string, std::uintptr_t> devsfed::registerTypes() {
  static bool done = false;
  if (!done) {
    done = true;
    registerStockAtomics();
    MainSimulator::Instance().registerNewAtomics();
  }
  std::map<std::string, std::uintptr_t> addresses;
  for (const auto& [type, function] : registeredTypes())
    addresses[type] = reinterpret_cast<std::uintptr_t>(function.construct);
  return addresses;
}

NewFunction devsfed::constructorOf(const Instance& instance) {
  const auto found = registeredTypes().find(lowerCase(instance.type));
  if (found != registeredTypes().end()) return found->second;
  throw InputError(instance.place + ": unknown atomic type " + instance.type + " of " + instance.path +
                   ": register it in registerNewAtomics, or choose from " + keysOf(registeredTypes()));
}

void devsfed::rejectModelFile(const std::string& text) {
  MException error(text);
  error.blamesModelFile = true;
  throw error;
}

ModelAdmin& ModelAdmin::Instance() {
  static ModelAdmin admin;
  return admin;
}

void ModelAdmin::registerAtomic(const NewFunction& function, const std::string& type) {
  registeredTypes()[lowerCase(type)] = function;
}

MainSimulator& MainSimulator::Instance() {
  static MainSimulator simulator;
  return simulator;
}

std::ostream& MainSimulator::outputStream() { return std::cout; }

bool MainSimulator::existsParameter(const std::string& section, const std::string& key) const {
  noteRead(section, key);
  return sectionNamed(section).count(lowerCase(key)) > 0;
}

const std::string MainSimulator::getParameter(const std::string& section, const std::string& key) const {
  noteRead(section, key);
  const devsfed::Section& keys = sectionNamed(section);
  const auto found = keys.find(lowerCase(key));
  if (found != keys.end() && !found->second.empty()) return found->second.front();
  const std::string others = keys.empty() || found != keys.end() ? "" : ", which has " + keysOf(keys);
  devsfed::rejectModelFile("a parameter is missing: add \"" + key + " : ...\" under [" + section + "]" +
                           others);
}
