"""Changes certificates at random. Whatever the checker then accepts must be true of the problem that it prints."""

import json
import os
import random
import re
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path
from unittest import mock

from building import changed
import circuitroots
import verify

SYSTEMS = [
    "x^3 - 3*x + 1", "x^5 - 4*x^3 + x^2 + x - 1/5", "(x - 1)^2*(x^7 + x - 3)", "x^2 - 2*x + 1", "x^-2 + x - 3",
    "x^2 + y^2 = 1, x*y = 1/4", "x^3*y - 2*y^2 + 1, x*y^2 + x^2*y - 3", "x*y = 2, y*z^2 = 3, x + z = 4",
    "x^2 + y - x, y^3 - 2*x*y", "sin(3*x) = x/2, x in [-2, 3]", "exp(x) = 3*x^2, -1 <= x < 4",
    "log(x) + atan(x) = 1, x in [1/2, 5]", "sqrt(x) = cos(x), x in [-1, 2]", "x*tanh(x) = 1/(1 + x^2), x in [-3, 2]",
    "y = cosh(x) - 2, x^2 + y^2 = 3, x in [-2, 2], y in [-2, 2]", "exp(x) = 2 + x"]
MUTANTS = int(os.environ.get("MUTANTS", 60))
WORDS = ["cut", "range", "mean", "root", "fails", "split", "sign", "circuit", "cones", "sum", "product", "quotient",
         "power", "sin", "cos", "exp", "abs", "tan", "> 0", ">= 0", "< 0", "<= 0", "!= 0", "has a value"]


def places(value, path=()):
    yield path, value
    if isinstance(value, (list, dict)):
        for key in range(len(value)) if isinstance(value, list) else value:
            yield from places(value[key], (*path, key))


def mutated(whole, draw):
    parts = list(places(whole))
    path, part = draw.choice(parts)
    if draw.random() < 0.15:
        other = draw.choice([None, True, [], {}, draw.choice(parts)[1], draw.choice(parts)[1]])
    elif isinstance(part, list) and part:
        k = draw.randrange(len(part))
        other = draw.choice([part[:k] + part[k + 1:], part[:k + 1] + part[k:], part[::-1]])
    elif isinstance(part, int):
        other = draw.choice([part - 1, part + 1, 0])
    elif isinstance(part, str) and re.fullmatch(r"[-0-9/]+", part):
        x = Fraction(part)
        other = str(draw.choice([-x, x + 1, x - 1, 2 * x, x * Fraction(33, 32), Fraction(0)]))
    else:
        other = draw.choice(WORDS)
    return changed(whole, path, other)


def vouched(certificate):
    """Returns the problem and the counts that a forger could get accepted, by stating whatever the proof gives."""
    found = []

    def recording(function):
        def record(*arguments):
            found.append(function(*arguments))
            return found[-1]
        return record

    def count_polynomials(*arguments):
        """Records the outermost call alone."""
        with mock.patch.object(verify, "count_polynomials", plain):
            return recording(plain)(*arguments)
    plain = verify.count_polynomials
    with mock.patch.multiple(verify, count_polynomials=count_polynomials,
                             count_on_ranges=recording(verify.count_on_ranges)):
        try:
            return verify.verify(certificate)
        except verify.Rejected as error:
            if "other counts" not in str(error):
                raise
    counts = found[0] if isinstance(found[0], dict) else dict(zip(certificate["counts"], found))
    return verify.verify({**certificate, "counts": verify.as_text(counts)})


def count_as_printed(lines):
    names = lines[0].removeprefix("In the variables ").removesuffix(":")
    statements = [re.sub(r"(.*) has a value", r"(\1)^2 >= 0", line) for line in lines[1:]]
    return circuitroots.count(f"variables: {names}\n" + ",\n".join(statements), timeout=2, format="plain")


class MutantsTest(unittest.TestCase):
    def assert_true(self, certificate, known):
        """Returns whether it was accepted, and the product could count its problem."""
        try:
            lines, counts, at_least = vouched(certificate)
            truth = known[tuple(lines)] = known.get(tuple(lines)) or count_as_printed(lines)
        except (verify.Rejected, circuitroots.InputError):
            return False
        for region, count in counts.items():
            self.assertIn(getattr(truth, region), (count, None), json.dumps(certificate))
        for region, bound in at_least.items():
            if getattr(truth, region) is not None:
                self.assertLessEqual(bound, getattr(truth, region), json.dumps(certificate))
        return not truth.reasons

    def test_no_mutant_is_accepted_with_a_false_count(self):
        draw = random.Random(27)
        known = {}
        accepted = 0
        with tempfile.TemporaryDirectory() as folder, mock.patch.object(verify, "PRECISIONS", (64, 256)):
            for counts in circuitroots.count_many(SYSTEMS, certificates=folder):
                original = json.loads(Path(counts.certificate.file).read_text())
                self.assertTrue(self.assert_true(original, known), original["problem"])
                for _ in range(MUTANTS):
                    mutant = original
                    for part in draw.choice([["problem"], ["proof"], ["problem", "problem"], ["problem", "proof"]]):
                        mutant = {**mutant, part: mutated(mutant[part], draw)}
                    accepted += self.assert_true(mutant, known)
        self.assertGreater(accepted, MUTANTS)
        self.assertGreater(len({truth.real for truth in known.values()}), 4)
