"""One call's network and keywords as the arguments of a command.

The models' own keywords take their kinds from ``chokepoint models --json``. Any other keyword is
passed on by the type of its value, and the engine refuses what it does not know.
"""

from __future__ import annotations

import datetime
import numbers
import os
from typing import Any, Collection, Iterable, Mapping

from . import _csv, _messages, _plans, _side_tables
from ._errors import InputError
from ._network import Hints, Network, is_path, tabulate
from ._scratch import Scratch, ScratchFile

#: The kinds of the keywords that no model declares.
COMMON_KINDS = {
    "undirected": "flag",
    "nodes_only": "flag",
    "frontier": "flag",
    "real_draws": "flag",
    "header": "words",
    "plan": "plan",
    "rival": "plan",
    "nodes": "file",
    "coordinates": "file",
    "certificate": "path",
    "output": "path",
    "report": "path",
    "arc_counts": "path",
}

#: The keywords whose files must not be written again when a command is repeated.
OUTPUTS = frozenset({"output", "report", "certificate", "arc_counts"})

#: The columns that a bare value stands for, in each keyword with data on nodes.
_NODE_COLUMNS = {"nodes": ["resource"], "supply": ["supply"], "coordinates": ["x", "y"]}

_NUMBER_KINDS = ("amount", "count", "share")

#: A smaller network is solved before a second thread has started.
_SMALL_ARCS = 100


