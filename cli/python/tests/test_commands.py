"""Each function, its keywords and its result."""

import datetime
import html
import itertools
import math
import pickle
import sys

import networkx
import numpy
import pandas
import pytest

import chokepoint
from conftest import ROOT, flow, random_graph, without


def test_unlimited_is_inf_and_unknown_is_none(diamond):
    cut_off = chokepoint.solve(diamond, model="shortest-path", budget=2)
    assert (cut_off.status, cut_off.objective) == ("disconnected", math.inf)
    valued = chokepoint.evaluate(diamond, [])
    assert (valued.objective, valued.bound, valued.gap) == (14, None, None)
    assert not any(name.endswith("_infinite") for name in cut_off)


def test_keywords_take_pythons_values(diamond):
    result = chokepoint.solve(
        diamond,
        budget=numpy.int64(1),
        gamma=1.0,
        capacity_dev=0.5,
        undirected=False,
        seed=None,
        time_limit=datetime.timedelta(minutes=1),
    )
    assert result.options == {
        "budget": ["1"],
        "gamma": "1",
        "capacity-dev": "0.5",
        "time-limit": "60",
    }
    assert chokepoint.solve(diamond, budget=math.inf).objective == 0


def test_several_resources_and_levels():
    depot = pandas.read_csv(ROOT / "testdata/depot.csv")
    result = chokepoint.solve(depot, budget={"fuel": 6, "crew": 3})
    assert result["resource_used:fuel"] == depot.loc[result.plan_rows, "resource:fuel"].sum() <= 6
    pipeline = pandas.read_csv(ROOT / "testdata/pipeline.csv")
    result = chokepoint.solve(pipeline, budget=4)
    assert 0.5 in result.levels.values()
    for plan in (result, result.levels):
        assert chokepoint.evaluate(pipeline, plan).objective == result.objective


def test_result_serves_as_a_plan_on_a_changed_graph(diamond):
    result = chokepoint.solve(diamond, budget=1)
    diamond.remove_edge("s", "a")
    expected = flow(without(diamond, result.plan), "s", "t")
    assert chokepoint.evaluate(diamond, result).objective == expected


def test_undirected_edge_may_be_named_either_way_round(diamond):
    graph = diamond.to_undirected()
    assert chokepoint.evaluate(graph, [("t", "b")]).objective == 6


def test_sweep_has_a_row_for_each_setting(diamond):
    rows = chokepoint.sweep(diamond, budget=range(3), gamma=numpy.array([0, 1]), capacity_dev="50%")
    assert rows[["budget", "gamma"]].values.tolist() == [[b, g] for b in range(3) for g in (0, 1)]
    for row in rows[rows.gamma == 0].itertuples():
        assert flow(without(diamond, row.plan), "s", "t") == row.objective
    assert chokepoint.sweep(diamond, frontier=True).objective.tolist() == [14, 6, 0]


