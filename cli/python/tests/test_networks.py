"""Graphs and tables reach the engine whole, and plans come back in the caller's terms."""

import decimal
import fractions
import itertools
import math
import random

import networkx
import numpy
import pandas
import pytest

import chokepoint
from conftest import ROOT, flow, random_graph, without

KINDS = [networkx.Graph, networkx.DiGraph, networkx.MultiGraph, networkx.MultiDiGraph]

# fmt: off
ODD_NODES = [
    1, "1", 1.5, 2.0, "2.0", -5, "007", 7, (0, 1), "(0, 1)", ((1, 2), "x"), frozenset([3]), b"x",
    "", " ", " a", "a", "A", "a ", "Köln", "köln", "東京", "a,b", 'say "x"', "a\nb", "a b", "#1",
    "=1+1", "'=1", "''-x", "@home", "1-7", "--json", "-o", "total", "nan", "#N/A", "\ud800", "(",
    "%", "s", "t", "from", "\ufeffz", "x=y+z", 10**30, "1e3", "\u00a0", "\\",
]
# fmt: on


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", KINDS)
def test_plan_is_the_best_by_enumeration(kind, seed):
    graph = random_graph(kind, seed)
    result = chokepoint.solve(graph, source=0, sink=5, budget=2)
    plans = [plan for size in range(3) for plan in itertools.combinations(graph.edges, size)]
    affordable = [plan for plan in plans if sum(graph.edges[e]["resource"] for e in plan) <= 2]
    assert result.objective == min(flow(without(graph, plan), 0, 5) for plan in affordable)
    assert result.objective == flow(without(graph, result.plan), 0, 5)
    assert set(result.plan) <= set(graph.edges)
    assert chokepoint.evaluate(graph, result.plan, source=0, sink=5).objective == result.objective


@pytest.mark.parametrize("as_frame", [False, True])
def test_any_hashable_nodes_stay_apart_and_come_back(as_frame):
    chance = random.Random(1)
    for first in ODD_NODES:
        nodes = [
            first,
            *(node for node in chance.sample(ODD_NODES, len(ODD_NODES)) if node is not first),
        ]
        edges = list(zip(nodes, nodes[1:]))
        network = networkx.DiGraph()
        network.add_edges_from(edges, length=1)
        if as_frame:
            network = pandas.DataFrame(edges, columns=["from", "to"], dtype=object).assign(length=1)
        result = chokepoint.solve(
            network, model="shortest-path", source=first, sink=nodes[-1], budget=0
        )
        assert repr(result.route) == repr(edges)


def test_odd_nodes_serve_in_plans_side_tables_and_commodities():
    for node in ODD_NODES:
        graph = networkx.DiGraph()
        graph.add_edges_from([("in", node), (node, "out")], capacity=4)
        ends = {"source": "in", "sink": "out", "nodes": {node: 1}, "nodes_only": True}
        result = chokepoint.solve(graph, budget=1, **ends)
        assert (result.plan, result.plan_nodes) == ([], [node])
        assert chokepoint.evaluate(graph, [node], **ends).objective == 0
        assert chokepoint.evaluate(graph, result, **ends).objective == 0
        shared = chokepoint.solve(graph, model="multicommodity", commodity={node: "out"}, budget=0)
        assert (shared.objective, shared.commodities["source"].tolist()) == (4, [node])


def test_tuple_is_one_node_before_it_is_a_list():
    grid = networkx.grid_2d_graph(3, 3)
    networkx.set_edge_attributes(grid, 1, "capacity")
    assert chokepoint.solve(grid, source=(0, 0), sink=(2, 2), budget=0).objective == 2
    assert chokepoint.solve(grid, source=[(0, 0), (0, 2)], sink={(1, 1)}, budget=0).objective == 3


def test_graph_may_be_solved_again_once_its_sink_is_cut_off(diamond):
    diamond.remove_edges_from([("a", "t"), ("b", "t")])
    assert chokepoint.solve(diamond, budget=1).objective == 0


def test_edge_without_capacity_is_unlimited_as_in_networkx(diamond):
    diamond.add_edge("well", "s")
    assert chokepoint.solve(diamond, source="well", budget=0).objective == 14
    filled = chokepoint.solve(diamond, source="well", budget=0, missing={"capacity": 2})
    assert filled.objective == 2


