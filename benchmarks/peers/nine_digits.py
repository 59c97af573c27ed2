"""QuTiP's solver on the problems that ordex is timed on at nine digits.

    nine_digits.py WORK FOLDER

Writes the problem for ordex as FOLDER/problem.yaml and QuTiP's result as FOLDER/qutip.npy. Prints
the seconds of the solver alone, and then the initial state's bits unless the result is a matrix.
"""

import itertools
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import qutip
from scipy import sparse


@dataclass
class Work:
    """A problem in both forms. The tolerance is the power of ten whose error is nearest 1e-9."""

    problem: str
    hamiltonian: qutip.QobjEvo
    end: float
    tolerance: float
    state: str = ""


def on(dimensions: list[int], factors: dict[int, qutip.Qobj]) -> qutip.Qobj:
    return qutip.tensor([factors.get(q, qutip.qeye(d)) for q, d in enumerate(dimensions)]).to("csr")


def ising(qubits: int, state: str) -> Work:
    levels, z = [2] * qubits, qutip.sigmaz()
    bonds = sum(on(levels, {q: z, q + 1: z}) for q in range(qubits - 1))
    field = sum(on(levels, {q: qutip.sigmax()}) for q in range(qubits))
    problem = f"""qubits: {qubits}
interval: [0, 2]
terms:
  - {" + ".join(f"Z{q}*Z{q + 1}" for q in range(qubits - 1))}
  - cos(3*t)*({" + ".join(f"X{q}" for q in range(qubits))})
"""
    return Work(problem, qutip.QobjEvo([bonds, [field, lambda t: np.cos(3 * t)]]), 2, 1e-11, state)


def transmons(count: int, tolerance: float) -> Work:
    """A chain of three-level transmons in the frame of a DRAG pulse on the first, in ns."""
    levels, a, n = [3] * count, qutip.destroy(3), qutip.num(3)
    times = np.linspace(0, 40, 81)
    gauss = 0.16 * np.exp(-(((times - 20) / 8) ** 2) / 2)
    samples = np.round(gauss - 1j * gauss * (times - 20) / 64 / 1.9, 8)
    idle = sum(on(levels, {q: 0.4 * q * n - 0.95 * n * (n - 1)}) for q in range(count))
    terms = [f"0.4*{q}*num({q}) - 0.95*num({q})*(num({q}) - 1)" for q in range(count)]
    for q in range(count - 1):
        hop = 0.02 * on(levels, {q: a.dag(), q + 1: a})
        idle += hop + hop.dag()
        terms.append(f"0.02*(create({q})*destroy({q + 1}) + destroy({q})*create({q + 1}))")
    terms.append("(W(t)*create(0) + conj(W(t))*destroy(0))/2")
    problem = f"""dimensions: {levels}
interval: [0, 40]
pulses:
  W:
    dt: 0.5
    interpolation: cubic
    values: [{", ".join(f"{w.real:.8f}{w.imag:+.8f}i" for w in samples)}]
terms:
""" + "".join(f"  - {term}\n" for term in terms)
    drive = [
        [on(levels, {0: operator / 2}), qutip.coefficient(values, tlist=times, order=3)]
        for operator, values in [(a.dag(), samples), (a, samples.conj())]
    ]
    return Work(problem, qutip.QobjEvo([idle, *drive]), 40, tolerance)


def hydrogen_chain(atoms: int) -> dict[tuple[int, int], float]:
    """The Jordan-Wigner form in STO-3G, as weights of X^x Z^z for bit masks x and z."""
    from pyscf import ao2mo, gto, scf

    molecule = gto.M(atom=[("H", (0, 0, k)) for k in range(atoms)], basis="sto-3g", verbose=0)
    field = scf.RHF(molecule).run()
    one = field.mo_coeff.T @ field.get_hcore() @ field.mo_coeff
    two = ao2mo.restore(1, ao2mo.kernel(molecule, field.mo_coeff), atoms)
    strings: dict[tuple[int, int], float] = defaultdict(float, {(0, 0): molecule.energy_nuc()})

    def add(weight: float, raised: list[int], lowered: list[int]) -> None:
        product = [(0, 0, weight)]
        for mode, sign in [(m, 0.5) for m in raised] + [(m, -0.5) for m in lowered]:
            bit = 1 << (2 * atoms - 1 - mode)
            before = (1 << 2 * atoms) - 2 * bit
            product = [
                (x ^ bit, z ^ before ^ own, w * half * (-1 if z & bit else 1))
                for x, z, w in product
                for own, half in [(0, 0.5), (bit, sign)]
            ]
        for x, z, w in product:
            strings[x, z] += w

    for p, q, s in itertools.product(range(atoms), range(atoms), range(2)):
        add(one[p, q], [2 * p + s], [2 * q + s])
        for r, u, v in itertools.product(range(atoms), range(atoms), range(2)):
            add(two[p, q, r, u] / 2, [2 * p + s, 2 * r + v], [2 * u + v, 2 * q + s])
    return {masks: round(w, 12) for masks, w in strings.items() if abs(w) > 1e-10}


def molecule(atoms: int, tolerance: float) -> Work:
    """The Hartree-Fock state of a chain of hydrogen atoms 1 Å apart, in atomic units."""
    qubits = 2 * atoms
    index = np.arange(1 << qubits)
    by_flips: dict[int, list[tuple[int, float]]] = defaultdict(list)
    terms = []
    for (x, z), weight in hydrogen_chain(atoms).items():
        by_flips[x].append((z, weight))
        codes = [(x >> b & 1) + 2 * (z >> b & 1) for b in reversed(range(qubits))]
        letters = [f"*{' XZY'[code]}{q}" for q, code in enumerate(codes) if code]
        terms.append(f"{weight * (-1) ** (codes.count(3) // 2):+.12f}{''.join(letters)}")
    rows, columns, values = [], [], []
    for x, group in by_flips.items():
        entries = sum(w * (-1.0) ** np.bitwise_count(index & z) for z, w in group)
        kept = np.flatnonzero(np.abs(entries) > 1e-13)
        rows.append(kept ^ x)
        columns.append(kept)
        values.append(entries[kept])
    matrix = sparse.csr_matrix(
        (np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))),
        shape=(len(index), len(index)),
    )
    problem = f"qubits: {qubits}\ninterval: [0, 2]\nterms:\n  - {' '.join(terms)}\n"
    hamiltonian = qutip.QobjEvo(qutip.Qobj(matrix, dims=[[2] * qubits] * 2))
    return Work(problem, hamiltonian, 2, tolerance, "1" * atoms + "0" * atoms)


WORKS: dict[str, Callable[[], Work]] = {
    "ising-state": lambda: ising(18, "0" * 18),
    "ising-matrix": lambda: ising(10, ""),
    "molecule": lambda: molecule(8, 1e-11),
    "transmons": lambda: transmons(5, 1e-12),
    "transmon": lambda: transmons(1, 1e-11),
}


def main(name: str, folder: Path) -> None:
    work = WORKS[name]()
    (folder / "problem.yaml").write_text(work.problem)
    levels = work.hamiltonian.dims[0]
    if work.state:
        initial = qutip.basis(levels, [int(bit) for bit in work.state])
    else:
        initial = qutip.qeye(levels).to("dense")
    options = {
        "method": "vern9",
        "atol": work.tolerance,
        "rtol": work.tolerance,
        "nsteps": 10**8,
        "normalize_output": False,
    }
    start = time.monotonic()
    solved = qutip.sesolve(work.hamiltonian, initial, [0, work.end], options=options)
    print(time.monotonic() - start, work.state)
    np.save(folder / "qutip.npy", solved.states[-1].full())


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
