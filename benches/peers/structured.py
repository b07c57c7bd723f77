"""Times `zariski` on problems whose structure makes them easy, each at two sizes, on one thread.

A stall shows as a dash, and a cost that outgrows its problem as a gap between the two times.
"""

import argparse
import math
import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from entrants import zariski


@dataclass
class Job:
    """A command, its input, and the number that one key of its answer must have or count."""

    command: str
    text: str
    key: str
    expected: int | None = None

    def size(self, answer: dict[str, Any]) -> int:
        value = answer[self.key]
        return value if isinstance(value, int) else len(value)


DRAW = random.Random(0)
KINDS: dict[str, tuple[Callable[[int], Job], tuple[int, int]]] = {}


def kind(small: int, large: int) -> Callable[[Callable[[int], Job]], None]:
    def register(make: Callable[[int], Job]) -> None:
        KINDS[make.__name__.replace("_", " ")] = (make, (small, large))

    return register


def number() -> int:
    return DRAW.randint(1, 99)


def linear_form(names: list[str]) -> str:
    return "(" + " + ".join(f"{number()}*{name}" for name in [*names, "1"]) + ")"


@kind(8, 11)
def triangular_quadrics(n: int) -> Job:
    steps = (f"w{i}^2 = w{i - 1}^3 + {number()}*w{i - 1} + {number()}" for i in range(1, n))
    return Job("solve --field GF(1000003)", ", ".join(["w0^2 = 5", *steps]), "degree", 2**n)


@kind(1000, 10000)
def chain_of_values(n: int) -> Job:
    steps = (f"t{i} = t{i - 1} + {number()}" for i in range(1, n))
    return Job("solve", ", ".join(["t0^2 = 2", *steps]), "distinct", 2)


@kind(1000, 10000)
def banded_linear_system(n: int) -> Job:
    rows = (linear_form([f"u{j}" for j in range(max(0, i - 1), min(n, i + 2))]) for i in range(n))
    return Job("gb --field goldilocks", ", ".join(rows), "basis", n)


@kind(100, 300)
def sparse_rational_system(n: int) -> Job:
    rows = (linear_form([f"u{j}" for j in {i, *DRAW.sample(range(n), 4)}]) for i in range(n))
    return Job("solve", ", ".join(rows), "distinct", 1)


@kind(8, 14)
def linear_system_with_parameters(n: int) -> Job:
    def row() -> str:
        return " + ".join(f"{linear_form(DRAW.sample(list('pqr'), 1))}*v{j}" for j in range(n))

    return Job("solve --field Q(p,q,r)", ", ".join(f"{row()} = 1" for _ in range(n)), "distinct", 1)


@kind(3, 4)
def independent_parts(n: int) -> Job:
    parts = (f"a{i}^2 + b{i}^2 = {number()}, a{i}*b{i} = {i + 100}" for i in range(n))
    return Job("solve", ", ".join(parts), "degree", 4**n)


@kind(5, 8)
def equations_that_factor(n: int) -> Job:
    names = [f"s{i}" for i in range(n)]
    return Job("solve", ", ".join(f"{s}*{linear_form(names)}" for s in names), "degree", 2**n)


