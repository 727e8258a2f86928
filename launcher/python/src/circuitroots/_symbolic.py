"""SymPy's expressions and NumPy's polynomials in the plain format. It goes by attributes, and imports neither."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, Collection, Iterable

from . import _assumptions
from ._containers import is_polynomial
from ._numbers import written
from .errors import InputError

_RESERVED = {"abs", "add", "cbrt", "cuberoot", "eq", "fabs", "ge", "gt", "le", "lt", "math", "ne", "np", "nthroot",
             "numpy", "pow", "power", "rational", "ring", "sqrt", "sum", "surd", "symsum", "value", "variables",
             "e", "in", "pi"}
FUNCTIONS = {"Abs", "Min", "Max", "exp", "log", "sin", "cos", "tan", "cot", "sec", "csc", "asin", "acos", "atan",
             "sinh", "cosh", "tanh", "coth", "sech", "csch", "asinh", "acosh", "atanh"}
_CONSTANTS = {"Pi": "%pi", "Exp1": "%e", "GoldenRatio": "((1 + sqrt(5))/2)"}


@dataclass(frozen=True)
class _Indeterminate:
    """The variable of one of NumPy's polynomials."""

    name: str
    assumptions0: dict[str, bool] = field(default_factory=dict, compare=False)


class Writer:
    """Gives each symbol a name that the format reads as one variable."""

    def __init__(self) -> None:
        self.aliases: dict[Any, str] = {}
        self.free: set[Any] = set()
        self._settled = False

    def condition(self, item: Any) -> str:
        """Writes a condition on the system that was written, if any. A name means what it means there."""
        self._settled = True
        if not isinstance(item, str):
            return "0 < 1" if type(item).__name__ == "BooleanTrue" else self._expression(item)
        aliases = {symbol.name: alias for symbol, alias in self.aliases.items() if symbol.name != alias}
        # The word "in" before an interval is no symbol.
        names = [re.escape(name) + (r"(?!\s*[\[(])" if name == "in" else "")
                 for name in sorted(aliases, key=len, reverse=True)]
        return re.sub(rf"(?<![^\W\d]|%)(?<![^\W\d]\d)(?!(?<=[\d.])e[-+]?\d)(?:{'|'.join(names)})(?!\w)",
                      lambda name: f" {aliases[name[0]]}", item) if names else item

    def _alias(self, symbol: Any) -> str:
        if self._settled:
            name = str(symbol.name)
            return next((alias for own, alias in self.aliases.items() if own.name == name), name)
        if symbol not in self.aliases:
            if any(other.name == symbol.name for other in self.aliases):
                raise InputError(f"two different symbols are both named '{symbol.name}'")
            plain = re.fullmatch(r"[A-Za-z]\w*", symbol.name, re.ASCII) and symbol.name.lower() not in _RESERVED
            own = plain and not symbol.name.startswith("symbol_")
            self.aliases[symbol] = symbol.name if own else f"symbol_{len(self.aliases)}"
        return self.aliases[symbol]

    def system(self, items: Iterable[Any], given: Collection[str]) -> str:
        """Writes equations and conditions. The symbols with the given names are not variables."""
        items = list(items)
        lines = [self._expression(item) for item in items if type(item).__name__ != "BooleanTrue"]
        self.free |= {symbol for item in items for symbol in getattr(item, "free_symbols", ())}
        ordered = sorted((symbol for symbol in self.free if symbol.name not in given),
                         key=lambda symbol: re.sub(r"\d+", lambda run: run[0].zfill(30), symbol.name))
        for symbol in ordered:
            # SymPy has already dropped any condition that an assumption implies.
            condition = _assumptions.condition(symbol)
            lines += [f"{self._alias(symbol)} {condition}"] if condition else []
        header = f"variables: {', '.join(map(self._alias, ordered))}\n" if ordered else ""
        return header + ",\n".join(lines)

    def _polynomial(self, polynomial: Any) -> str:
        """Every generator is a variable, even one that the polynomial lacks."""
        if not hasattr(polynomial, "as_expr"):
            return self._numpy_polynomial(polynomial)
        ring = getattr(polynomial, "ring", polynomial)
        domain = ring.domain
        while not domain.is_FiniteField and hasattr(domain, "symbols") and domain.dom is not domain:
            domain = domain.dom
        if domain.is_FiniteField:
            raise InputError(f"this polynomial has its coefficients in {domain}, so it has no real roots to count")
        for generator in ring.gens if ring is polynomial else ring.symbols:
            self.free |= generator.free_symbols
        expression = polynomial.as_expr()
        self.free |= expression.free_symbols
        return self._expression(expression)

    def _numpy_polynomial(self, polynomial: Any) -> str:
        kinds = {kind.__name__ for kind in type(polynomial).__mro__}
        if not kinds & {"poly1d", "Polynomial"}:
            raise InputError(f"a {type(polynomial).__name__} series is not read; convert it with"
                             " convert(kind=numpy.polynomial.Polynomial), which rounds its coefficients")
        variable = _Indeterminate(polynomial.variable if "poly1d" in kinds else getattr(polynomial, "symbol", "x"))
        self.free.add(variable)
        argument = self._alias(variable)
        coefficients = list(polynomial.coef)
        if "poly1d" in kinds:
            coefficients.reverse()
        elif list(polynomial.domain) != list(polynomial.window):
            # NumPy maps the domain onto the window before it evaluates, as it does after a fit.
            a, b, c, d = (f"({written(end)})" for end in (*polynomial.domain, *polynomial.window))
            argument = f"({c} + ({argument} - {a})*({d} - {c})/({b} - {a}))"
        return "(" + " + ".join(f"({written(each)})*{argument}^{k}" for k, each in enumerate(coefficients)) + ")"

    def _expression(self, node: Any) -> str:
        kind = type(node).__name__
        if is_polynomial(node):
            return self._polynomial(node)
        if not hasattr(node, "is_Atom") or node.is_Rational or node.is_Float:
            return f"({written(node)})"
        if node.is_Symbol and hasattr(node, "name") and not node.args:
            return self._alias(node)
        if kind == "Sum":
            text = self._expression(node.function)
            for limits in node.limits:
                text = f"Sum({text}, ({', '.join(map(self._expression, limits))}))"
            return text
        if kind == "Contains" and type(node.args[1]).__name__ == "Interval":
            return self._expression(node.args[1].as_relational(node.args[0]))
        if node.is_Relational and node.rel_op[0] in "<>" and node.gts.is_Symbol != node.lts.is_Symbol:
            # An interval with an infinite end gives x < oo, which says nothing.
            if type(node.gts).__name__ == "Infinity" or type(node.lts).__name__ == "NegativeInfinity":
                return "0 < 1"
        parts = [self._expression(argument) for argument in node.args]
        if node.is_Relational:
            return f" {node.rel_op} ".join(parts)
        if node.is_Add or node.is_Mul or node.is_Pow:
            return "(" + (" + " if node.is_Add else "*" if node.is_Mul else "^").join(parts) + ")"
        if kind == "And":
            return ", ".join(parts)
        if kind in FUNCTIONS:
            return f"{kind.lower()}({', '.join(parts)})"
        if kind in _CONSTANTS:
            return _CONSTANTS[kind]
        raise InputError(f"{kind if parts else node} is not supported. An equation may have real numbers, pi, E, sums,"
                         " products, quotients, powers, abs, min, max, exp, log, and trigonometric and hyperbolic"
                         " functions.")
