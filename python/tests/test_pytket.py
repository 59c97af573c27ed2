import numpy as np
import pytest
import sympy
from agreement import assert_is
from pytket import Circuit, OpType, passes
from pytket.architecture import Architecture
from pytket.circuit import CircBox, PauliExpBox, QControlBox, Unitary2qBox
from pytket.pauli import Pauli
from pytket.predicates import CompilationUnit
from scipy.stats import unitary_group

import ordex


def mixed():
    circuit = Circuit(4).Rx(0.2, 0).CX(0, 1).SWAP(0, 2).Ry(0.3, 2).SWAP(2, 3).ZZPhase(0.3, 0, 3)
    return circuit.CX(1, 3).Rz(0.4, 3).CX(2, 1).CX(0, 2).XXPhase(0.2, 0, 1).CX(3, 2)


def test_gates_have_the_matrices_that_pytket_gives_them():
    draw = np.random.default_rng(1)
    circuit = Circuit(3)
    shapes = {
        (0, 1): "X Y Z H S Sdg T Tdg SX SXdg V Vdg",
        (1, 1): "Rx Ry Rz U1",
        (2, 1): "U2 PhasedX",
        (3, 1): "U3 TK1",
        (0, 2): "CX CY CZ SWAP ECR",
        (1, 2): "XXPhase YYPhase ZZPhase ISWAP CRy",
        (3, 2): "TK2",
        (1, 3): "PhaseGadget",
    }
    for (angles, width), names in shapes.items():
        for name in names.split():
            qubits = draw.permutation(3)[:width].tolist()
            circuit.add_gate(getattr(OpType, name), draw.uniform(-2, 2, angles).tolist(), qubits)
    circuit.add_gate(PauliExpBox([Pauli.X, Pauli.Y], 0.3), [2, 0])
    circuit.add_gate(Unitary2qBox(unitary_group.rvs(4, random_state=1)), [2, 1])
    circuit.add_gate(QControlBox(CircBox(Circuit(1).Rx(0.3, 0).add_phase(0.2))), [1, 0])
    unitary = circuit.get_unitary()
    assert_is(circuit.measure_all(), unitary)


def test_an_implicit_permutation_is_the_final_layout():
    circuit = mixed()
    circuit.replace_SWAPs()
    assert circuit.has_implicit_wireswaps
    assert_is(circuit, mixed().get_unitary())


@pytest.mark.parametrize("optimises", [False, True])
def test_a_compilation_unit_brings_its_placement_and_a_placed_circuit_is_refused(optimises):
    unit = CompilationUnit(mixed())
    passes.DefaultMappingPass(Architecture([(k, k + 1) for k in range(5)])).apply(unit)
    if optimises:
        passes.FullPeepholeOptimise().apply(unit)
    assert_is(unit, mixed().get_unitary())
    with pytest.raises(ValueError, match="CompilationUnit"):
        ordex.check(ordex.Problem("X3", (0, 1)), unit.circuit)


@pytest.mark.parametrize(
    ("circuit", "reason"),
    [
        (Circuit(1).Rx(sympy.Symbol("a"), 0), "free symbols"),
        (Circuit(1).Reset(0), "resets"),
        (Circuit(1, 1).X(0, condition_bits=[0], condition_value=1), "classical control"),
    ],
)
def test_what_is_not_understood_is_refused(circuit, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.check(ordex.Problem("X0", (0, 1)), circuit)
