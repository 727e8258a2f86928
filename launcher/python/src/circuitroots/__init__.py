"""Proved counts of real roots. A count is proved, or it is None with a reason.

A system is a text, a list of texts, a path, SymPy expressions with equations and inequalities, one of NumPy's
polynomials, or a mapping with the matrices "exponents" and "coefficients". Every call takes:

- set: a value for each of some symbols;
- region: "positive", "nonzero" or "real", or several, to do only that work;
- timeout: in seconds;
- format: the name of the input's format, which is otherwise detected;
- unknowns: the variables, in order, so that every other symbol is a parameter;
- where: one or several ranges or conditions, as text or as SymPy's relations;
- call: the number of a script's solver call, counted from 1;
- method: one or several methods, which alone may decide the problem itself;
- without_method: one or several methods, which are used nowhere;
- use: the name of an implementation for each of some stages;
- stability: for a model or differential equations, also count the stable equilibria, or give their eigenvalues;
- critical_points: take the first expression as a function, and any equations after it as constraints;
- ignore_events, at_time, hold, hold_sinks: what to leave out of a model, so that it has steady states.
"""

from __future__ import annotations

import json
import os
from functools import partial
from typing import Any, Iterable, Mapping, Sequence

from . import _answers, _containers, _engine, _families, _java, _options, _scans
from ._problem import Problem, name_of, number, span
from .classes import Classification, CountClass, Formula
from .errors import EngineError, InputError, UndeterminedError
from .results import (Cell, Certificate, Comparison, Counts, Event, Existence, Explanation, Extreme, Implementation,
                      Map, Method, Root, Scan, Share, Solutions, Sweep, Trial, Wall)

# A star import leaves out map, which would hide the built-in function.
__all__ = ["count", "count_many", "solve", "sweep", "explain", "methods", "compare", "Cell", "Comparison", "Counts",
           "Explanation", "Extreme", "Map", "Method", "Root", "Share", "Solutions", "Sweep", "Trial", "Wall", "scan",
           "Scan", "Certificate", "CHECKER", "EngineError", "InputError", "UndeterminedError", "stages",
           "Implementation", "Event", "any_root", "Existence", "classify", "Classification", "CountClass",
           "Formula"]


CHECKER = _java.home() / "share/checker/verify.py"
"""The program that checks a certificate. It needs nothing from this package."""


def count(system: Any, *, set: Mapping[Any, Any] | None = None, region: str | Iterable[str] | None = None,
          timeout: float | None = None, format: str | None = None,
          certificate: str | os.PathLike[str] | None = None, **options: Any) -> Counts:
    """Counts the positive, nonzero and real roots. It writes a certificate if it is given a path for one."""
    problem = Problem(system, set, region, timeout, format, options)
    flags = [] if certificate is None else [f"--certificate={os.path.abspath(certificate)}"]
    return _answers.counts(problem.run("count", *flags), problem.named)


def any_root(system: Any, *, set: Mapping[Any, Any] | None = None, region: str = "real",
             timeout: float | None = None, format: str | None = None,
             certificate: str | os.PathLike[str] | None = None, **options: Any) -> Existence:
    """Finds out whether there is a root, or a point that meets some conditions, and stops at the first."""
    problem = Problem(system, set, region, timeout, format, options)
    flags = [] if certificate is None else [f"--certificate={os.path.abspath(certificate)}"]
    return _answers.existence(problem.run("count", "--any", *flags), problem.named)


def count_many(systems: Iterable[Any], *, set: Mapping[Any, Any] | None = None,
               region: str | Iterable[str] | None = None, timeout: float | None = None,
               format: str | None = None, certificates: str | os.PathLike[str] | None = None,
               **options: Any) -> list[Counts]:
    """Counts the systems on every core. The timeout is for each, and an error names the system's index.

    In a directory of certificates, the first system's is 1.json.
    """
    regions, options = _options.names(region), _options.settled(options)
    if certificates is not None:
        os.makedirs(certificates, exist_ok=True)

    def answer(index: int, system: Any) -> Counts:
        path = None if certificates is None else os.path.join(certificates, f"{index + 1}.json")
        try:
            return count(system, set=set, region=regions, timeout=timeout, format=format, certificate=path, **options)
        except InputError as error:
            raise InputError(f"system {index}: {error}") from None
    return _engine.in_parallel(answer, _containers.systems(systems))


