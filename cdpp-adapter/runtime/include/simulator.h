// How models register their types and read their parameters.
#pragma once

#include <iosfwd>
#include <string>
#include <type_traits>

#include "atomic.h"
#include "exceptions.h"

class MainSimulator {
 public:
  static MainSimulator& Instance();

  bool existsParameter(const std::string& section, const std::string& key) const;
  /// The first word of the value. Throws an MException if there is none.
  const std::string getParameter(const std::string& section, const std::string& key) const;

  /// CD++'s output file and message log. What a model writes to them goes to the log.
  std::ostream& outputStream();
  std::ostream& logStream() { return outputStream(); }

  /// The user's registration file defines it.
  void registerNewAtomics();
};

struct NewFunction {
  Atomic* (*construct)(const std::string& name);
};

template <class Type>
struct NewAtomicFunction : NewFunction {
  NewAtomicFunction() : NewFunction{[](const std::string& name) -> Atomic* { return new Type(name); }} {}
};

class ModelAdmin {
 public:
  static ModelAdmin& Instance();
  /// Takes the place of an earlier type of the same name.
  void registerAtomic(const NewFunction& function, const std::string& type);

  /// Not CD++'s. For a folder with no registration file, where some classes are only the bases of others.
  template <class Type>
  std::enable_if_t<std::is_constructible<Type, std::string>::value> registerIfConcrete(const char* type) {
    registerAtomic(NewAtomicFunction<Type>(), type);
  }
  template <class Type>
  std::enable_if_t<!std::is_constructible<Type, std::string>::value> registerIfConcrete(const char*) {}
};

/// A class that a registration file may name, but of which no model can be made.
#define DEVSFED_UNAVAILABLE(Name, reason)                                      \
  struct Name : Atomic {                                                       \
    Name(const std::string&) { throw MException(reason); }                     \
    Model& initFunction() override { return *this; }                           \
    Model& externalFunction(const ExternalMessage&) override { return *this; } \
    Model& internalFunction(const InternalMessage&) override { return *this; } \
    Model& outputFunction(const InternalMessage&) override { return *this; }   \
  };

typedef MainSimulator ParallelMainSimulator;
typedef ModelAdmin SingleModelAdm;
typedef ModelAdmin SingleParallelModelAdm;
