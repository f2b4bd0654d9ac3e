# A made-up exercise on two sites, with most of what a scenario can say.
format: 1
name: Exercise
parameters: {wan: [2, 4, 8, 16]}
network:
  best-effort: multicast
  hosts:
    Server: {cores: 4}
    Crew: {count: 6, cores: 2}
    Remote: {count: 3, speed: 0.5}
  routers: [Main gate, Remote gate]
  cells:
    Main lan: {type: switch, joins: [Server, Crew, Main gate], bandwidth: 1G, delay: 0.02}
    Remote lan: {type: ethernet, joins: [Remote, Remote gate], bandwidth: 10M, delay: 0.01}
    Wan: {type: link, joins: [Main gate, Remote gate], bandwidth: $wan Mbit/s, delay: 15, queue: 50, loss: 0.001}
executive: Server
costs:
  calls:
    handover: {federate: 20, exchanges: [{to: executive}, {count: 1, cost: 50}, {to: originator}]}
space: {x: 1000, y: 1000}
classes:
  Tank: {bytes: {uniform: [100, 200]}, transport: best-effort}
  Order: {bytes: 400, order: timestamp}
federates:
  Platoon:
    count: 6
    host: Crew
    pace: 50
    overhead: 2
    subscribes: [{class: Tank, level: 0.5}]
    objects:
      - class: Tank
        count: 20
        execute: {exponential: 0.2}
        transitions: [[0.8, 0.15, 0.05], [0.1, 0.4, 0.5], [0.1, 0, 0.9]]
        selection: [1, 0.5, 0.05]
        calls: {update: 0.899, interaction: {share: 0.1, count: 2}, handover: 0.001}
        burst: 0.1
        regions:
          - {ranges: {x: [0, 300]}, weight: 2}
          - {ranges: {x: [300, 600]}, moves: [{at: 5, ranges: {x: [600, 900]}}]}
  Staff:
    count: 3
    host: Remote
    selection: event-driven
    time: {lookahead: 1, step: {exponential: 2}}
    subscribes: [Order, {class: Tank, regions: [{ranges: {x: [0, 500]}}]}]
    objects: [{class: Order, count: 4, group: true, execute: 1, calls: {interaction: 1}}]
run: {seconds: 10, warm-up: 1, replications: 3}
