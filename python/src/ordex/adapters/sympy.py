"""SymPy's expressions, which keep their exact numbers."""

import sympy

from ordex.errors import InvalidInputError
from ordex.forms import Coefficient, Context, literal

_SHARED = ("sin", "cos", "tan", "exp", "log", "sinh", "cosh", "tanh", "sech", "erf", "sinc")
_RENAMED = {"Abs": "abs", "Min": "min", "Max": "max", "Mod": "mod", "conjugate": "conj"}

_TEMPLATES = {
    **{getattr(sympy, name): name + "({})" for name in _SHARED},
    **{getattr(sympy, name): name + "({})" for name in ("asin", "acos", "atan", "sign", "floor")},
    **{getattr(sympy, theirs): ours + "({})" for theirs, ours in _RENAMED.items()},
    sympy.ceiling: "(-floor(-{}))",
    sympy.erfc: "(1-erf({}))",
    sympy.re: "(({0}+conj({0}))/2)",
    sympy.im: "(({0}-conj({0}))/(2*i))",
}
_CONDITIONS = {
    sympy.GreaterThan: "step({0}-{1})",
    sympy.LessThan: "step({1}-{0})",
    sympy.StrictGreaterThan: "(1-step({1}-{0}))",
    sympy.StrictLessThan: "(1-step({0}-{1}))",
    sympy.Equality: "(step({0}-{1})*step({1}-{0}))",
    sympy.Unequality: "(1-step({0}-{1})*step({1}-{0}))",
    sympy.Not: "(1-{0})",
}
_CONSTANTS = {sympy.pi: "pi", sympy.I: "i", sympy.E: "exp(1)", sympy.true: "1", sympy.false: "0"}


def _symbol(name: str, context: Context) -> str:
    """What a free name stands for: its parameter, or else the time."""
    if name in context.parameters:
        value = context.parameters[name]
        return f"({value if isinstance(value, str) else literal(value)})"
    if name in ("t", "time"):
        return "t"
    raise InvalidInputError(
        f"{name} has no value; give parameters={{{name!r}: …}},"
        f' or parameters={{{name!r}: "t"}} if it is the time'
    )


def _text(node: sympy.Basic, context: Context) -> str:
    """The node as an expression that needs no brackets around it. A condition is 1 or 0."""
    kind = type(node)
    if node.is_Symbol:
        return _symbol(node.name, context)
    if node.is_Rational:
        return f"({node.p}/{node.q})"
    if node.is_Float:
        is_double = sympy.Float(float(node)) == node
        return f"({literal(float(node)) if is_double else node})"
    if node.is_Atom and node in _CONSTANTS:
        return _CONSTANTS[node]
    if kind is sympy.Piecewise:
        if node.args[-1].cond != sympy.true:
            raise InvalidInputError("a Piecewise must end with a case such as (0, True)")
        text = _text(node.args[-1].expr, context)
        for value, condition in node.args[-2::-1]:
            holds = _text(condition, context)
            text = f"({holds}*{_text(value, context)}+(1-{holds})*{text})"
        return text
    arguments = [_text(one, context) for one in node.args]
    if kind in (sympy.Add, sympy.Mul, sympy.And, sympy.Pow):
        return "(" + {sympy.Add: "+", sympy.Pow: "^"}.get(kind, "*").join(arguments) + ")"
    if kind is sympy.Or:
        return "(1-" + "*".join(f"(1-{one})" for one in arguments) + ")"
    if kind is sympy.Heaviside:
        return "(step({0})*(1+({1}-1)*step(-{0})))".format(*arguments)
    if kind in _CONDITIONS:
        return _CONDITIONS[kind].format(*arguments)
    if kind in _TEMPLATES:
        return _TEMPLATES[kind].format(", ".join(arguments))
    raise InvalidInputError(
        f"ordex has no counterpart of SymPy's {kind.__name__}; rewrite it in elementary functions,"
        ' or sample it yourself: ordex.Pulse(times, values, "cubic")'
    )


def coefficient(value: object, context: Context) -> Coefficient | None:
    if isinstance(value, sympy.Lambda) and len(value.variables) == 1:
        value = value(sympy.Symbol("t"))
    if not isinstance(value, sympy.Expr) or value.is_Matrix:
        return None
    if not value.is_commutative:
        raise InvalidInputError(f"{value} is an operator, and a coefficient is a scalar")
    return Coefficient(_text(value, context))
