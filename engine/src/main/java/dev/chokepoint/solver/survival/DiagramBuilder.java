package dev.chokepoint.solver.survival;

import static dev.chokepoint.solver.survival.Skeleton.SOURCE;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.survival.Skeleton.Bridge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Builds a {@link Diagram} from the top, one uncertain arc at a time. Scenarios share a node when
 * they leave the same distances across the {@link Frontier}, so none is ever listed. Not
 * thread-safe.
 */
final class DiagramBuilder {
  /** The skeleton's tables and the choice of an order grow with the square of this. */
  private static final int MOST_ARCS = 500;

  /** With their bounds, this many nodes fit a heap of 1 GB. */
  private static final int MOST_NODES = 4_000_000;

  /** The most distances in the states of one level. */
  private static final int MOST_CELLS = 12_000_000;

  /** Reading the clock at every node would slow the building. */
  private static final int NODES_PER_POLL = 256;

  private final SurvivalInstance instance;
  private final Deadline deadline;
  private final List<Level> levels = new ArrayList<>();
  private Frontier frontier;
  private StateSet states;
  private long nodes;

  /** By node of the current level: the range of the sums of offsets that reach it. */
  private double[] leastSums = {0};

  private double[] mostSums = {0};

  private DiagramBuilder(SurvivalInstance instance, Skeleton skeleton, Deadline deadline) {
    this.instance = instance;
    this.deadline = deadline;
    Frontier first = Frontier.first(skeleton);
    frontier = first;
    states = new StateSet(first.size(), 1);
    states.add(
        Arrays.stream(first.keys())
            .mapToDouble(key -> skeleton.sure[SOURCE][first.exit(key)])
            .toArray());
  }

  /** The diagram of a network, or nothing if it would be too large or the deadline expires. */
  static Optional<Diagram> build(Roads roads, Deadline deadline) {
    if (roads.arcs.cardinality() > MOST_ARCS) {
      return Optional.empty();
    }
    return Skeleton.of(roads, deadline)
        .flatMap(skeleton -> new DiagramBuilder(roads.instance, skeleton, deadline).build());
  }

  private Optional<Diagram> build() {
    Optional<List<Bridge>> order = BridgeOrder.of(frontier, deadline);
    if (order.isEmpty()) {
      return Optional.empty();
    }
    for (Bridge bridge : order.get()) {
      if (!read(bridge)) {
        return Optional.empty();
      }
    }
    // One cell at most is left, from the source to the sink.
    double[] distances = new double[states.size()];
    for (int node = 0; node < distances.length; node++) {
      double[] state = {Double.POSITIVE_INFINITY};
      states.copy(node, state);
      distances[node] = state[0];
    }
    return Optional.of(new Diagram(instance, levels, distances));
  }

  /** Adds the level of a bridge, unless a limit forbids it. */
  private boolean read(Bridge bridge) {
    Frontier next = frontier.after(bridge);
    Transition transition = new Transition(frontier, bridge, next);
    Level level = new Level(bridge.arc(), states.size());
    nodes += states.size();
    long most = Math.min(MOST_NODES - nodes, MOST_CELLS / Math.max(1, next.size()));
    StateSet children = new StateSet(next.size(), 2 * states.size());
    double[] state = new double[next.size()];
    for (int node = 0; node < states.size(); node++) {
      transition.load(states, node);
      for (int edge = 2 * node; edge < 2 * node + 2; edge++) {
        level.offsets[edge] = instance.unit.fromUnits(transition.apply(edge % 2 == 1, state));
        level.children[edge] = children.add(state);
      }
      if (children.size() > most || (node % NODES_PER_POLL == 0 && deadline.expired())) {
        return false;
      }
    }
    level.childCount = children.size();
    trackSums(level);
    levels.add(level);
    frontier = next;
    states = children;
    return true;
  }

  private void trackSums(Level level) {
    level.leastSum = Arrays.stream(leastSums).min().orElseThrow();
    level.mostSum = Arrays.stream(mostSums).max().orElseThrow();
    double[] least = new double[level.childCount];
    double[] most = new double[level.childCount];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int edge = 0; edge < level.children.length; edge++) {
      int child = level.children[edge];
      least[child] = Math.min(least[child], leastSums[edge / 2] + level.offsets[edge]);
      most[child] = Math.max(most[child], mostSums[edge / 2] + level.offsets[edge]);
    }
    leastSums = least;
    mostSums = most;
  }
}
