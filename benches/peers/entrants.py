"""The programs that take part, and how one run of each is timed."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PEERS = ROOT / "target/peers/bin"
ZARISKI = os.environ.get("ZARISKI", str(ROOT / "target/release/zariski"))


@dataclass
class Run:
    """A finished run. Its `size` counts something that all right answers share."""

    seconds: float
    size: int


# Takes a time limit, and gives nothing if there is no answer within it.
Entrant = Callable[[float], Run | None]


def process(command: list[str], text: str, size: Callable[[str], int]) -> Entrant:
    """Times a whole process. The path of a file that holds `text` ends the command."""

    def run(limit: float) -> Run | None:
        with tempfile.TemporaryDirectory() as folder:
            source, result = Path(folder, "input"), Path(folder, "output")
            source.write_text(text)
            with result.open("w") as output:
                start = time.perf_counter()
                status = subprocess.call(
                    ["timeout", "--signal", signal.SIGKILL.name, str(limit), *command, str(source)],
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=subprocess.DEVNULL,
                )
                seconds = time.perf_counter() - start
            return Run(seconds, size(result.read_text())) if status == 0 else None

    return run


def call(function: Callable[[], Any], size: Callable[[Any], int]) -> Entrant:
    """Times a call into a library, without any reading or printing. It has no time limit."""

    def run(_limit: float) -> Run:
        start = time.perf_counter()
        value = function()
        return Run(time.perf_counter() - start, size(value))

    return run


def terms(printed: str) -> int:
    """The terms in a list of expanded polynomials: each but the first follows a sign or a comma."""
    text = printed.translate(str.maketrans("", "", " \n'\"")).replace("+-", "-").replace(",-", ",")
    return 1 + sum(map(text.removeprefix("-").count, "+-,"))


def bracketed_terms(printed: str) -> int:
    return terms(printed[printed.index("[") + 1 : printed.rindex("]")])


def zariski(arguments: list[str], text: str, size: Callable[[Any], int]) -> Entrant:
    command = [ZARISKI, *arguments, "--json", "--threads", "1"]
    return process(command, text, lambda printed: size(json.loads(printed)))


def msolve(arguments: list[str], text: str, size: Callable[[str], int]) -> Entrant:
    return process([str(PEERS / "msolve"), *arguments, "-t", "1", "-f"], text, size)


def grobx(order: str, text: str) -> Entrant:
    basis = f"grobx.groebner(open(sys.argv[1]).read(), order='{order}', seed=1).basis"
    script = f"import grobx, sys; print({basis})"
    return process([sys.executable, "-c", script], text, bracketed_terms)


def singular(script: str, size: Callable[[str], int]) -> Entrant:
    command = [str(PEERS / "Singular"), "--quiet", "--no-rc", "--no-warn", "--cpus=1"]
    return process(command, f"{script}; quit;", size)


def pari(expression: str) -> Entrant:
    command = [str(PEERS / "gp"), "-q", "-f", "-s", "1G", "--default", "nbthreads=1"]
    return process(command, f"print({expression}); quit", int)


def ntl(characteristic: int, coefficients: list[Any]) -> Entrant:
    listed = " ".join(map(str, coefficients))
    return process([str(PEERS / "ntl-factor")], f"{characteristic} [{listed}]", int)
