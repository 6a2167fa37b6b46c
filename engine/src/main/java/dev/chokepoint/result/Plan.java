package dev.chokepoint.result;

import dev.chokepoint.network.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** The arcs and nodes to act on, by their indices in the network, counted from 0. Immutable. */
public final class Plan {
  private final SortedMap<Integer, Double> levels;
  private final List<Integer> nodes;

  private Plan(SortedMap<Integer, Double> levels, List<Integer> nodes) {
    this.levels = levels;
    this.nodes = nodes;
  }

  /** The plan that does nothing. */
  public static Plan empty() {
    return ofArcs();
  }

  /** The plan that acts in full on these arcs. */
  public static Plan ofArcs(int... arcs) {
    SortedMap<Integer, Double> levels = new TreeMap<>();
    for (int arc : arcs) {
      levels.put(arc, 1.0);
    }
    return new Plan(levels, List.of());
  }

  /** The plan that acts on each arc at its level in (0, 1]. */
  public static Plan ofLevels(Map<Integer, Double> levelByArc) {
    for (double level : levelByArc.values()) {
      if (!(level > 0 && level <= 1)) {
        throw new InputException(
            "the plan's level " + level + " is out of range; give one above 0 and at most 1");
      }
    }
    return new Plan(new TreeMap<>(levelByArc), List.of());
  }

  /** This plan's arcs, with these nodes. */
  public Plan withNodes(Collection<Integer> nodes) {
    return new Plan(levels, List.copyOf(new TreeSet<>(nodes)));
  }

  /** The arcs acted on, in ascending order. */
  public List<Integer> arcs() {
    return List.copyOf(levels.keySet());
  }

  /** The level of an arc: 1 if acted on in full, 0 if not in the plan. */
  public double level(int arc) {
    return levels.getOrDefault(arc, 0.0);
  }

  /** The nodes acted on, in ascending order. */
  public List<Integer> nodes() {
    return nodes;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Plan plan && levels.equals(plan.levels) && nodes.equals(plan.nodes);
  }

  @Override
  public int hashCode() {
    return 31 * levels.hashCode() + nodes.hashCode();
  }

  @Override
  public String toString() {
    return "arcs " + levels.keySet() + (nodes.isEmpty() ? "" : ", nodes " + nodes);
  }
}
