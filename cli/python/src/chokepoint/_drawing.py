"""A result's report, made only when a notebook asks for it."""

from __future__ import annotations

import json
import os
import weakref
from pathlib import Path

from ._process import Engine, Fields
from ._request import OUTPUTS, Request, arguments
from ._scratch import Scratch

#: A command that took less is run again for its report. After a longer one the plan is only drawn.
_QUICK_SECONDS = 2

#: How long valuing a plan for its drawing may take.
_EVALUATION_SECONDS = 10

#: What steers the search, and has no part in valuing a plan.
_SEARCH = {"method", "gap", "time_limit", "defend", "plan"}


class Drawing:
    """Keeps neither the network nor its files alive; once those have gone there is no report."""

    def __init__(
        self, engine: Engine, scratch: Scratch, command: str, request: Request, answer: Fields
    ) -> None:
        self._engine = engine
        self._scratch = scratch
        self._command = command
        self._path = request.path
        self._options = request.options
        self._files = [weakref.ref(file) for file in request.files]
        self._answer = answer
        self._report = request.options.get("report", [""])[0].removeprefix("--report=")
        self._report_stamp = _stamp(self._report) if self._report else None

    def __call__(self) -> str | None:
        files = [file() for file in self._files]
        if self._report_stamp is not None and self._report_stamp == _stamp(self._report):
            return _read(self._report)
        if None in files or "plan" not in self._answer or self._command == "verify":
            return None
        stopped = self._answer["status"] in ("time_limit", "interrupted")
        if not stopped and sum(self._answer["seconds"].values()) < _QUICK_SECONDS:
            page = self._run(self._command, OUTPUTS, [])
            if page is not None:
                return page
        if self._command == "simulate":
            return None
        plan = self._scratch.holding(json.dumps(self._answer["plan"]).encode(), ".json")
        more = [f"--plan={plan.path}", f"--time-limit={_EVALUATION_SECONDS}"]
        return self._run("evaluate", OUTPUTS | _SEARCH, more)

    def _run(self, command: str, left_out: frozenset[str], more: list[str]) -> str | None:
        """The page, provided that it shows this very plan on this very network."""
        page = self._scratch.new(".html")
        kept = arguments(self._options, left_out)
        answer = self._engine.run([command, self._path, *kept, *more, f"--report={page.path}"])
        if answer.interrupted:
            raise KeyboardInterrupt
        same = all(answer.fields.get(name) == self._answer[name] for name in ("plan", "input"))
        return _read(page.path) if same else None


def _stamp(path: str) -> tuple[int, int, int] | None:
    """What changes when a later call writes its own report to the same path."""
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


def _read(path: str) -> str | None:
    try:
        return Path(path).read_text("utf-8")
    except (OSError, UnicodeError):
        return None
