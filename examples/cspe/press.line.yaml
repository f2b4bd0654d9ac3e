# The source: 20 panels wait at time 0. Those that come back pass once more, and retire.
format: 1
name: Press
entities: 20
machines:
  - {setup: 2, processing: 6}
  - {setup: 1, processing: 4}
routes:
  - {type: work, to: Paint}
