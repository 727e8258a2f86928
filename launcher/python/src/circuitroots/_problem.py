"""Turns what a caller gives into a command, and runs it."""

from __future__ import annotations

import inspect
import json
import os
import re
import tempfile
import warnings
from pathlib import Path
from typing import Any, Callable, Iterable, Mapping

from . import _assumptions, _containers, _engine, _options, _tables
from ._numbers import written
from ._symbolic import Writer
from .errors import EngineError, InputError, UndeterminedError

# A contradiction is what compare is there to report. A file that cannot be written, or a bad row, loses no count.
_ANSWERED = {"compare": (0, 1, 3), "count": (0, 2, 3), "scan": (0, 1, 2, 3)}


def _outside() -> int:
    """Returns the level of the first caller that is not in this package, for a warning."""
    frame, level = inspect.currentframe(), 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level


def warn_caller(message: str) -> None:
    """Gives a warning at the line that called this package."""
    warnings.warn(message, stacklevel=_outside())


def name_of(symbol: object) -> str:
    """Takes a name or a symbol."""
    return str(getattr(symbol, "name", symbol))


def number(value: object) -> str:
    """Takes a number, or the text of one."""
    return value if isinstance(value, str) else written(value)


def span(parameter: object, given: Any) -> list[str]:
    """Takes a range, and returns its two ends as text, and then "log" if it has that."""
    parts = [] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)
    if len(parts) < 2 or parts[2:] not in ([], ["log"]):
        raise InputError(f"the range of {name_of(parameter)} must be (start, end) or (start, end, 'log')")
    return [number(part) for part in parts]


def _is_file_name(text: str) -> bool:
    """A text with an operator is taken for equations, whatever it ends in."""
    endings = "txt|ant|ode|xml|sbml|json|jsonl|ms|phc|input|tex|py|m|jl"
    return re.fullmatch(rf"[^\n=^*+<>(,;#]+\.({endings})", text) is not None


