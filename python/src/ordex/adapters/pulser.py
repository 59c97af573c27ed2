"""A Pulser sequence, as the Hamiltonian that Pulser's emulator makes of it, in rad/µs and µs."""

from dataclasses import replace
from fractions import Fraction

import pulser

from ordex.adapters._symbol import exact
from ordex.errors import InvalidInputError
from ordex.forms import Context, Hamiltonian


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
    return replace(source, wires=tuple(own.noise_trajectory.register.qubit_ids), interval=interval)
