"""The engine knows nodes by text, and Python by any hashable value."""

from __future__ import annotations

import re
from typing import Any, Collection, Iterable

from . import _csv

#: A name that is blank, or that an argument would pass off as an option.
_UNFIT = re.compile(r"\s*$|--?[A-Za-z]|--$")


class Names:
    """Gives each node a name of its own, as near to ``str(node)`` as it can be.

    Reports and output files show these names. Without any nodes, as for a network in a file, a
    node's name is ``str(node)`` and a name is its own node.
    """

    def __init__(self, nodes: Collection[Any] = (), reserved: str = "") -> None:
        """``reserved`` has the characters that an option uses to join names."""
        self._nodes: dict[str, Any]
        self._names: dict[Any, str]
        if set(map(type, nodes)) <= {int}:
            self._nodes = dict(zip(map(str, nodes), nodes))
            self._names = self._cells = dict(zip(self._nodes.values(), self._nodes))
            return
        self._nodes = {}
        # Text goes first, so that of "1" and 1 it is the number whose name changes.
        for node in sorted(nodes, key=lambda node: not isinstance(node, str)):
            name = _csv.UNPRINTABLE.sub(" ", str(node))
            for character in reserved:
                name = name.replace(character, "_")
            self._nodes[self._unused(repr(name) if _UNFIT.match(name) else name)] = node
        self._names = dict(zip(self._nodes.values(), self._nodes))
        self._cells = dict(zip(self._names, map(_csv.quoted, self._nodes)))

    def __contains__(self, node: object) -> bool:
        try:
            return node in self._names
        except TypeError:  # a list, say
            return False

    def __bool__(self) -> bool:
        return bool(self._names)

    def name(self, node: object) -> str:
        """The name of a node, or else the text of what is none."""
        return self._names[node] if node in self else str(node)

    def node(self, name: str) -> Any:
        """The caller's own node of this name."""
        return self._nodes.get(name, name)

    def cells(self, nodes: Iterable[Any]) -> list[str]:
        """The cells that name these nodes, which must be known if any are."""
        if self:
            return list(map(self._cells.__getitem__, nodes))
        return [_csv.quoted(str(node)) for node in nodes]

    def _unused(self, name: str) -> str:
        # The count of nodes is a new number each time, so many equal names take one try each.
        while name in self._nodes:
            name = f"{name} #{len(self._nodes)}"
        return name
