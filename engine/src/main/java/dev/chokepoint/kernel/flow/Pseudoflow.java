package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Minimum s-t cuts by the pseudoflow method (Hochbaum 2008). The {@link Forest} takes its steps,
 * and this class chooses their order.
 *
 * <p>A cold solve takes the highest label first. A warm one has little flow to add, which comes in
 * many small amounts from the excess nearest to the deficits. So it works in rounds. Each labels
 * just enough nodes to find the excess that it needs, and then sweeps from the highest label to the
 * lowest again and again, so that amounts meet and travel on together. A round ends when its labels
 * have grown stale. If the rounds do not finish the flow, the cold order does.
 *
 * <p>Allocates almost nothing after its first solve. Not thread-safe.
 */
public final class Pseudoflow extends ResidualNetwork {
  /** A change that needs more rounds than this is no small one. */
  private static final int MOST_ROUNDS = 16;

  /** The relabels and pushes of a round, for each node: they cost about what its labels did. */
  private static final double WORK_PER_NODE = 1.3;

  /** Where all excess is this near, labels have little to go stale by, and the cold order wins. */
  private static final int SHALLOW_DEPTH = 24;

  /** Built at the first solve, since some instances only keep a flow for others to copy. */
  private @Nullable Forest forest;

  /** Prepares cuts of this graph. */
  public Pseudoflow(FlowGraph graph) {
    super(graph);
  }

  @Override
  boolean drain(long tolerated, Deadline deadline) {
    if (forest == null) {
      forest = new Forest(this);
    }
    int leastNodes = 0;
    for (int round = warm ? 0 : MOST_ROUNDS; ; round++) {
      boolean near = round < MOST_ROUNDS;
      search.labelNear(near ? deficit - Math.max(0, tolerated) : Long.MAX_VALUE, leastNodes);
      if (search.isComplete() && !search.foundExcess()) {
        return true;
      }
      boolean sweeping = near && search.depth() > SHALLOW_DEPTH;
      forest.plant(sweeping, sweeping ? (long) (WORK_PER_NODE * search.count()) : Long.MAX_VALUE);
      while (forest.advance(STEPS_PER_POLL, tolerated)) {
        if (deadline.expired()) {
          return false;
        }
      }
      if (deficit <= tolerated) {
        return true;
      }
      if (forest.isExhausted() && search.isComplete()) {
        search.labelAll();
        return true;
      }
      if (deadline.expired()) {
        return false;
      }
      leastNodes = forest.isExhausted() ? 2 * search.count() : leastNodes;
    }
  }
}
