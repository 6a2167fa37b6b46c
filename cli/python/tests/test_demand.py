"""Supplies and trips from dictionaries and pandas, against NetworkX's own algorithms."""

import math

import networkx
import pandas
import pytest

import chokepoint
from conftest import without

SUPPLY = {(0, 0): 6, (2, 2): -4, (0, 2): -2}
TRIPS = {((0, 0), (2, 2)): 3, ((0, 2), (2, 0)): 1.5, ((0, 0), (1, 1)): 2}
PENALTY = 40


@pytest.fixture
def grid():
    graph = networkx.grid_2d_graph(3, 3).to_directed()
    for number, data in enumerate(data for *_, data in graph.edges(data=True)):
        cost = 1 + number * 7 % 5
        data.update(cost=cost, length=cost, capacity=3 + number % 3, resource=1, p=cost / 20, q=0.9)
    return graph


def shipping_cost(graph):
    market = graph.copy()
    for node, supply in SUPPLY.items():
        market.add_edge("well", node, cost=0 if supply > 0 else PENALTY, capacity=abs(supply))
        market.nodes[node]["demand"] = max(0, -supply)
    market.nodes["well"]["demand"] = sum(supply for supply in SUPPLY.values() if supply < 0)
    return networkx.min_cost_flow_cost(market, weight="cost")


def travel(graph):
    lengths = dict(networkx.all_pairs_dijkstra_path_length(graph, weight="length"))
    return sum(count * min(PENALTY, lengths[a].get(b, math.inf)) for (a, b), count in TRIPS.items())


def test_supplies_in_every_form_give_the_worst_single_loss(grid):
    expected = max(shipping_cost(without(grid, [edge])) for edge in grid.edges)
    model = {"model": "min-cost", "penalty": PENALTY, "budget": 1}
    frame = pandas.DataFrame({"node": list(SUPPLY), "supply": list(SUPPLY.values())})
    for supply in (SUPPLY, pandas.Series(SUPPLY), frame, frame.set_index("node")):
        result = chokepoint.solve(grid, supply=supply, **model)
        assert result.objective == expected == shipping_cost(without(grid, result.plan))
    for name, sign in (("supply", 1), ("demand", -1)):
        graph = grid.copy()
        networkx.set_node_attributes(graph, {node: sign * SUPPLY[node] for node in SUPPLY}, name)
        assert chokepoint.solve(graph, **model).objective == expected


def test_nodes_that_go_short_are_the_callers_own(grid):
    result = chokepoint.solve(grid, model="min-cost", supply=SUPPLY, penalty=PENALTY, budget=2)
    assert result.unmet == 6 and set(result.short_nodes) == {(2, 2), (0, 2)}
    assert dict(zip(result.shortages.node, result.shortages.unmet)) == {(2, 2): 4, (0, 2): 2}


def test_trips_in_every_form_give_the_worst_single_loss(grid):
    expected = max(travel(without(grid, [edge])) for edge in grid.edges)
    frame = pandas.DataFrame(
        [(*pair, count) for pair, count in TRIPS.items()],
        columns=["origin", "destination", "trips"],
    )
    nested = {a: {b: count for (start, b), count in TRIPS.items() if start == a} for a, _ in TRIPS}
    for trips in (TRIPS, nested, frame, frame.set_index(["origin", "destination"]).trips):
        result = chokepoint.solve(
            grid, model="shortest-path", trips=trips, penalty=PENALTY, budget=1
        )
        assert result.objective == expected == travel(without(grid, result.plan))
        assert set(zip(result.pairs.origin, result.pairs.destination)) <= set(TRIPS)


def test_evaders_take_the_routes_least_likely_to_detect(grid):
    result = chokepoint.solve(grid, model="evasion", trips=TRIPS, budget=2)

    def risk(tail, head, data):
        return -math.log(1 - data["q" if (tail, head) in result.plan else "p"])

    unseen = (
        math.exp(-networkx.dijkstra_path_length(grid, *pair, risk)) * TRIPS[pair] for pair in TRIPS
    )
    assert result.objective == pytest.approx(sum(unseen)) and result.objective < result.baseline


def test_trips_and_supplies_serve_a_network_in_a_file(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text("from,to,length,cost,resource\n1,2,3,3,1\n2,3,4,4,1\n")
    assert (
        chokepoint.solve(
            path, model="shortest-path", trips={(1, 3): 2}, penalty=9, budget=0
        ).objective
        == 14
    )
    assert (
        chokepoint.solve(
            path, model="min-cost", supply={1: 2, 3: -2}, penalty=9, budget=1
        ).objective
        == 18
    )


@pytest.mark.parametrize(
    "trips, expected",
    [
        ({((0, 0), (9, 9)): 1}, r"trips: there is no node \(9, 9\)"),
        ({((0, 0), (1, 1)): "many"}, r"trips\[\(\(0, 0\), \(1, 1\)\)\]: .*many"),
        ({"a": 1}, "no pair"),
        (pandas.DataFrame([[0, 1], [1, 0]]), r"matrix.stack\(\)"),
    ],
)
def test_bad_trips_name_their_pair(grid, trips, expected):
    with pytest.raises(chokepoint.InputError, match=expected):
        chokepoint.solve(grid, model="shortest-path", trips=trips, penalty=PENALTY, budget=1)
