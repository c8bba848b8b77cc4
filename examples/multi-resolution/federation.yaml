# Multi-resolution under a deadline, after Y. K. Cho (2001). Three processors estimate the circumference of a unit
# circle, each on a thread of its own. At the deadline the finest result wins: [degrees, circumference].
# In logical time: devsfed simulate -m circle.ma --models models.ts -t 5
name: multi-resolution
realtime: { mode: free-running }
stop: 5

federates:
  circle: { model: circle.ma, models: models.ts }

links:
  - circle.best -> best
  # No estimate met the deadline, which is more likely on a busy machine.
  - circle.missed -> missed
