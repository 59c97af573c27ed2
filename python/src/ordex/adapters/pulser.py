"""A Pulser sequence, as the Hamiltonian that Pulser's emulator makes of it, in rad/µs and µs."""

from dataclasses import replace
from fractions import Fraction

import pulser

from ordex.adapters import _wires
from ordex.adapters._symbol import exact
from ordex.errors import InvalidInputError
from ordex.forms import Array, Context, Hamiltonian, System


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    try:
        from pulser_simulation import QutipEmulator

        from ordex.adapters import qutip
    except ImportError:
        raise InvalidInputError("reading a sequence needs pulser-simulation; install it") from None
    if isinstance(value, pulser.Sequence):
        try:
            value = QutipEmulator.from_sequence(value)
        except ValueError as fault:
            raise InvalidInputError(f"Pulser cannot emulate the sequence: {fault}") from None
    if not isinstance(value, QutipEmulator):
        return None
    if noise := value.noise_model.noise_types:
        raise InvalidInputError(f"the emulator has noise, {noise}; give the sequence itself")
    # The public get_hamiltonian evaluates this at one time, and would leave only samples.
    own = value._current_hamiltonian
    interval = ("0", exact(Fraction(int(value.total_duration_ns), 1000)))
    source = qutip.hamiltonian(own._hamiltonian, Context(interval))
    assert source is not None
    # As numbers the atoms would be sorted, and the matrices keep the register's order.
    atoms = tuple(map(str, own.noise_trajectory.register.qubit_ids))
    return replace(source, wires=atoms, interval=interval, assumed=())


def candidate(value: object, system: System) -> Array | None:
    if not isinstance(value, pulser.backend.Results):
        return None
    if "state" not in value.get_result_tags() or not hasattr(value.final_state, "to_qobj"):
        raise InvalidInputError(
            "the results hold no state from QutipBackendV2; give the amplitudes"
        )
    final = value.final_state.to_qobj()
    if not final.isket:
        raise InvalidInputError("the state is mixed, and ordex has no open systems")
    return _wires.labelled(final.full().ravel(), list(map(str, value.atom_order)), system)