class Request:
    """The arguments of one call, and the temporary files that they name."""

    def __init__(
        self, network: Any, keywords: Mapping[str, Any], kinds: Mapping[str, str], scratch: Scratch
    ) -> None:
        self._kinds = kinds
        self._scratch = scratch
        self._places: dict[str, _messages.Place] = {}
        self.files: list[ScratchFile] = []
        given = {name: value for name, value in keywords.items() if _is_given(value)}
        self.network, self.path = self._take_network(network, given)
        self.is_small = 0 < self.network.arc_count < _SMALL_ARCS
        self._take_supply(given)
        if "threads" in keywords and not self.is_small:
            given.setdefault("threads", _cores())  # where a batch would give a job one
        #: For each keyword, its arguments.
        self.options = {name: self._arguments(name, value) for name, value in given.items()}

    def reword(self, message: str) -> str:
        """One of the engine's messages in the terms of this call."""
        switches = [name for name, kind in self._kinds.items() if kind == "flag"]
        return _messages.reword(message, self._places, switches)

    def _take_network(self, network: Any, given: dict[str, Any]) -> tuple[Network, str]:
        if is_path(network):
            return Network(), _absolute(network)
        renamed = _pairs(given.pop("column", {}))
        reserved = "=+" if "commodity" in given else ""
        hints = Hints(renamed, _pairs(given.get("missing", {})), reserved)
        own, content = tabulate(network, hints)
        given["column"] = {ours: renamed[ours] for ours in renamed if ours not in ("from", "to")}
        if own.undirected:
            given["undirected"] = True
        own.undirected = bool(given.get("undirected"))
        return own, self._file(content, ".csv", own.place)

    def _take_supply(self, given: dict[str, Any]) -> None:
        """Supplies are one more column of the table of nodes."""
        if "supply" not in given:
            return
        supply, nodes = given.pop("supply"), given.get("nodes", {})
        if is_path(supply) and "nodes" not in given:
            given["nodes"] = supply
        elif is_path(supply) or is_path(nodes):
            raise InputError("supply and nodes make one table; put both into the file, or neither")
        else:
            records = self._node_records("nodes", nodes)
            for node, record in self._node_records("supply", supply).items():
                records.setdefault(node, {}).update(record)
            table = _side_tables.of_nodes("supply", records, self.network.names)
            given["nodes"] = self._side_file("supply", table)

    def _arguments(self, name: str, value: Any) -> list[str]:
        flag = "--plan" if name == "rival" else "--" + name.replace("_", "-")
        kind = self._kinds.get(name)
        if value is True and kind in (None, "flag"):
            return [flag]
        if kind == "flag":
            if value not in (0, 1):
                raise InputError(f"{name}={value!r}: write True or False")
            return [flag] if value else []
        return [f"{flag}={text}" for text in self._texts(name, kind, value)]

    def _texts(self, name: str, kind: str | None, value: Any) -> list[str]:
        if kind in ("file", "path", "plan") and is_path(value):
            return [_absolute(value)]
        if kind == "path":
            raise InputError(f"{name}={value!r}: give a file's path")
        if kind == "plan":
            return [self._file(_plans.encode(value, self.network), ".json", lambda row: "the plan")]
        if kind == "file":
            return [self._table(name, value)]
        if kind == "nodes":
            return self._nodes(name, value)
        if name == "commodity":
            return self._commodities(value)
        if isinstance(value, Mapping):
            return [f"{key}={_list(name, inner)}" for key, inner in value.items()]
        if kind in (*_NUMBER_KINDS, "words") or not _is_many(value):
            return [_list(name, value)]
        return list(map(_text, value))

    def _table(self, name: str, data: Any) -> str:
        names = self.network.names
        if name not in _NODE_COLUMNS:
            return self._side_file(name, _side_tables.of_pairs(name, data, names))
        records = self._node_records(name, data)
        if name == "coordinates" and names:  # a layout may well be of a larger graph
            records = {node: record for node, record in records.items() if node in names}
        return self._side_file(name, _side_tables.of_nodes(name, records, names))

    def _node_records(self, name: str, data: Any) -> dict[Any, dict[str, Any]]:
        return _side_tables.node_records(name, data, _NODE_COLUMNS[name])

    def _nodes(self, name: str, value: Any) -> list[str]:
        """One node or several. Text that is no node may be a range, a list or ``@FILE``."""
        names = self.network.names
        is_one = value in names or not _is_many(value)
        if isinstance(value, tuple) and names and not all(part in names for part in value):
            is_one = True
        nodes = [value] if is_one else list(value)
        if not nodes:
            raise InputError(f"{name} is empty; give a node or several")
        texts = []
        for node in nodes:
            if names and node not in names and not isinstance(node, str):
                hint = f"write {str(node)!r}" if str(node) in names else "give one of its nodes"
                raise InputError(f"{name}: {self.network.noun} has no node {node!r}; {hint}")
            text = names.name(node)
            is_list = node not in names and text.startswith("@") and os.path.exists(text[1:])
            texts.append("@" + _absolute(text[1:]) if is_list else text)
        return texts

    def _commodities(self, value: Any) -> list[str]:
        """A dictionary from sources to their sinks, or a list of such pairs or of texts."""
        items = (
            value.items() if isinstance(value, Mapping) else value if _is_many(value) else [value]
        )
        texts = []
        for item in items:
            if isinstance(item, str):
                texts.append(item)
            elif isinstance(item, (tuple, list)) and len(item) == 2:
                source, sinks = self._nodes("commodity", [item[0]]), self._nodes(
                    "commodity", item[1]
                )
                texts.append(f"{source[0]}={'+'.join(sinks)}")
            else:
                raise InputError(f"commodity: {item!r} is no pair; write {{source: [sink, sink]}}")
        return texts

    def _side_file(self, name: str, table: _side_tables.SideTable) -> str:
        def place(row: int) -> str:
            return f"{name}[{table.rows[row]!r}]" if 0 <= row < len(table.rows) else name

        return self._file(table.content, ".csv", place)

    def _file(self, content: bytes, suffix: str, place: _messages.Place) -> str:
        file = self._scratch.holding(content, suffix)
        self.files.append(file)
        self._places[file.path] = place
        return file.path


def arguments(options: Mapping[str, list[str]], left_out: Collection[str] = ()) -> list[str]:
    """The arguments of a request's options, but for these keywords."""
    return [text for name, texts in options.items() if name not in left_out for text in texts]


def _is_given(value: Any) -> bool:
    return value is not None and value is not False


def _is_many(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _pairs(value: Any) -> dict[str, Any]:
    """A dictionary, or texts such as ``"capacity=lanes"``."""
    if isinstance(value, Mapping):
        return dict(value)
    texts = map(str, value if _is_many(value) else [value])
    return {name: rest for name, _, rest in (text.partition("=") for text in texts)}


def _list(name: str, value: Any) -> str:
    text = ",".join(map(_text, value)) if _is_many(value) else _text(value)
    if not text:
        raise InputError(f"{name} is empty; give a value or leave it out")
    return text


def _text(value: Any) -> str:
    if isinstance(value, datetime.timedelta):
        value = value.total_seconds()
    if isinstance(value, os.PathLike):
        return _absolute(value)
    return _csv.number(value) if isinstance(value, numbers.Number) else str(value)


def _absolute(path: Any) -> str:
    """Python may have changed its folder since the engine started."""
    return os.path.join(os.getcwd(), os.path.expanduser(os.fsdecode(path)))


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1
