# The queue of Palawan, Tandayya and Witosurapot's first experiment: a packet a second, of 110 bytes on average, at 1 kbit/s.
# Theory gives 6.45 waiting at 'A from Sender'.
format: 1
name: One queue
network:
  headers: false
  best-effort: datagrams
  hosts: [Sender, Receiver, Rti]
  routers: [Router]
  cells:
    A: {type: link, joins: [Sender, Router], bandwidth: 1k, delay: 10}
    B: {type: link, joins: [Router, Rti], bandwidth: 1k, delay: 10}
    C: {type: link, joins: [Router, Receiver], bandwidth: 1k, delay: 10}
executive: Rti
costs: none
classes:
  Object: {bytes: {exponential: 110}, transport: best-effort}
federates:
  One: {host: Sender, pace: {exponential: 1000}, objects: [{class: Object}]}
  Two: {host: Receiver, subscribes: Object}
run: {seconds: 50000, warm-up: 2000, replications: 10}
