"""What holds a system, or many. Iterating over some containers gives something else than what they stand for."""

from __future__ import annotations

import numbers
import os
from decimal import Decimal
from typing import Any, Iterable, Mapping

from .errors import InputError

BYTES = (bytes, bytearray, memoryview)


def is_polynomial(value: Any) -> bool:
    """Tells whether a value is one polynomial of SymPy or NumPy, which may also iterate over its coefficients."""
    kinds = {kind.__name__ for kind in type(value).__mro__}
    return bool(kinds & {"Poly", "PolyElement", "poly1d", "ABCPolyBase"})


def _is_number(value: Any) -> bool:
    return isinstance(value, (numbers.Number, Decimal))


def _column(table: Any) -> Any:
    """A table iterates over the names of its columns."""
    if not hasattr(type(table), "columns"):
        return table
    if len(table.columns) != 1:
        raise InputError(f"this table has {len(table.columns)} columns; give the one that holds the equations")
    return table[table.columns[0]]


def equations(system: Any) -> list[Any]:
    """Returns the equations and conditions of one system."""
    if is_polynomial(system) or getattr(system, "is_Number", False):
        return [system]
    try:
        items = list(_column(system))
    except TypeError:
        items = [system]
    if items and all(_is_number(item) and not isinstance(item, bool) for item in items):
        raise InputError("these are numbers, with no variable. If they are coefficients, say in which order:"
                         " numpy.poly1d takes the highest power first, and numpy.polynomial.Polynomial the lowest.")
    return items


def systems(many: Any) -> Iterable[Any]:
    """Returns the systems in a collection of them."""
    if isinstance(many, (str, os.PathLike, *BYTES)) or is_polynomial(many):
        raise InputError("count_many takes a list of systems; for one, use count")
    if isinstance(many, Mapping):
        raise InputError("count_many takes a list of systems; give the values() of a mapping, or use count")
    try:
        each: Iterable[Any] = iter(_column(many))
        return each
    except TypeError:
        raise InputError("count_many takes a list of systems; for one, use count") from None
