import numpy as np
import pytest
from qiskit import QuantumCircuit
from qiskit.quantum_info import Operator, SparsePauliOp, Statevector
from scipy import sparse

import ordex

H = SparsePauliOp("IX", 0.4)
Z0 = SparsePauliOp("IZ")
CIRCUIT = QuantumCircuit(2)
CIRCUIT.rx(0.8, 0)
START = Statevector.from_label("01")
END = START.evolve(CIRCUIT)
SERIES = {"times": [0, 1], "epsilon": 1e-6}
SPIN = [-1, -np.cos(0.8)]


@pytest.mark.parametrize(
    ("hamiltonian", "candidate", "options"),
    [
        (H.to_matrix(), CIRCUIT, {}),
        (sparse.csr_array(H.to_matrix()), Operator(CIRCUIT), {}),
        (["0.2*X0", H.to_matrix() / 2], CIRCUIT.to_gate(), {}),
        (H.to_matrix(), END, {"state": START}),
        (H.to_matrix(), SPIN, {"state": START.data, "observe": Z0, **SERIES}),
        ("0.4*X0", END, {"state": START.data}),
        ("0.4*X0", END.data, {"state": START}),
        ("0.4*X0", END, {"state": "01"}),
        ("0.4*X0", SPIN, {"state": START, "observe": Z0.to_matrix(), **SERIES}),
    ],
)
def test_a_bare_array_beside_an_object_of_qiskit_needs_its_order(hamiltonian, candidate, options):
    def verdict(order):
        problem = ordex.Problem(hamiltonian, (0, 1), qubits=2, qubit_order=order)
        return ordex.check(problem, candidate, no_diagnosis=True, **options).verdict

    with pytest.raises(ordex.InvalidInputError, match=r"is unclear.*qubit_order="):
        verdict(None)
    assert (verdict("little"), verdict("big")) == ("holds", "violated")


def test_a_saved_array_is_bare_too(tmp_path):
    np.save(tmp_path / "state.npy", START.data)
    problem = ordex.Problem("0.4*X0", (0, 1), qubits=2)
    with pytest.raises(ordex.InvalidInputError, match="order of state"):
        ordex.check(problem, END, state=tmp_path / "state.npy")
    with pytest.raises(ordex.InvalidInputError, match="order of candidate"):
        ordex.check(problem, tmp_path / "state.npy", state=START)


def test_no_order_is_asked_for_where_it_is_clear():
    problem = ordex.Problem("0.4*X0", (0, 1), qubits=2)
    assert ordex.check(problem, CIRCUIT)
    assert ordex.check(problem, END, state=START)
    assert ordex.check(ordex.Problem([H / 2, H.to_matrix() / 2], (0, 1)), END.data, state=START)
    assert ordex.check(problem, END, state="1,0")
    assert ordex.check(problem, Statevector(CIRCUIT), state="00")
    one = QuantumCircuit(1)
    one.rx(0.8, 0)
    assert ordex.check(ordex.Problem(np.array([[0, 0.4], [0.4, 0]]), (0, 1)), one)
