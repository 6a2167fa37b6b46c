package dev.chokepoint.bench.flow;

import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.List;

/** A plain max-flow problem in whole numbers, in the form that we and our peers both start from. */
final class Digraph {
  final int nodeCount;
  final int[] tails;
  final int[] heads;
  final long[] capacities;
  final int source;
  final int sink;

  /** Takes a network's {@code capacity}, rounded, with a large number where there is no limit. */
  Digraph(Network network) {
    Wiring wiring = Wiring.of(network, List.of(), List.of());
    double[] values = wiring.byLink(Inputs.capacities(network, Double.NaN), 0);
    double unlimited = Arrays.stream(values).filter(Double::isFinite).sum() + 1;
    nodeCount = wiring.nodeCount();
    tails = wiring.tails();
    heads = wiring.heads();
    capacities = Arrays.stream(values).mapToLong(v -> Math.round(Math.min(v, unlimited))).toArray();
    source = wiring.source();
    sink = wiring.sink();
  }

  FlowGraph layOut() {
    return FlowGraph.of(nodeCount, tails, heads, source, sink);
  }
}
