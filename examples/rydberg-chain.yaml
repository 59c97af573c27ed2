# A line of Rydberg atoms, swept from the ground state toward the ordered state 1010101.
# Times are in µs, and frequencies in rad/µs. Atoms p and q interact by V/|p - q|^6.
qubits: n
interval: [0, T]
parameters:
  n: 7
  T: 3
  V: 2*pi*8
  rabi: 2*pi*2*sin(pi*t/T)
  detuning: 2*pi*5*(2*t/T - 1)
terms:
  - rabi/2*sum(q, 0, n - 1, X(q))
  - -detuning*sum(q, 0, n - 1, num(q))
  - sum(p, 0, n - 1, sum(q, p + 1, n - 1, V/(q - p)^6*num(p)*num(q)))
