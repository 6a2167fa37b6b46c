import random
import subprocess
import sys
from pathlib import Path

import networkx
import pytest

ROOT = Path(__file__).resolve().parents[3]


def random_graph(kind, seed, nodes=range(6), edges=11):
    chance = random.Random(seed)
    graph = kind()
    graph.add_nodes_from(nodes)
    for _ in range(edges):
        ends = chance.sample(list(nodes), 2)
        numbers = {name: chance.randint(1, 9) for name in ("capacity", "length")}
        graph.add_edge(*ends, resource=chance.randint(1, 3), **numbers)
    return graph


def flow(graph, source, sink):
    """NetworkX's maximum flow, which takes no multigraph."""
    simple = networkx.DiGraph()
    simple.add_nodes_from(graph)
    for tail, head, capacity in graph.to_directed().edges(data="capacity"):
        earlier = simple.get_edge_data(tail, head, {"capacity": 0})["capacity"]
        simple.add_edge(tail, head, capacity=earlier + capacity)
    return networkx.maximum_flow_value(simple, source, sink)


def without(graph, edges):
    rest = graph.copy()
    rest.remove_edges_from(edges)
    return rest


@pytest.fixture
def diamond():
    graph = networkx.DiGraph()
    for tail, head, capacity in ["sa9", "sb7", "ab3", "at6", "bt8"]:
        graph.add_edge(tail, head, capacity=int(capacity), length=int(capacity))
    return graph


@pytest.fixture(scope="session")
def endless(tmp_path_factory):
    """The arguments of a solve that takes hours: the general solver on a robust grid."""
    grid = str(tmp_path_factory.mktemp("grid") / "grid.csv")
    command = [sys.executable, "-m", "chokepoint", "generate", "grid", "--size", "40x40"]
    subprocess.run([*command, "-o", grid], check=True)
    return {"network": grid, "budget": 2000, "gamma": 20, "pi": 2, "method": "mip"}
