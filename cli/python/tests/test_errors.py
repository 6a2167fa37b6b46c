"""Bad input is told in terms of keywords and edges."""

import re

import networkx
import pandas
import pytest

import chokepoint
from chokepoint._messages import reword


def refusal(function, *arguments, **keywords):
    with pytest.raises(chokepoint.InputError) as caught:
        function(*arguments, **keywords)
    message = str(caught.value)
    assert not re.search(r"--[a-z]|chokepoint-python-", message), message
    return message


@pytest.mark.parametrize(
    "keywords, expected",
    [
        ({"budget": None}, "budget"),
        ({"budget": -1}, 'budget cannot be "-1"'),
        ({"budget": []}, "budget is empty"),
        ({"budgte": 1}, "unknown keyword: budgte; try budget"),
        ({"source": "nowhere"}, "nowhere"),
        ({"source": (9, 9)}, "source: the graph has no node (9, 9)"),
        ({"source": []}, "source is empty"),
        ({"model": "flow"}, "max-flow"),
        ({"model": "shortest-path", "gamma": 1}, 'model="max-flow"'),
        ({"model": "detection"}, "add penalty=AMOUNT"),
        ({"time_limit": "soon"}, "time_limit"),
        ({"undirected": "yes"}, "True or False"),
        ({"nodes": {"z": 1}}, "nodes: there is no node 'z'"),
        ({"nodes": {"a": "much"}}, 'node "a": resource'),
        ({"nodes": [1]}, "nodes is a list"),
        ({"coordinates": {"a": 1}}, "give its ('x', 'y')"),
        ({"report": True}, "give a file's path"),
        ({"column": {"capacity": "lanes"}}, "lanes"),
        ({"model": "multicommodity", "commodity": [1]}, "no pair"),
    ],
)
def test_bad_keyword(diamond, keywords, expected):
    assert expected in refusal(chokepoint.solve, diamond, **{"budget": 1, **keywords})


def test_bad_cell_names_its_edge_or_node():
    graph = networkx.MultiDiGraph()
    graph.add_edge("s", (1, 2), capacity=1, note="two\nlines")
    graph.add_edge((1, 2), "t", key="k", capacity=-3)
    assert refusal(chokepoint.solve, graph, budget=1).startswith("edge ((1, 2), 't', 'k'): ")
    graph.edges[(1, 2), "t", "k"]["capacity"] = 3
    graph.nodes[1, 2]["resource"] = "much"
    assert 'node "(1, 2)": resource' in refusal(chokepoint.solve, graph, budget=1)


def test_missing_column_suggests_the_keyword():
    message = refusal(chokepoint.solve, networkx.path_graph("sat"), budget=1)
    assert message.startswith("the graph") and 'column={"capacity": NAME}' in message


def test_bad_frame_names_its_row():
    frame = pandas.DataFrame(
        {"from": ["s", "a"], "to": ["a", "t"], "capacity": [1, None]}, ["x", "y"]
    )
    assert "edge ('a', 't') in row 'y'" in refusal(chokepoint.solve, frame, budget=1)
    for missing in (None, float("nan"), pandas.NA):
        assert "row 'y': a node is missing" in refusal(
            chokepoint.solve, frame.assign(to=["a", missing])
        )
    assert "no rows" in refusal(chokepoint.solve, frame[:0])
    assert '"from": NAME' in refusal(chokepoint.solve, frame[["capacity"]])
    assert "two columns" in refusal(chokepoint.solve, frame[["from", "to", "to"]])
    assert "hashable" in refusal(chokepoint.solve, frame.assign(to=[[1], [2]]))


def test_what_is_no_network():
    assert "is a list" in refusal(chokepoint.solve, [("s", "t")], budget=1)
    assert "no edges" in refusal(chokepoint.solve, networkx.Graph(), budget=1)
    assert "no such file" in refusal(chokepoint.solve, "nowhere.csv", budget=1)


def test_bad_plan(diamond):
    assert "('t', 'a') is no edge" in refusal(chokepoint.evaluate, diamond, [("t", "a")])
    assert "is a int" in refusal(chokepoint.evaluate, diamond, 3)
    assert "the plan" in refusal(chokepoint.evaluate, diamond, {("s", "a"): 2})
    doubled = networkx.MultiDiGraph(diamond)
    doubled.add_edge("s", "a", capacity=1)
    assert "2 parallel edges" in refusal(chokepoint.evaluate, doubled, [("s", "a")])


@pytest.mark.parametrize(
    "message, expected",
    [
        (
            "add --undirected, or use --model survival.",
            'add undirected=True, or use model="survival".',
        ),
        ("--time-limit is for --method mip", 'time_limit is for method="mip"'),
        ('the node "--gap 3" is a -- b', 'the node "--gap 3" is a -- b'),
        ("add --missing capacity=0 or --budget N", 'add missing={"capacity": 0} or budget=N'),
    ],
)
def test_options_become_keywords(message, expected):
    assert reword(message, {}, ["undirected"]) == expected


def test_plan_with_an_unhashable_node_is_bad_input(diamond):
    with pytest.raises(chokepoint.InputError, match="is no edge or node"):
        chokepoint.evaluate(diamond, [[["s"], "a"]])
