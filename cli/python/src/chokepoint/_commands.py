"""The package's functions: each is one command of the engine."""

from __future__ import annotations

import atexit
import functools
import os
import warnings
from typing import Any, Callable, Union

from ._drawing import Drawing
from ._errors import CertificateError, EngineError, InputError
from ._process import Engine, Fields
from ._progress import Progress, ProgressLine
from ._request import COMMON_KINDS, Request, arguments
from ._result import Result, table, table_of_sweep, translate, with_infinities
from ._scratch import Scratch
from ._warm_up import warm_up

Watcher = Union[bool, Callable[[Progress], object], None]

#: By the command's exit code.
_ERRORS = {2: InputError, 3: CertificateError}

#: A warning points at the line that called the public function.
_CALLER = 3

_engine = Engine()
_scratch = Scratch()


def solve(network: Any, *, progress: Watcher = None, **keywords: Any) -> Result:
    """Finds the best plan within ``budget``, and proves it.

    ``network`` is a NetworkX graph, a DataFrame with a row for each edge, or a file's path. Edges
    have a ``capacity`` and, unless each attack takes 1, a ``resource``. The usual keywords:

    budget        the most resource that the plan may use; a dict for several resources
    source, sink  a node, or a list of nodes
    model         "max-flow" by default; ``models()`` lists all, with their own keywords
    column        your attributes under our names, as in ``{"capacity": "lanes"}``
    time_limit    seconds; the result then has the best plan so far and a proved bound
    gap           stop once the plan is proved within this share of the optimum
    progress      True for a line on standard error, or a function that takes a ``Progress``
    report        a path for an HTML page that draws the result

    ``chokepoint solve --help`` lists all. Ctrl-C stops the solve and returns its best plan.
    """
    return _result("solve", *_run("solve", network, keywords, progress))


def evaluate(network: Any, plan: Any, *, progress: Watcher = None, **keywords: Any) -> Result:
    """Computes the value of a plan, under the keywords of ``solve``.

    ``plan`` is a result, a list of edges and nodes, a dict from edges to their levels, or a path.
    """
    return _result("evaluate", *_run("evaluate", network, {**keywords, "plan": plan}, progress))


def simulate(network: Any, plan: Any, rival: Any = None, **keywords: Any) -> Result:
    """Plays a plan against ``runs`` random draws of the data, and any rival on the same draws.

    Plans are as in ``evaluate``. ``seed`` picks the draws.
    """
    plans = {"plan": plan, "rival": rival}
    return _result("simulate", *_run("simulate", network, {**keywords, **plans}, None))


def sweep(network: Any, *, progress: Watcher = None, **keywords: Any) -> Any:
    """Solves at every combination of the keywords that are lists, as in ``budget=range(10)``.

    Returns a DataFrame with a row for each, or without pandas a list of dicts. ``frontier=True``
    gives a row for each budget at which the optimum improves. Ctrl-C keeps the rows done.
    """
    return table_of_sweep(_rows(*_run("sweep", network, keywords, progress)))


def rank(network: Any, **keywords: Any) -> Any:
    """Attacks each edge alone, or with ``nodes_only=True`` each node; the most harmful come first.

    Returns a DataFrame, or without pandas a list of dicts. ``top`` keeps the first rows only.
    """
    return table(_rows(*_run("rank", network, keywords, None)))


def verify(network: Any, certificate: str | os.PathLike[str], **keywords: Any) -> Result:
    """Checks the proof that ``solve(network, certificate=path)`` wrote, and tells what it proves.

    Raises ``CertificateError`` if a step of it fails.
    """
    keywords = {**keywords, "certificate": certificate}
    return _result("verify", *_run("verify", network, keywords, None))


def models() -> dict[str, dict[str, Any]]:
    """The models by name, each with its ``parameters``, ``columns``, ``methods`` and ``fields``."""
    answer = _engine.run(["models"])
    if answer.interrupted:
        raise KeyboardInterrupt
    if "error" in answer.fields:
        raise EngineError(answer.fields["error"])
    return {model["name"]: model for model in answer.fields["models"]}


def close() -> None:
    """Ends the Java process, which frees its memory. The next call starts another."""
    _engine.close()
    _scratch.close()


@functools.lru_cache(maxsize=None)
def _kinds(part: str) -> dict[str, str]:
    """The kinds of all models' ``parameters`` or ``fields``, by their names in Python."""
    declared = (item for model in models().values() for item in model[part])
    return {item["name"].replace("-", "_"): item["kind"] for item in declared}


def _run(command: str, network: Any, keywords: Fields, watcher: Watcher) -> tuple[Request, Fields]:
    if command != "verify":
        keywords.setdefault("threads", None)
    request = Request(network, keywords, COMMON_KINDS | _kinds("parameters"), _scratch)
    options = arguments(request.options)
    line = ProgressLine()
    show: Callable[[Progress], object] = line
    if callable(watcher):
        show = watcher

    def listen(fields: Fields) -> None:
        state = with_infinities(fields)
        show(Progress(*(state[name] for name in Progress._fields)))

    try:
        answer, interrupted = _engine.run(
            [command, request.path, *options], listen if watcher else None
        )
    finally:
        line.erase()
    del answer["id"]
    if interrupted and not _holds_work_cut_short(command, answer):
        raise KeyboardInterrupt
    if "error" in answer:
        raise _ERRORS.get(answer["exit_code"], EngineError)(request.reword(answer["error"]))
    for warning in answer.pop("warnings", ()):
        warnings.warn(request.reword(warning), stacklevel=_CALLER)
    if interrupted:
        warnings.warn("interrupted; this is what was found so far", stacklevel=_CALLER)
    elif request.is_small and _engine.claim_warm_up():
        warm_up(_engine, _scratch, command, request, answer)
    return request, answer


def _holds_work_cut_short(command: str, answer: Fields) -> bool:
    """Otherwise Ctrl-C has stopped nothing yet, and must stop the caller."""
    if command == "sweep":
        return bool(answer.get("rows"))
    return answer.get("status") == "interrupted"


def _rows(request: Request, answer: Fields) -> list[Fields]:
    return [translate(row, request.network, _kinds("fields")) for row in answer.get("rows", ())]


def _result(command: str, request: Request, answer: Fields) -> Result:
    fields = translate(answer, request.network, _kinds("fields"))
    fields["notes"] = list(map(request.reword, answer.get("notes", ())))
    return Result(answer, fields, Drawing(_engine, _scratch, command, request, answer))


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_engine.after_fork)
    os.register_at_fork(after_in_child=_scratch.after_fork)
