# The scalability case of Palawan, Tandayya and Witosurapot: one regulating federate, and 'each' constrained ones on each of five routers.
format: 1
name: Many federates
parameters: {each: 5}
network:
  hosts:
    Rti: {}
    Leader: {}
    A: {count: $each}
    B: {count: $each}
    C: {count: $each}
    D: {count: $each}
    E: {count: $each}
  routers: [Hub, RA, RB, RC, RD, RE]
  cells:
    Rti link: {type: link, joins: [Rti, Hub], bandwidth: 2M, delay: 5}
    Leader link: {type: link, joins: [Leader, Hub], bandwidth: 2M, delay: 5}
    Trunk A: {type: link, joins: [Hub, RA], bandwidth: 2M, delay: 5}
    Trunk B: {type: link, joins: [RA, RB], bandwidth: 2M, delay: 5}
    Trunk C: {type: link, joins: [RA, RC], bandwidth: 2M, delay: 5}
    Trunk D: {type: link, joins: [RA, RD], bandwidth: 2M, delay: 5}
    Trunk E: {type: link, joins: [RA, RE], bandwidth: 2M, delay: 5}
    Access A: {type: link, joins: [A, RA], bandwidth: 2M, delay: 5}
    Access B: {type: link, joins: [B, RB], bandwidth: 2M, delay: 5}
    Access C: {type: link, joins: [C, RC], bandwidth: 2M, delay: 5}
    Access D: {type: link, joins: [D, RD], bandwidth: 2M, delay: 5}
    Access E: {type: link, joins: [E, RE], bandwidth: 2M, delay: 5}
executive: Rti
federates:
  Regulating: {host: Leader, time: {constrained: false}}
  Constrained A: {count: $each, host: A, time: {regulating: false}}
  Constrained B: {count: $each, host: B, time: {regulating: false}}
  Constrained C: {count: $each, host: C, time: {regulating: false}}
  Constrained D: {count: $each, host: D, time: {regulating: false}}
  Constrained E: {count: $each, host: E, time: {regulating: false}}
run: {seconds: 5}
