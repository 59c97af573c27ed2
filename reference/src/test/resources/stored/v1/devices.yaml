# The keys of format 1 for qudits, pulses and sums. H is diagonal, so U has a closed form.
dimensions: [3, 2]
interval: [0, 2]
pulses:
  held: {dt: 0.5, start: 0.5, values: [1, 3], interpolation: hold, outside: zero}
  ramp: {times: [0, 1], values: [0, 2+i], interpolation: linear, outside: hold}
  cube: {times: [0, 0.5, 1.5, 2], values: [0, 0.125, 3.375, 8], interpolation: cubic}
  given: {times: [0, 1, 2], polynomials: [[0, 0, 3], [1]]}
terms:
  - held(t)*dag(destroy(0))*destroy(0)
  - (ramp(t) + conj(ramp(t)))/2*ketbra(0, 2, 2)
  - operator: sum(q, 1, 2, Z(mod(2*q + 1, 2)))
    coefficient: cube(t) + given(t)
    split: true
  - (max(0, t - 1) + floor(t))*num(0)
