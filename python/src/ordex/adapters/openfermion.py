"""OpenFermion's qubit operators. Qubit 0 is the top bit, and its Trotter code sorts the strings."""

import openfermion

from ordex import adapters
from ordex.adapters import _operators
from ordex.errors import InvalidInputError
from ordex.forms import Context, Hamiltonian


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    if isinstance(value, openfermion.FermionOperator | openfermion.PolynomialTensor):
        raise InvalidInputError("map the fermions to qubits first, as with jordan_wigner(operator)")
    if not isinstance(value, openfermion.QubitOperator | openfermion.IsingOperator):
        return None
    weights = ((key, value.terms[key]) for key in sorted(value.terms))
    parts = _operators.pauli_parts(
        (key, one if isinstance(one, float | complex) else adapters.coefficient(one, context))
        for key, one in weights
    )
    return Hamiltonian(_operators.each_alone(parts), qubit_order="big")
