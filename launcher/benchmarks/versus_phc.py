#!/usr/bin/env python3
"""Times `circuitroots count` beside `phc -b`, with the number of real roots that each finds. Needs phcpack."""
import json
import pathlib
import re
import tempfile

from timing import PRODUCT, ROOT, timed


def phc(equations):
    with tempfile.TemporaryDirectory() as directory:
        system, report = pathlib.Path(directory, "system"), pathlib.Path(directory, "report")
        system.write_text(f"{len(equations)}\n" + "".join(equation + ";\n" for equation in equations))
        seconds, _ = timed(["phc", "-b", "-0", str(system), str(report)])
        # The solutions are appended to the input. The report's own totals leave out those with a zero coordinate.
        solutions = system.read_text().split("the solution for t")[1:]
        imaginary = [re.findall(r"^ \w+ :\s+\S+\s+(\S+)$", text.split("==")[0], re.MULTILINE) for text in solutions]
        return seconds, sum(all(abs(float(part)) < 1e-6 for part in parts) for parts in imaginary)


def main():
    systems = {f"d = {d}": [f"x^{d} + 2*y^{d} - 5*x*y + 1", f"3*x^{d} - y^{d} + x*y - 2"] for d in (5, 10, 20, 40, 80)}
    systems["Haas"] = ["x^108 + 1.1*y^54 - 1.1*y", "y^108 + 1.1*x^54 - 1.1*x"]
    for name in ("cyclic-5", "katsura-6"):
        lines = (ROOT / "examples" / f"{name}.txt").read_text().splitlines()
        systems[name] = [line for line in lines if line[0] != "#"]
    for name, equations in systems.items():
        mine, output = timed([PRODUCT, "count", "-", "--json"], "\n".join(equations), runs=3)
        other, real = phc(equations)
        print(f"{name}: {mine:.2f} s, {json.loads(output)['real']} real; phc {other:.2f} s, {real} real", flush=True)


if __name__ == "__main__":
    main()
