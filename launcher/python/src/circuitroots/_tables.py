"""Columns of values on their way to a scan, and its rows on their way back."""

from __future__ import annotations

import csv
import io
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable, Iterable, Mapping

from . import _answers
from ._numbers import written
from .errors import InputError


def columns(table: Any) -> dict[Any, list[Any]]:
    """Takes a DataFrame, a mapping of arrays, or one of NumPy's arrays with named fields."""
    fields = getattr(getattr(table, "dtype", None), "names", None)
    names = list(table.columns) if hasattr(type(table), "columns") else list(fields or ())
    if not names and not isinstance(table, Mapping):
        raise InputError("scan takes a DataFrame, or a mapping from each parameter to its values")
    if len(set(names)) < len(names):
        raise InputError("two columns have the same name")
    found = {}
    for name in names or table:
        values = table[name]
        if isinstance(values, (str, bytes)) or not isinstance(values, Iterable):
            raise InputError(f"'{name}' must have a list of values; for one value, use set")
        # A Series would hand out its single-precision floats as doubles, which print otherwise.
        single = str(getattr(values, "dtype", "")) == "float32" and hasattr(values, "to_numpy")
        found[name] = list(getattr(values, "to_numpy")() if single else values)
    if len({len(values) for values in found.values()}) != 1:
        raise InputError("the columns must have one length. For ranges to draw from, give samples.")
    return found


def cell(value: Any) -> str:
    """Writes a number exactly. Anything else is no number to the scan, which says so if it needs one."""
    if type(value) in (int, float) and abs(value) < 1e300:
        return repr(value)
    try:
        return " ".join(value.split()) if isinstance(value, str) else written(value)
    except InputError:
        return type(value).__name__


def as_csv(named: Mapping[str, list[Any]]) -> str:
    """A first column with no name keeps a row of empty cells from being passed over."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["", *named])
    writer.writerows([0, *map(cell, row)] for row in zip(*named.values()))
    return text.getvalue()


def answers(text: str, inputs: int, named: Callable[[str], str]) -> tuple[list[list[str]], dict[str, list[Any]]]:
    """Returns the columns of the input, and those of the counts and the note."""
    header, *rows = csv.reader(io.StringIO(text, newline=""))
    cells = [[row[k] for row in rows] for k in range(len(header))]
    added: dict[str, list[Any]] = {name: [_answers.count(count) for count in counts]
                                   for name, counts in zip(header[inputs:-1], cells[inputs:])}
    return cells[:inputs], {**added, "note": [note and named(note) for note in cells[-1]]}


def drawn(text: str) -> float | Fraction:
    """A drawn value is a float wherever that prints as the same decimal."""
    value = float(text)
    return value if Decimal(repr(value)) == Decimal(text) else Fraction(text)


def joined(given: Mapping[Any, list[Any]], added: Mapping[str, list[Any]]) -> dict[Any, list[Any]]:
    """A column of the input whose name is taken gets "input_" before it."""
    result = {}
    for name, values in given.items():
        while name in added or name in result:
            name = f"input_{name}"
        result[name] = values
    return {**result, **added}
