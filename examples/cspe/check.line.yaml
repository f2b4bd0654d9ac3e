# Every fourth panel goes back to where it was made. The others retire.
format: 1
name: Check
machines:
  - {processing: 2.5}
routes:
  - {every: 4, to-creator: true, as: rework}
