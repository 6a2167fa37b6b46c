"""The ``chokepoint`` command."""

from __future__ import annotations

import os
import subprocess
import sys

from . import _launcher
from ._errors import EngineError


def main() -> int:
    """Hands the process over to the launcher, so that signals and exit codes are its own."""
    try:
        command = [*_launcher.command(), *sys.argv[1:]]
    except EngineError as error:
        print(f"chokepoint: {error}", file=sys.stderr)
        return 1
    if os.name == "posix":
        os.execvp(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
