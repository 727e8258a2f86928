"""Asks for the classes of a family."""

from __future__ import annotations

import math
from typing import Any, Callable, Iterable, Mapping, Optional

from . import _answers, _assumptions, _options
from ._problem import Problem, name_of, number
from .classes import Classification, CountClass, Formula
from .errors import EngineError, InputError

_Ranges = Mapping[str, Optional[tuple[str, str]]]


def _end(value: Any, absent: str) -> str:
    if value is None:
        return absent
    return "inf" if value == math.inf else "-inf" if value == -math.inf else number(value)


def _ends(parameter: object, given: Any) -> tuple[str, str] | None:
    if given is None:
        return None
    ends = [] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)
    if len(ends) != 2:
        raise InputError(f"the range of {name_of(parameter)} must be (start, end), such as (0, math.inf), or None")
    return _end(ends[0], "-inf"), _end(ends[1], "inf")


def _count_class(answer: Mapping[str, Any], names: list[str], region: str, problem: Problem,
                 formula: Callable[[str], Formula]) -> CountClass:
    count = _answers.count(answer.get("stable", answer[region]))
    if count is None:
        raise EngineError("a class has no proved count")
    where = [list(map(formula, conditions)) for conditions in answer["where"]] if "where" in answer else None
    return CountClass(count, dict(zip(names, _answers.point(answer["example"]))),
                      _answers.counts(answer, problem.named), where)


def classify(pose: Callable[[_Ranges], Problem], parameters: Any, flags: list[str]) -> Classification:
    """Takes one parameter, several, or a mapping of them to their ranges."""
    given = list(parameters.items()) if isinstance(parameters, Mapping) else [
        (each, None) for each in _options.items(parameters)]
    ranges = [(name_of(parameter), _ends(parameter, ends)) for parameter, ends in given]
    problem = pose(dict(ranges))
    own = {**{each.name: each for each, _ in given if getattr(each, "is_Symbol", False)}, **problem.symbols()}
    for name, ends in ranges:
        span = ends or (_assumptions.widest_range(own[name]) if name in own else ("-inf", "inf"))
        if name in own:
            _assumptions.check_range(own[name], span)
        flags = [*flags, f"--parameter={problem.alias(name)}={':'.join(span)}"]
    answer = problem.run("classify", *flags)
    names = [problem.named(alias) for alias in answer["parameters"]]
    for name in own.keys() & (set(names) - dict(ranges).keys()):
        _assumptions.check_range(own[name], ("0", "inf"))
    symbols = {alias: own.get(name, name) for alias, name in zip(answer["parameters"], names)}

    def formula(text: str) -> Formula:
        return Formula(problem.named(text), text, symbols)
    return Classification(
        tuple(names), answer["region"], answer["complete"],
        [_count_class(each, names, answer["region"], problem, formula) for each in answer["classes"]],
        list(map(formula, answer["walls"])) if "walls" in answer else None, problem.named(answer["note"]))
