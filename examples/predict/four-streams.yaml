# The example of Panufnik's paper, for 'tactus predict groups'. Times are in milliseconds.
format: 1
groups: 2
costs: {send: 1, receive: 1, transfer: 2}
streams:
  - {name: S1, from: 1, to: [3, 4, 5], changes: 5}
  - {name: S2, from: 2, to: [3, 4], changes: 5}
  - {name: S3, from: 2, to: [1, 5], changes: 4}
  - {name: S4, from: 2, to: [5], changes: 3}
