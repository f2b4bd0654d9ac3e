format: 1
name: Press
federation: Factory
federates: [Press, Paint, Check]
receives-from: [Check]
sends-to: [Paint]
