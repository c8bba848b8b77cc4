# The alternating bit protocol, after S. M. Cho and T. G. Kim (1998). The receiver is an RT-DEVS model. The sender
# is an ordinary program at the other end of a UDP socket that loses and corrupts datagrams.
name: alternating-bit
realtime: { mode: free-running }
stop: 4

federates:
  receiver: { model: receiver.ma, models: models.ts }
  network: { driver: udp, listen: 0, peer: [node, sender.ts, '{port}'] }

links:
  # After this long the sender has repeated the frame anyway.
  - { from: network.frame, to: receiver.frame, validity: 0.25 }
  - receiver.ack -> network.ack
  - receiver.delivered -> delivered
  # How many frames had not come by the end, if the machine was too busy for all.
  - receiver.missing -> missing
