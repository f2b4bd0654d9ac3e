# Reference model I, asynchronous entity passing: parts go from one factory to the next, and nothing comes back.
format: 1
name: Asynchronous
components:
  Parts: {type: source, every: {exponential: 10}, count: 500, to: Press}
  Press: {type: centre, service: {uniform: [6, 10]}, to: Paint}
  Paint:
    type: centre
    service: {triangular: [4, 7, 10]}
    fails-after: {exponential: 200}
    repair: {lognormal: [15, 5]}
    to: Done
  Done: {type: sink}
run: {replications: 3}
partitions:
  First: [Parts, Press]
  Second: [Paint, Done]
