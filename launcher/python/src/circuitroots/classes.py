"""What classify returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Mapping

from . import _to_sympy
from .errors import UndeterminedError
from .results import Counts


@dataclass(frozen=True, repr=False)
class Formula:
    """A wall or a condition, in the plain format and the caller's names."""

    text: str
    _written: str = field(compare=False)
    _symbols: Mapping[str, Any] = field(compare=False)

    def to_sympy(self) -> Any:
        """Returns the expression or the relation, in the caller's own symbols. A high power is left unevaluated."""
        return _to_sympy.formula(self._written, self._symbols)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"


@dataclass(frozen=True)
class CountClass:
    """The members that have one count: that of the region, or with stability=True that of the stable equilibria."""

    count: int | float
    example: Mapping[str, Fraction]
    """A value for each parameter, which any call takes as its set."""
    counts: Counts
    """Those that are proved at the example."""
    where: list[list[Formula]] | None
    """Within the ranges and off the walls, the count holds exactly where all the conditions of some alternative do."""

    def to_sympy(self) -> Any:
        """Returns where the count holds, as one condition."""
        if self.where is None:
            raise UndeterminedError("undetermined: the conditions of this class are not known")
        return _to_sympy.either([[each.to_sympy() for each in conditions] for conditions in self.where])

    def __str__(self) -> str:
        where = ", or where ".join(" and ".join(map(str, conditions)) for conditions in self.where or ())
        example = ", ".join(f"{name} = {value}" for name, value in self.example.items())
        return f"{self.count}{f' where {where}' if where else ''}, as at {example}"


@dataclass(frozen=True)
class Classification:
    """The counts that occur, in rising order. It is complete if every point off the walls is proved to have one."""

    parameters: tuple[str, ...]
    region: str
    complete: bool
    classes: list[CountClass]
    walls: list[Formula] | None
    """A point is on a wall if one of these is 0 there. It is None if they are not known, or too long to be of use."""
    note: str = field(repr=False)

    def __str__(self) -> str:
        walls = [f"A wall: {wall} = 0" for wall in self.walls or ()]
        last = "Every point off the walls has one of these counts." if self.complete else self.note
        return "\n".join([*map(str, self.classes), *walls, last])
