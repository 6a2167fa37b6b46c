package dev.chokepoint.kernel.flow;

/** A flow for later solves on its graph to start from. Immutable, so that threads may share one. */
public final class SavedFlow {
  final long[] flow;
  final long[] excess;
  final byte[] blocked;
  final long sinkCapacity;
  final boolean warm;

  SavedFlow(ResidualNetwork network) {
    flow = network.flow.clone();
    excess = network.excess.clone();
    blocked = network.blocked.clone();
    sinkCapacity = network.sinkCapacity;
    warm = network.warm;
  }

  /** The number of arcs whose flow is above these capacities. */
  public int overfullArcs(long[] capacities) {
    return ResidualNetwork.countAbove(flow, capacities);
  }
}
