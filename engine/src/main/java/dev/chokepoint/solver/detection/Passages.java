package dev.chokepoint.solver.detection;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.path.CheapestFlow;
import dev.chokepoint.kernel.path.Dijkstra;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Makes the evader's choices from paths and from sets of arcs. Not thread-safe. */
final class Passages {
  /** On a small network, reading the clock takes as long as finding a path. */
  static final int PATHS_PER_POLL = 16;

  private final DetectionInstance instance;
  private final Wiring wiring;
  private final Dijkstra dijkstra;
  private final CheapestFlow flow;
  private final double[] capacities;
  private final double[] noCosts;
  private final double[] noEstimates;

  Passages(DetectionInstance instance) {
    this.instance = instance;
    wiring = instance.wiring;
    dijkstra = new Dijkstra(wiring.nodeCount(), wiring.tails(), wiring.heads());
    flow = flowOn(wiring);
    capacities = new double[wiring.linkCount()];
    noCosts = new double[wiring.linkCount()];
    noEstimates = new double[wiring.nodeCount()];
  }

  static CheapestFlow flowOn(Wiring wiring) {
    return new CheapestFlow(
        wiring.nodeCount(), wiring.tails(), wiring.heads(), wiring.source(), wiring.sink());
  }

  /** The path of least risk among the arcs of at least some capacity. */
  Passage safestPath(double[] risks, double leastCapacity) {
    int[] arcs = wiring.elements();
    double risk =
        dijkstra.search(
            wiring.source(),
            wiring.sink(),
            link ->
                instance.capacities[arcs[link]] >= leastCapacity
                    ? risks[arcs[link]]
                    : Double.POSITIVE_INFINITY,
            noEstimates);
    if (risk == Double.POSITIVE_INFINITY) {
      return Passage.NONE;
    }
    int[] path =
        Arrays.stream(dijkstra.pathTo(wiring.sink())).map(link -> arcs[link]).sorted().toArray();
    return new Passage(
        path, Arrays.stream(path).mapToDouble(arc -> instance.capacities[arc]).min().orElseThrow());
  }

  /**
   * A largest flow over some arcs, with only those that it uses; any flow if the deadline expires.
   * The arcs must hold no path of unlimited capacity.
   */
  Passage largestFlow(IntPredicate allowed, Deadline deadline) {
    int[] arcs = wiring.elements();
    for (int link = 0; link < capacities.length; link++) {
      capacities[link] =
          allowed.test(arcs[link])
              ? Math.min(instance.capacities[arcs[link]], 2 * instance.mostFlow)
              : 0;
    }
    flow.reset(capacities, noCosts);
    double total = 0;
    for (int paths = 1; flow.findPath(Double.POSITIVE_INFINITY); paths++) {
      total += flow.push(Double.POSITIVE_INFINITY);
      if (paths % PATHS_PER_POLL == 0 && deadline.expired()) {
        break;
      }
    }
    BitSet used = new BitSet();
    for (int link = 0; link < capacities.length; link++) {
      if (flow.flow(link) > 0) {
        used.set(arcs[link]);
      }
    }
    return new Passage(used.stream().toArray(), total);
  }
}
