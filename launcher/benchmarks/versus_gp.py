#!/usr/bin/env python3
"""Times `circuitroots batch` beside the same method as a PARI/GP script, and checks that they agree. Needs pari-gp."""
import json
import sys

from timing import HERE, PRODUCT, timed
from workloads import WORKLOADS, dense


def ours(systems):
    text = "".join(json.dumps({"exponents": a, "coefficients": c}) + "\n" for a, c in systems)
    seconds, output = timed([PRODUCT, "batch", "-"], text, runs=3)
    return seconds, [[line["positive"], line["nonzero"]] for line in map(json.loads, output.splitlines())]


def theirs(systems):
    def matrix(rows):
        return "Mat([%s])" % ";".join(",".join(map(str, row)) for row in rows)

    calls = "".join(f"print([Str(k) | k <- torus({matrix(a)}~, {matrix(c)}, {len(a[0])})])\n" for a, c in systems)
    command = ["gp", "-q", "-f", "-D", "parisize=1G", "-D", "parisizemax=8G", str(HERE / "count.gp")]
    seconds, output = timed(command, calls)
    return seconds, list(map(json.loads, output.splitlines()))


def main():
    rows = {name: make(0) for name, make in WORKLOADS.items()} | {"n = 50": [dense(50, 32, 0)]}
    for name, systems in rows.items():
        (mine, got), (other, want) = ours(systems), theirs(systems)
        if got != want:
            sys.exit(f"{name}: the counts differ")
        print(f"{name}: {mine:.2f} s, PARI/GP {other:.2f} s, {other / mine:.1f}x", flush=True)
    print(f"n = 1000: {ours([dense(1000, 32, 0)])[0]:.2f} s")


if __name__ == "__main__":
    main()
