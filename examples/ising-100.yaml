# A chain of 100 spins in an oscillating transverse field.
qubits: 100
interval: [0, 2]
terms:
  - sum(q, 0, 98, Z(q)*Z(q + 1))
  - cos(3*t)*sum(q, 0, 99, X(q))
