format: 1
name: Paint
federation: Factory
federates: [Press, Paint, Check]
receives-from: [Press]
sends-to: [Check]
