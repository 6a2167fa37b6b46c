package dev.chokepoint.kernel.elimination;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link CutProblem} by bucket elimination (Dechter 1999). Not thread-safe.
 *
 * <p>Two passes over the buckets find, for each assignment, the least reduced cost of any cut that
 * has it. A third lists the states of only those assignments that stay within the slack. The time
 * is exponential in the width of the order, and otherwise linear in the graph: trees, chains and
 * independent parts cost little however many there are.
 */
public final class Elimination {
  private static final byte FREE = 0;
  private static final byte SOURCE_SIDE = 1;
  private static final byte SINK_SIDE = 2;

  /** Stands for the bit of a node that is fixed on the source's side. No assignment is so wide. */
  private static final int ALWAYS = 1 << 30;

  /** What ordering costs for each arc, in states looked at. */
  private static final int ORDER_WORK = 10;

  private final CutProblem problem;
  private final Limits limits;
  private final Deadline deadline;
  private final States states;
  private final long slack;
  private final byte[] sides;
  private final List<Bucket> buckets = new ArrayList<>();
  private final List<long[]> parts = new ArrayList<>();

  /** By arc, its options' least reduced cost, and their states counted from that once needed. */
  private final long[] forwardCosts;

  private final long[][] options;

  /** The reduced cost that no solution escapes. */
  private long certain;

  private boolean exact = true;

  private Elimination(CutProblem problem, long mostValue, Limits limits, Deadline deadline) {
    this.problem = problem;
    this.limits = limits;
    this.deadline = deadline;
    states = new States(problem.limits(), mostValue);
    slack = Math.max(-1, problem.slack(mostValue));
    sides = new byte[problem.nodeCount()];
    sides[problem.source()] = SOURCE_SIDE;
    sides[problem.sink()] = SINK_SIDE;
    forwardCosts = new long[problem.tails().length];
    options = new long[forwardCosts.length][];
  }

  /** Finds the best solution of at most this value, or gives up at the limits. */
  public static Outcome solve(
      CutProblem problem, long mostValue, Limits limits, Deadline deadline) {
    return new Elimination(problem, mostValue, limits, deadline).run(null);
  }

  /**
   * Like {@link #solve}, but where the graph is too wide, it fixes some nodes on their side of a
   * given cut and searches among the rest.
   */
  public static Outcome searchAround(
      CutProblem problem,
      long mostValue,
      IntPredicate sourceSide,
      Limits limits,
      Deadline deadline) {
    return new Elimination(problem, mostValue, limits, deadline).run(sourceSide);
  }

  private Outcome run(@Nullable IntPredicate sourceSide) {
    states.work = (long) ORDER_WORK * forwardCosts.length;
    EliminationOrder order = new EliminationOrder(problem, limits.width());
    while (!order.eliminate()) {
      if (sourceSide == null) {
        return new Outcome(null, End.TOO_WIDE, states.work, order.order);
      }
      exact = false;
      for (int node : order.setAside()) {
        sides[node] = sourceSide.test(node) ? SOURCE_SIDE : SINK_SIDE;
        charge(sideCost(node, sides[node] == SOURCE_SIDE));
      }
    }
    fillBuckets(order);
    if (!findLeastCosts()) {
      return new Outcome(null, End.TOO_WIDE, states.work, order.order);
    }
    if (!listStates()) {
      return new Outcome(null, End.UNFINISHED, states.work, order.order);
    }
    PartKnapsack knapsack = new PartKnapsack(problem, states, certain);
    exact &= certain > slack || knapsack.solve(parts, limits, deadline);
    return new Outcome(
        knapsack.best(), exact ? End.PROVED : End.UNFINISHED, states.work, order.order);
  }

