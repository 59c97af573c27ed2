# A two-level atom in a driven cavity, which is cut off at 12 levels. Level 1 of the atom is excited.
dimensions: [2, 12]
interval: [0, 20]
parameters:
  cavity: 1
  atom: 1.05
  g: 0.1
  drive: 0.08*sin(pi*t/20)^2*cos(cavity*t)
  emit: create(1)*destroy(0)
terms:
  - cavity*num(1) + atom*num(0)
  - g*(emit + dag(emit))
  - drive*(create(1) + destroy(1))
