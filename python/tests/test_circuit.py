"""Qiskit loads what `circuit` writes, and finds the formula's unitary, with its phase."""

import numpy as np
import pytest
from qiskit import qasm2, qasm3
from qiskit.quantum_info import Operator, SparsePauliOp
from scipy.linalg import expm

import ordex

PROBLEM = """
qubits: 3
interval: [0.5, 2]
qubitOrder: {qubit_order}
terms:
  - 0.7*X0*Y1*Z2 + t*Z0*Z1 + 0.3*t^2
  - cos(3*t)*Y0 - 0.4*X1 + step(t - 1.1)*Z2
  - {{operator: 0.6*Z0*Y2 + t*X1, basis: hadamard}}
"""


def terms(t):
    """Qiskit's labels end with qubit 0."""
    return [
        SparsePauliOp(["ZYX", "IZZ", "III"], [0.7, t, 0.3 * t**2]),
        SparsePauliOp(["IIY", "IXI", "ZII"], [np.cos(3 * t), -0.4, float(t >= 1.1)]),
        SparsePauliOp(["YIX", "IZI"], [-0.6, t]),
    ]


def step(order, start, length):
    if order == 4:
        s = 1 / (4 - 4 ** (1 / 3))
        shares = [s, s, 1 - 4 * s, s, s]
        starts = start + length * np.cumsum([0, *shares[:-1]])
        factors = [step(2, at, share * length) for at, share in zip(starts, shares, strict=True)]
    else:
        factors = [expm(-1j * length / order * h.to_matrix()) for h in terms(start + length / 2)]
        factors += factors[::-1] if order == 2 else []
    return np.linalg.multi_dot(factors[::-1])


@pytest.mark.parametrize(
    ("version", "order", "qubit_order"),
    [(2, 1, "little"), (2, 2, "big"), (2, 4, "little"), (3, 2, "little"), (3, 4, "big")],
)
def test_qiskit_finds_the_formula_and_the_counts(version, order, qubit_order, tmp_path):
    problem = tmp_path / "problem.yaml"
    problem.write_text(PROBLEM.format(qubit_order=qubit_order))
    written = ordex.circuit(problem, order=order, steps=2, qasm=version)
    loaded = (qasm2 if version == 2 else qasm3).loads(written.qasm)

    expected = step(order, 1.25, 0.75) @ step(order, 0.5, 0.75)
    np.testing.assert_allclose(Operator(loaded).data, expected, rtol=0, atol=1e-12)
    in_order = loaded if qubit_order == "little" else loaded.reverse_bits()
    formula = ordex.trotter(problem, order=order, steps=2, digits=14).unitary
    np.testing.assert_allclose(Operator(in_order).data, formula, rtol=0, atol=1e-12)
    assert written.gates == loaded.size()
    assert written.two_qubit_gates == loaded.num_nonlocal_gates()
    assert written.depth == loaded.depth()
