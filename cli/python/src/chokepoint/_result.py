"""The engine's JSON in the caller's terms.

Fields are told apart by their declared kinds and shapes, so a new model needs no change here.
"""

from __future__ import annotations

import html
import math
from typing import Any, Callable, Iterator, Mapping, Sequence

from ._network import Edge, Network
from ._process import Fields

#: The fields that hold a choice of edges and nodes, which a later call may be given.
PLANS = ("plan", "protected")

#: The fields of an entry that names an arc or a node and says no more.
_ENTRY_FIELDS = {"arc", "from", "to", "id", "level", "node"}

#: The fields, in any table, that hold the names of nodes.
_NODE_FIELDS = {"from", "to", "node", "source", "sink", "sources", "sinks", "origin", "destination"}

#: What a row of a sweep repeats of how it was made.
_PROVENANCE = {"model", "method", "counters", "format_version", "version", "options", "input"}

_INFINITE = "_infinite"
_HEADLINE = ("model", "status", "objective", "bound", "gap", "baseline")


class _Rows(list[Fields]):
    """A table, which becomes a DataFrame only when it is read: importing pandas is slow."""


def table(rows: Sequence[Fields]) -> Any:
    """A DataFrame where pandas is installed, and otherwise a list of dictionaries."""
    try:
        import pandas
    except ImportError:
        return list(rows)
    return pandas.DataFrame(list(rows))


def with_infinities(fields: Mapping[str, Any]) -> Fields:
    """Puts ``math.inf`` where JSON has a null and a sign."""
    plain = {}
    for name, value in fields.items():
        stem = name.removesuffix(_INFINITE)
        if stem != name and stem in fields and fields[stem] is None:
            plain[stem] = value * math.inf
        else:
            plain[name] = value
    return plain


def translate(fields: Mapping[str, Any], network: Network, kinds: Mapping[str, str]) -> Fields:
    """An object's fields with the caller's own edges and nodes. ``kinds`` are the declared ones."""
    own: Fields = {}
    for name, value in with_infinities(fields).items():
        if name in ("options", "input", "values", "duals", "reduced_costs"):
            own[name] = value  # their keys are the caller's words
        elif name in _NODE_FIELDS and isinstance(value, str):
            own[name] = network.names.node(value)
        elif isinstance(value, dict):
            own[name] = translate(value, network, {})
        elif not isinstance(value, list):
            own[name] = value
        elif kinds.get(name) == "nodes":
            own[name] = [network.names.node(entry["node"]) for entry in value]
        elif kinds.get(name) == "table" or not all(map(_is_entry, value)):
            own[name] = _translate_list(name, value, network)
        else:
            own.update(_translate_entries(name, value, network))
    if isinstance(fields.get("arc"), int) and "from" in fields:
        own["edge"] = network.edge_of(fields)
        if network.index is not None:
            own["row"] = network.row(fields["arc"] - 1)
    return own


def _is_entry(item: object) -> bool:
    return isinstance(item, dict) and item.keys() <= _ENTRY_FIELDS


def _translate_list(name: str, items: list[Any], network: Network) -> list[Any]:
    if all(isinstance(item, dict) for item in items):
        return _Rows(translate(item, network, {}) for item in items)
    return list(map(network.names.node, items)) if name in _NODE_FIELDS else items


def _translate_entries(name: str, entries: list[Fields], network: Network) -> Fields:
    """Edges and nodes go apart, so that each list can be handed to NetworkX as it is."""
    arcs = [entry for entry in entries if "arc" in entry]
    own: Fields = {name: list(map(network.edge_of, arcs))}
    if name in PLANS or len(arcs) < len(entries):
        nodes = [network.names.node(entry["node"]) for entry in entries if "arc" not in entry]
        own[f"{name}_nodes"] = nodes
        own[f"{name}_rows"] = [network.row(entry["arc"] - 1) for entry in arcs]
    if name == "plan":
        own["levels"] = {edge: entry.get("level", 1) for edge, entry in zip(own[name], arcs)}
    return own


