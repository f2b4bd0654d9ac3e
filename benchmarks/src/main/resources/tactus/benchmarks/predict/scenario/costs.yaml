# Microseconds, measured on AMD EPYC, 2 cores, Linux 6.18.44-fc-v3296, Java 17.0.15
format: 1
write: 15.46
read: 15.46
wake: 0
kilobyte: 1.48
emulator-cycle: 21.56
emulator-entity: 8.377
calls:
  update: {federate: 0.5682, executive: 0.29}
  interaction: {federate: 0.5682, executive: 0.29}
  delivery: {federate: 0.5682, executive: 0.29}
  advance: {federate: 12.76, executive: 18.69}
  grant: {federate: 12.76, executive: 18.69}
  query: {federate: 12.76, executive: 18.69}
  region: {federate: 12.76, executive: 33.85}
