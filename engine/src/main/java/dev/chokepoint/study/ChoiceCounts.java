package dev.chokepoint.study;

import dev.chokepoint.result.Plan;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how often plans choose each arc and node. Not thread-safe. */
public final class ChoiceCounts {
  private final Map<Integer, Integer> arcs = new HashMap<>();
  private final Map<Integer, Integer> nodes = new HashMap<>();
  private int plans;

  /** Starts with no plan. */
  public ChoiceCounts() {}

  /** Counts a plan. An arc counts at whatever level it is chosen. */
  public void add(Plan plan) {
    plans++;
    plan.arcs().forEach(arc -> arcs.merge(arc, 1, Integer::sum));
    plan.nodes().forEach(node -> nodes.merge(node, 1, Integer::sum));
  }

  /** The number of plans counted. */
  public int plans() {
    return plans;
  }

  /** The arcs that some plan chose: the most chosen first, and then in the network's order. */
  public List<Choice> arcs() {
    return ranked(arcs);
  }

  /** The nodes that some plan chose, ordered as the arcs are. */
  public List<Choice> nodes() {
    return ranked(nodes);
  }

  private static List<Choice> ranked(Map<Integer, Integer> counts) {
    return counts.entrySet().stream()
        .map(entry -> new Choice(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingInt(Choice::count).reversed().thenComparingInt(Choice::index))
        .toList();
  }

  /**
   * An arc or node that was chosen.
   *
   * @param index its index in the network
   * @param count the number of plans that chose it
   */
  public record Choice(int index, int count) {}
}
