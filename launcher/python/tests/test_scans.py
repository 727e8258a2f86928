import importlib.util
import math
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

import circuitroots


def needs(module):
    return unittest.skipUnless(importlib.util.find_spec(module), f"{module} is not installed")


class ScansTest(unittest.TestCase):
    def test_a_mapping_keeps_its_columns(self):
        values = {"c": [0.01, Fraction(1, 200), "1/50", -1e-320], "note": ["a,\nb", None, "", "=1"]}
        self.assertEqual({"c": values["c"], "input_note": values["note"], "positive": [1, 2, 0, 1], "note": [""] * 4},
                         circuitroots.scan("x^2 - x/5 + c", values, region="positive"))

    def test_a_bad_row_loses_no_other(self):
        with self.assertWarnsRegex(UserWarning, "not every row") as caught:
            result = circuitroots.scan("c*x", {"c": [math.nan, "", 0, 1]}, region="real")
        self.assertEqual([None, None, math.inf, 1], result["real"])
        self.assertEqual(__file__, caught.filename)

    def test_drawn_rows_have_the_counts_of_their_values(self):
        ranges = {"a": (-2, 4), "b": (0.01, 3, "log")}
        result = circuitroots.scan("x^3 - a*x + b", ranges, samples=500, seed=3, region="real")
        self.assertEqual([3 if 4 * a ** 3 > 27 * b ** 2 else 1 for a, b in zip(result["a"], result["b"])],
                         result["real"])
        self.assertEqual({1, 3}, set(result["real"]))

    def test_what_is_no_table_is_refused(self):
        for values, message in [([1, 2], "DataFrame"), ({"c": 1}, "list of values"), ({"k": [1]}, "no column"),
                                ({"c": [1], "d": [1, 2]}, "one length")]:
            self.assertRaisesRegex(circuitroots.InputError, message, circuitroots.scan, "x^2 - c", values)

    @needs("pandas")
    def test_a_data_frame_goes_in_and_comes_out(self):
        import pandas
        given = pandas.DataFrame({"c": pandas.Series([0.01, 0.02], dtype="float32"), 7: ["p", "q"]})
        result = pandas.DataFrame(circuitroots.scan("x^2 - x/5 + c", given))
        self.assertEqual(["c", 7, "positive", "nonzero", "real", "note"], list(result.columns))
        self.assertEqual([1, 0], list(result["real"]))

    @needs("sympy")
    def test_symbols_keep_their_names_and_assumptions(self):
        import sympy
        x, rate = sympy.Symbol("x"), sympy.Symbol("k'", positive=True)
        self.assertEqual([2], circuitroots.scan(x ** 2 - rate, {rate: [3]})["real"])
        self.assertRaisesRegex(circuitroots.InputError, "contradicts", circuitroots.scan, x ** 2 - rate,
                               {rate: [3, -1]})

    def test_many_counts_keep_their_order_and_their_certificates(self):
        with tempfile.TemporaryDirectory() as folder:
            results = circuitroots.count_many([f"x^2 - {k}" for k in range(-20, 20)], certificates=folder)
            self.assertEqual([0] * 20 + [1] + [2] * 19, [each.real for each in results])
            self.assertEqual(Path(folder, "40.json"), results[-1].certificate.file)
            lost = circuitroots.count("x - 1", certificate=Path(folder, "no", "proof.json"))
            self.assertEqual((1, None), (lost.real, lost.certificate.file))
