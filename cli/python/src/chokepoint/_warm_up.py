"""Makes the first small call pay for Java's compiling, so that later ones take milliseconds.

Java interprets code until it has run often, which makes a small solve ten times slower. A large one
warms itself up.
"""

from __future__ import annotations

import shutil
import time

from ._process import Engine, Fields
from ._request import OUTPUTS, Request, arguments
from ._scratch import Scratch

#: By then the compiler has caught up with nearly all that a small call runs.
_ROUNDS = 200

#: The most that a program which makes only one call should lose.
_MOST_SECONDS = 1.5

#: A solve that takes longer, even in the interpreter, is a real search and not worth repeating.
_QUICK_SECONDS = 0.5


def warm_up(
    engine: Engine, scratch: Scratch, command: str, request: Request, answer: Fields
) -> None:
    """Repeats a request, on new copies of its network so that the reading is repeated too."""
    if command not in ("solve", "evaluate") or answer["seconds"]["solve"] > _QUICK_SECONDS:
        return
    options = arguments(request.options, OUTPUTS)
    end = time.monotonic() + _MOST_SECONDS
    for _ in range(_ROUNDS):
        copy = scratch.new(".csv")
        shutil.copyfile(request.path, copy.path)
        if engine.run([command, copy.path, *options]).interrupted:
            raise KeyboardInterrupt
        if time.monotonic() > end:
            return