def test_tables_are_lists_without_pandas(diamond, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert [row["objective"] for row in chokepoint.sweep(diamond, budget="0:2")] == [14, 6, 0]


def test_simulation_plays_two_plans_with_their_own_pi(diamond):
    uncertain = {"resource_dev": "50%", "budget": 1.5}
    robust = chokepoint.solve(diamond, pi=1, **uncertain)
    draws = chokepoint.simulate(diamond, robust, robust.plan, runs=200, **uncertain)
    assert (draws.success_rate, draws.flow["max"], draws.plan) == (1, 6, robust.plan)
    assert 0.3 < draws.rival["success_rate"] < 0.7
    assert draws.rival["flow"]["histogram"]["count"].sum() == 200


def test_linear_program_is_solved_from_its_path():
    result = chokepoint.solve(ROOT / "testdata/workshop.mps")
    assert result.status == "optimal" and result.values


def test_result_can_be_printed_listed_and_pickled(diamond):
    result = chokepoint.solve(diamond, budget=1)
    assert "objective=6" in repr(result) and "cut" in dir(result)
    assert dict(pickle.loads(pickle.dumps(result))) == dict(result)
    with pytest.raises(AttributeError, match="it has .*objective"):
        result.objektive


def test_notebook_shows_the_report_and_names_stay_text(diamond, tmp_path):
    graph = networkx.relabel_nodes(diamond, {"b": "<b>'&\""})
    result = chokepoint.solve(graph, budget=1, output=tmp_path / "plan.csv")
    (tmp_path / "plan.csv").unlink()
    for shown in (result, chokepoint.evaluate(graph, result)):
        page = html.unescape(shown._repr_html_().split('srcdoc="')[1].split('"')[0])
        assert "<svg" in page and "&#60;b&#62;" in page and "<b>'" not in page
    assert not (tmp_path / "plan.csv").exists()


def test_stopped_solve_is_drawn_without_solving_again(endless):
    result = chokepoint.solve(**endless, time_limit=0.2)
    assert "time_limit" in result._repr_html_() and "&lt;svg" in result._repr_html_()


def test_report_is_of_the_file_as_it_was(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text("from,to,capacity\ns,t,4\n")
    result = chokepoint.solve(path, budget=1)
    path.write_text("from,to,capacity\ns,t,55\n")
    assert "iframe" not in result._repr_html_()


def test_engines_warning_is_a_python_warning(diamond):
    with pytest.warns(UserWarning, match="over the budget") as caught:
        chokepoint.evaluate(diamond, [("s", "a")], budget=0.5)
    assert caught[0].filename == __file__


def test_rank_agrees_with_removing_each_edge():
    graph = random_graph(networkx.MultiGraph, 2)
    ranking = chokepoint.rank(graph, source=0, sink=5)
    expected = {edge: flow(without(graph, [edge]), 0, 5) for edge in graph.edges}
    assert dict(zip(ranking.edge, ranking.objective)) == expected
    assert ranking.objective.is_monotonic_increasing
    assert (
        chokepoint.rank(graph, source=0, sink=5, top=2).edge.tolist() == ranking.edge.tolist()[:2]
    )
    nodes = chokepoint.rank(graph, source=0, sink=5, nodes_only=True)
    objectives = dict(zip(nodes.node, nodes.objective))
    for node in range(1, 5):
        assert objectives[node] == flow(graph.subgraph(set(graph) - {node}), 0, 5)


def test_rank_of_a_frame_has_its_labels():
    frame = pandas.DataFrame({"u": "s", "v": "t", "capacity": [1, 5]}, index=["ferry", "bridge"])
    assert chokepoint.rank(frame).row.tolist() == ["bridge", "ferry"]


def test_defence_is_the_best_by_enumeration_and_can_be_valued(diamond):
    def worst(protected):
        return min(
            flow(without(diamond, [e]), "s", "t") for e in diamond.edges if e not in protected
        )

    result = chokepoint.solve(diamond, defend=2, budget=1)
    assert result.objective == worst(result.protected)
    assert result.objective == max(map(worst, itertools.combinations(diamond.edges, 2)))
    for defence in (result, result.protected):
        assert (
            chokepoint.evaluate(diamond, defence, defend=2, budget=1).objective == result.objective
        )
    assert chokepoint.sweep(diamond, defend=[0, 2], budget=1).objective[1] == result.objective


@pytest.mark.parametrize("kind", [networkx.DiGraph, networkx.MultiGraph])
def test_certificate_holds_for_its_graph_and_for_no_other(kind, tmp_path):
    graph = networkx.relabel_nodes(random_graph(kind, 3, edges=18), lambda node: (node, "x y"))
    ends = {"source": (0, "x y"), "sink": (5, "x y")}
    proof = tmp_path / "proof"
    result = chokepoint.solve(graph, budget=2, gamma=1, capacity_dev=0.5, certificate=proof, **ends)
    proved = chokepoint.verify(graph, proof)
    assert (proved.status, proved.bound, proved.plan) == ("optimal", result.objective, result.plan)
    assert "optimal" in proved._repr_html_()
    graph.edges[result.cut[0]]["capacity"] = 0
    with pytest.raises(chokepoint.CertificateError, match="^(?!.*chokepoint-python-)"):
        chokepoint.verify(graph, proof)
    proof.write_text("nonsense")
    with pytest.raises(chokepoint.InputError) as unreadable:
        chokepoint.verify(graph, proof)
    assert unreadable.type is chokepoint.InputError


def test_result_does_not_show_a_later_report_of_the_same_path(diamond, tmp_path):
    page = tmp_path / "plan.html"
    first = chokepoint.solve(diamond, budget=1, report=page)
    later = chokepoint.solve(networkx.relabel_nodes(diamond, {"a": "Zeta"}), budget=1, report=page)
    assert "Zeta" in later._repr_html_()
    assert "<iframe" in first._repr_html_() and "Zeta" not in first._repr_html_()


def test_result_starts_no_engine_to_draw_files_that_close_has_deleted(diamond, monkeypatch):
    result = chokepoint.solve(diamond, budget=1)
    chokepoint.close()
    monkeypatch.setenv("CHOKEPOINT_LAUNCHER", "/nowhere")
    assert "<iframe" not in result._repr_html_()
