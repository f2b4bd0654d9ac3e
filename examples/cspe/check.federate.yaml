format: 1
name: Check
federation: Factory
federates: [Press, Paint, Check]
receives-from: [Paint]
sends-to: [Press]
