// A federate with its own time class and factory: own-time FEDERATION FED_FILE. NUMBER is the type in that
// class.
#include <NullFederateAmbassador.hh>
#include <cstdio>
#include <limits>

struct Ticks : RTI::FedTime {
  NUMBER value;
  explicit Ticks(NUMBER given = 0) : value(given) {}
  static NUMBER of(const RTI::FedTime& time) { return dynamic_cast<const Ticks&>(time).value; }

  void setZero() override { value = 0; }
  RTI::Boolean isZero() override { return RTI::Boolean(value == 0); }
  void setEpsilon() override { value = 1; }
  void setPositiveInfinity() override { value = std::numeric_limits<NUMBER>::max(); }
  RTI::Boolean isPositiveInfinity() override {
    return RTI::Boolean(value == std::numeric_limits<NUMBER>::max());
  }
  RTI::FedTime& operator+=(const RTI::FedTime& other) override { return value += of(other), *this; }
  RTI::FedTime& operator-=(const RTI::FedTime& other) override { return value -= of(other), *this; }
  RTI::FedTime& operator=(const RTI::FedTime& other) override { return value = of(other), *this; }
  RTI::Boolean operator<=(const RTI::FedTime& other) const override {
    return RTI::Boolean(value <= of(other));
  }
  RTI::Boolean operator<(const RTI::FedTime& other) const override { return RTI::Boolean(value < of(other)); }
  RTI::Boolean operator>=(const RTI::FedTime& other) const override {
    return RTI::Boolean(value >= of(other));
  }
  RTI::Boolean operator>(const RTI::FedTime& other) const override { return RTI::Boolean(value > of(other)); }
  RTI::Boolean operator==(const RTI::FedTime& other) const override {
    return RTI::Boolean(value == of(other));
  }
  int encodedLength() const override { return sizeof value; }
  void encode(char* buffer) const override { memcpy(buffer, &value, sizeof value); }
  int getPrintableLength() const override { return 1; }
  void getPrintableString(char* buffer) override { *buffer = '\0'; }
};

RTI::FedTime* RTI::FedTimeFactory::makeZero() { return new Ticks; }

RTI::FedTime* RTI::FedTimeFactory::decode(const char* buffer) {
  Ticks* time = new Ticks;
  memcpy(&time->value, buffer, sizeof time->value);
  return time;
}

struct Printer : NullFederateAmbassador {
  void timeAdvanceGrant(const RTI::FedTime& time) override {
    std::printf("%s\n", std::to_string(Ticks::of(time)).c_str());
  }
};

int main(int, char** arguments) {
  RTI::RTIambassador rti;
  Printer printer;
  try {
    rti.createFederationExecution(arguments[1], arguments[2]);
  } catch (const RTI::FederationExecutionAlreadyExists&) {
  }
  rti.joinFederationExecution("own", arguments[1], &printer);
  for (const NUMBER time : {NUMBER(1), NUMBER(6.5), NUMBER(1000003), NUMBER(9223372036854775806)}) {
    try {
      rti.timeAdvanceRequest(Ticks(time));
      rti.tick2();
    } catch (const RTI::InvalidFederationTime&) {
      std::printf("refused\n");
    }
  }
  rti.resignFederationExecution(RTI::NO_ACTION);
}
