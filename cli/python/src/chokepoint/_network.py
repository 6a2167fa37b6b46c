"""A caller's network as the engine's table, and the way back from its arcs to their edges."""

from __future__ import annotations

import dataclasses
import itertools
import math
import os
import re
from typing import Any, Mapping, NamedTuple, Sequence

from . import _csv
from ._errors import InputError
from ._names import Names

Edge = tuple[Any, ...]
Columns = dict[str, Sequence[Any]]

#: What a DataFrame's two ends may be called, the most telling pair first.
_ENDS = (
    "from to, tail head, source target, init term, src dst, start end, origin destination, u v,"
    " i j, node1 node2, a b, source sink, source destination, src dest, orig dest"
)

#: A graph's own structure says this, so attributes of these names must not.
_STRUCTURE = ("from", "to", "type", "directed", "undirected")


class Hints(NamedTuple):
    """What the keywords say about how a network must be written."""

    #: The keyword ``column``: our names, and the caller's.
    renamed: Mapping[str, Any]
    #: The keyword ``missing``.
    filled: Mapping[str, Any]
    #: The characters that no node's name may hold.
    reserved: str


@dataclasses.dataclass
class Network:
    """What is needed to speak of a network in its caller's terms. Arcs count from 0."""

    #: What a message calls it; empty for a file, whose edges only the engine knows.
    noun: str = ""
    names: Names = dataclasses.field(default_factory=Names)
    #: The tails, the heads and, where edges have them, the keys.
    parts: Sequence[Sequence[Any]] = ()
    #: A DataFrame's index.
    index: Any = None
    #: The nodes whose rows follow those of the arcs.
    listed_nodes: Sequence[Any] = ()
    undirected: bool = False

    @property
    def arc_count(self) -> int:
        """The number of edges that are known here."""
        return len(self.parts[0]) if self.parts else 0

    def edge(self, arc: int) -> Edge:
        """The caller's own edge."""
        return tuple(part[arc] for part in self.parts)

    def edge_of(self, entry: Mapping[str, Any]) -> Edge:
        """The edge of an entry in the engine's JSON."""
        return self.edge(entry["arc"] - 1) if self.parts else (entry["from"], entry["to"])

    def row(self, arc: int) -> Any:
        """An arc's label in a DataFrame's index, or else its position."""
        return arc if self.index is None else self.index[arc : arc + 1].tolist()[0]

    def place(self, row: int) -> str:
        """What a row of the engine's table stands for."""
        if 0 <= row < self.arc_count:
            where = "" if self.index is None else f" in row {self.row(row)!r}"
            return f"edge {self.edge(row)!r}{where}"
        if 0 <= row - self.arc_count < len(self.listed_nodes):
            return f"node {self.listed_nodes[row - self.arc_count]!r}"
        return self.noun


def is_path(value: object) -> bool:
    """Whether this names a file."""
    return isinstance(value, (str, os.PathLike))


def tabulate(network: Any, hints: Hints) -> tuple[Network, bytes]:
    """A graph or a DataFrame, and its table."""
    if _csv.is_pandas(network, "DataFrame"):
        return _of_frame(network, hints)
    if hasattr(network, "is_multigraph"):
        return _of_graph(network, hints)
    raise InputError(
        f"the network is a {type(network).__name__}; give a NetworkX graph, a pandas DataFrame"
        " with a row for each edge, or a file's path"
    )


def key_of(label: object) -> str:
    """A label without case and punctuation, as the engine compares them."""
    return re.sub(r"[\W_]", "", str(label).lower())


def columns_of_records(records: Sequence[Mapping[Any, Any]]) -> Columns:
    """The columns of rows that are dictionaries, with None where a row lacks one."""
    keys = dict.fromkeys(itertools.chain.from_iterable(records))
    return {str(key): [record.get(key) for record in records] for key in keys}


def columns_of_frame(frame: Any) -> Columns:
    """A DataFrame's columns, and the levels of its index that have names."""
    if not frame.columns.is_unique:
        twice = frame.columns[frame.columns.duplicated()][0]
        raise InputError(f"the DataFrame has two columns {twice!r}; drop or rename one")
    levels = [name for name in frame.index.names if name is not None]
    columns = {str(name): _csv.values_of(frame.index.get_level_values(name)) for name in levels}
    return columns | {str(name): _csv.values_of(series) for name, series in frame.items()}


def find_ends(labels: Sequence[str], renamed: Mapping[str, Any]) -> list[str] | None:
    """The labels of the tails and the heads, if they can be told."""
    by_key = {_end_key(label): label for label in reversed(labels)}
    for pair in _ENDS.split(", "):
        wanted = [renamed.get(ours, usual) for ours, usual in zip(("from", "to"), pair.split())]
        ends = [str(end) if str(end) in labels else by_key.get(_end_key(end)) for end in wanted]
        if ends[0] is not None and ends[1] is not None and ends[0] != ends[1]:
            return [ends[0], ends[1]]
    return None


