# A model with one component that another package runs. Start that first: python3 oven.py 15170
format: 1
name: Bakery
components:
  Dough: {type: source, every: 4, count: 20, attributes: {flour: {choice: [wheat, rye, spelt]}, grams: {choice: [500, 1000]}}, to: Oven}
  Oven:
    type: package
    address: 15170
    # The package has only numbers, and calls its attributes a1 and a2.
    wrapper: {numbers-only: true, rename: {flour: a1, grams: a2}}
    to: Sorting
  Sorting: {type: router, to: [{component: Dark, when: {flour: rye}}, Light]}
  Dark: {type: sink}
  Light: {type: sink}
