# A short kick on a slow spin: compare `plan` with --method constant and --method adaptive.
qubits: 1
interval: [0, 2]
parameters: {centre: 0.8, width: 0.01}
terms:
  - Z0/2
  - exp(-((t - centre)/width)^2)/(width*sqrt(pi))*X0
