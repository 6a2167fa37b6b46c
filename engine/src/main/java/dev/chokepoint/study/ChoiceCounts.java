package dev.chokepoint.study;

import dev.chokepoint.result.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.Int2IntCounterMap;

/** Counts how often plans choose each arc and node. Not thread-safe. */
public final class ChoiceCounts {
  private final Int2IntCounterMap arcs = new Int2IntCounterMap(0);
  private final Int2IntCounterMap nodes = new Int2IntCounterMap(0);
  private int plans;

  /** Starts with no plan. */
  public ChoiceCounts() {}

  /** Counts a plan. An arc counts at whatever level it is chosen. */
  public void add(Plan plan) {
    plans++;
    plan.arcs().forEach(arcs::incrementAndGet);
    plan.nodes().forEach(nodes::incrementAndGet);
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

  private static List<Choice> ranked(Int2IntCounterMap counts) {
    List<Choice> choices = new ArrayList<>();
    counts.forEach((index, count) -> choices.add(new Choice(index, count)));
    choices.sort(Comparator.comparingInt(Choice::count).reversed().thenComparingInt(Choice::index));
    return List.copyOf(choices);
  }

  /**
   * An arc or node that was chosen.
   *
   * @param index its index in the network
   * @param count the number of plans that chose it
   */
  public record Choice(int index, int count) {}
}
