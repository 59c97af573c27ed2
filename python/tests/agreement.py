"""Holds what ordex read against a library's own numbers."""

import numpy as np
from scipy.linalg import expm

import ordex


def assert_reads(problem, matrix_at, times=1):
    """One step's exponentials sample H in its middle, so so many steps sample it that often."""
    start, end = (float(one) for one in problem._context.interval)
    width = (end - start) / times
    expected = np.eye(np.prod(problem.dimensions))
    for step in range(times):
        for term in matrix_at(start + (step + 0.5) * width):
            expected = expm(-1j * width * np.asarray(term)) @ expected
    ours = ordex.trotter(problem, order=1, steps=times, digits=12).unitary
    np.testing.assert_allclose(ours, expected, rtol=0, atol=1e-10)


def generating(unitary, **options):
    """A problem whose propagator is this matrix, with eigenvalues that SciPy finds."""
    from scipy.linalg import schur

    diagonal, basis = schur(np.asarray(unitary, dtype=complex), output="complex")
    generator = basis @ np.diag(-np.angle(np.diag(diagonal))) @ basis.conj().T
    return ordex.Problem((generator + generator.conj().T) / 2, (0, 1), **options)


def assert_is(candidate, unitary, **options):
    result = ordex.check(generating(unitary, **options), candidate, no_diagnosis=True)
    assert result.verdict == "holds", str(result)
