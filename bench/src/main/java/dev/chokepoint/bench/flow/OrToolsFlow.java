package dev.chokepoint.bench.flow;

import com.google.ortools.Loader;
import com.google.ortools.graph.MaxFlow;
import dev.chokepoint.network.Network;

/** The yardstick T: one native OR-Tools max flow on a network's capacities. */
public final class OrToolsFlow implements AutoCloseable {
  private final Digraph graph;
  private final MaxFlow flow;

  /** Hands the arcs to OR-Tools. This is not part of T. */
  public OrToolsFlow(Network network) {
    this(new Digraph(network));
  }

  OrToolsFlow(Digraph graph) {
    Loader.loadNativeLibraries();
    this.graph = graph;
    flow = new MaxFlow();
    for (int arc = 0; arc < graph.tails.length; arc++) {
      flow.addArcWithCapacity(graph.tails[arc], graph.heads[arc], graph.capacities[arc]);
    }
  }

  /** Returns the value of a maximum flow. Every call starts from no flow, and takes T. */
  public long solve() {
    MaxFlow.Status status = flow.solve(graph.source, graph.sink);
    if (status != MaxFlow.Status.OPTIMAL) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    return flow.getOptimalFlow();
  }

  @Override
  public void close() {
    flow.delete();
  }
}
