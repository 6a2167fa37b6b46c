package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.knapsack.Knapsack;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.Optional;

/**
 * A linear objective and linear rows that hold for every solution of a subgraph in a box.
 *
 * <p>Row 0 limits the number of attacks. Each resource has two rows: its budget, and what is left
 * of the budget for the costs above the cheapest once the fewest attacks are paid for. The second
 * stands for "at least this many attacks", whose own multiplier would make weights negative.
 */
public final class BoxRelaxation {
  public static final int COUNT_ROW = 0;

  public final Subgraph graph;
  public final Box box;

  /** The right-hand side of each row; 0 or more. */
  final long[] limits;

  /** By resource, the least that a counted attack costs. */
  public final long[] cheapest;

  /** The items' part of any objective below the ceiling is a multiple of this. */
  final long step;

  private final Threshold[] resourceRanges;

  private BoxRelaxation(Subgraph graph, Box box) {
    this.graph = graph;
    this.box = box;
    resourceRanges = box.resources().toArray(new Threshold[0]);
    cheapest = new long[box.resources().size()];
    limits = new long[rowCount(graph.data)];
    step = valueDivisor();
    limits[COUNT_ROW] = box.mostAttacks();
    for (int resource = 0; resource < cheapest.length; resource++) {
      Threshold range = resourceRanges[resource];
      long budget = graph.room(resource) - range.constant();
      budget -= Math.floorMod(budget, costDivisor(resource));
      cheapest[resource] = graph.costRange(resource).cheapest(range);
      limits[budgetRow(resource)] = budget;
      limits[surplusRow(resource)] = budget - box.fewestAttacks() * cheapest[resource];
    }
  }

  /** The relaxation of the tightened box, or nothing if no solution lies in it. */
  public static Optional<BoxRelaxation> of(Subgraph graph, Box box) {
    Box tight = box.tightened(graph);
    return tight.isEmpty()
        ? Optional.empty()
        : Optional.of(new BoxRelaxation(graph, tight)).filter(BoxRelaxation::hasRoom);
  }

  public static int rowCount(ScaledInstance data) {
    return 1 + 2 * data.budgets().size();
  }

  public static int budgetRow(int resource) {
    return 1 + 2 * resource;
  }

  public static int surplusRow(int resource) {
    return 2 + 2 * resource;
  }

  /** The part of the objective that no item carries. */
  public long constant() {
    return graph.settled.capacity + box.capacity().constant();
  }

  /** The largest objective that the relaxation can take, up to this one. */
  public long roundDown(long value) {
    return value - Math.floorMod(value - constant(), step);
  }

  /** The least objective that the relaxation can take, from this one up; or the ceiling. */
  long roundUp(long value) {
    return Math.max(value, Math.min(roundDown(value + step - 1), graph.data.ceiling()));
  }

  /** What a cut link adds to the objective. */
  public long value(int link, int choice) {
    return graph.data.capacities(choice)[link]
        + box.capacity().excess(graph.data.deviations(choice)[link]);
  }

  /** A candidate's objective. */
  public long value(Candidate candidate) {
    long sum = constant();
    for (int index = 0; index < candidate.choices.length; index++) {
      sum += value(candidate.link(index), candidate.choices[index]);
    }
    return sum;
  }

  /** What a choice adds to a resource's budget row. */
  long cost(int resource, int link, int choice) {
    return graph.data.amount(resource, link, choice)
        + resourceRanges[resource].excess(graph.data.extra(resource, link, choice));
  }

  /** What a choice adds to a row. */
  long coefficient(int row, int link, int choice) {
    if (choice == OPEN || !graph.data.isCounted(link, choice)) {
      return 0;
    }
    if (row == COUNT_ROW) {
      return 1;
    }
    int resource = (row - 1) / 2;
    return cost(resource, link, choice) - (row == surplusRow(resource) ? cheapest[resource] : 0);
  }

  /** Writes what an attack adds to each row, from {@code offset} on. */
  void writeCoefficients(int link, int choice, double[] into, int offset) {
    if (graph.data.isCounted(link, choice)) {
      into[offset + COUNT_ROW] = 1;
      for (int resource = 0; resource < cheapest.length; resource++) {
        long cost = cost(resource, link, choice);
        into[offset + budgetRow(resource)] = (double) cost;
        into[offset + surplusRow(resource)] = (double) (cost - cheapest[resource]);
      }
    }
  }

  private long valueDivisor() {
    // This divides every value, so the scan can end there.
    long finest =
        Knapsack.gcd(Knapsack.gcd(graph.data.step(), graph.data.ceiling()), box.capacity().low());
    long divisor = 0;
    long last = 0;
    for (int choice = 0; choice < graph.data.choiceCount(); choice++) {
      boolean keepsNothing =
          choice == graph.data.choiceCount() - 1 && graph.data.lastChoiceRemoves();
      for (int item = 0; !keepsNothing && item < graph.size() && divisor != finest; item++) {
        long value = graph.allows(item, choice) ? value(graph.links[item], choice) : last;
        if (value != last && value < graph.data.ceiling()) {
          divisor = Knapsack.gcd(value, divisor);
          last = value;
        }
      }
    }
    return Math.max(1, divisor);
  }

  private long costDivisor(int resource) {
    // Where all attacks take the same, the count says as much, and the scan would not end early.
    long divisor = graph.costRange(resource).isUniform() ? 1 : 0;
    for (int item = 0; item < graph.size() && divisor != 1; item++) {
      for (int choice = 1; choice < graph.data.choiceCount(); choice++) {
        long cost = graph.allows(item, choice) ? cost(resource, graph.links[item], choice) : 0;
        divisor = Knapsack.gcd(cost, divisor);
      }
    }
    return Math.max(1, divisor);
  }

  private boolean hasRoom() {
    for (long limit : limits) {
      if (limit < 0) {
        return false;
      }
    }
    return true;
  }
}
