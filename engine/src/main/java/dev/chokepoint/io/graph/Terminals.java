package dev.chokepoint.io.graph;

import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The node column {@code terminal}, which carries what a format has no word for: that a node is a
 * declared {@code source} or {@code sink}, or a {@code zone} that no route passes through.
 */
public final class Terminals {
  public static final String COLUMN = "terminal";

  private Terminals() {}

  /** Applies a cell to a node, unless it holds other words; tells whether it did. */
  public static boolean declare(Network.Builder builder, String node, String cell) {
    List<String> words = List.of(cell.strip().split(" ", -1));
    if (!List.of("source", "sink", "zone").containsAll(words)) {
      return false;
    }
    for (String word : words) {
      switch (word) {
        case "source" -> builder.source(node);
        case "sink" -> builder.sink(node);
        default -> builder.endOnly(builder.node(node));
      }
    }
    return true;
  }

  /** The words of each node that has any. */
  public static Map<Integer, String> words(Network network) {
    Map<Integer, String> words = new TreeMap<>();
    network.declaredSources().forEach(name -> words.put(network.node(name), "source"));
    network
        .declaredSinks()
        .forEach(name -> words.merge(network.node(name), "sink", Terminals::join));
    for (int node = 0; node < network.nodeCount(); node++) {
      if (!network.allowsThrough(node)) {
        words.merge(node, "zone", Terminals::join);
      }
    }
    return words;
  }

  /** The column that holds these words. */
  static Column column(Network network, Map<Integer, String> words) {
    Column.Builder cells = Column.builder(COLUMN);
    words.forEach(cells::setText);
    return cells.build(network.nodeCount());
  }

  private static String join(String first, String second) {
    return first + " " + second;
  }
}
