# The whole model as one federate. Its C++ atomics are found beside the .ma file, and compiled once.
# To cut it into federates: devsfed split carwash.ma -e carwash.ev --out parts
name: carwash
inputs: carwash.ev
federates:
  carwash: { model: carwash.ma }
links:
  - car -> carwash.car
  - carwash.clean -> clean
  - carwash.takings -> takings
