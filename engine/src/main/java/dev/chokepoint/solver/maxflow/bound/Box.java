package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.ArrayList;
import java.util.List;

/**
 * The solutions whose thresholds and number of attacks lie in given ranges. Attacks that take no
 * resource are not counted, nor are those that the subgraph has settled.
 *
 * @param capacity the range of θ
 * @param resources the range of ζ for each resource
 */
public record Box(
    Threshold capacity, List<Threshold> resources, int fewestAttacks, int mostAttacks) {
  /** The box of all solutions below the instance's ceiling. */
  public static Box around(Subgraph graph) {
    ScaledInstance data = graph.data;
    int gamma = Math.min(data.gamma(), graph.size());
    Threshold capacity =
        new Threshold(gamma, 0, gamma == 0 ? Long.MAX_VALUE : data.ceiling() / gamma);
    List<Threshold> resources = new ArrayList<>();
    for (ScaledInstance.Budget budget : data.budgets()) {
      int pi = Math.min(budget.pi(), graph.size());
      resources.add(new Threshold(pi, 0, pi == 0 ? Long.MAX_VALUE : budget.total() / pi));
    }
    return new Box(capacity, resources, 0, resources.isEmpty() ? 0 : graph.size());
  }

  public Box withCapacity(Threshold range) {
    return new Box(range, resources, fewestAttacks, mostAttacks);
  }

  public Box withResource(int resource, Threshold range) {
    List<Threshold> changed = new ArrayList<>(resources);
    changed.set(resource, range);
    return new Box(capacity, changed, fewestAttacks, mostAttacks);
  }

  public Box withAttacks(int fewest, int most) {
    return new Box(capacity, resources, fewest, most);
  }

  /** The same solutions, on a subgraph that has settled more attacks than its ancestor. */
  public Box inheritedBy(Subgraph graph, Subgraph ancestor) {
    int settled = graph.settled.attackCount - ancestor.settled.attackCount;
    return withAttacks(Math.max(0, fewestAttacks - settled), mostAttacks - settled);
  }

  /** Narrows each range to what the budgets allow, given the other ranges. */
  Box tightened(Subgraph graph) {
    Box box = this;
    for (int resource = 0; resource < resources.size() && !box.isEmpty(); resource++) {
      long total = graph.room(resource);
      CostRange costs = graph.costRange(resource);
      Threshold range = resources.get(resource);
      long most = costs.mostAttacks(total, range);
      box = box.withAttacks(fewestAttacks, (int) Math.max(-1, Math.min(box.mostAttacks, most)));
      if (range.count() > 0 && !box.isEmpty()) {
        long highest = (total - fewestAttacks * costs.leastAmount()) / range.count();
        box = box.withResource(resource, range.below(highest + 1));
      }
    }
    return box;
  }

  boolean isEmpty() {
    for (Threshold range : resources) {
      if (range.low() > range.high()) {
        return true;
      }
    }
    return fewestAttacks > mostAttacks || capacity.low() > capacity.high();
  }
}
