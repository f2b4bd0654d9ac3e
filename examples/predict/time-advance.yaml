# The time-advance experiment of Palawan, Tandayya and Witosurapot. 'waits: true' makes the event wait for its answer.
format: 1
name: Time advance
parameters: {delay: [100, 50]}
network:
  hosts: [One, Two, Rti]
  routers: [Router]
  cells:
    Near: {type: link, joins: [One, Router], bandwidth: 2M, delay: 5}
    Far: {type: link, joins: [Two, Router], bandwidth: 2M, delay: $delay}
    Centre: {type: link, joins: [Rti, Router], bandwidth: 2M, delay: 5}
executive: Rti
classes:
  Event: {order: timestamp}
federates:
  Constrained: {host: One, time: {regulating: false}, subscribes: Event}
  Regulating: {host: Two, time: {constrained: false, lookahead: 1}, waits: false, objects: [{class: Event, calls: {interaction: 1}}]}
run: {seconds: 100, warm-up: 1}
