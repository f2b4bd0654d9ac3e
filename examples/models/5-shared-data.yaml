# Reference model V, a shared data structure: two factories draw on one stock, and a supplier fills it.
# Each access is whole, and sees all that came before it in time. An order that finds too little is lost.
format: 1
name: Shared data
components:
  Stock: {type: store, holds: {bolts: 40, nuts: 40}}

  Deliveries: {type: source, every: 50, attributes: {part: {choice: [bolts, nuts]}}, to: Refill}
  Refill: {type: access, store: Stock, key: {attribute: part}, add: 30, into: stock, to: Delivered}
  Delivered: {type: sink}

  North orders: {type: source, every: {exponential: 10}, attributes: {part: {choice: {bolts: 2, nuts: 1}}}, to: North draw}
  North draw: {type: access, store: Stock, key: {attribute: part}, take: 3, to: North shop}
  North shop: {type: centre, service: 6, to: North done}
  North done: {type: sink}

  South orders: {type: source, every: {exponential: 15}, to: South draw}
  South draw: {type: access, store: Stock, key: nuts, take: {choice: {2: 3, 8: 1}}, into: left, to: South shop}
  South shop: {type: centre, service: 9, to: South done}
  South done: {type: sink}
run: {until: 2000}
partitions:
  North: [Stock, Deliveries, Refill, Delivered, North*]
  South: [South*]
