package dev.chokepoint.io.dimacs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.network.InputException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The comments in which a DIMACS file of ours keeps what the format has no place for. Other
 * programs skip them. Texts are encoded as in a URL, and {@code ?} is an empty cell.
 *
 * <pre>
 * c @node-columns x y        c @node 3 depot 0 1     number, name, cells
 * c @arc-columns resource    c @arc 100              cells of the arc above
 * c @both-ways               the arc above is undirected, and the next is its reverse
 * </pre>
 */
final class DimacsComments {
  static final String MARK = "c @";
  static final String NODE_COLUMNS = "node-columns";
  static final String ARC_COLUMNS = "arc-columns";
  static final String NODE = "node";
  static final String ARC = "arc";
  static final String BOTH_WAYS = "both-ways";

  private static final String EMPTY = "?";

  private final Records lines;
  private final Draft draft;
  private final Map<Long, String> names = new HashMap<>();
  private final List<String> nodeLabels = new ArrayList<>();
  private final List<ColumnReader> arcColumns = new ArrayList<>();
  private boolean reverseFollows;

  DimacsComments(Records lines, Draft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  /** A text as one word. */
  static String encode(String text) {
    return text.isEmpty() ? EMPTY : URLEncoder.encode(text, UTF_8);
  }

  /** Reads the current line, which is a comment. One that is none of ours is skipped. */
  void read() {
    switch (lines.text(1).startsWith("@") ? lines.text(1).substring(1) : "") {
      case NODE_COLUMNS -> nodeLabels.addAll(texts(2));
      case ARC_COLUMNS -> texts(2).forEach(label -> arcColumns.add(draft.arcColumns().get(label)));
      case NODE -> readNode();
      case ARC -> readArc();
      case BOTH_WAYS -> {
        lastArc();
        draft.builder().bothWays();
        reverseFollows = true;
      }
      default -> {}
    }
  }

  /** The node with this number, which is added if it is new. */
  int node(long number) {
    String name = names.isEmpty() ? null : names.get(number);
    return name == null ? draft.builder().numberedNode(number) : draft.builder().node(name);
  }

  /** The name of the node with this number. */
  String name(long number) {
    return names.getOrDefault(number, Long.toString(number));
  }

  /** Whether the arc at hand is only the reverse of an undirected one. */
  boolean takeReverse() {
    boolean reverse = reverseFollows;
    reverseFollows = false;
    return reverse;
  }

  private void readNode() {
    List<String> texts = texts(3);
    if (lines.wholeNumber(2) < 0
        || texts.size() != nodeLabels.size() + 1
        || texts.get(0).isEmpty()) {
      throw damaged();
    }
    String name = texts.get(0);
    names.put(lines.wholeNumber(2), name);
    int node = draft.builder().node(name);
    for (int index = 0; index < nodeLabels.size(); index++) {
      draft.readNodeCell(nodeLabels.get(index), name, node, texts.get(index + 1));
    }
  }

  private void readArc() {
    List<String> texts = texts(2);
    if (texts.size() != arcColumns.size()) {
      throw damaged();
    }
    for (int index = 0; index < texts.size(); index++) {
      if (!texts.get(index).isEmpty()) {
        arcColumns.get(index).read(lastArc(), texts.get(index));
      }
    }
  }

  private int lastArc() {
    if (draft.arcCount() == 0) {
      throw damaged();
    }
    return draft.arcCount() - 1;
  }

  private List<String> texts(int first) {
    List<String> texts = new ArrayList<>();
    for (int cell = first; cell < lines.count(); cell++) {
      try {
        texts.add(lines.text(cell).equals(EMPTY) ? "" : URLDecoder.decode(lines.text(cell), UTF_8));
      } catch (IllegalArgumentException badEscape) {
        throw damaged();
      }
    }
    return texts;
  }

  private InputException damaged() {
    return lines.error(
        "the data in the comment %s is damaged; convert the network again, or remove the @"
            .formatted(Excerpts.quote(lines.whole())));
  }
}