  private void fillBuckets(EliminationOrder order) {
    int[] position = new int[sides.length];
    Arrays.fill(position, Integer.MAX_VALUE);
    for (int index = 0; index < order.order.size(); index++) {
      int node = order.order.getInt(index);
      position[node] = index;
      buckets.add(new Bucket(node, exact ? order.scopes[node] : free(order.scopes[node])));
    }
    for (Bucket bucket : buckets) {
      int parent = Integer.MAX_VALUE;
      for (int node : bucket.scope) {
        parent = Math.min(parent, position[node]);
      }
      if (parent < buckets.size()) {
        buckets.get(parent).children.add(bucket);
      }
    }
    for (int arc = 0; arc < forwardCosts.length; arc++) {
      int tail = problem.tails()[arc];
      int head = problem.heads()[arc];
      forwardCosts[arc] = slack + 1;
      for (int option = 0; option < problem.optionCount(); option++) {
        forwardCosts[arc] = Math.min(forwardCosts[arc], problem.reducedCost(arc, option));
      }
      int first = Math.min(position[tail], position[head]);
      if (first < buckets.size()) {
        buckets.get(first).arcs.add(arc);
      } else if (sides[tail] == SOURCE_SIDE && sides[head] == SINK_SIDE) {
        charge(forwardCosts[arc]);
        parts.add(options(arc));
      } else if (sides[tail] == SINK_SIDE && sides[head] == SOURCE_SIDE) {
        charge(problem.backwardCost(arc));
      }
    }
  }

  private int[] free(int[] nodes) {
    return Arrays.stream(nodes).filter(node -> sides[node] == FREE).toArray();
  }

  /** The first two passes. Returns false if their tables are beyond the limits. */
  private boolean findLeastCosts() {
    long cells = 0;
    for (Bucket bucket : buckets) {
      cells += bucket.assignments() * (1L + bucket.arcs.size() + bucket.children.size());
    }
    if (cells > limits.cells()) {
      return false;
    }
    states.work += cells;
    for (Bucket bucket : buckets) {
      findLeastCosts(bucket);
      if (bucket.scope.length == 0) {
        charge(bucket.inside(0));
      }
    }
    for (int index = buckets.size() - 1; index >= 0 && certain <= slack; index--) {
      Bucket bucket = buckets.get(index);
      if (limits.plain()) {
        bucket.outside = new long[bucket.assignments() / 2];
        continue;
      }
      if (bucket.scope.length == 0) {
        bucket.outside = new long[] {certain - bucket.inside(0)};
      }
      bucket.passOutsideDown(slack);
    }
    return true;
  }

  private void findLeastCosts(Bucket bucket) {
    long[] least = new long[bucket.assignments()];
    long onSinkSide = sideCost(bucket.node, false);
    long onSourceSide = sideCost(bucket.node, true);
    for (int assignment = 0; assignment < least.length; assignment += 2) {
      least[assignment] = onSinkSide;
      least[assignment + 1] = onSourceSide;
    }
    for (int index = 0; index < bucket.arcs.size(); index++) {
      addArcCosts(bucket, bucket.arcs.getInt(index), least);
    }
    for (Bucket child : bucket.children) {
      int[] entries = bucket.entriesOf(child);
      for (int assignment = 0; assignment < least.length; assignment++) {
        least[assignment] = capped(least[assignment] + child.inside(entries[assignment]));
      }
    }
    bucket.least = least;
  }

  private void addArcCosts(Bucket bucket, int arc, long[] least) {
    int tail = bit(bucket, problem.tails()[arc]);
    int head = bit(bucket, problem.heads()[arc]);
    long forward = forwardCosts[arc];
    long backward = capped(problem.backwardCost(arc));
    for (int assignment = 0; assignment < least.length; assignment++) {
      long cost = crosses(assignment, tail, head) ? forward : 0;
      cost += crosses(assignment, head, tail) ? backward : 0;
      least[assignment] = capped(least[assignment] + cost);
    }
  }

  /** The third pass. Returns false if it reaches the limits. */
  private boolean listStates() {
    for (int index = 0; index < buckets.size() && certain <= slack; index++) {
      Bucket bucket = buckets.get(index);
      int[][] entries = new int[bucket.children.size()][];
      Arrays.setAll(entries, child -> bucket.entriesOf(bucket.children.get(child)));
      bucket.lists = new long[bucket.outside.length][];
      for (int entry = 0; entry < bucket.lists.length; entry++) {
        long[] sinkSide = statesOf(bucket, 2 * entry, entries);
        long[] sourceSide = statesOf(bucket, 2 * entry + 1, entries);
        bucket.lists[entry] = either(sinkSide, sourceSide);
      }
      if (states.work > limits.work() || deadline.expired()) {
        return false;
      }
      bucket.children.clear();
      buckets.set(index, new Bucket(bucket.node, bucket.scope)); // only its parent needs it now
      if (bucket.scope.length == 0) {
        parts.add(bucket.lists[0]);
      }
    }
    return true;
  }