def scan(system: Any, values: Any, *, samples: int | None = None, seed: int = 0, set: Mapping[Any, Any] | None = None,
         region: str | Iterable[str] | None = None, timeout: float | None = None, format: str | None = None,
         **options: Any) -> Scan:
    """Counts at each row of a DataFrame or of a mapping of arrays, and returns columns for pandas.DataFrame.

    With samples, the values map each parameter to (start, end) or (start, end, "log"), and the rows are drawn.
    """
    pose = partial(Problem, system, set, region, timeout, format, options)
    if samples is not None:
        return _scans.of_draws(pose, values, samples, seed)
    return _scans.of_table(pose, values, [name_of(symbol) for symbol in set or ()])


def solve(system: Any, *, digits: int = 20, limit: int = 10000, set: Mapping[Any, Any] | None = None,
          region: str | None = None, timeout: float | None = None, format: str | None = None,
          first: int | None = None, isolated: bool = False, **options: Any) -> Solutions:
    """Lists the roots of one region, each coordinate to so many proved digits.

    With first=N, it lists only the N roots of one variable that are nearest to 0, even if there are infinitely many.
    With isolated=True, it lists those that have no other nearby. The region is then "real" by default, not "nonzero".
    """
    default = "real" if isolated else "nonzero"
    problem = Problem(system, set, default if region is None else region, timeout, format, options)
    answer = problem.run("solve", f"--digits={digits}", f"--limit={limit}", *(["--isolated"] if isolated else []),
                         *([] if first is None else [f"--first={first}"]))
    period = answer.get("period", {})
    variables = [problem.named(name) for name in answer["variables"]]
    return Solutions(answer["region"], _answers.count(answer.get("count", "undetermined")),
                     [_answers.root(root, variables) for root in answer.get("roots", [])],
                     _answers.integer(answer.get("omitted", "0")),
                     problem.named(answer["reason"]) if "reason" in answer else None, answer.get("note", ""),
                     [_answers.root(root, variables) for root in answer.get("found", [])],
                     [_answers.root(root, variables) for root in answer.get("first", [])], period.get("length"),
                     [_answers.root(root, variables) for root in period.get("roots", [])],
                     _answers.witness(answer, problem.named))


def sweep(system: Any, parameter: Any, start: Any, end: Any, *, digits: int = 20, variable: Any = None,
          view: Mapping[Any, Sequence[Any]] | None = None, set: Mapping[Any, Any] | None = None,
          region: str | Iterable[str] | None = None, timeout: float | None = None, format: str | None = None,
          **options: Any) -> Sweep:
    """Finds where the counts change on an open range. Its picture draws one variable, by default the first."""
    problem = Problem(system, set, region, timeout, format, options, {name_of(parameter): (number(start), number(end))})
    flags = [f"--parameter={problem.alias(parameter)}", f"--from={number(start)}", f"--to={number(end)}",
             f"--digits={digits}"] + ([] if variable is None else [f"--variable={problem.alias(variable)}"])
    drawing = [*flags, *problem.view(view)]
    answer = problem.run("sweep", *flags)
    return Sweep(
        name_of(parameter), answer["complete"],
        [_answers.wall(wall, problem.named) for wall in answer["walls"]],
        [_answers.counts(chamber, problem.named) for chamber in answer["chambers"]],
        [(_answers.number(ends["from"]), _answers.number(ends["to"])) for ends in answer.get("unresolved", ())],
        problem.named(answer["note"]), partial(problem.page, "sweep", *drawing),
        partial(problem.picture, "sweep", *drawing))


