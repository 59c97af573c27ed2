"""QuTiP's Qobj, QobjEvo, coefficients and results. The first factor is the top digit."""

import math
import numbers
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import qutip
from numpy.typing import NDArray
from qutip.core.cy import coefficient as kinds

from ordex import _system
from ordex.adapters import _operators, _tracing, _wires, scipy
from ordex.errors import InvalidInputError
from ordex.forms import (
    ROUNDOFFS,
    Array,
    Coefficient,
    Context,
    Hamiltonian,
    Part,
    Pulse,
    System,
    literal,
)

# What QuTiP's strings may hold and ordex's expressions may not.
_PYTHON = re.compile(
    r"[<>%\[]|[=!]=|//|\b(np\.|spe\.|if\b|(a\w+h|log10|zerf|real|imag|norm|arg|pow)\()"
)
# Names that suit QuTiP's args, but that ordex's expressions have built in.
_BUILT_IN = re.compile(r"\b(?:(?:[IXYZ]\d+)+|step|sign|mod|i)\b(?!\s*\()")


def _levels(value: qutip.Qobj | qutip.QobjEvo) -> tuple[int, ...]:
    """A space of restricted excitations has fewer states than its factors, and counts as one."""
    levels = tuple(int(one) for one in value.dims[0] if one > 1)
    return levels if math.prod(levels) == value.shape[0] else (value.shape[0],)


def _string(text: str, args: Mapping[str, object], context: Context) -> Coefficient:
    names = {**kinds.StrFunctionCoefficient.str_env, **args}
    return _tracing.trace(
        lambda t: eval(text, {**names, "t": t}), Context(context.interval), f"the string {text!r}"
    )


def _samples(times: NDArray[np.float64], powers: NDArray[np.complex128]) -> Coefficient:
    """An array coefficient, from the falling powers at each knot and never from QuTiP's values."""
    moved = np.abs(powers.imag).max(axis=1)
    notes: tuple[str, ...] = ()
    if moved.any() and np.all(moved <= ROUNDOFFS * 2.0**-53 * np.abs(powers).max(axis=1)):
        notes = (f"samples that are real but for up to {moved[-1]:.1e} are taken as real",)
        powers = powers.real.astype(np.complex128)
    # A pulse and its conjugate share one name, which shows that their terms' sum is Hermitian.
    imaginary = powers.imag[powers.imag != 0]
    is_conjugate = imaginary.size > 0 and imaginary[0] < 0
    powers = np.asarray((powers.conj() if is_conjugate else powers) + 0.0, dtype=np.complex128)
    if powers.shape[1] < len(times):
        pulse = Pulse(times, polynomials=powers[::-1].T)
    elif len(powers) <= 2:
        pulse = Pulse(times, powers[-1], "hold" if len(powers) == 1 else "linear", "hold")
    else:
        pulse = Pulse(times, polynomials=powers[::-1, :-1].T, outside="hold")
    own = replace(pulse.coefficient(), assumed=notes)
    return _joined("conj({})", own) if is_conjugate else own


def _joined(template: str, first: Coefficient, second: Coefficient | None = None) -> Coefficient:
    both = first if second is None else first * second
    texts = [one.expression for one in (first, second) if one is not None]
    return replace(both, expression=template.format(*texts))


_COMBINATIONS = {
    kinds.SumCoefficient: "({})+({})",
    kinds.MulCoefficient: "({})*({})",
    kinds.ConjCoefficient: "conj({})",
    kinds.NormCoefficient: "abs({})^2",
}


def _coefficient(value: qutip.Coefficient, context: Context) -> Coefficient:
    """QuTiP shows what a coefficient holds only to `pickle`."""
    kind = type(value)
    if kind is kinds.ConstantCoefficient:
        return Coefficient(literal(value(0)))
    if kind is kinds.InterCoefficient:
        return _samples(*value.__reduce__()[1][:2])
    if kind is kinds.StrFunctionCoefficient:
        text, args = value.__reduce__()[1]
        return _string(text, args, context)
    if kind is kinds.FunctionCoefficient:
        function = next(one for one in value.__reduce__()[2] if callable(one))
        return _tracing.trace(value, Context(context.interval), source=function)
    if kind in _COMBINATIONS:
        inner = [one for one in value.__reduce__()[2] if isinstance(one, qutip.Coefficient)]
        return _joined(_COMBINATIONS[kind], *(_coefficient(one, context) for one in inner))
    raise InvalidInputError(
        f"QuTiP's {kind.__name__} does not show its formula; give the list that it was made from"
    )


def coefficient(value: object, context: Context) -> Coefficient | None:
    if not isinstance(value, qutip.Coefficient):
        return None
    return _coefficient(value.replace_arguments(dict(context.parameters)), context)


def factor(operator: object, value: object, context: Context) -> Coefficient | None:
    if not isinstance(value, str):
        return None
    # Python would read the ^ of an expression as an exclusive or.
    clashes = "^" not in value and context.parameters.keys() & _BUILT_IN.findall(value)
    if clashes or _PYTHON.search(value):
        return _string(value, context.parameters, context)
    return None


def is_pair(first: object, second: object) -> bool:
    if isinstance(second, str):
        return _system.is_scalar(second)
    is_function = callable(second) and not isinstance(second, qutip.Qobj | qutip.QobjEvo)
    is_samples = isinstance(second, np.ndarray) and second.ndim < 2
    return is_function or is_samples or isinstance(second, numbers.Number | Pulse)


def _part(element: object, context: Context) -> Part:
    operator, weight = element if isinstance(element, list) else (element, None)
    if not isinstance(operator, qutip.Qobj):
        raise InvalidInputError(
            "this QobjEvo is a function that returns operators, which cannot be traced;"
            " write H as [h0, [h1, coefficient]]"
        )
    matrix = scipy.matrix(operator.to("CSR").data.as_scipy(), "big")
    return Part(matrix, coefficient(weight, context) or Coefficient())


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    if not isinstance(value, qutip.Qobj | qutip.QobjEvo):
        return None
    if not value.isoper or value.dims[0] != value.dims[1]:
        raise InvalidInputError(
            f"H must be an operator on one space, and this is of type {value.type!r} with the dims"
            f" {value.dims}; ordex has no open systems"
        )
    if isinstance(value, qutip.Qobj):
        elements = [value]
    elif value._feedback_functions or value._solver_only_feedback:
        raise InvalidInputError(
            "H depends on the state by feedback, so its evolution is not linear"
        )
    else:
        elements = value.to_list()
    terms = _operators.each_alone(_part(one, context) for one in elements)
    note = "a QobjEvo's terms are those of its to_list(), which has the constant one last"
    notes = (note,) if len(terms) > 1 else ()
    return Hamiltonian(terms, dimensions=_levels(value), qubit_order="big", assumed=notes)


def candidate(value: object, system: System) -> Array | None:
    if isinstance(value, qutip.solver.Result):
        value = value.final_state
        if value is None:
            raise InvalidInputError('the result has no state; set the option "store_final_state"')
    if not isinstance(value, qutip.Qobj):
        return None
    if not value.isket and not value.isoper:
        raise InvalidInputError(
            f"give a ket or a propagator, and not a Qobj of type {value.type!r}"
        )
    values = value.full().ravel() if value.isket else value.full()
    return _wires.counted(values, _levels(value), "big", system)


state = candidate