  private long[] statesOf(Bucket bucket, int assignment, int[][] entries) {
    int entry = assignment >> 1;
    long room = slack - bucket.outside[entry] - bucket.inside(entry);
    long own = bucket.least[assignment] - bucket.inside(entry);
    if (own > room || states.work > limits.work()) {
      return States.NONE;
    }
    List<long[]> terms = new ArrayList<>();
    for (int index = 0; index < bucket.arcs.size(); index++) {
      int arc = bucket.arcs.getInt(index);
      int tail = bit(bucket, problem.tails()[arc]);
      if (crosses(assignment, tail, bit(bucket, problem.heads()[arc]))) {
        terms.add(options(arc));
      }
    }
    for (int child = 0; child < entries.length; child++) {
      terms.add(bucket.children.get(child).lists[entries[child][assignment]]);
    }
    // Short lists go first, so that the sum stays short for longest.
    terms.sort((a, b) -> a.length - b.length);
    long[] sum = states.unit.clone();
    sum[states.reducedAt] = own;
    for (int index = 0; index < terms.size() && sum.length > 0; index++) {
      long[] term = terms.get(index);
      if (states.work + (long) sum.length / states.stride * term.length / states.stride
          > limits.work()) {
        states.work = limits.work() + 1;
        return States.NONE;
      }
      sum = shortened(states.sum(sum, term, room));
    }
    return sum;
  }

  private long[] either(long[] first, long[] second) {
    if (first.length == 0 || second.length == 0) {
      return first.length == 0 ? second : first;
    }
    states.gatherSums(first, states.unit, slack);
    states.gatherSums(second, states.unit, slack);
    return shortened(states.take());
  }

  private long[] shortened(long[] list) {
    long[] thinned = states.thinned(list, limits.listLength());
    exact &= thinned.length == list.length;
    return thinned;
  }

  private long[] options(int arc) {
    if (options[arc] == null) {
      for (int option = 0; option < problem.optionCount(); option++) {
        long reduced = problem.reducedCost(arc, option);
        if (reduced <= slack) {
          long[] state = states.labelled(arc * problem.optionCount() + option);
          for (int row = 0; row < states.rows; row++) {
            state[row] = problem.use(arc, option, row);
          }
          state[states.valueAt] = problem.value(arc, option);
          state[states.reducedAt] = reduced - forwardCosts[arc];
          states.gatherSums(state, states.unit, slack);
        }
      }
      options[arc] = states.take();
    }
    return options[arc];
  }

  private int bit(Bucket bucket, int node) {
    if (sides[node] == FREE) {
      return bucket.bitOf(node);
    }
    return sides[node] == SOURCE_SIDE ? ALWAYS : 0;
  }

  private static boolean crosses(int assignment, int fromBit, int toBit) {
    return ((assignment | ALWAYS) & fromBit) != 0 && ((assignment | ALWAYS) & toBit) == 0;
  }

  private long sideCost(int node, boolean sourceSide) {
    long excess = problem.excess(node);
    return capped(Math.max(0, sourceSide ? -excess : excess));
  }

  private void charge(long cost) {
    certain = capped(certain + capped(cost));
  }

  /** All costs above the slack are alike, and so no sum of two overflows. */
  private long capped(long cost) {
    return Math.min(cost, slack + 1);
  }

  /**
   * Where the search gives up, or gives up being exact.
   *
   * @param width the most neighbours that a node may have when it is eliminated; at most 24
   * @param cells the most cells of all tables together
   * @param work the most states to look at
   * @param listLength longer lists within a connected part are thinned
   * @param plain whether to drop a state on its own sums alone, so that a simple checker that
   *     redoes the search has about as much work
   */
  public record Limits(int width, long cells, long work, int listLength, boolean plain) {}

  /**
   * What the search found.
   *
   * @param best for each cut arc of the best solution, arc · optionCount + option; null if none
   * @param work the states looked at: a measure of time
   * @param order the nodes, as they were eliminated
   */
  public record Outcome(@Nullable IntList best, End end, long work, IntList order) {
    /** Whether no solution is better than the best, or none exists. */
    public boolean proved() {
      return end == End.PROVED;
    }
  }

  /** How a search ended. */
  public enum End {
    PROVED,
    /** It left out some states or nodes, or ran out of work or time. */
    UNFINISHED,
    /** Its tables would pass the limits, however much work it may do. */
    TOO_WIDE
  }
}
