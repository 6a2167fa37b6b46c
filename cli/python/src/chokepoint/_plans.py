"""A caller's plan as the JSON that the engine reads."""

from __future__ import annotations

import json
from typing import Any, Iterable, Mapping, Sequence

from ._errors import InputError
from ._network import Edge, Network
from ._process import Fields
from ._result import PLANS, Result


def encode(plan: Any, network: Network) -> bytes:
    """A result, or edges and nodes, or a dictionary that gives each edge its level."""
    if isinstance(plan, Result):
        return _of_result(plan, network)
    if not isinstance(plan, Iterable) or hasattr(plan, "columns"):
        raise InputError(
            f"the plan is a {type(plan).__name__}; give a result, a list of edges or a path"
        )
    levels = plan.items() if isinstance(plan, Mapping) else ((item, 1) for item in plan)
    items = [(tuple(item) if isinstance(item, list) else item, level) for item, level in levels]
    for item, _ in items:
        try:
            hash(item)
        except TypeError:
            raise InputError(
                f"plan: {item!r} is no edge or node; write (from, to) or (from, to, key)"
            ) from None
    return json.dumps(_entries(items, network), default=str).encode()


def _of_result(result: Result, network: Network) -> bytes:
    if "plan" not in result.json:
        raise InputError("that result has no plan; give the result of solving a network")
    stored = {name: _carry_over(result, name, network) for name in PLANS if name in result.json}
    # A simulation plays a result with the pi among its options.
    return json.dumps({**stored, "options": result.json.get("options")}).encode()


def _carry_over(result: Result, name: str, network: Network) -> list[Fields]:
    """Arcs keep their numbers unless the network has changed; then edges and labels find them."""
    stored: list[Fields] = result.json[name]
    if not network.parts:
        return stored
    arcs = [
        {"arc": entry["arc"], "level": entry.get("level", 1)} for entry in stored if "arc" in entry
    ]
    places = [arc["arc"] - 1 for arc in arcs if arc["arc"] <= network.arc_count]
    edges, rows = result[name], result[f"{name}_rows"]
    if list(map(network.edge, places)) != edges or list(map(network.row, places)) != rows:
        arcs = _entries([(edge, arc["level"]) for edge, arc in zip(edges, arcs)], network, rows)
    return arcs + [{"node": network.names.name(node)} for node in result[f"{name}_nodes"]]


def _entries(
    items: list[tuple[Any, Any]], network: Network, rows: Sequence[Any] = ()
) -> list[Fields]:
    """``rows`` has the items' labels in a DataFrame, if known, which tell parallel rows apart."""
    arcs = _arcs_between({item[:2] for item, _ in items if isinstance(item, tuple)}, network)
    entries: list[Fields] = []
    for place, (item, level) in enumerate(items):
        is_edge = isinstance(item, tuple) and len(item) in (2, 3)
        fitting = _fitting(item, arcs, network) if is_edge else []
        if rows and network.index is not None:
            fitting = [arc for arc in fitting if network.row(arc) == rows[place]] or fitting
        if is_edge and not network.parts:
            entries.append({"from": str(item[0]), "to": str(item[1]), "level": level})
        elif len(fitting) == 1:
            entries.append({"arc": fitting[0] + 1, "level": level})
        elif fitting:
            raise InputError(
                f"plan: {item!r} fits {len(fitting)} parallel edges; write (from, to, key),"
                " for which a DataFrame needs a column key"
            )
        elif item in network.names or not network.parts:
            entries.append({"node": network.names.name(item)})
        else:
            raise InputError(
                f"plan: {item!r} is no edge or node of {network.noun}; give a list of its edges"
            )
    return entries


def _arcs_between(pairs: set[Edge], network: Network) -> dict[Edge, list[int]]:
    """The arcs between these pairs of nodes, either way round, in one pass."""
    arcs: dict[Edge, list[int]] = {ends: [] for pair in pairs for ends in (pair, pair[::-1])}
    for arc, pair in enumerate(zip(*network.parts[:2])):
        if pair in arcs:
            arcs[pair].append(arc)
    return arcs


def _fitting(edge: Edge, arcs: Mapping[Edge, list[int]], network: Network) -> list[int]:
    between = arcs[edge[:2]]
    if network.undirected and not between:
        between = arcs[edge[1::-1]]
    return [arc for arc in between if len(edge) == 2 or network.edge(arc)[2:] == edge[2:]]