class Problem:
    """One system with its options. A range is that of a parameter, which is neither set nor a variable.

    So is a column of values, if the system has its name.
    """

    def __init__(self, system: Any, values: Mapping[Any, Any] | None, region: str | Iterable[str] | None,
                 timeout: float | None, format: str | None, options: Mapping[str, Any],
                 ranges: Mapping[str, tuple[str, str] | None] | None = None,
                 columns: Mapping[str, list[Any]] | None = None) -> None:
        settings = {name_of(symbol): number(value) for symbol, value in (values or {}).items()}
        self._text = b""
        self._aliases: dict[str, str] = {}
        self._writer = Writer()
        self._columns = columns or {}
        self._options = _options.flags(options) + ([] if format is None else [f"--format={format}"])
        if isinstance(system, os.PathLike):
            self._options.append(os.path.abspath(system))
        else:
            content = system.read() if hasattr(type(system), "read") else system
            self._text = (bytes(content) if isinstance(content, _containers.BYTES)
                          else self._write(content, settings, ranges or {}).encode(errors="replace"))
            self._options.append("-")
        self._names = {alias: name for name, alias in self._aliases.items()}
        self._options += [f"--set={self.alias(name)}={value}" for name, value in settings.items()]
        if options.get("unknowns") is not None:
            unknowns = [name_of(each) for each in _options.items(options["unknowns"])]
            self._options.append("--unknowns=" + ",".join(map(self._writer.condition, unknowns)))
        self._options += [f"--where={self._writer.condition(each)}" for each in _options.items(options.get("where"))]
        self._options += [f"--region={each}" for each in _options.names(region)]
        self._options += [] if timeout is None else [f"--timeout={float(timeout)}"]

    def _write(self, system: Any, settings: Mapping[str, str], ranges: Mapping[str, tuple[str, str] | None]) -> str:
        if isinstance(system, str):
            if _is_file_name(system):
                raise InputError(f"'{system}' looks like the name of a file, and a string is read as equations."
                                 f" Give pathlib.Path({system!r}).")
            return system
        if isinstance(system, Mapping) and not _containers.is_polynomial(system):
            if not all(isinstance(key, str) for key in system):
                raise InputError("a mapping must have the matrices 'exponents' and 'coefficients'")
            return json.dumps({key: self._field(key, value) for key, value in system.items()})
        items = _containers.equations(system)
        if any(isinstance(item, str) for item in items):
            if not all(isinstance(item, str) for item in items):
                raise InputError("a list of equations must be all text or all expressions")
            return "\n,".join(items)
        writer = self._writer
        text = writer.system(items, [*settings, *ranges, *self._columns])
        for symbol in writer.free:
            if symbol.name in settings:
                _assumptions.check_value(symbol, settings[symbol.name])
            elif ends := ranges.get(symbol.name):
                _assumptions.check_range(symbol, ends)
            elif symbol.name in self._columns:
                _assumptions.check_values(symbol, map(_tables.cell, self._columns[symbol.name]))
        self._aliases = {symbol.name: alias for symbol, alias in writer.aliases.items()}
        return text

    @staticmethod
    def _field(key: str, value: Any) -> Any:
        try:
            if key in ("exponents", "coefficients"):
                rows = value.tolist() if hasattr(value, "tolist") else value
                return [[number(entry) for entry in row] for row in rows]
            return [name_of(each) for each in value] if key == "variables" else value
        except TypeError as error:
            raise InputError(f"'{key}' must be a list, or for a matrix a list of rows") from error

    def alias(self, symbol: object) -> str:
        """Returns the name by which the text knows a symbol."""
        return self._aliases.get(name_of(symbol), name_of(symbol))

    def symbols(self) -> dict[str, Any]:
        """Returns the system's own SymPy symbols, by their names."""
        return {symbol.name: symbol for symbol in self._writer.free if getattr(symbol, "is_Symbol", False)}

    def named(self, text: str) -> str:
        """Puts the caller's names back in a text."""
        return re.sub(r"\bsymbol_\d+\b", lambda alias: self._names.get(alias[0], alias[0]), text)

    def knows_otherwise(self, name: str) -> bool:
        """Tells whether the text uses a name for a symbol that the caller knows by another."""
        return name in self._names and name not in self._aliases

    def output(self, command: str, *options: str, warn: Callable[[str], None] = warn_caller) -> str:
        """Returns what a command prints."""
        reply = _engine.call([command, *options, *self._options], self._text)
        messages = [self.named(re.sub(r"^standard input:", "", message.strip()))
                    for message in re.split(r"(?m)^circuitroots: ", reply.err) if message.strip()]
        if reply.status not in _ANSWERED.get(command, (0, 3)) or not reply.out:
            kind = {2: InputError, 3: UndeterminedError}.get(reply.status, EngineError)
            raise kind(messages[-1] if messages else "the command failed")
        for message in messages:
            warn(message.removeprefix("warning: "))
        return reply.out

    def run(self, command: str, *options: str) -> dict[str, Any]:
        """Returns a command's answer in JSON."""
        answer: dict[str, Any] = json.loads(self.output(command, "--json", *options))
        return answer

    def view(self, axes: Mapping[Any, Any] | None) -> list[str]:
        """Returns the options that fix some axes of a picture."""
        return [f"--view={self.alias(name)}={':'.join(span(name, given))}" for name, given in (axes or {}).items()]

    def run_with_file(self, kind: str, command: str, *options: str) -> tuple[dict[str, Any], str]:
        """Returns a command's answer, and the "html" page or "svg" picture that it writes."""
        with tempfile.TemporaryDirectory(prefix="circuitroots-") as folder:
            path = Path(folder, f"picture.{kind}")
            messages: list[str] = []
            answer = json.loads(self.output(command, "--json", f"--{kind}={path}", *options, warn=messages.append))
            if not path.exists():
                reason = messages[-1].removeprefix(f"{path} was not written: ") if messages else "time ran out"
                raise UndeterminedError(f"undetermined: nothing was drawn: {reason}")
            for message in messages:
                warn_caller(message)
            escapes = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})
            return answer, re.sub(r"\bsymbol_\d+\b", lambda alias: self.named(alias[0]).translate(escapes),
                                  path.read_text(encoding="utf-8"))

    def page(self, command: str, *options: str) -> str:
        """Returns that page alone."""
        return self.run_with_file("html", command, *options)[1]

    def picture(self, command: str, *options: str) -> str:
        """Returns that picture alone."""
        return self.run_with_file("svg", command, *options)[1]
