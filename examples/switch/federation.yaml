# A switch with two routings, after H. Sarjoughian and S. Gholami (2015). The third packet fills the queue to three
# quarters, so complex routing of the first is dropped for simple routing. The other two get complex routing.
name: switch
realtime: { scale: 10 }
inputs: input.ev
stop: 21

federates:
  switch: { model: switch.ma, models: models.ts }

links:
  - in -> switch.in
  - switch.complex -> complex
  - switch.simple -> simple
  - switch.dropped -> dropped
