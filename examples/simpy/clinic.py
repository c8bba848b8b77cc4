"""A SimPy model that knows nothing of devsfed. Its times are in minutes. Run it alone: python3 clinic.py"""

import random
from typing import Any, Callable, Iterator

import simpy


class Clinic:
    """Each patient is registered at the one desk, and then treated by one of two doctors."""

    def __init__(self, env: simpy.Environment, discharge: Callable[[int], object]) -> None:
        self.env = env
        self.discharge = discharge
        self.desk = simpy.Resource(env, capacity=1)
        self.doctors = simpy.Resource(env, capacity=2)
        self.random = random.Random(7)

    def admit(self, patient: int) -> None:
        self.env.process(self.visit(patient))

    def visit(self, patient: int) -> Iterator[Any]:
        with self.desk.request() as turn:
            yield turn
            yield self.env.timeout(2)
        with self.doctors.request() as turn:
            yield turn
            yield self.env.timeout(self.random.randint(5, 20))
        self.discharge(patient)


def main() -> None:
    env = simpy.Environment()
    clinic = Clinic(env, lambda patient: print(f"minute {env.now}: patient {patient} is discharged"))

    def arrivals() -> Iterator[Any]:
        for patient, minute in enumerate([0, 1, 2, 10, 12, 45], start=1):
            yield env.timeout(minute - env.now)
            clinic.admit(patient)

    env.process(arrivals())
    env.run()


if __name__ == "__main__":
    main()
