"""The engine knows nodes by text, and Python by any hashable value."""

from __future__ import annotations

import functools
import re
from typing import Any, Collection, Iterable

from . import _csv

#: A name that is blank, that an argument would pass off as an option, or that a table would guard.
_UNFIT = re.compile(r"\s*$|--?[A-Za-z]|--$|" + _csv.GUARDED.pattern)


class Names:
    """Gives each node a name of its own, as near to ``str(node)`` as it can be.

    Reports and output files show these names. Without any nodes, as for a network in a file, a
    node's name is ``str(node)`` and a name is its own node.
    """

    def __init__(self, nodes: Collection[Any] = (), reserved: str = "") -> None:
        """``reserved`` has the characters that an option uses to join names."""
        kinds = set(map(type, nodes))
        if kinds <= {int}:
            self._cells = dict(zip(nodes, map(str, nodes)))
        elif kinds == {str} and _are_plain(nodes, reserved):
            self._cells = {node: f'"{node}"' for node in nodes}
        else:
            named = _distinct_names(nodes, reserved)
            self._cells = {node: _csv.quoted(name) for name, node in named.items()}

    def __contains__(self, node: object) -> bool:
        try:
            return node in self._cells
        except TypeError:  # a list, say
            return False

    def __bool__(self) -> bool:
        return bool(self._cells)

    def name(self, node: object) -> str:
        """The name of a node, or else the text of what is none."""
        return _name_in(self._cells[node]) if node in self else str(node)

    def node(self, name: str) -> Any:
        """The caller's own node of this name."""
        return self._nodes.get(name, name)

    def cells(self, nodes: Iterable[Any]) -> list[str]:
        """The cells that name these nodes, which must be known if any are."""
        if isinstance(nodes, _csv.Coded):
            return nodes.spread(self.cells(nodes.distinct))
        if self:
            return list(map(self._cells.__getitem__, nodes))
        return [_csv.quoted(str(node)) for node in nodes]

    @functools.cached_property
    def _nodes(self) -> dict[str, Any]:
        return {_name_in(cell): node for node, cell in self._cells.items()}


def _name_in(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell.startswith('"') else cell


def _are_plain(names: Collection[str], reserved: str) -> bool:
    """Whether all can stand in quotes as they are, which is far quicker to tell of all at once."""
    text = "".join(names)
    if not text.isprintable() or any(character in text for character in reserved + '"'):
        return False
    return not any(map(_UNFIT.match, names))


def _distinct_names(nodes: Collection[Any], reserved: str) -> dict[str, Any]:
    named: dict[str, Any] = {}
    # Text goes first, so that of "1" and 1 it is the number whose name changes.
    for node in sorted(nodes, key=lambda node: not isinstance(node, str)):
        name = _csv.UNPRINTABLE.sub(" ", str(node))
        for character in reserved:
            name = name.replace(character, "_")
        if _UNFIT.match(name):
            name = f"[{name}]"
        while name in named:  # the count is new each time, so many equal names take one try each
            name = f"{name} #{len(named)}"
        named[name] = node
    return named
