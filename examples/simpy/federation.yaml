# A SimPy model as an engine. It needs a python3 that has SimPy: pip install simpy
name: clinic
inputs: patients.ev

federates:
  clinic: { engine: [python3, engine.py] }

links:
  - patient -> clinic.patient
  - clinic.discharged -> discharged
