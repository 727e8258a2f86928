"""The enclosures of the functions and their derivatives, against mpmath where SymPy has installed it."""

import random
import unittest

import building  # noqa: F401
import verify

try:
    import mpmath
except ImportError:
    mpmath = None


@unittest.skipUnless(mpmath, "mpmath is not installed")
class IntervalsTest(unittest.TestCase):
    def test_they_hold_the_values_and_are_narrow_at_a_point(self):
        draw = random.Random(5)
        for name, (function, derivative) in verify.FUNCTIONS.items():
            exact = abs if name == "abs" else getattr(mpmath, name)
            for _ in range(60):
                bits = draw.choice([64, 256])
                lo = draw.randrange(1 << bits - draw.randrange(-4, 12)) * (1 if name == "log" else draw.choice([-1, 1]))
                hi = lo + draw.choice([0, draw.randrange(1 << bits + draw.randrange(-8, 3))])
                with self.subTest(name=name, lo=lo, hi=hi), mpmath.workprec(2 * bits + 50):
                    x = mpmath.ldexp(draw.choice([lo, hi, draw.randint(lo, hi)]), -bits)
                    for enclose, value in ((function, exact(x)), (derivative, mpmath.diff(exact, x))):
                        try:
                            least, most = enclose((lo, hi), bits)
                        except verify.Unknown:
                            self.assertTrue(lo < hi and name in ("tan", "abs"))
                            continue
                        slack = mpmath.ldexp(1, -40)  # mpmath's own error
                        self.assertTrue(least - slack <= mpmath.ldexp(value, bits) <= most + slack)
                        self.assertTrue(lo < hi or most - least < 2 ** 20 * (1 + abs(value)) ** 2)
