"""The process ``chokepoint batch --interactive``, and the threads that share it.

Each call writes one job and waits at a mailbox of its own. One reader thread sorts the process's
lines into the mailboxes by their ids. The process ends when its input closes, so it cannot outlive
Python even if that is killed.
"""

from __future__ import annotations

import contextlib
import itertools
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
from typing import IO, Any, Callable, NamedTuple, Optional, cast

from . import _launcher
from ._errors import EngineError, InputError

Fields = dict[str, Any]
Listener = Optional[Callable[[Fields], object]]

#: More than most machines have cores, so that a short call does not queue behind long ones.
_JOBS_AT_ONCE = 32

#: The longest line that a batch reads.
_LONGEST_JOB = 1 << 22

#: On Windows, Ctrl-C is noticed only between waits.
_WAIT_SECONDS = 0.25

#: How long a process gets to end by itself once its input is closed.
_PATIENCE_SECONDS = 2

#: How much of a dead process's last words an error quotes.
_QUOTED_BYTES = 2000


class Answer(NamedTuple):
    """A job's line, and whether Ctrl-C was pressed while it ran."""

    fields: Fields
    interrupted: bool


class _Died(EngineError):
    """The process ended before it answered."""


class _Mailbox:
    """What has come for one job. The result stays here, so that no Ctrl-C can lose it."""

    def __init__(self) -> None:
        self.result: Fields | None = None
        #: Progress, or None to wake the caller for the result or the process's death.
        self.news: queue.SimpleQueue[Fields | None] = queue.SimpleQueue()


class _Process:
    """One life of the Java process."""

    def __init__(self) -> None:
        command = [*_launcher.command(), "batch", "--interactive", f"--threads={_JOBS_AT_ONCE}"]
        self._errors = tempfile.TemporaryFile()
        try:
            self._child = _spawn(command, self._errors)
        except OSError as error:
            self._errors.close()
            raise EngineError(f"{command[0]} cannot be started: {error.strerror}") from error
        self._input = cast(IO[bytes], self._child.stdin)
        self._writing = threading.Lock()
        self._ids = itertools.count()
        self._mailboxes: dict[int, _Mailbox] = {}
        self.last_words: str | None = None
        self.is_cold = True
        self._reader = threading.Thread(target=self._read, name="chokepoint", daemon=True)
        self._reader.start()

    def run(self, arguments: list[str], listener: Listener) -> Answer:
        """Runs a job. The first Ctrl-C asks it to stop, and a second one leaves it behind."""
        job = next(self._ids)
        mailbox = self._mailboxes[job] = _Mailbox()
        sent = False
        try:
            self._send({"id": job, "args": arguments, "progress": listener is not None})
            sent = True
            return Answer(self._await(mailbox, listener), interrupted=False)
        except KeyboardInterrupt:
            if sent:
                self._send({"cancel": job})
                with contextlib.suppress(_Died):
                    return Answer(self._await(mailbox, None), interrupted=True)
            raise
        finally:
            del self._mailboxes[job]
            if mailbox.result is None:
                self._send({"cancel": job})

    def close(self) -> None:
        """Ends the process. Its running jobs answer with their best plans."""
        with self._writing, contextlib.suppress(OSError):
            self._input.close()
        self._reader.join(_PATIENCE_SECONDS)
        self._child.kill()
        self._reader.join(_PATIENCE_SECONDS)

    def disown(self) -> None:
        """In a forked child: lets go of the pipe, whose end must be the parent's end."""
        if not self._input.closed:
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._input.fileno(), inheritable=False)

    def _send(self, request: Fields) -> None:
        # The first line feed ends whatever an interrupted write has left; blank lines are skipped.
        line = f"\n{json.dumps(request)}\n".encode()
        if len(line) > _LONGEST_JOB:
            raise InputError('the keywords take over 4 MB; name many nodes as source="@FILE"')
        with self._writing, contextlib.suppress(OSError, ValueError):  # the reader sees its death
            self._input.write(line)
            self._input.flush()

    def _await(self, mailbox: _Mailbox, listener: Listener) -> Fields:
        while mailbox.result is None and self.last_words is None:
            try:
                progress = mailbox.news.get(timeout=_WAIT_SECONDS)
            except queue.Empty:
                continue
            if progress is not None and listener is not None:
                listener(progress)
        if mailbox.result is None:
            raise _Died(self.last_words)
        return mailbox.result

    def _read(self) -> None:
        with cast(IO[bytes], self._child.stdout) as lines:
            for line in lines:
                self._deliver(line)
        code = self._child.wait()
        with self._errors as errors:
            errors.seek(max(0, errors.seek(0, os.SEEK_END) - _QUOTED_BYTES))
            words = errors.read().decode(errors="replace").strip()
        self.last_words = f"Java ended with exit code {code}" + (f": {words}" if words else "")
        for mailbox in list(self._mailboxes.values()):
            mailbox.news.put(None)

    def _deliver(self, line: bytes) -> None:
        try:
            fields = json.loads(line)
            mailbox = self._mailboxes[fields["id"]]
        except (ValueError, LookupError, TypeError):
            return  # a job that was left behind, or Java's own output under a debugging option
        if "progress" not in fields:
            mailbox.result = fields
        mailbox.news.put(fields.get("progress"))


def _spawn(command: list[str], errors: IO[bytes]) -> subprocess.Popen[bytes]:
    """In a process group of its own, since a terminal's Ctrl-C would end all jobs."""
    apart: dict[str, Any]
    if sys.platform == "win32":
        apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
    elif sys.version_info >= (3, 11):
        apart = {"process_group": 0}  # in the same session, Linux schedules it as Python's own work
    else:
        apart = {"start_new_session": True}
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=errors, **apart)


class Engine:
    """Keeps one process alive from the first job on. Thread-safe."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: _Process | None = None
        self._inherited: list[_Process] = []

    def run(self, arguments: list[str], listener: Listener = None) -> Answer:
        """Runs a job, and once more in a new process if this one dies under it."""
        process = self._living()
        try:
            return process.run(arguments, listener)
        except _Died:
            if self._process is None:
                raise EngineError("the engine was closed during this call") from None
        try:
            return self._living().run(arguments, listener)
        except _Died as death:
            raise EngineError(str(death)) from None

    def claim_warm_up(self) -> bool:
        """True for one caller in each life of the process."""
        with self._lock:
            if self._process is None or not self._process.is_cold:
                return False
            self._process.is_cold = False
            return True

    def close(self) -> None:
        """Ends the process. The next job starts another."""
        with self._lock:
            process, self._process = self._process, None
        if process is not None:
            process.close()

    def after_fork(self) -> None:
        """Leaves the process to the parent."""
        self._lock = threading.Lock()
        if self._process is not None:
            self._process.disown()
            self._inherited.append(self._process)  # closing its pipes may need a held lock
            self._process = None

    def _living(self) -> _Process:
        with self._lock:
            if self._process is None or self._process.last_words is not None:
                dead, self._process = self._process, _Process()
                if dead is not None:
                    dead.close()
            return self._process
