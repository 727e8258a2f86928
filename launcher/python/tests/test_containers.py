import io
import pickle
import unittest

import circuitroots

try:
    import numpy
    import pandas
except ImportError:
    numpy = pandas = None


class ContainersTest(unittest.TestCase):
    def test_bytes_and_open_files_are_text(self):
        for system in (b"x^2 - 2", "x^2 - 2".encode("utf-16"), bytearray(b"x^2 - 2"), io.StringIO("x^2 -\n2")):
            self.assertEqual(2, circuitroots.count(system).real, system)

    def test_numbers_alone_are_refused(self):
        for system in ([1, 0, -2], (1.5,), range(3), 7):
            with self.assertRaisesRegex(circuitroots.InputError, "no variable"):
                circuitroots.count(system)

    def test_a_name_of_a_file_is_not_equations(self):
        with self.assertRaisesRegex(circuitroots.InputError, r"pathlib.Path\('haas.txt'\)"):
            circuitroots.count("haas.txt")

    def test_count_many_takes_only_collections_of_systems(self):
        for systems in ("x - 1", b"x - 1", {"x": "x^2 - 2"}, 7):
            with self.assertRaisesRegex(circuitroots.InputError, "list of systems"):
                circuitroots.count_many(systems)

    def test_every_result_can_be_pickled(self):
        for result in (circuitroots.count("x^2 - 2"), circuitroots.solve("x^2 - 2")):
            self.assertEqual(result, pickle.loads(pickle.dumps(result)))
        for result in (circuitroots.sweep("x^2 - c", "c", -1, 1), circuitroots.explain("x^2 - 3*x + 1")):
            copy = pickle.loads(pickle.dumps(result))
            self.assertEqual(result, copy)
            self.assertIn("<svg", copy.html())


@unittest.skipIf(pandas is None, "NumPy and pandas are not installed")
class ArraysTest(unittest.TestCase):
    def test_a_polynomial_has_the_roots_that_numpy_finds(self):
        Polynomial = numpy.polynomial.Polynomial
        for polynomial, expected in (
                (numpy.poly1d([1, -1, -6]), [-2, 3]), (Polynomial([-6, -1, 1]), [-2, 3]),
                (Polynomial([-1, 0, 4], domain=[0, 8]), Polynomial([-1, 0, 4], domain=[0, 8]).roots())):
            found = [float(root["x"]) for root in circuitroots.solve(polynomial).roots]
            numpy.testing.assert_allclose(found, expected)

    def test_what_has_no_one_meaning_is_refused(self):
        for system, cause in (
                (numpy.array([1, 0, -2]), "no variable"), (pandas.Series([1., 0, -2]), "no variable"),
                (pandas.DataFrame({"x": [1, 0, -2]}), "no variable"), (numpy.polynomial.Chebyshev([1, 2]), "Chebyshev"),
                (numpy.poly1d([1j, 1]), "real number"), (pandas.DataFrame({"a": ["x"], "b": ["y"]}), "2 columns")):
            with self.assertRaisesRegex(circuitroots.InputError, cause):
                circuitroots.count(system)

    def test_a_table_of_one_column_holds_systems(self):
        table = pandas.DataFrame({"system": ["x^2 + 1", "x^2 - 1"]})
        self.assertEqual([0, 2], [counts.real for counts in circuitroots.count_many(table)])