@kind(500, 5000)
def cycle_of_monomials(n: int) -> Job:
    edges = ", ".join(f"m{i}*m{(i + 1) % n}" for i in range(n))
    return Job("dimension", edges, "dimension", n // 2)


@kind(10**6, 10**7)
def radical_with_high_exponents(e: int) -> Job:
    return Job("radical", f"p^{e}*q, q^{e} - q^2*r^3*p, r^{e + 1}", "basis", 2)


@kind(10**6, 10**7)
def gcd_with_high_exponents(e: int) -> Job:
    return Job("gcd", f"(p^{e} + q)*(p + q + 1), (p^{e} - q^3)*(p + q + 1)", "gcd", 9)


@kind(10**5, 10**6)
def basis_with_long_coefficients(e: int) -> Job:
    return Job("gb", f"(11^{e} + 2)*p + q - 3, p*q - 5^{e}", "basis", 2)


@kind(10**5, 10**6)
def factors_with_long_coefficients(e: int) -> Job:
    return Job("factor", f"(p^2 - 11^{e} - 1)*((5^{e} + 2)*p + 3)", "factors", 2)


@kind(5, 7)
def generic_discriminant(n: int) -> Job:
    f = " + ".join(f"c{i}*t^{i}" for i in range(n + 1))
    return Job("discriminant --var t", f, "discriminant")


@kind(8, 14)
def resultant_with_a_common_factor(n: int) -> Job:
    common = "(p + 2*q - r + s + t)"
    return Job("resultant --var s", f"{common}^{n}*(s - 1), {common}^{n - 1}", "resultant", 1)


@kind(2, 3)
def implicit_surface(n: int) -> Job:
    def patch() -> str:
        return " + ".join(f"{number()}*s^{i}*t^{j}" for i in range(n + 1) for j in range(3))

    text = ", ".join(f"{name} = {patch()}" for name in "pqr")
    return Job("eliminate --drop s,t", text, "basis", 1)


@kind(3, 6)
def symbolic_poles(n: int) -> Job:
    poles = "*".join(f"(t - p{i})^3" for i in range(n))
    return Job("apart --var t", f"t/({poles})", "fractions", 3 * n)


@kind(2, 3)
def quadrics_over_a_number_field(n: int) -> Job:
    names = [f"z{i}" for i in range(n + 2)]
    rows = (f"{linear_form(names)}*{linear_form([*names, 'a'])} = a" for _ in names)
    return Job("solve --field Q[a]/(a^3-a-1)", ", ".join(rows), "distinct", 2 ** len(names))


@kind(3, 4)
def quadrics_with_parameters(n: int) -> Job:
    names = [f"z{i}" for i in range(n)]
    rows = (f"{z}^2 = {linear_form(names)} + {'st'[i % 2]}" for i, z in enumerate(names))
    return Job("solve --field bn254(s,t)", ", ".join(rows), "distinct", 2**n)


@kind(4, 5)
def squared_quadrics(n: int) -> Job:
    names = [f"z{i}" for i in range(n)]
    rows = (f"({z}^2 + {linear_form(names)})^2" for z in names)
    return Job("solve", ", ".join(rows), "distinct", 2**n)


@kind(4, 6)
def proof_with_a_condition(n: int) -> Job:
    names = [f"z{i}" for i in range(n)]
    rows = (f"{z}^2 + {linear_form(names)}" for z in names)
    return Job("solve --certify --nonzero z0^3-z1", ", ".join(rows), "distinct", 2**n)


@kind(3, 5)
def proof_over_a_number_field(n: int) -> Job:
    names = [f"z{i}" for i in range(n)]
    rows = (f"{z}^2 + a*{linear_form(names)}" for z in names)
    return Job("solve --certify --field Q[a]/(a^3-2)", ", ".join(rows), "distinct", 2**n)


@kind(2, 4)
def quadrics_with_a_root_of_a_parameter(n: int) -> Job:
    names = [f"z{i}" for i in range(n)]
    rows = (f"{z}^2 = {linear_form([*names, 'a'])}" for z in names)
    return Job("solve --field Q(s)[a]/(a^2-s^3-1)", ", ".join(rows), "distinct", 2**n)


@kind(10**3, 10**6)
def high_powers_of_a_parameter(e: int) -> Job:
    names = ["p", "q", "r"]
    rows = (f"{z}^2 = {linear_form([*names, f's^{e}', 't'])}" for z in names)
    return Job("solve --field Q(s,t)", ", ".join(rows), "distinct", 8)


@kind(10**3, 10**6)
def sparse_factors_of_high_degree(e: int) -> Job:
    def term() -> str:
        return "*".join([str(number()), *(f"{name}^{DRAW.randint(0, e)}" for name in "pqrs")])

    factors = (f"(1 + {' + '.join(term() for _ in range(12))})" for _ in range(3))
    return Job("factor", "*".join(factors), "factors", 3)


@kind(24, 40)
def knapsack(n: int) -> Job:
    weights = [DRAW.getrandbits(n + 20) for _ in range(n)]
    total = " + ".join(f"{w}*b{i}" for i, w in enumerate(weights))
    bits = (f"b{i}^2 = b{i}" for i in range(n))
    packed = sum(DRAW.sample(weights, n // 2))
    return Job("solve", ", ".join([*bits, f"{total} = {packed}"]), "distinct", 1)


@kind(10, 60)
def linear_inequalities(n: int) -> Job:
    names = [f"v{i}" for i in range(n)]
    cuts = (f"{linear_form(names)} <= {linear_form(DRAW.sample(names, 3))} + 99" for _ in names)
    return Job("solve", ", ".join([*cuts, *(f"{v} >= 0" for v in names)]), "real", 1)


@kind(400, 2000)
def complex_roots(n: int) -> Job:
    f = " + ".join(f"{number() * math.isqrt(i + 1)}*t^{i}" for i in range(n + 1))
    return Job("solve --complex", f, "distinct", n)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=60, help="seconds for each process")
    parser.add_argument("--only", default="", help="time the kinds whose name holds this")
    arguments = parser.parse_args()
    print("| kind | size | s | size | s |\n|---|--:|--:|--:|--:|")
    for name, (make, sizes) in KINDS.items():
        if arguments.only not in name:
            continue
        cells = [name]
        for size in sizes:
            DRAW.seed(size)
            job = make(size)
            run = zariski(job.command.split(), job.text, job.size)(arguments.limit)
            if run and job.expected not in (None, run.size):
                raise SystemExit(f"{name}, {size}: {job.key} is {run.size}, not {job.expected}")
            cells += [str(size), f"{run.seconds:.2f}" if run else "–"]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