def test_street_graph_as_osmnx_makes_it():
    class Line:
        __geo_interface__ = {}

        def __str__(self):
            raise AssertionError("a geometry is not written")

    streets = networkx.MultiDiGraph(crs="epsg:4326")
    for number in (101, 102, 103):
        streets.add_node(numpy.int64(number), x=7.1 + number / 1e4, y=50.7, street_count=2)
    streets.add_edge(101, 102, length=120.512, lanes=["2", "3"], name="Am Hof, Süd", oneway=True)
    streets.add_edge(101, 102, length=300.25, lanes="1", geometry=Line(), osmid=[7, 8])
    streets.add_edge(102, 103, length=80.125, lanes="4", type="undirected", **{"from": 103})
    streets.add_edge(102, 103, key="bypass", length=90.0, highway="residential")
    ends = {"source": 101, "sink": 103, "budget": 1}
    detour = chokepoint.solve(streets, model="shortest-path", **ends)
    assert (detour.plan, detour.objective) == ([(101, 102, 0)], 380.375)
    lanes = {"column": {"capacity": "lanes*900"}, "lists": "min", "missing": {"capacity": 900}}
    assert chokepoint.solve(streets, **lanes, **ends).objective == 900
    assert chokepoint.solve(streets, source=103, sink=101, budget=0, **lanes).objective == 0


@pytest.mark.parametrize(
    "capacity",
    [
        0.1,
        1.234,
        1e-7,
        1e15,
        2**53,
        numpy.float32(0.1),
        numpy.int8(3),
        numpy.float64(2.5),
        decimal.Decimal("0.30"),
        fractions.Fraction(1, 4),
        "12.5",
        math.inf,
    ],
)
def test_numbers_of_any_type_keep_their_value(capacity):
    graph = networkx.DiGraph()
    graph.add_edge("s", "t", capacity=capacity, length="3,5", **{"a, b; (c": 1})
    expected = 0.25 if isinstance(capacity, fractions.Fraction) else float(str(capacity))
    assert chokepoint.solve(graph, budget=0).objective == expected


def test_attributes_of_nodes_make_them_attackable(diamond):
    diamond.nodes["a"].update(resource=1, pos=(0.5, 1))
    result = chokepoint.solve(diamond, budget=1, nodes_only=True)
    assert (result.objective, result.plan_nodes) == (7, ["a"])


@pytest.mark.parametrize(
    "ends", [("source", "target"), ("u", "v"), ("From Node", "To Node"), ("StartNode", "EndNode")]
)
def test_frame_is_read_like_its_graph(ends):
    graph = random_graph(networkx.MultiDiGraph, 3, edges=18)
    frame = networkx.to_pandas_edgelist(graph, *ends, edge_key="key")
    expected = chokepoint.solve(graph, source=0, sink=5, budget=3)
    assert expected.plan
    for table in (frame, frame.set_index([*ends, "key"]), frame.convert_dtypes()):
        result = chokepoint.solve(table, source=0, sink=5, budget=3)
        assert (result.objective, result.plan) == (expected.objective, expected.plan)
        rest = chokepoint.solve(table.drop(result.plan_rows), source=0, sink=5, budget=0)
        assert rest.objective == result.objective


def test_frame_with_ends_of_its_own_and_parallel_rows():
    frame = pandas.DataFrame({"here": ["s", "s", "t"], "there": ["t", "t", "s"], "w": [1, 5, 0.1]})
    frame = frame.astype({"w": "float32", "here": "category"})
    reading = {"column": {"from": "here", "to": "there", "capacity": "w"}, "undirected": True}
    result = chokepoint.solve(frame, budget=1, **reading)
    assert (result.objective, result.plan_rows) == (1.1, [1])
    assert chokepoint.evaluate(frame, result, **reading).objective == 1.1


def test_result_finds_its_parallel_row_after_the_frame_is_sorted():
    frame = pandas.DataFrame({"from": "s", "to": "t", "capacity": [9, 1, 2]}, index=list("abc"))
    result = chokepoint.solve(frame, budget=1)
    for changed, left in ((frame.sort_values("capacity"), 3), (frame.loc[["c", "a"]], 2)):
        again = chokepoint.evaluate(changed, result)
        assert (again.objective, again.plan_rows) == (left, ["a"])
    with pytest.raises(chokepoint.InputError, match="fits 3 parallel edges"):
        chokepoint.evaluate(frame.sort_values("capacity", ignore_index=True), result)


def test_path_counts_from_the_current_folder(monkeypatch):
    chokepoint.models()
    monkeypatch.chdir(ROOT / "testdata")
    result = chokepoint.solve("dai-poh.csv", budget=9)
    assert (result.objective, result.baseline) == (29, 44)
    for plan in (result, result.plan):
        assert chokepoint.evaluate(ROOT / "testdata/dai-poh.csv", plan).objective == 29


def test_changed_graph_is_not_taken_for_the_earlier_one(diamond):
    for capacity in range(1, 7):
        diamond["a"]["t"]["capacity"] = capacity
        assert chokepoint.solve(diamond, budget=0).objective == 8 + capacity
