"""A federate that works with names and plain values. devsfed.join() makes one."""
