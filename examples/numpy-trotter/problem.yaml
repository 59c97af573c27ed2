# The Hamiltonian of simulate.py: two spins in a rotating field.
qubits: 2
interval: [0.5, 2]
terms:
  - Z0*Z1 + 0.3*Z0
  - cos(3*t)*X0 + sin(3*t)*Y1
