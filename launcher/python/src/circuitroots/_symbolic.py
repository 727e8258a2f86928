"""SymPy's expressions in the plain format. It goes by their attributes, so SymPy is never imported."""

from __future__ import annotations

import re
from typing import Any, Collection, Iterable

from ._numbers import written
from .errors import InputError

_RESERVED = {"abs", "add", "cbrt", "cuberoot", "eq", "fabs", "ge", "gt", "le", "lt", "math", "ne", "np", "nthroot",
             "numpy", "pow", "power", "rational", "ring", "sqrt", "sum", "surd", "symsum", "value", "variables"}
_SIGNS = (("is_positive", ">"), ("is_negative", "<"), ("is_nonnegative", ">="), ("is_nonpositive", "<="),
          ("is_nonzero", "!="))


class Writer:
    """Gives each symbol a name that the format reads as one variable."""

    def __init__(self) -> None:
        self.aliases: dict[Any, str] = {}

    def _alias(self, symbol: Any) -> str:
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
        free = {symbol for item in items for symbol in getattr(item, "free_symbols", ()) if symbol.name not in given}
        ordered = sorted(free, key=lambda symbol: re.sub(r"\d+", lambda run: run[0].zfill(30), symbol.name))
        for symbol in ordered:
            if symbol.is_integer or symbol.is_real is False:
                raise InputError(f"'{symbol.name}' must be able to take real values that are not integers")
            # SymPy has already dropped any condition that an assumption implies.
            lines += [f"{self._alias(symbol)} {sign} 0" for name, sign in _SIGNS if getattr(symbol, name)][:1]
        header = f"variables: {', '.join(map(self._alias, ordered))}\n" if ordered else ""
        return header + ",\n".join(lines)

    def _expression(self, node: Any) -> str:
        kind = type(node).__name__
        if not hasattr(node, "is_Atom") or node.is_Rational or node.is_Float:
            return f"({written(node)})"
        if node.is_Symbol and hasattr(node, "name") and not node.args:
            return self._alias(node)
        if node.is_Poly:
            return self._expression(node.as_expr())
        if kind == "Sum":
            text = self._expression(node.function)
            for limits in node.limits:
                text = f"Sum({text}, ({', '.join(map(self._expression, limits))}))"
            return text
        parts = [self._expression(argument) for argument in node.args]
        if node.is_Relational:
            return f" {node.rel_op} ".join(parts)
        if node.is_Add or node.is_Mul or node.is_Pow:
            return "(" + (" + " if node.is_Add else "*" if node.is_Mul else "^").join(parts) + ")"
        if kind == "And":
            return ", ".join(parts)
        if kind == "Abs":
            return f"abs({parts[0]})"
        raise InputError(f"{kind if parts else node} is not supported. An equation may have rational numbers,"
                         " sums, products, quotients, rational powers and absolute values.")
