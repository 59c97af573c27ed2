"""A fourth-order Trotter simulator with one bug, for `ordex check` to find.

    python3 simulate.py STEPS OUT.npy [--fixed]
"""

import sys

import numpy as np

I = np.eye(2)
X = np.array([[0, 1], [1, 0]])
Y = np.array([[0, -1j], [1j, 0]])
Z = np.diag([1, -1])

START, END = 0.5, 2.0
TERMS = [
    lambda t: np.kron(Z, Z) + 0.3 * np.kron(Z, I),
    lambda t: np.cos(3 * t) * np.kron(X, I) + np.sin(3 * t) * np.kron(I, Y),
]


def exponential(h, duration):
    energies, states = np.linalg.eigh(h)
    return (states * np.exp(-1j * energies * duration)) @ states.conj().T


def step(order, t, dt, fixed):
    u = np.eye(4)
    if order == 2:
        for term in TERMS + TERMS[::-1]:
            u = exponential(term(t + dt / 2), dt / 2) @ u
        return u
    # The bug: Suzuki's formula has 2k - 1 here, and k is half the order.
    k = order // 2 if fixed else order
    s = 1 / (4 - 4 ** (1 / (2 * k - 1)))
    for share in (s, s, 1 - 4 * s, s, s):
        u = step(order - 2, t, share * dt, fixed) @ u
        t += share * dt
    return u


def propagator(steps, fixed):
    dt = (END - START) / steps
    u = np.eye(4)
    for n in range(steps):
        u = step(4, START + n * dt, dt, fixed) @ u
    return u


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[3:] not in ([], ["--fixed"]):
        sys.exit(__doc__)
    np.save(sys.argv[2], propagator(int(sys.argv[1]), fixed=len(sys.argv) > 3))
