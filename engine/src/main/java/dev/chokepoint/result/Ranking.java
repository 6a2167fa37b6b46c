package dev.chokepoint.result;

import java.time.Duration;
import java.util.List;

/**
 * What acting on each arc or node alone does, the largest change first. Immutable.
 *
 * @param status {@link Status#FEASIBLE} if every value was computed, and else why not
 * @param baseline the value of the empty plan, or NaN if the work was stopped before it was known
 * @param ofNodes whether the entries are nodes, not arcs
 * @param entries those that tie are in the order of the network, and those with no value come last
 * @param time the time that the ranking took
 */
public record Ranking(
    Status status, double baseline, boolean ofNodes, List<Entry> entries, Duration time) {
  /** Copies the entries. */
  public Ranking {
    entries = List.copyOf(entries);
  }

  /**
   * One arc or node.
   *
   * @param index its index in the network, counted from 0
   * @param objective the value of the plan that acts on it alone; NaN if the work was stopped first
   * @param change the objective less the baseline; 0 where both are infinite
   */
  public record Entry(int index, double objective, double change) {}
}
