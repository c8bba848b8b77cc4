"""Makes an engine of the clinic."""

import devsfed
import simpy
from clinic import Clinic

env = simpy.Environment()
clinic = Clinic(env, discharge=lambda patient: devsfed.output("discharged", patient))
devsfed.serve_simpy(env, {"patient": lambda event: clinic.admit(int(event.number()))}, unit=60)
