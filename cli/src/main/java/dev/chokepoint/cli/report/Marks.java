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
 * @param shades the classes of a ranking, the most harmful first; they come with no plan
 */
record Marks(
    List<Integer> sources,
    List<Integer> sinks,
    Map<String, Plan> plans,
    Map<String, List<Integer>> arcLists,
    List<Shade> shades) {

  /** Marks with no ranking. */
  Marks(
      List<Integer> sources,
      List<Integer> sinks,
      Map<String, Plan> plans,
      Map<String, List<Integer>> arcLists) {
    this(sources, sinks, plans, arcLists, List.of());
  }

  /** Arcs or nodes of one colour, in the order of their table. */
  record Shade(String name, String color, List<Integer> arcs, List<Integer> nodes) {}

  /** These marks, with the classes of a ranking. */
  Marks withShades(List<Shade> others) {
    return new Marks(sources, sinks, plans, arcLists, others);
  }

  /** The arcs that have the number of their row in the first table. */
  List<Integer> numbered() {
    return shades.isEmpty()
        ? plans.values().stream().findFirst().orElse(Plan.empty()).arcs()
        : shades.stream().flatMap(shade -> drawn(shade.arcs()).stream()).toList();
  }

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
    return Stream.concat(
            plans.values().stream().map(Plan::nodes), shades.stream().map(Shade::nodes))
        .flatMap(list -> drawn(list).stream())
        .mapToInt(node -> node);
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
        arcLists,
        shades);
  }

  /** Whether some list is too long to draw. */
  boolean isCutShort() {
    return lists().anyMatch(list -> list.size() > MOST_ARCS);
  }

  private Stream<List<Integer>> lists() {
    return Stream.of(
            plans.values().stream().map(Plan::arcs),
            arcLists.values().stream(),
            shades.stream().map(Shade::arcs))
        .flatMap(lists -> lists);
  }
}
