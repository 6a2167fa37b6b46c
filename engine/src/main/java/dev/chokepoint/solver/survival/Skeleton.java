package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The uncertain arcs that matter, and the distances between their ends. The rest of the network,
 * however large, enters a diagram only through these. Immutable.
 *
 * <p>A <i>stop</i> is the source, the sink, or an end of such an arc.
 */
final class Skeleton {
  static final int SOURCE = 0;
  static final int SINK = 1;

  /** One direction of an uncertain arc, between two stops. */
  record Leg(int tail, int head) {}

  /** An uncertain arc with its one or two directions. */
  record Bridge(int arc, double length, List<Leg> legs) {}

  /** Those with the fewest uncertain arcs between them and the source come first. */
  final List<Bridge> bridges = new ArrayList<>();

  /** From stop to stop, over the sure arcs. */
  final double[][] sure;

  /** From stop to stop, if every arc is passable that can be. */
  final double[][] least;

  private final IntArrayList nodes = new IntArrayList();

  private Skeleton(Roads roads) {
    Wiring wiring = roads.instance.wiring;
    nodes.add(wiring.source());
    nodes.add(wiring.sink());
    for (int link : roads.links.stream().toArray()) {
      int arc = wiring.elements()[link];
      if (bridges.isEmpty() || bridges.get(bridges.size() - 1).arc() != arc) {
        bridges.add(new Bridge(arc, roads.instance.lengths[arc], new ArrayList<>()));
      }
      Leg leg = new Leg(stop(wiring.tails()[link]), stop(wiring.heads()[link]));
      bridges.get(bridges.size() - 1).legs().add(leg);
    }
    double[] depths =
        roads.forward.distances(
            wiring.source(),
            link ->
                roads.isSure(wiring.elements()[link])
                    ? 0
                    : roads.links.get(link) ? 1 : Double.POSITIVE_INFINITY);
    bridges.sort(Comparator.comparingDouble(bridge -> depth(bridge, depths)));
    sure = new double[nodes.size()][];
    least = new double[nodes.size()][];
  }

  /** The skeleton of a network, or nothing if the deadline expires. */
  static Optional<Skeleton> of(Roads roads, Deadline deadline) {
    Skeleton skeleton = new Skeleton(roads);
    for (int stop = 0; stop < skeleton.stopCount(); stop++) {
      if (stop > SINK && deadline.expired()) {
        return Optional.empty();
      }
      skeleton.sure[stop] = skeleton.distances(roads, stop, roads::isSure);
      skeleton.least[stop] = skeleton.distances(roads, stop, roads::isPossible);
    }
    return Optional.of(skeleton);
  }

  int stopCount() {
    return nodes.size();
  }

  private int stop(int node) {
    if (!nodes.contains(node)) {
      nodes.add(node);
    }
    return nodes.indexOf(node);
  }

  private double depth(Bridge bridge, double[] depths) {
    Leg leg = bridge.legs().get(0);
    return depths[nodes.getInt(leg.tail())] + depths[nodes.getInt(leg.head())];
  }

  private double[] distances(Roads roads, int stop, IntPredicate passable) {
    double[] byNode = roads.forward.distances(nodes.getInt(stop), roads.lengths(passable));
    return Arrays.stream(nodes.toIntArray()).mapToDouble(node -> byNode[node]).toArray();
  }
}