def _end_key(label: object) -> str:
    """FromNodeId and node_from both give from."""
    return re.sub(r"^node(?=\D)|(?<=.)(node|vertex)?(name)?(id)?$", "", key_of(label))


def _of_graph(graph: Any, hints: Hints) -> tuple[Network, bytes]:
    multi = graph.is_multigraph()
    # A view's length costs a pass of its own, which iter() keeps list() from asking for.
    edges = list(iter(graph.edges(keys=True, data=True) if multi else graph.edges(data=True)))
    if not edges:
        raise InputError("the graph has no edges; add some")
    *parts, records = ([edge[place] for edge in edges] for place in range(len(edges[0])))
    columns = columns_of_records(records)
    capacity = str(hints.renamed.get("capacity", "capacity"))
    if capacity in columns and "capacity" not in hints.filled:
        # As in NetworkX's own flow algorithms.
        columns[capacity] = [record.get(capacity, math.inf) for record in records]
    joined = set(parts[0]).union(parts[1])
    listed = [node for node, data in graph.nodes(data=True) if data or node not in joined]
    node_columns = _with_position(columns_of_records([graph.nodes[node] for node in listed]))
    names = Names(list(graph), hints.reserved)
    network = Network("the graph", names, parts, None, listed, not graph.is_directed())
    return network, _table(network, _without(columns, _STRUCTURE), node_columns)


def _with_position(columns: Columns) -> Columns:
    """NetworkX's generators and layouts keep x and y as the pair ``pos``."""
    pairs = columns.pop("pos", None)
    if pairs is not None and "x" not in columns and "y" not in columns:
        for axis, name in enumerate("xy"):
            columns[name] = [pair[axis] if _is_point(pair) else None for pair in pairs]
    return columns


def _is_point(value: Any) -> bool:
    return hasattr(value, "__len__") and not isinstance(value, (str, Mapping)) and len(value) > 1


def _of_frame(frame: Any, hints: Hints) -> tuple[Network, bytes]:
    columns = columns_of_frame(frame)
    ends = find_ends(list(columns), hints.renamed)
    if ends is None:
        raise InputError(
            f"the DataFrame's columns {list(columns)} do not show the edges' ends; call them"
            ' from and to, or add column={"from": NAME, "to": NAME}'
        )
    if len(frame) == 0:
        raise InputError("the DataFrame has no rows; give one for each edge")
    parts = [columns.pop(end) for end in ends]
    try:
        nodes = dict.fromkeys(itertools.chain(*map(_csv.distinct, parts)))
    except TypeError as error:
        raise InputError(f"the columns {ends} must hold hashable nodes: {error}") from None
    if "key" in columns:
        parts.append(columns.pop("key"))
    network = Network("the DataFrame", Names(nodes, hints.reserved), parts, frame.index)
    for node in nodes:
        if node is None or node != node:
            arc = next(arc for arc in range(len(frame)) if node in network.edge(arc)[:2])
            raise InputError(f"{network.place(arc)}: a node is missing; fill it in or drop the row")
    return network, _table(network, _without(columns, ("from", "to")), {})


def _without(columns: Columns, keys: Sequence[str]) -> Columns:
    return {name: values for name, values in columns.items() if key_of(name) not in keys}


def _table(network: Network, arc_columns: Columns, node_columns: Columns) -> bytes:
    """A row for each arc, and then one with no ``to`` for each listed node."""
    no_arcs = [""] * network.arc_count
    no_nodes = [""] * len(network.listed_nodes)
    tails, heads = (network.names.cells(part) for part in network.parts[:2])
    table = {"from": tails, "to": heads}
    for name, values in arc_columns.items():
        if _is_data(values):
            table[name] = _csv.cells(values)
    tails += network.names.cells(network.listed_nodes)
    for cells in list(table.values())[1:]:
        cells += no_nodes
    for name, values in node_columns.items():
        if _is_data(values):
            table[f"from:{name}"] = no_arcs + _csv.cells(values)
    if no_nodes:  # such rows are read only if the table has some column of nodes
        table.setdefault("from:terminal", no_arcs + no_nodes)
    return _csv.table(table, list(table.values()))


def _is_data(values: Sequence[Any]) -> bool:
    """Geometries, as OSMnx and GeoPandas have them, are large and of no use to any model."""
    return not any(
        hasattr(kind, "__geo_interface__") for kind in set(map(type, _csv.distinct(values)))
    )
