# Three like booths in a row.
format: 1
name: Paint
machines:
  - {setup: 5, processing: 5, count: 3}
routes:
  - {to: Check}
