"""SciPy's sparse matrices and arrays."""

import numpy as np
from scipy import sparse

from ordex.errors import InvalidInputError
from ordex.forms import Array, Context, Hamiltonian, Matrix, Part, QubitOrder, System


def matrix(value: object, qubit_order: QubitOrder | None = None) -> Matrix:
    """A sparse operator, which is never made dense."""
    entries = sparse.coo_array(value, copy=True)
    if entries.ndim != 2 or entries.shape[0] != entries.shape[1]:
        raise InvalidInputError(f"an operator must be square, but has the shape {entries.shape}")
    entries.sum_duplicates()
    entries.eliminate_zeros()
    rows, columns = entries.row.astype(np.int64), entries.col.astype(np.int64)
    return Matrix(int(entries.shape[0]), rows, columns, entries.data, qubit_order)


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    return Hamiltonian(((Part(matrix(value)),),)) if sparse.issparse(value) else None


def candidate(value: object, system: System) -> Array | None:
    return Array(sparse.coo_array(value).toarray()) if sparse.issparse(value) else None


state = candidate
