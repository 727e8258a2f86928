"""SymPy's assumptions on a symbol. Each is honoured or refused, and none is passed over."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any, Iterable

from .errors import InputError

_CONDITIONS = {(-1,): "< 0", (0,): "== 0", (1,): "> 0", (-1, 0): "<= 0", (0, 1): ">= 0", (-1, 1): "!= 0"}


def _facts(symbol: Any) -> dict[str, bool]:
    return {fact: holds for fact, holds in symbol.assumptions0.items() if (fact, holds) != ("commutative", True)}


def _broken(symbol: Any, number: Any) -> list[str]:
    """Returns the assumptions that one of SymPy's numbers does not meet."""
    return sorted(f"{fact}={holds}" for fact, holds in _facts(symbol).items()
                  if getattr(number, f"is_{fact}", None) != holds)


def _number(symbol: Any, value: Fraction) -> Any:
    return symbol.subs(symbol, value)


def signs(symbol: Any) -> tuple[int, ...]:
    """Returns the signs that a symbol may take, and refuses any assumption that says more than that."""
    if not _facts(symbol):
        return (-1, 0, 1)
    # One number of each kind that an assumption can tell apart: odd, prime, composite, a fraction, an irrational.
    sizes = [_number(symbol, Fraction(size)) for size in ("1", "2", "4", "1/2")]
    sizes.append(sizes[1] ** sizes[3])
    allowed = []
    for sign in (-1, 0, 1):
        fits = [not _broken(symbol, sign * size) for size in sizes]
        if any(fits) and (not all(fits) or (sign != 0 and {"algebraic", "transcendental"} & set(_facts(symbol)))):
            raise InputError(f"'{symbol.name}' is assumed to be more than a real number of some sign, such as an"
                             " integer or a rational number. Only assumptions about its sign can be honoured.")
        allowed += [sign] * all(fits)
    if not allowed:
        raise InputError(f"'{symbol.name}' must be able to take real values, and only assumptions about its sign"
                         " can be honoured.")
    return tuple(allowed)


def condition(symbol: Any) -> str | None:
    """Returns what follows a variable's name in the condition that its assumptions make, if they make one."""
    return _CONDITIONS.get(signs(symbol))


def _exact(symbol: Any, text: str) -> Fraction:
    top, _, bottom = text.replace("*10^(", "e").removesuffix(")").partition("/")
    try:
        return Fraction(Decimal(top)) / Fraction(Decimal(bottom or 1))
    except (ArithmeticError, ValueError):
        raise InputError(f"'{symbol.name}' has assumptions, so give it a number in place of '{text}'") from None


def check_value(symbol: Any, text: str) -> None:
    """Refuses a value that contradicts an assumption, since SymPy may already have simplified by it."""
    broken = _broken(symbol, _number(symbol, _exact(symbol, text))) if _facts(symbol) else []
    if broken:
        raise InputError(f"the value of '{symbol.name}' contradicts its assumptions: {', '.join(broken)}")


def check_values(symbol: Any, texts: Iterable[str]) -> None:
    """Does the same for a column. A cell that is no number is left for the scan to report."""
    if _facts(symbol):
        by_sign = _is_only_signed(symbol)
        tried = set()
        for text in set(texts):
            try:
                value = _exact(symbol, text)
            except InputError:
                continue
            kind = (value > 0) - (value < 0) if by_sign else value
            if kind not in tried:
                tried.add(kind)
                check_value(symbol, text)


def _is_only_signed(symbol: Any) -> bool:
    try:
        return bool(signs(symbol))
    except InputError:
        return False


def widest_range(symbol: Any) -> tuple[str, str]:
    """Returns the whole line, or the half of it that an assumption leaves."""
    allowed = signs(symbol)
    return "0" if 1 in allowed and -1 not in allowed else "-inf", "inf" if 1 in allowed else "0"


def check_range(symbol: Any, ends: tuple[str, str]) -> None:
    """Refuses an open range in which some value contradicts an assumption."""
    missing = {-1, 0, 1} - set(signs(symbol))
    if missing:
        # Only the signs of the ends matter.
        low, high = sorted(_exact(symbol, {"-inf": "-1", "inf": "1"}.get(end, end)) for end in ends)
        if missing & {sign for sign, met in ((-1, low < 0), (0, low < 0 < high), (1, high > 0)) if met}:
            raise InputError(f"the range of '{symbol.name}' contradicts its assumption that it is {condition(symbol)}")
