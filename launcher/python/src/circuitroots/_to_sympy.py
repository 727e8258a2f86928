"""Walls and conditions as SymPy's objects. They are built node by node, so no text is ever run as code."""

from __future__ import annotations

import importlib
import math
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable, Mapping, NamedTuple, Sequence

from ._symbolic import FUNCTIONS

_RELATIONS = {"<": "Lt", "<=": "Le", ">": "Gt", ">=": "Ge", "=": "Eq", "!=": "Ne"}
_FUNCTIONS = {name.lower(): name for name in (*FUNCTIONS, "sqrt")}
_HIGHEST_EVALUATED = 64
"""SymPy works out every number in a power's base, so a power with a higher exponent is held as it is written."""
_HIGHEST_FEASIBLE = 10000
"""Most operations, even And, evaluate a held power after all. Past this exponent, its base is hidden from them."""


class _Node(NamedTuple):
    """SymPy would evaluate a held node within any sum or product that it evaluates, so all above one is held too."""

    value: Any
    held: bool = False


def _joined(build: Callable[..., Any], parts: Sequence[_Node], hold: bool = False) -> _Node:
    held = hold or any(part.held for part in parts)
    return _Node(build(*(part.value for part in parts), evaluate=not held), held)


class _Parser:
    """Reads the part of the plain format that the engine writes. Any name that is given is a symbol."""

    def __init__(self, text: str, symbols: Mapping[str, Any]) -> None:
        self._sympy = importlib.import_module("sympy")
        self._text = text
        self._symbols = symbols
        names = "|".join(re.escape(name) for name in sorted(symbols, key=len, reverse=True))
        token = rf"(?P<symbol>{names})(?![\w(])|(?P<number>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)|(?P<other>\w+|[<>!]=|\S)"
        self._tokens = [(each.lastgroup, each[0]) for each in re.finditer(token, text)][::-1]

    def _refusal(self) -> ValueError:
        return ValueError(f"this cannot be converted to SymPy: {self._text}")

    def _take(self, *words: str) -> str | None:
        kind, word = self._tokens[-1] if self._tokens else (None, "")
        return self._tokens.pop()[1] if kind == "other" and word in words else None

    def whole(self) -> Any:
        """Returns an expression, or a relation between two."""
        node = self._sum()
        relation = self._take(*_RELATIONS)
        if relation:
            node = _joined(getattr(self._sympy, _RELATIONS[relation]), [node, self._sum()], hold=True)
        if self._tokens:
            raise self._refusal()
        return node.value

    def _negated(self, node: _Node) -> _Node:
        return _joined(self._sympy.Mul, [_Node(self._sympy.S.NegativeOne), node])

    def _sum(self) -> _Node:
        terms = [self._product()]
        while sign := self._take("+", "-"):
            terms.append(self._product() if sign == "+" else self._negated(self._product()))
        return _joined(self._sympy.Add, terms)

    def _product(self) -> _Node:
        factors = [self._power()]
        while operator := self._take("*", "/"):
            factor = self._power()
            factors.append(factor if operator == "*"
                           else _joined(self._sympy.Pow, [factor, _Node(self._sympy.S.NegativeOne)]))
        # SymPy would multiply a lone number into a bracket, and a wall is to stay factored.
        spreads = len(factors) == 2 and factors[0].value.is_Rational and factors[1].value.is_Add
        return _joined(self._sympy.Mul, factors, hold=spreads)

    def _power(self) -> _Node:
        if self._take("-"):
            return self._negated(self._power())
        base = self._atom()
        if not self._take("^"):
            return base
        exponent = self._power()
        size = 0 if base.value.is_Symbol else abs(exponent.value) if exponent.value.is_Rational else math.inf
        if size > _HIGHEST_FEASIBLE:
            base = _Node(self._sympy.UnevaluatedExpr(base.value))
        return _joined(self._sympy.Pow, [base, exponent], hold=bool(size > _HIGHEST_EVALUATED))

    def _atom(self) -> _Node:
        if not self._tokens:
            raise self._refusal()
        kind, word = self._tokens.pop()
        if kind == "symbol":
            symbol = self._symbols[word]
            return _Node(self._sympy.Symbol(symbol) if isinstance(symbol, str) else symbol)
        if kind == "number":
            value = Fraction(Decimal(word))
            return _Node(self._sympy.Rational(value.numerator, value.denominator))
        if word == "pi":
            return _Node(self._sympy.pi)
        if word != "(" and not (word in _FUNCTIONS and self._take("(")):
            raise self._refusal()
        arguments = [self._sum()]
        while word != "(" and self._take(","):
            arguments.append(self._sum())
        if not self._take(")"):
            raise self._refusal()
        return arguments[0] if word == "(" else _joined(getattr(self._sympy, _FUNCTIONS[word]), arguments)


def formula(text: str, symbols: Mapping[str, Any]) -> Any:
    """Takes, for each name in the text, the caller's symbol or else the caller's name."""
    return _Parser(text, symbols).whole()


def either(alternatives: Sequence[Sequence[Any]]) -> Any:
    """Returns the condition that all the relations of some alternative hold."""
    sympy = importlib.import_module("sympy")
    return sympy.Or(*(sympy.And(*relations) for relations in alternatives))
