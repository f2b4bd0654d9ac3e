# 'tactus bench rti --workload lockstep' behind one link. Both hosts are namespaces of one machine, so they share its cores.
format: 1
name: Lockstep
parameters: {delay: [1, 10, 50]}
network:
  hosts:
    Server: {cores: 2}
    Desk: {shares: Server}
  cells:
    Wire: {type: link, joins: [Desk, Server], bandwidth: 1G, delay: $delay}
executive: Server
classes:
  To0: {bytes: 64, order: timestamp}
  To1: {bytes: 64, order: timestamp}
  To2: {bytes: 64, order: timestamp}
  To3: {bytes: 64, order: timestamp}
  To4: {bytes: 64, order: timestamp}
  To5: {bytes: 64, order: timestamp}
federates:
  Member0: {host: Desk, time: {lookahead: 1}, subscribes: To0, objects: [{class: To1, calls: {interaction: 1}}]}
  Member1: {host: Desk, time: {lookahead: 1}, subscribes: To1, objects: [{class: To2, calls: {interaction: 1}}]}
  Member2: {host: Desk, time: {lookahead: 1}, subscribes: To2, objects: [{class: To3, calls: {interaction: 1}}]}
  Member3: {host: Desk, time: {lookahead: 1}, subscribes: To3, objects: [{class: To4, calls: {interaction: 1}}]}
  Member4: {host: Desk, time: {lookahead: 1}, subscribes: To4, objects: [{class: To5, calls: {interaction: 1}}]}
  Member5: {host: Desk, time: {lookahead: 1}, subscribes: To5, objects: [{class: To0, calls: {interaction: 1}}]}
run: {seconds: 10, warm-up: 1}
