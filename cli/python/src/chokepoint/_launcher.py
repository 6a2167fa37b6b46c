"""Finds the launcher, which alone knows the options that Java should be started with."""

from __future__ import annotations

import os
import shutil

from ._errors import EngineError

_HOW_TO_GET_JAVA = (
    "install Java 17 or later, as with `apt install default-jre-headless`, `brew install openjdk`,"
    " `conda install openjdk` or `winget install Microsoft.OpenJDK.21`, or point JAVA_HOME at one"
)


def command() -> list[str]:
    """The command line that stands for ``chokepoint``."""
    chosen = os.environ.get("CHOKEPOINT_LAUNCHER")
    if chosen:
        return [chosen]
    _require_java()
    launcher = os.path.join(os.path.dirname(__file__), "engine", "bin", "chokepoint")
    if not os.path.exists(launcher):
        raise EngineError(
            "this copy of the package has no engine; install it with `pip install ./cli/python`,"
            " or set CHOKEPOINT_LAUNCHER to a clone's cli/chokepoint"
        )
    return ["/bin/sh", launcher] if os.name == "posix" else [launcher + ".cmd"]


def _require_java() -> None:
    home = os.environ.get("JAVA_HOME")
    if home and not shutil.which("java", path=os.path.join(home, "bin")):
        raise EngineError(f"JAVA_HOME is {home}, which has no bin/java; {_HOW_TO_GET_JAVA}")
    if not home and not shutil.which("java"):
        raise EngineError(f"there is no java on the PATH; {_HOW_TO_GET_JAVA}")
