"""Finds the edges whose loss hurts a network most, and proves that no better choice exists.

    result = chokepoint.solve(graph, source="depot", sink="port", budget=3)
    graph.remove_edges_from(result.plan)

A network is a NetworkX graph, a pandas DataFrame with a row for each edge, or a file's path.
Keywords mirror the options of the ``chokepoint`` command: ``time_limit=10`` is ``--time-limit 10``.
The work is done by one Java process, which starts with the first call and ends with Python.
"""

from ._commands import close, evaluate, models, rank, simulate, solve, sweep, verify
from ._errors import CertificateError, EngineError, InputError
from ._progress import Progress
from ._result import Result

__all__ = [
    "CertificateError",
    "EngineError",
    "InputError",
    "Progress",
    "Result",
    "close",
    "evaluate",
    "models",
    "rank",
    "simulate",
    "solve",
    "sweep",
    "verify",
]
