# A field that is switched on suddenly. The jump must be listed as a breakpoint.
qubits: 2
interval: [0, 1]
breakpoints: [0.4]
terms:
  - Z0*Z1
  - step(t - 0.4)*(X0 + 0.5*Y1)
