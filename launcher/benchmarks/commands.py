#!/usr/bin/env python3
"""Times single commands as whole processes. Arguments choose the cases whose names start with them."""
import json
import os
import random
import sys
from collections.abc import Callable

from timing import PRODUCT, ROOT, timed
from workloads import dense


def example(name: str) -> Callable[[], str]:
    return (ROOT / "examples" / name).read_text


def matrices(system: tuple[list[list[int]], list[list[int]]]) -> str:
    return json.dumps({"exponents": system[0], "coefficients": system[1]})


def trinomials() -> str:
    return "".join(f'{{"system":"x^{k + 3} - {k % 97 + 1}*x + 1"}}\n' for k in range(10**6))


def phillipson_rojas(n: int) -> str:
    middle = "".join(f"z{k}*z{k + 1} - 1 - (1/4)^{2 * k - 3}*z1^2\n" for k in range(2, n))
    return f"z1*z2 - 1/4 - z1^2\n{middle}z{n} - 1 - (1/4)^{2 * n - 3}*z1^2"


def fibonacci(n: int) -> str:
    """Both equations vanish on the curves where xy is a root of t² − t − 1."""
    before, last = 0, 1
    for _ in range(n - 1):
        before, last = last, before + last
    return f"(x*y)^2 - x*y - 1, (x*y)^{n} - {last}*x*y - {before}"


def katsura(n: int) -> str:
    def products(m: int) -> str:
        return " + ".join(f"u{abs(k)}*u{abs(m - k)}" for k in range(m - n, n + 1))

    total = " + ".join(f"u{abs(k)}" for k in range(-n, n + 1))
    return "".join(f"{products(m)} - u{m}\n" for m in range(n)) + f"{total} - 1"


def full_pair(degree: int) -> str:
    """Two equations with every monomial up to a degree."""
    rng = random.Random(degree)
    monomials = [f"x^{i}*y^{j}" for i in range(degree + 1) for j in range(degree + 1 - i)]
    return ",\n".join("".join(f"{rng.randint(-99, 99):+}*{monomial}" for monomial in monomials) for _ in range(2))


def plain(n: int) -> str:
    """A dense circuit system, written out term by term."""
    exponents, coefficients = dense(n, 32, 0)
    monomials = ["*".join(f"x{i}^{e}" for i, e in enumerate(row)) for row in exponents]
    return ",\n".join("".join(f"{c:+}*{monomial}" for c, monomial in zip(row, monomials)) for row in coefficients)


def nearly_dependent(n: int) -> str:
    """Two equations differ only in two small coefficients."""
    exponents, coefficients = dense(n, 32, 0)
    coefficients[0][:2] = [1, 2]
    coefficients[1] = [3, 5] + coefficients[0][2:]
    return matrices((exponents, coefficients))


# A case is the command's arguments and its input.
CASES: dict[str, tuple[str, Callable[[], str]]] = {
    "start": ("count", lambda: "x^2 - 2"),
    "start-options": ("count --region positive --timeout 5 --json", lambda: "x^2 - 2"),
    "start-modules": ("count --host modules", lambda: "x^2 - 2"),
    "start-felix": ("count --host felix", lambda: "x^2 - 2"),
    "paper-count": ("count --set c=1/20730", example("paper-5x5.txt")),
    "paper-solve": ("solve --set c=1/20730 --digits 1000", example("paper-5x5.txt")),
    "trinomials": ("batch", trinomials),
    "extremal-100": ("count", lambda: phillipson_rojas(100)),
    "extremal-300": ("count", lambda: phillipson_rojas(300)),
    "near-tangency": ("count", lambda: "x^(10^30) - 10^30*x + 10^30 - 1 - 2^-100000"),
    "long-coefficient": ("count", lambda: f"x^1000 - {'7' * 10**6}*x + 1"),
    "plain-85": ("count", lambda: plain(85)),
    "plain-180": ("count", lambda: plain(180)),
    "wide-count": ("count", lambda: matrices(dense(200, 32, 5))),
    "wide-solve": ("solve", lambda: matrices(dense(200, 32, 5))),
    "fibonacci": ("count", lambda: fibonacci(6000)),
    "katsura-7": ("count", lambda: katsura(7)),
    "katsura-8": ("count", lambda: katsura(8)),
    "katsura-10": ("count", lambda: katsura(10)),
    "full-10": ("count", lambda: full_pair(10)),
    "full-16": ("count", lambda: full_pair(16)),
    "formula": ("count", example("cash-flow.txt")),
    "network": ("solve", example("switch.ant")),
    "sweep-toggle": ("sweep --parameter c --from 1 --to 1000", example("toggle-switch.txt")),
    "sweep-network": ("sweep --parameter signal --from 0 --to 1", example("switch.ant")),
    "slow-rank": ("count", lambda: nearly_dependent(1000)),
    "slow-solve": ("solve", lambda: matrices(dense(1000, 32, 5))),
}
# These cases show that little memory is enough.
HEAPS = {"trinomials": "-Xmx256m", "plain-85": "-Xmx512m", "plain-180": "-Xmx512m"}


def main() -> None:
    for name, (arguments, make) in CASES.items():
        if name.startswith(tuple(sys.argv[1:]) or ""):
            os.environ["JAVA_OPTS"] = HEAPS.get(name, "")
            text = make()
            # An undetermined count has an exit code of its own, which stops the run.
            seconds, _ = timed([PRODUCT, *arguments.split(), "-"], text, runs=1 if name.startswith("slow") else 3)
            print(f"{name}: {seconds:.2f} s, {len(text):,} characters read", flush=True)


if __name__ == "__main__":
    main()