def table_of_sweep(solves: Sequence[Fields]) -> Any:
    """One row for each solve, with no column that says the same in all or says nothing."""
    idle = _PROVENANCE | {"notes"} | {f"{name}_rows" for name in PLANS}
    for name in PLANS:
        if not any(solve.get(f"{name}_nodes") for solve in solves):
            idle.add(f"{name}_nodes")
    if all(level == 1 for solve in solves for level in solve["levels"].values()):
        idle.add("levels")
    for solve in solves:
        solve["seconds"] = solve["seconds"]["solve"]
    return table([{name: solve[name] for name in solve if name not in idle} for solve in solves])


def _with_tables(value: Any) -> Any:
    if isinstance(value, _Rows):
        return table(value)
    if isinstance(value, dict) and any(
        isinstance(inner, (_Rows, dict)) for inner in value.values()
    ):
        return {name: _with_tables(inner) for name, inner in value.items()}
    return value


class Result:
    """What a command found. Each field of its JSON is an attribute, and also ``result[name]``.

    An unlimited number is ``math.inf`` and an unknown one is None. Lists of arcs, such as ``cut``
    and ``route``, hold the caller's own edges.
    """

    __module__ = "chokepoint"

    #: ``optimal``, ``feasible``, ``time_limit``, ``interrupted``, ``unbounded`` and so on.
    status: str
    #: The value of the plan.
    objective: float | None
    #: Proved: no plan is better.
    bound: float | None
    #: ``abs(objective - bound) / abs(objective)``.
    gap: float | None
    #: The value of the empty plan.
    baseline: float | None
    #: The edges attacked, as ``(from, to)`` or ``(from, to, key)``.
    plan: list[Edge]
    #: The nodes attacked.
    plan_nodes: list[Any]
    #: For each edge of the plan, its label in a DataFrame's index, or else its position.
    plan_rows: list[Any]
    #: For each edge of the plan, the share of it that is removed.
    levels: dict[Edge, float]

    def __init__(self, json: Fields, fields: Fields, draw: Callable[[], str | None]) -> None:
        #: The engine's JSON, as it came.
        self.json = json
        self._fields = fields
        self._draw: Callable[[], str | None] | None = draw
        self._page: str | None = None

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._fields:
            known = ", ".join(self.__dict__.get("_fields", ()))
            raise AttributeError(f"the result has no field {name!r}; it has {known}")
        return self[name]

    def __getitem__(self, name: str) -> Any:
        return _with_tables(self._fields[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def keys(self) -> list[str]:
        """The names of the fields, so that ``dict(result)`` works."""
        return list(self._fields)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._fields]

    def __getstate__(self) -> Fields:
        return {**self.__dict__, "_draw": None}  # which needs this process's files

    def __repr__(self) -> str:
        shown = [f"{name}={value!r}" for name, value in self._headline()]
        if "plan" in self._fields:
            shown.append(f"plan={self.plan!r}")
        if self._fields.get("plan_nodes"):
            shown.append(f"plan_nodes={self.plan_nodes!r}")
        return f"Result({', '.join(shown)})"

    def _headline(self) -> list[tuple[str, Any]]:
        names = [name for name in _HEADLINE if name in self._fields]
        if "objective" not in names:
            names = [name for name in self._fields if name not in _PROVENANCE]
        values = [(name, self._fields[name]) for name in names]
        return [(name, value) for name, value in values if not isinstance(value, (dict, list))]

    def _repr_html_(self) -> str:
        """For Jupyter. The report has styles and a script of its own, so it goes in a frame."""
        if self._page is None and self._draw is not None:
            self._page = self._draw()
        facts = ", ".join(
            f"{name} <b>{html.escape(str(value))}</b>" for name, value in self._headline()
        )
        if self._page is None:
            return f"<p>{facts}</p>"
        return (
            f'<p>{facts}</p><iframe srcdoc="{html.escape(self._page)}" title="Chokepoint report"'
            ' sandbox="allow-scripts allow-downloads" style="width:100%;height:720px;border:0">'
            "</iframe>"
        )
