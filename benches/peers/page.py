"""The table and the chart of docs/performance.md."""

import math
from statistics import geometric_mean

from entrants import ROOT
from suites import OURS

# The seconds of each entrant, or None where it gave no answer.
Times = dict[str, float | None]
# By suite and problem.
Results = dict[str, dict[str, Times]]

MARK = "<!-- benches/peers/compare.py writes all that follows. -->\n"


def speed_up(times: Times) -> float | None:
    """The time of the fastest peer over ours, if both have one."""
    ours, peers = times[OURS], [t for name, t in times.items() if t and name != OURS]
    return min(peers) / ours if ours and peers else None


def speed_ups(suite: dict[str, Times]) -> list[float]:
    return [ratio for times in suite.values() if (ratio := speed_up(times))]


def spelt(seconds: float | None) -> str:
    if seconds is None:
        return "no answer"
    return f"{seconds:.{max(0, 1 - math.floor(math.log10(seconds)))}f}"


def row(problem: str, times: Times) -> str:
    peers = ", ".join(f"{name} {spelt(t)}" for name, t in times.items() if name != OURS)
    ratio = speed_up(times)
    return f"| {problem} | {spelt(times[OURS])} | {peers} | {f'{ratio:.1f}' if ratio else ''} |\n"


def table(results: Results) -> str:
    text = "\n| problem, coefficients | Zariski, s | peers, s | speed-up |\n|---|---:|---|---:|\n"
    for name, suite in results.items():
        text += f"| **{name}** | | | **{geometric_mean(speed_ups(suite)):.1f}** |\n"
        text += "".join(row(problem, times) for problem, times in suite.items())
    return text


def chart(results: Results) -> str:
    """A bar for the mean of each suite and a dot for each problem, on a logarithmic axis."""

    def x(ratio: float) -> int:
        return round(200 + 56 * math.log2(ratio))

    def label(left: int, y: int, anchor: str, words: str) -> str:
        return f"<text x='{left}' y='{y}' text-anchor='{anchor}'>{words}</text>"

    most = max(ratio for suite in results.values() for ratio in speed_ups(suite))
    ticks = [2.0**power for power in range(-1, math.ceil(math.log2(most)) + 1)]
    bottom, right = 50 + 24 * len(results), x(ticks[-1])
    title = "Speed-up over the fastest peer: geometric mean (bar) and each problem (dot)"
    parts = [f"<text x='16' y='26' font-size='15' font-weight='bold'>{title}</text>"]
    for tick in ticks:
        colour = "#222" if tick == 1 else "#ddd"
        parts.append(f"<path d='M{x(tick)} 44V{bottom}' stroke='{colour}'/>")
        parts.append(label(x(tick), bottom + 18, "middle", f"{tick:g}×"))
    for y, (name, suite) in zip(range(60, bottom, 24), results.items(), strict=True):
        mean = geometric_mean(speed_ups(suite))
        parts.append(f"<path d='M{x(1)} {y}H{x(mean)}' stroke='#8cc8ee' stroke-width='15'/>")
        parts += [f"<circle cx='{x(r)}' cy='{y}' r='3' fill='#024'/>" for r in speed_ups(suite)]
        parts += [label(16, y + 4, "start", name), label(right + 50, y + 4, "end", f"{mean:.1f}×")]
    size = f"width='{max(right + 66, 680)}' height='{bottom + 32}'"
    return "\n".join(
        [
            f"<svg xmlns='http://www.w3.org/2000/svg' {size} font-family='sans-serif'",
            "font-size='12' fill='#222'><rect width='100%' height='100%' fill='#fff'/>",
            *parts,
            "</svg>\n",
        ]
    )


def rewrite(results: Results) -> None:
    path = ROOT / "docs/performance.md"
    prose, _ = path.read_text().split(MARK)
    path.write_text(prose + MARK + table(results))
    path.with_suffix(".svg").write_text(chart(results))
