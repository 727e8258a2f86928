import math
import pickle
import unittest
from fractions import Fraction

import circuitroots
from circuitroots import _to_sympy

try:
    import sympy
except ImportError:
    sympy = None


class ClassifyTest(unittest.TestCase):
    def test_each_example_has_the_count_of_its_class(self):
        answer = circuitroots.classify("x^3 - a*x + b", ["a", "b"])
        self.assertEqual((("a", "b"), "real", True), (answer.parameters, answer.region, answer.complete))
        self.assertEqual([1, 3], [each.count for each in answer.classes])
        for each in answer.classes:
            self.assertEqual(each.count, circuitroots.count("x^3 - a*x + b", set=each.example).real)
        self.assertEqual(answer, pickle.loads(pickle.dumps(answer)))
        self.assertIn("3 where ", str(answer))

    def test_a_range_may_have_infinite_ends(self):
        for ends, counts in (((0, math.inf), [2]), ((None, Fraction(-1, 3)), [0]), ((-math.inf, 0.5), [0, 2]),
                             (("1e-3", "inf"), [2]), (None, [0, 2])):
            answer = circuitroots.classify("x^2 - c", {"c": ends})
            self.assertEqual(counts, [each.count for each in answer.classes], ends)

    def test_the_classes_of_a_model_go_by_its_stable_states(self):
        answer = circuitroots.classify("x' = r*x - x^3", "r", stability=True)
        self.assertEqual([(1, 1), (2, 3)], [(each.count, each.counts.real) for each in answer.classes])

    def test_all_parameters_are_positive(self):
        answer = circuitroots.classify("x' = a - b*x^2 + c; a = 1; b = 1; c = 1", all_parameters=True, set={"c": 0})
        self.assertEqual((("a", "b"), [2]), (answer.parameters, [each.count for each in answer.classes]))

    def test_a_search_has_examples_and_no_conditions(self):
        answer = circuitroots.classify("exp(x) = a*x + b", ["a", "b"], until=2)
        self.assertEqual((False, None, 2), (answer.complete, answer.walls, answer.classes[-1].count))
        self.assertIn("may lack a class", str(answer))
        self.assertRaises(circuitroots.UndeterminedError, answer.classes[-1].to_sympy)

    def test_what_is_refused(self):
        for parameters, cause in (({"c": (1, 0)}, "empty"), (["c", "c"], "twice"), ("d", "no symbol"),
                                  ({"c": (0, 1, "log")}, "must be"), ((), "which symbols vary")):
            with self.assertRaisesRegex(circuitroots.InputError, cause):
                circuitroots.classify("x^2 - c", parameters)


@unittest.skipIf(sympy is None, "SymPy is not installed")
class ToSympyTest(unittest.TestCase):
    def test_the_conditions_are_in_the_callers_symbols(self):
        x, a, b = sympy.Symbol("x"), sympy.Symbol("<k on>", real=True), sympy.Symbol("pi")
        answer = pickle.loads(pickle.dumps(circuitroots.classify(x ** 3 - a * x + b, [a, b])))
        wall, = answer.walls
        self.assertTrue(sympy.cancel(wall.to_sympy() / sympy.discriminant(x ** 3 - a * x + b, x)).is_Rational)
        self.assertEqual(wall.to_sympy(), sympy.sympify(wall))
        self.assertIn("<k on>", str(wall))
        self.assertEqual([False, True], [each.to_sympy().subs({a: 7, b: 6}) for each in answer.classes])

    def test_an_assumed_sign_is_the_default_range(self):
        x, p, n = sympy.Symbol("x"), sympy.Symbol("p", positive=True), sympy.Symbol("n", negative=True)
        for parameters in ([p, n], ["p", "n"], {p: (1, sympy.oo), n: (-sympy.oo, 0)}):
            only, = circuitroots.classify(x ** 2 + p * n, parameters).classes
            self.assertEqual((2, sympy.true), (only.count, only.to_sympy()))
        for arguments in ({"parameters": {p: (-1, math.inf), n: None}}, {"all_parameters": True, "unknowns": [x]}):
            with self.assertRaisesRegex(circuitroots.InputError, "contradicts"):
                circuitroots.classify(x ** 2 + p * n, **arguments)

    def test_every_name_stays_a_symbol(self):
        names = ["beta", "E", "S", "lambda", "J1.k1", "J1", "I", "e", "s", "x[1]", "y(1)", "α", "gamma", "pi", "k'"]
        symbols = {name: name for name in names}
        self.assertEqual(sum(k * sympy.Symbol(name) ** 2 for k, name in enumerate(names)),
                         _to_sympy.formula(" + ".join(f"{k}*{name}^2" for k, name in enumerate(names)), symbols))
        self.assertEqual(sympy.sqrt(sympy.Symbol("s")) * sympy.Symbol("e") / 1000,
                         _to_sympy.formula("1e-3*e*sqrt(s)", symbols))

    def test_operators_bind_as_in_the_plain_format(self):
        a, b = sympy.symbols("a b")
        for text, expected in (("-a^2 - b - 1", -a ** 2 - b - 1), ("a/b/2*3", 3 * a / b / 2), ("a^-2", a ** -2),
                               ("0.1*(a - b)^2*a", a * (a - b) ** 2 / 10), ("a^(1/3) - 2^3", sympy.cbrt(a) - 8),
                               ("abs(a) - log(b) <= 0", abs(a) - sympy.log(b) <= 0), ("a != b", sympy.Ne(a, b))):
            self.assertEqual(expected, _to_sympy.formula(text, {"a": a, "b": b}), text)

    def test_a_high_power_is_not_worked_out(self):
        for n in ("1001", "1000000000000000000000000000000", "(10^30)", "(10^3000)"):
            wall = f"(a/{n})^{n} - (b/({n} - 1))^({n} - 1)"
            positive, negative = (_to_sympy.formula(f"{wall} {sign} 0", {"a": "a", "b": "b"}) for sign in "><")
            condition = _to_sympy.either([[positive, sympy.Symbol("a") > 0], [negative]])
            self.assertLess(len(str(condition)), 400)
        wall = _to_sympy.formula("(a/1001)^1001 - (b/1000)^1000", {"a": "a", "b": "b"})
        self.assertEqual(2 ** 1001 - 1, wall.subs({"a": 2002, "b": 1000}))

    def test_no_text_is_run(self):
        for text in ("__import__('os')", "a.args", "a +", "(a", "b", "a < 0 < a", "Symbol(a)"):
            self.assertRaises(ValueError, _to_sympy.formula, text, {"a": "a"})
