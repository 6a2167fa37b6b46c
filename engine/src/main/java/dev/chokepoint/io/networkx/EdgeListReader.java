package dev.chokepoint.io.networkx;

import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.List;

/** Reads NetworkX's edge list, whose lines are like {@code s a {'capacity': 3, 'name': 'weir'}}. */
public final class EdgeListReader {
  private static final String SEPARATORS = " \t,;";

  private final Records lines;
  private final Draft draft;

  private EdgeListReader(TextInput input) {
    lines = input.records();
    draft = new Draft(input);
  }

  public static Network read(TextInput input) {
    return new EdgeListReader(input).read();
  }

  /** Whether a line ends in a Python dictionary that a separator sets off. */
  public static boolean isEdge(String line) {
    int open = line.indexOf('{');
    return open > 2
        && SEPARATORS.indexOf(line.charAt(open - 1)) >= 0
        && line.endsWith("}")
        && "'}".indexOf(line.charAt(open + 1)) >= 0;
  }

  private Network read() {
    while (lines.nextLine()) {
      String line = lines.text(0);
      if (!line.isEmpty() && !line.startsWith("#")) {
        readEdge(line);
      }
    }
    return draft.requireArcs(draft.finish(false));
  }

  private void readEdge(String line) {
    int open = line.indexOf('{');
    List<String> ends =
        isEdge(line) ? split(line.substring(0, open - 1), line.charAt(open - 1), false) : List.of();
    if (ends.size() != 2) {
      throw unlikeAnEdge();
    }
    int tail = draft.builder().node(ends.get(0));
    int arc = draft.addArc(tail, draft.builder().node(ends.get(1)), lines.line());
    for (String entry : split(line.substring(open + 1, line.length() - 1), ',', true)) {
      List<String> pair = split(entry, ':', true);
      if (pair.size() != 2) {
        throw unlikeAnEdge();
      }
      draft.arcColumns().get(value(pair.get(0))).read(arc, value(pair.get(1)));
    }
  }

  /** The parts that are not blank, between the separators that stand in no bracket or string. */
  private static List<String> split(String text, char separator, boolean hasStrings) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    int at = 0;
    while (at <= text.length()) {
      if (at == text.length() || (depth == 0 && text.charAt(at) == separator)) {
        parts.add(text.substring(start, at).strip());
        start = at + 1;
      } else if (hasStrings && (text.charAt(at) == '\'' || text.charAt(at) == '"')) {
        at = endOfString(text, at);
      } else if ("([{".indexOf(text.charAt(at)) >= 0) {
        depth++;
      } else if (")]}".indexOf(text.charAt(at)) >= 0) {
        depth--;
      }
      at++;
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  private static int endOfString(String text, int open) {
    int at = open + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(open)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length() - 1);
  }

  /** The text of a literal, without a string's quotes or the type that NumPy puts around it. */
  private static String value(String literal) {
    String text = literal;
    if (text.startsWith("np.") && text.endsWith(")")) {
      text = text.substring(text.indexOf('(') + 1, text.length() - 1);
    }
    if (text.length() > 1 && (text.startsWith("'") || text.startsWith("\""))) {
      return text.substring(1, text.length() - 1);
    }
    return text.equals("None") ? "" : text;
  }

  private InputException unlikeAnEdge() {
    return lines.error(
        "cannot read %s; write FROM TO {'NAME': VALUE}, with delimiter=',' if names have spaces"
            .formatted(Excerpts.quote(lines.whole())));
  }
}
