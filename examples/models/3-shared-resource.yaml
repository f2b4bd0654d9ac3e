# Reference model III, a shared resource: one repairer serves the machines of two factories, one at a time.
format: 1
name: Shared resource
components:
  Castings: {type: source, every: {exponential: 12}, to: Lathe}
  Lathe: {type: centre, service: 7, fails-after: {exponential: 60}, repair: {erlang: [2, 15]}, repairer: Repairer, to: Shafts}
  Shafts: {type: sink}

  Sheets: {type: source, every: {exponential: 10}, to: Press}
  Press: {type: centre, service: 5, fails-after: {exponential: 40}, repair: {erlang: [2, 15]}, repairer: Repairer, to: Panels}
  Panels: {type: sink}

  Repairer: {type: pool, tokens: 1}
run: {until: 3000, warm-up: 300}
partitions:
  First: [Castings, Lathe, Shafts, Repairer]
  Second: [Sheets, Press, Panels]
