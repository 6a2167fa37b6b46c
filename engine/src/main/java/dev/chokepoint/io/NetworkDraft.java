package dev.chokepoint.io;

import dev.chokepoint.io.graph.Elements;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Network;
import java.util.List;
import java.util.Map;

/**
 * Makes a network of the nodes and arcs that a reader of another format finds, such as one for
 * JSON.
 *
 * <p>Cells are texts by their columns' labels, and are understood as in any file: by the same
 * names, with the input's {@link ReadOptions}. Nodes and arcs come in any order, each with the line
 * that messages should name. Every fault is an {@link dev.chokepoint.network.InputException}. Not
 * thread-safe.
 */
public final class NetworkDraft {
  private final TextInput input;
  private final Elements elements;

  private NetworkDraft(TextInput input) {
    this.input = input;
    elements = new Elements(input);
  }

  /** Starts the network of an input, which the caller reads through {@link InputFile#stream}. */
  public static NetworkDraft of(InputFile input) {
    return new NetworkDraft(input.text());
  }

  /**
   * Declares a node. Once one is declared, all must be.
   *
   * @param label its name in place of the id, provided that no two nodes then share one; or empty
   */
  public void node(String id, String label, Map<String, String> cells, int line) {
    elements.node(id, label, cells, line);
  }

  /**
   * Removes from an arc's cells the two that name its ends, such as {@code source} and {@code
   * target}, and returns their texts. Returns none, for every arc, if the first has no such cells.
   */
  public List<String> takeEnds(Map<String, String> cells, int line) {
    return elements.takeEnds(cells, line);
  }

  /**
   * Adds an arc between the nodes with these ids. A cell {@code directed} may give its direction.
   */
  public void arc(String from, String to, Map<String, String> cells, int line) {
    elements.arc(from, to, cells, line);
  }

  /** Adds to the input's {@link InputFile#notes}. */
  public void note(String note) {
    input.note(note);
  }

  /** Returns the network, in which the arcs with no direction of their own have this one. */
  public Network build(boolean undirected) {
    return elements.finish(undirected);
  }
}
