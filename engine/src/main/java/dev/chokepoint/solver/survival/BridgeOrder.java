package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.survival.Skeleton.Bridge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Picks the order in which a diagram reads the bridges. The number of states grows exponentially
 * with the cells that vary, so each step takes the bridge that leaves the fewest.
 *
 * <p>Counting all cells sweeps from the source to the sink, which suits a long network. Counting
 * only those that vary may sweep from side to side, which suits a wide one. Both are tried.
 */
final class BridgeOrder {
  /** Each step chooses among this many of the unread bridges, nearest to the source. */
  private static final int CANDIDATES = 48;

  /** No diagram with a larger frontier would stay within its limits. */
  private static final int MOST_CELLS = 2500;

  /** A guess at the factor by which one more varying cell multiplies the states. */
  private static final double GROWTH = 4;

  private final List<Bridge> bridges = new ArrayList<>();
  private double work;

  private BridgeOrder(Frontier first, ToIntFunction<Frontier> measure, Deadline deadline) {
    Frontier frontier = first;
    while (!frontier.unread.isEmpty()) {
      if (frontier.size() > MOST_CELLS || deadline.expired()) {
        work = Double.POSITIVE_INFINITY;
        return;
      }
      Bridge bridge = best(frontier, measure);
      bridges.add(bridge);
      frontier = frontier.after(bridge);
      work += Math.min(Math.pow(2, bridges.size()), Math.pow(GROWTH, frontier.varying()));
    }
  }

  /** A good order, or nothing if there is no hope or the deadline expires. */
  static Optional<List<Bridge>> of(Frontier first, Deadline deadline) {
    BridgeOrder along = new BridgeOrder(first, Frontier::size, deadline);
    BridgeOrder across = new BridgeOrder(first, Frontier::varying, deadline);
    BridgeOrder better = across.work < along.work ? across : along;
    return Double.isFinite(better.work) ? Optional.of(better.bridges) : Optional.empty();
  }

  private static Bridge best(Frontier frontier, ToIntFunction<Frontier> measure) {
    Bridge best = frontier.unread.get(0);
    int fewest = Integer.MAX_VALUE;
    for (Bridge bridge : frontier.unread.subList(0, Math.min(CANDIDATES, frontier.unread.size()))) {
      int cells = measure.applyAsInt(frontier.after(bridge));
      if (cells < fewest) {
        fewest = cells;
        best = bridge;
      }
    }
    return best;
  }
}
