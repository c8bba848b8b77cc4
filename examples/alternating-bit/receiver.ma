[top]
components : receiver@Receiver tally@Tally
in : frame
out : ack delivered missing
link : frame frame@receiver
link : ack@receiver ack
link : delivered@receiver delivered
link : delivered@receiver delivered@tally
link : missing@tally missing

[tally]
frames : 10
deadline : 00:00:04:000
