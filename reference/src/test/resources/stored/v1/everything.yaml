# Stored with format 1. Never edit this file: every later release must read it as it is.
version: 1
qubits: n
interval: [-1/4, pi/2]
parameters: {n: 2, w: 3, half: 1/sqrt(2), envelope: sin(w*t)^2, hop: X0 X1 + Y0 Y1}
breakpoints: [1, 0.5]
qubitOrder: little
terms:
  - Z0*Z1 + 0.3*Z0 - 1.5e-1
  - envelope*hop
  - {operator: "step(t - 0.5)*Z1 + abs(t - 1)*Y0", basis: hadamard}
  - {entries: [[0, 3, "exp(i*t)"], [1, 1, "-t"]], basis: qft, coefficient: t/2}
  - operator: tanh(t)**2*Z0
    basis:
      matrix: [[half, half, 0, 0], [i*half, -i*half, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]
bounds: {lambda: 50, lambdaMax: 3, derivativeMax: 7, upsilon: 50 + t^2, K: 1}
