# Reference model II, synchronous entity passing: the press keeps a part until the paint shop has room for it.
# Word of that room must come back at once, so the way back has no lookahead.
format: 1
name: Bounded buffer
components:
  Parts: {type: source, every: {exponential: 10}, count: 400, to: Press}
  Press: {type: centre, service: {uniform: [4, 8]}, to: Paint}
  Paint: {type: centre, service: {exponential: 8}, capacity: 2, when-full: block, to: Done}
  Done: {type: sink}
partitions:
  First: [Parts, Press]
  Second: [Paint, Done]
