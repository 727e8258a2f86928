#!/usr/bin/env python3
"""Times warm counts beside PARI/GP's script, and beside two uncertified LAPACK solves. Needs pari-gp and numpy."""
import json
import tempfile
import timeit

import numpy

from timing import HERE, timed


def ours(*arguments: str) -> float:
    """Returns the seconds that one count takes in JMH."""
    with tempfile.NamedTemporaryFile("r") as results:
        timed([str(HERE / "jmh"), *arguments, "-rf", "json", "-rff", results.name])
        return float(json.load(results)[0]["primaryMetric"]["score"]) / 1e6


def gp() -> float:
    """Returns the seconds that the script takes for one of the systems that JMH counts, without reading it."""
    script = """{A = [36,194,50,82,60; 76,240,0,41,1; 74,179,25,0,57; 25,203,44,1,0;
              20,167,64,12,68; 58,194,24,36,25; 0,0,166,68,343]~;
        scaled = [37137, 24849, 21009, 20769, 20754]~; constants = [18, 21, 21, 21, 21]~;
        systems = [matconcat([4 * k * matrix(5, 5, i, j, 1 + (i == j)), -4 * scaled, -k * constants])
                   | k <- [5000 + 40 * j | j <- [0..999]]];
        start = getwalltime(); for (pass = 1, 10, foreach (systems, C, torus(A, C, 5))); print(getwalltime() - start)}
    """
    return float(timed(["gp", "-q", "-f", "-D", "parisize=1G", str(HERE / "count.gp")], script)[1]) / 1e7


def lapack(n: int) -> float:
    """Returns the mean seconds for two solves, as a count has two kernels to find."""
    matrices = numpy.random.default_rng(0).random((2, n, n + 2))

    def solve() -> None:
        for matrix in matrices:
            numpy.linalg.solve(matrix[:, :n], matrix[:, n:])

    return min(timeit.repeat(solve, number=20, repeat=3)) / 20


def main() -> None:
    mine, other = ours("CountBenchmark.paper"), gp()
    print(f"The paper's system: {mine * 1e6:.1f} µs, PARI/GP {other * 1e6:.0f} µs, {other / mine:.1f} times as long")
    mine, other = ours("CountBenchmark.variables", "-p", "n=1000"), lapack(1000)
    print(f"n = 1000: {mine * 1e3:.0f} ms, {mine / other:.1f} times as long as LAPACK's {other * 1e3:.0f} ms")


if __name__ == "__main__":
    main()
