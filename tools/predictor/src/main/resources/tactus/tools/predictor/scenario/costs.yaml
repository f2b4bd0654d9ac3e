# Microseconds, measured on AMD EPYC, 2 cores, Linux 6.18.44-fc-v3296, Java 17.0.15
format: 1
write: 17.09
read: 17.09
wake: 19.28
youth: 23477
kilobyte: 1.389
emulator-cycle: 20.79
emulator-entity: 6.886
calls:
  update: {federate: 0.6227, executive: 0.5375}
  interaction: {federate: 0.6227, executive: 0.5375}
  delivery: {federate: 0.6227, executive: 0.2825}
  advance: {federate: 23.62, executive: 16.94}
  grant: {federate: 23.62, executive: 16.94}
  query: {federate: 23.62, executive: 16.94}
  region: {federate: 23.62, executive: 43.57}
