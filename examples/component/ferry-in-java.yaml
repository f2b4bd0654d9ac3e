# The same model, built by a class. The file says only where it runs.
format: 1
name: Ferry
java: example.Ferry
partitions:
  Mainland: [Cars, Quay, Crossing]
  Island: [Ashore]