def map(system: Any, ranges: Mapping[Any, Sequence[Any]], *, coverage: float = 0.98,
        view: Mapping[Any, Sequence[Any]] | None = None, set: Mapping[Any, Any] | None = None,
        region: str | Iterable[str] | None = None, timeout: float | None = None, format: str | None = None,
        **options: Any) -> Map:
    """Proves the counts on a rectangle. Each of two parameters has the range (start, end) or (start, end, "log")."""
    spans = {name_of(parameter): span(parameter, given) for parameter, given in ranges.items()}
    problem = Problem(system, set, region, timeout, format, options,
                      {name: (words[0], words[1]) for name, words in spans.items()})
    flags = [f"--parameter={problem.alias(name)}={':'.join(words)}" for name, words in spans.items()]
    answer, page = problem.run_with_file("html", "map", *flags, f"--coverage={float(coverage)}", *problem.view(view))
    return Map(
        tuple(spans), answer["coverage"],
        [Cell(_answers.point(cell["from"]), _answers.point(cell["to"]), _answers.counts(cell, problem.named))
         for cell in answer["cells"]],
        [Share(_answers.counts(each, problem.named), each["share"], _answers.point(each["example"]))
         for each in answer["shares"]],
        problem.named(answer["reason"]) if "reason" in answer else None, page)


def classify(system: Any, parameters: Any = (), *, all_parameters: bool = False, until: int | None = None,
             set: Mapping[Any, Any] | None = None, region: str = "real", timeout: float | None = None,
             format: str | None = None, **options: Any) -> Classification:
    """Says which counts occur in one region as some parameters vary, and where.

    They are one name or symbol, a list of them, or a mapping of each to an open range such as (0, math.inf). One with
    no range takes the whole line, or the half that its symbol's assumptions leave. With all_parameters=True, every
    other parameter that is not set is positive. With until=N, it stops at the first example with a count of N or more.
    """
    flags = (["--all-parameters"] if all_parameters else []) + ([] if until is None else [f"--until={until}"])
    return _families.classify(partial(Problem, system, set, region, timeout, format, options), parameters, flags)


def explain(system: Any, *, view: Mapping[Any, Sequence[Any]] | None = None, set: Mapping[Any, Any] | None = None,
            region: str | Iterable[str] | None = None, timeout: float | None = None, format: str | None = None,
            **options: Any) -> Explanation:
    """Counts, and sets out the proof."""
    problem = Problem(system, set, region, timeout, format, options)
    axes = problem.view(view)
    answer = problem.run("explain")
    return Explanation(_answers.counts(answer, problem.named), problem.named(_answers.steps(answer)),
                       partial(problem.page, "explain", *axes), partial(problem.picture, "explain", *axes))


def methods() -> list[Method]:
    """Lists the counting methods, in the order in which they are tried."""
    listed = json.loads(_engine.call(["methods", "--json"], b"").out)
    return [Method(each["name"], each["rank"], each["builtIn"]) for each in listed]


def stages() -> list[Implementation]:
    """Lists the implementations of each stage, highest rank first."""
    listed = json.loads(_engine.call(["stages", "--json"], b"").out)
    return [Implementation(each["stage"], each["name"], each["rank"], each["default"], each.get("reason"))
            for each in listed]


def compare(system: Any, *, methods: bool = False, set: Mapping[Any, Any] | None = None,
            region: str | Iterable[str] | None = None, timeout: float | None = None, format: str | None = None,
            **options: Any) -> Comparison:
    """Runs a system through every implementation of each stage, or through each method alone."""
    problem = Problem(system, set, region, timeout, format, options)
    answer = problem.run("compare", *["--methods"] * methods)
    return Comparison(answer["agree"], [
        Trial(each["stage"], each["name"], each["agreement"], each["called"], each.get("seconds"),
              _answers.counts(each, problem.named)) for each in answer["results"]])
