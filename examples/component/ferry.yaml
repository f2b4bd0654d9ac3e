# A model with a component of your own. docs/models.md shows how to compile it.
format: 1
name: Ferry
components:
  Cars: {type: source, every: {exponential: 2}, count: 100, to: Quay}
  Quay: {type: example.Batcher, with: {size: 10}, to: Crossing}
  Crossing: {type: centre, servers: infinite, service: 15, to: Ashore}
  Ashore: {type: sink}
partitions:
  Mainland: [Cars, Quay, Crossing]
  Island: [Ashore]
