# Reference model VI, a shared conveyor: one belt runs through both factories, and each loads it.
# When packing falls behind, the belt fills back across the border and stops the machines of both.
format: 1
name: Shared conveyor
components:
  North parts: {type: source, every: {exponential: 10}, class: gear, to: North mill}
  North mill: {type: centre, service: 5, to: North belt}
  North belt: {type: conveyor, time: 8, places: 4, to: South belt}

  South parts: {type: source, every: {exponential: 15}, class: case, to: South mill}
  South mill: {type: centre, service: 8, to: South belt}
  South belt: {type: conveyor, time: 6, places: 3, to: Packing}

  Packing: {type: centre, service: {by-class: {gear: {exponential: 4}, case: 7}}, capacity: 0, when-full: block, to: Shipped}
  Shipped: {type: sink}
run: {count: 300}
partitions:
  North: [North*]
  South: [South*, Packing, Shipped]
