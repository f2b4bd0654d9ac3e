# For 'tactus predict groups': the streams follow from where regions overlap.
format: 1
groups: 2
space: {x: 100, y: 100}
updates:
  - {name: West tanks, from: Army, ranges: {x: [0, 40], y: [0, 50]}, changes: 30}
  - {name: East tanks, from: Army, ranges: {x: [60, 100], y: [0, 50]}, changes: 20}
  - {name: Aircraft, from: Air, ranges: {y: [40, 100]}, changes: 25}
subscriptions:
  - {by: West radar, ranges: {x: [0, 50]}}
  - {by: East radar, ranges: {x: [50, 100]}}
  - {by: Artillery, ranges: {x: [20, 70], y: [0, 30]}}
  - {by: Logger, ranges: {}}
