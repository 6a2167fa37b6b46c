"""Times what the Python client adds to a solve. Run it with the package and pandas installed."""

from __future__ import annotations

import itertools
import statistics
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import networkx
import pandas

import chokepoint

EXAMPLE = Path(__file__).resolve().parents[2] / "testdata/dai-poh.csv"
SMALL_CALLS = 200
LARGE_ROUNDS = 3

#: Four arcs leave each node of the grid, which makes a million.
GRID_SIDE = 500


def seconds(work: Callable[[], object]) -> float:
    """The wall time of one call."""
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def small_solves() -> None:
    """Each call has a graph that the engine has not seen."""
    graph = networkx.from_pandas_edgelist(
        pandas.read_csv(EXAMPLE), "from", "to", edge_attr=True, create_using=networkx.DiGraph
    )
    calls = itertools.count()

    def solve() -> None:
        graph["s"]["1"]["note"] = next(calls)
        assert chokepoint.solve(graph, budget=9).objective == 29

    print(f"| the first call, which starts Java | {1e3 * seconds(solve):.0f} ms |")
    for first in (2, 2 + SMALL_CALLS):
        median = statistics.median(seconds(solve) for _ in range(SMALL_CALLS))
        print(f"| 30 arcs, calls {first} to {first + SMALL_CALLS - 1} | {1e3 * median:.2f} ms |")


def grid(name: Callable[[int], object], unit: float) -> Any:
    """A table of a million arcs."""
    nodes = GRID_SIDE**2
    pairs = [(node, (node + step) % nodes) for node in range(nodes) for step in (1, 2, 499, 500)]
    frame = pandas.DataFrame([(name(u), name(v)) for u, v in pairs], columns=["from", "to"])
    return frame.assign(capacity=(frame.index * 37 % 91 + 10) * unit, resource=frame.index % 5 + 1)


def large_table(title: str, frame: Any) -> None:
    """Handing over is the whole call less the engine's solve, so it includes Java's reading."""
    ends = {"source": frame["from"].iloc[0], "sink": frame["to"].iloc[len(frame) // 2]}
    rounds = []
    with tempfile.TemporaryDirectory() as folder:
        for turn in range(LARGE_ROUNDS):
            frame.loc[0, "resource"] = 10 + turn
            peer = seconds(lambda: frame.to_csv(Path(folder, "arcs.csv"), index=False))
            start = time.perf_counter()
            result = chokepoint.solve(frame, budget=0, **ends)
            ours = time.perf_counter() - start - result.seconds["solve"]
            rounds.append((ours / peer, ours, peer))
    ratio, ours, peer = statistics.median_low(rounds)
    print(f"| a million arcs, {title} | {ours:.2f} s, {ratio:.2f} times `to_csv`'s {peer:.2f} s |")


def main() -> None:
    """Prints the table."""
    print("| measure | result |\n|---|--:|")
    small_solves()
    large_table("integers", grid(int, 1))
    large_table("named nodes and decimals", grid("junction {}".format, 0.25))


if __name__ == "__main__":
    main()
