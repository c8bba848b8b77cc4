#pragma once

#include <map>

#include "../atomic.h"

inline namespace devsfed_cdpp {

/// Reports the jobs solved per `timeUnit` and the mean number of open jobs, both since time 0.
class Transducer : public Atomic {
 public:
  Transducer(const std::string& name = "Transducer");
  std::string className() const override { return "Transducer"; }

 protected:
  Model& initFunction() override;
  Model& externalFunction(const ExternalMessage& message) override;
  Model& internalFunction(const InternalMessage& message) override;
  Model& outputFunction(const InternalMessage& message) override;

 private:
  typedef std::map<int, Time> JobsList;
  const Time& frecuence() const { return frec; }
  const Time& timeUnit() const { return tUnit; }

  const Port& arrived;
  const Port& solved;
  Port& throughput;
  Port& cpuUsage;
  Time frec;
  Time tUnit;
  JobsList unsolved;
  long procCount;
  long cpuLoad;
};

}  // namespace devsfed_cdpp
