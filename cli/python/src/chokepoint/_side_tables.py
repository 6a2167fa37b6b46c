"""Data on nodes and on pairs of nodes, from dictionaries and pandas, as the engine's tables."""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple, Sequence

from . import _csv
from ._errors import InputError
from ._names import Names
from ._network import Columns, columns_of_frame, columns_of_records, find_ends, key_of

#: What a DataFrame's column of nodes may be called. With none of these, its index holds them.
_NODE_LABELS = ("node", "nodeid", "id", "name")


class SideTable(NamedTuple):
    """A file's content, and what a message calls each of its rows."""

    content: bytes
    rows: Sequence[Any]


def node_records(keyword: str, data: Any, columns: Sequence[str]) -> dict[Any, dict[str, Any]]:
    """Each node's values. A bare value, or a tuple, stands for these columns."""
    if _csv.is_pandas(data, "DataFrame"):
        return _records_of_frame(keyword, data, columns)
    records = {}
    for node, value in _items(keyword, data):
        if isinstance(value, Mapping):
            records[node] = dict(value)
        elif len(columns) == 1:
            records[node] = {columns[0]: value}
        elif hasattr(value, "__len__") and len(value) >= len(columns):
            records[node] = dict(zip(columns, value))
        else:
            raise InputError(f"{keyword}: node {node!r} has {value!r}; give its {tuple(columns)}")
    return records


def of_nodes(keyword: str, records: Mapping[Any, Mapping[str, Any]], names: Names) -> SideTable:
    """The table with a row for each node."""
    columns = columns_of_records(list(records.values()))
    return _table(keyword, {"node": list(records)}, columns, names)


def of_pairs(keyword: str, data: Any, names: Names) -> SideTable:
    """The table of ``origin``, ``destination`` and a column that is named as the keyword."""
    if _csv.is_pandas(data, "DataFrame"):
        columns = columns_of_frame(data)
        ends = find_ends(list(columns), {})
        if ends is None:
            raise InputError(
                f"{keyword}: give the DataFrame the columns origin, destination and {keyword};"
                " for a matrix, pass matrix.stack()"
            )
        origins, destinations = (list(columns.pop(end)) for end in ends)
    else:
        amounts = _amounts_by_pair(keyword, data)
        origins, destinations = ([pair[end] for pair, _ in amounts] for end in range(2))
        columns = {keyword: [amount for _, amount in amounts]}
    return _table(keyword, {"origin": origins, "destination": destinations}, columns, names)


def _amounts_by_pair(keyword: str, data: Any) -> list[tuple[Any, Any]]:
    amounts: list[tuple[Any, Any]] = []
    for key, value in _items(keyword, data):
        if isinstance(value, Mapping):
            amounts += (((key, destination), amount) for destination, amount in value.items())
        elif isinstance(key, tuple) and len(key) == 2:
            amounts.append((key, value))
        else:
            raise InputError(f"{keyword}: {key!r} is no pair; write {{(origin, destination): 5}}")
    return amounts


def _items(keyword: str, data: Any) -> list[tuple[Any, Any]]:
    if _csv.is_pandas(data, "Series"):
        return list(zip(data.index.tolist(), _csv.values_of(data)))
    if isinstance(data, Mapping):
        return list(data.items())
    raise InputError(f"{keyword} is a {type(data).__name__}; give a dict, a DataFrame or a path")


def _records_of_frame(keyword: str, frame: Any, wanted: Sequence[str]) -> dict[Any, dict[str, Any]]:
    columns = columns_of_frame(frame.reset_index(drop=True))
    labels = {key_of(label): label for label in columns}
    label = next((labels[key] for key in _NODE_LABELS if key in labels), None)
    in_index = label is None or (key_of(label) != "node" and frame.index.name is not None)
    nodes = frame.index.tolist() if in_index else columns.pop(str(label))
    if list(columns) == ["0"] and len(wanted) == 1:  # a frame made of a Series with no name
        columns = {wanted[0]: columns["0"]}
    records: dict[Any, dict[str, Any]] = {}
    for row, node in enumerate(nodes):
        if node in records:
            raise InputError(f"{keyword}: node {node!r} has two rows; give it one")
        records[node] = {name: values[row] for name, values in columns.items()}
    return records


def _table(keyword: str, nodes: Columns, values: Columns, names: Names) -> SideTable:
    for column in nodes.values():
        for node in column:
            if names and node not in names:
                raise InputError(f"{keyword}: there is no node {node!r}; correct it or drop it")
    cells = [*map(names.cells, nodes.values()), *map(_csv.cells, values.values())]
    rows = nodes["node"] if "node" in nodes else list(zip(*nodes.values()))
    return SideTable(_csv.table([*nodes, *values], cells), rows)
