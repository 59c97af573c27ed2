# Two coupled spins in an oscillating transverse field.
qubits: 2
interval: [0, 1]
parameters: {w: 3}
terms:
  - Z0*Z1 + 0.3*Z0
  - cos(w*t)*(X0 + X1)
