"""The temporary files in which tables reach the engine.

Equal content gets the same file, so the engine parses a graph once however often it is solved.
"""

from __future__ import annotations

import collections
import contextlib
import glob
import hashlib
import itertools
import os
import shutil
import sys
import tempfile
import threading
import time
import weakref

if sys.platform != "win32":
    import fcntl

_PREFIX = "chokepoint-python-"

#: The recently used files stay within both limits, so that their results can still be drawn.
_MOST_FILES = 256
_MOST_BYTES = 128 << 20

#: A folder younger than this may be one whose owner has yet to lock it.
_LOCKING_SECONDS = 60


class ScratchFile:
    """A file that is deleted with the last reference to it."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.size = 0
        weakref.finalize(self, _remove, path, os.getpid())


def _remove(path: str, owner: int) -> None:
    if os.getpid() == owner:
        with contextlib.suppress(OSError):
            os.remove(path)


class Scratch:
    """A private folder, made when it is first needed. Thread-safe."""

    def __init__(self) -> None:
        self.after_fork()

    def after_fork(self) -> None:
        """Starts afresh, and leaves any folder to the parent."""
        self._lock = threading.Lock()
        self._folder: str | None = None
        self._claim: int | None = None
        self._numbers = itertools.count()
        self._recent: collections.OrderedDict[bytes, ScratchFile] = collections.OrderedDict()
        self._bytes = 0

    def new(self, suffix: str) -> ScratchFile:
        """A name for a file that is yet to be written."""
        with self._lock:
            if self._folder is None or not os.path.isdir(self._folder):
                _remove_abandoned_folders()
                self._folder = tempfile.mkdtemp(prefix=_PREFIX)
                self._claim = _claim(self._folder)
            return ScratchFile(os.path.join(self._folder, f"{next(self._numbers)}{suffix}"))

    def holding(self, content: bytes, suffix: str) -> ScratchFile:
        """A file with this content."""
        key = hashlib.sha256(content).digest()
        file = self._recent.get(key)
        if file is None or not os.path.exists(file.path):
            file = self.new(suffix)
            with open(file.path, "wb") as out:
                file.size = out.write(content)
        with self._lock:
            earlier = self._recent.pop(key, None)
            self._bytes += file.size - (earlier.size if earlier else 0)
            self._recent[key] = file
            while len(self._recent) > _MOST_FILES or (
                self._bytes > _MOST_BYTES and len(self._recent) > 1
            ):
                self._bytes -= self._recent.popitem(last=False)[1].size
        return file

    def close(self) -> None:
        """Deletes the folder."""
        with self._lock:
            if self._folder is not None:
                shutil.rmtree(self._folder, ignore_errors=True)
            if self._claim is not None:
                os.close(self._claim)
            self._folder = self._claim = None
            self._recent.clear()
            self._bytes = 0


def _claim(folder: str) -> int | None:
    """Locks a folder until this process ends or closes the descriptor; None if that fails."""
    if sys.platform == "win32":
        return None
    descriptor = None
    try:
        descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        return descriptor
    except OSError:
        if descriptor is not None:
            os.close(descriptor)
        return None


def _remove_abandoned_folders() -> None:
    """A Python that is killed, as the workers of a pool are, cannot delete its own folder."""
    for folder in glob.glob(os.path.join(glob.escape(tempfile.gettempdir()), _PREFIX + "*")):
        with contextlib.suppress(OSError):
            is_old = time.time() - os.lstat(folder).st_mtime > _LOCKING_SECONDS
            descriptor = _claim(folder) if is_old else None
            if descriptor is not None:
                if os.fstat(descriptor).st_uid == os.getuid():
                    shutil.rmtree(folder, ignore_errors=True)
                os.close(descriptor)
