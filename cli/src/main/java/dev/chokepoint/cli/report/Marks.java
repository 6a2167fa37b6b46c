package dev.chokepoint.cli.report;

import dev.chokepoint.result.Plan;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a drawing points out, by the indices of the network.
 *
 * @param plans the plans by name; the first one's arcs are numbered as in its table
 * @param arcLists further arcs by name, such as the cut
 */
record Marks(
    List<Integer> sources,
    List<Integer> sinks,
    Map<String, Plan> plans,
    Map<String, List<Integer>> arcLists) {

  /** The arcs of one list beyond this are not drawn. */
  static final int MOST_ARCS = 5000;

  static List<Integer> drawn(List<Integer> elements) {
    return elements.subList(0, Math.min(elements.size(), MOST_ARCS));
  }

  /** The marked arcs that are drawn, those of the plans first. */
  IntStream arcs() {
    return lists().flatMap(list -> drawn(list).stream()).mapToInt(arc -> arc).distinct();
  }

  /** The attacked nodes that are drawn. */
  IntStream nodes() {
    return plans.values().stream().flatMap(plan -> drawn(plan.nodes()).stream()).mapToInt(v -> v);
  }

  IntStream terminals() {
    return Stream.concat(sources.stream(), sinks.stream()).mapToInt(node -> node).distinct();
  }

  /** These marks, less the terminals that an excerpt lacks. */
  Marks within(Excerpt excerpt) {
    return new Marks(
        sources.stream().filter(excerpt::contains).toList(),
        sinks.stream().filter(excerpt::contains).toList(),
        plans,
        arcLists);
  }

  /** Whether some list is too long to draw. */
  boolean isCutShort() {
    return lists().anyMatch(list -> list.size() > MOST_ARCS);
  }

  private Stream<List<Integer>> lists() {
    return Stream.concat(plans.values().stream().map(Plan::arcs), arcLists.values().stream());
  }
}
