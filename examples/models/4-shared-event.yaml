# Reference model IV, a shared event: an alarm closes the doors of both factories at the same moment, and both open 30 later.
format: 1
name: Shared event
components:
  Alarm:
    type: source
    every: {uniform: [200, 400]}
    route: all
    to:
      - North door.close
      - South door.close
      - {component: North door.open, delay: 30}
      - {component: South door.open, delay: 30}

  North orders: {type: source, every: {exponential: 10}, to: North door}
  North door: {type: gate, to: North shop}
  North shop: {type: centre, service: {normal: [7, 2]}, to: North done}
  North done: {type: sink}

  South orders: {type: source, every: {exponential: 6}, to: South door}
  South door: {type: gate, to: South shop}
  South shop: {type: centre, servers: 2, service: {normal: [9, 2]}, to: South done}
  South done: {type: sink}
run: {until: 5000, replications: 3}
partitions:
  North: [Alarm, North*]
  South: [South*]
