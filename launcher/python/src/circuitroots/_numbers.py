"""Python's numbers as exact text."""

from __future__ import annotations

import numbers
from decimal import Decimal
from typing import Any

from .errors import InputError


def written(value: Any) -> str:
    """Writes a number. A float means the decimal that Python prints for it."""
    if isinstance(value, bool):
        raise InputError(f"{value} is not a number. For an equation, write Eq(a, b) or a - b, and not a == b.")
    if getattr(value, "is_Float", False):
        # A SymPy float keeps the 53 bits of a Python one, but prints fewer digits.
        return written(float(value) if value._prec == 53 and value == float(value) else Decimal(str(value)))
    if isinstance(value, numbers.Rational):
        # Decimal has no limit on the digits of an integer, as str has.
        top, bottom = Decimal(int(value.numerator)), Decimal(int(value.denominator))
        return f"{top}" if bottom == 1 else f"{top}/{bottom}"
    if isinstance(value, (numbers.Real, Decimal)):
        sign, digits, exponent = Decimal(str(value)).as_tuple()
        if not isinstance(exponent, int):
            raise InputError(f"{value} is not a finite number")
        return f"{'-' * sign}{''.join(map(str, digits))}*10^({exponent})"
    raise InputError(f"expected a real number, but got {type(value).__name__}")
