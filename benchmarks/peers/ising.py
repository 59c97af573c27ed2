"""The propagator of peers/ising.c, by the usual tool of mpmath or of QuTiP.

    ising.py mpmath|qutip QUBITS      prints "re im" for each entry, row by row
"""

import sys


def with_mpmath(qubits):
    from mpmath import cos, mp, mpc, nstr, odefun

    mp.dps = 50
    size = 2**qubits
    bonds = [qubits - 1 - 2 * bin((r ^ r >> 1) % (size // 2)).count("1") for r in range(size)]

    def slope(t, u):
        drive = cos(3 * t)
        return [
            -1j * (bonds[e // size] * u[e] + drive * sum(u[e ^ size << q] for q in range(qubits)))
            for e in range(size * size)
        ]

    identity = [mpc(e % (size + 1) == 0) for e in range(size * size)]
    return [(nstr(z.real, 55), nstr(z.imag, 55)) for z in odefun(slope, 0, identity)(2)]


def with_qutip(qubits):
    import numpy
    import qutip

    def on(operator, q):
        return qutip.tensor([operator if i == q else qutip.qeye(2) for i in range(qubits)])

    bonds = sum(on(qutip.sigmaz(), q) * on(qutip.sigmaz(), q + 1) for q in range(qubits - 1))
    field = sum(on(qutip.sigmax(), q) for q in range(qubits))
    hamiltonian = [bonds, [field, lambda t: numpy.cos(3 * t)]]
    options = {"method": "vern9", "atol": 1e-14, "rtol": 1e-14, "nsteps": 10**6}
    unitary = qutip.propagator(hamiltonian, 2, options=options)
    return [(repr(float(z.real)), repr(float(z.imag))) for z in unitary.full().ravel()]


for entry in {"mpmath": with_mpmath, "qutip": with_qutip}[sys.argv[1]](int(sys.argv[2])):
    print(*entry)
