# An M/M/1 queue that prints each customer's time in the system. One run says little, so try a study:
#   devsfed study queue.ma --models models.ts --stop 100000 --warm-up 2000 --set server.mean=4,6,8 --out results
name: queue
stop: 200

federates:
  queue: { model: queue.ma, models: models.ts }

links:
  - queue.time -> time
