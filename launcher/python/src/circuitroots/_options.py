"""The keywords that every call takes besides set, region, timeout and format."""

from __future__ import annotations

from typing import Any, Iterable, Mapping

_NAMES = ("method", "without_method")


def names(given: str | Iterable[str] | None) -> list[str]:
    """Takes one name, several or none."""
    return [given] if isinstance(given, str) else list(given or ())


def settled(options: Mapping[str, Any]) -> dict[str, Any]:
    """Reads any iterator among the options, so that they can serve several calls."""
    return {key: names(value) if key in _NAMES else value for key, value in options.items()}


def flags(options: Mapping[str, Any]) -> list[str]:
    """Returns the options of the command line that say the same."""
    written = []
    for key, value in options.items():
        if key not in _NAMES:
            raise TypeError(f"unexpected keyword argument '{key}'")
        written += [f"--{key.replace('_', '-')}={name}" for name in names(value)]
    return written
