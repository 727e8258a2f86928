import unittest
from fractions import Fraction

import circuitroots

try:
    import sympy
except ImportError:
    raise unittest.SkipTest("SymPy is not installed")

x, y, c = sympy.symbols("x y c")


class SymbolicTest(unittest.TestCase):
    def test_every_kind_of_item(self):
        k = sympy.Symbol("k", integer=True)
        for system, real in (
                (x ** 2 - 2, 2), (sympy.Poly(x ** 3 - x), 3), (sympy.Matrix([x ** 2 - 1, y - x]), 2),
                ([sympy.Eq(x ** 2, 4), x > 0], 1), ([x ** 3 - x, (x >= 0) & sympy.Ne(x, 1)], 1),
                ([sympy.sqrt(x) - x + 2], 1), ([abs(x) - Fraction(1, 2)], 2),
                ([sympy.Sum(x ** k, (k, 0, 3))], 1), ([x - 0.30000000000000004, 10 * x - 3], 0),
                ([x - 0.3, 10 * x - 3], 1), ([sympy.Symbol("p", positive=True) ** 2 - 1], 1)):
            self.assertEqual(real, circuitroots.count(system).real, system)

    def test_a_symbol_keeps_its_identity(self):
        names = ["I", "E1", "k on", "sqrt", "symbol_1", "pi", "<b>", "x2", "α"]
        symbols = [sympy.Symbol(name) for name in names]
        root = circuitroots.solve([2 * symbol - 2 * k for k, symbol in enumerate(symbols, 1)]).roots[0]
        self.assertEqual(dict(zip(names, range(1, 10))), root)
        self.assertEqual(3, root[symbols[2]])

    def test_values_and_parameters(self):
        rate = sympy.Symbol("<k on>")
        self.assertEqual(2, circuitroots.count([x ** 2 - c], set={c: 2}).real)
        sweep = circuitroots.sweep([x ** 2 - rate + c], rate, 0, sympy.Rational(9, 2), set={c: 2})
        self.assertEqual([2], [wall.at for wall in sweep.walls])
        self.assertIn("&lt;k on&gt;", sweep.html())

    def test_what_is_refused(self):
        for system, cause in ((x - sympy.I, "I is"), (x - sympy.pi, "pi is"), (sympy.sin(x), "sin is"),
                              ([x - sympy.Symbol("x", real=True)], "both named")):
            with self.assertRaisesRegex(circuitroots.InputError, cause):
                circuitroots.count(system)
