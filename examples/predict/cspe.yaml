# 'tactus bench' behind one link. Both hosts are namespaces of one machine, so they share its cores.
format: 1
name: CSPE
parameters: {delay: [1, 10, 50], entities: 100}
network:
  hosts:
    Server: {cores: 2}
    Desk: {shares: Server}
  cells:
    Wire: {type: link, joins: [Desk, Server], bandwidth: 1G, delay: $delay}
executive: Server
cspe: {topology: pipeline, middleware: hla-tar, entities: $entities, host: Desk}
