package dev.chokepoint.io.dimacs;

import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DIMACS maximum-flow or shortest-path problem. Nodes are added as lines name them, so the
 * declared count costs no memory.
 */
public final class DimacsReader {
  private final TextInput input;
  private final Records lines;
  private final Draft draft;
  private final DimacsComments comments;
  private @Nullable ColumnReader values;
  private long declaredNodes;
  private long declaredArcs;
  private long arcLines;

  private DimacsReader(TextInput input) {
    this.input = input;
    lines = input.numberRecords();
    draft = new Draft(input);
    comments = new DimacsComments(lines, draft);
  }

  public static Network read(TextInput input) {
    return new DimacsReader(input).read();
  }

  /** Moves to the next line that is neither empty nor a comment, or else to one of our comments. */
  static boolean nextStatement(Records lines) {
    for (int first = lines.peek(); first >= 0; first = lines.peek()) {
      if ((first | 0x20) == 'c' || first == '#' || first == '%' || first == '`') {
        lines.nextLine();
        if (lines.text(0).startsWith(DimacsComments.MARK)) {
          lines.rewind();
          return lines.next();
        }
      } else if (lines.next() && lines.filledCount() > 0) {
        return true;
      }
    }
    return false;
  }

  private Network read() {
    while (nextStatement(lines)) {
      CharSequence kind = lines.chars(0);
      switch (kind.length() == 1 ? Character.toLowerCase(kind.charAt(0)) : '?') {
        case 'a' -> readArc();
        case 'n' -> readTerminal();
        case 'p' -> readProblem();
        case 'c' -> comments.read();
        default -> throw unlike("c, p, n or a at the start of each line");
      }
    }
    if (values == null) {
      throw noProblemLine(input.name());
    }
    if (arcLines != declaredArcs) {
      throw Draft.miscounted(input.name(), "the p line", declaredArcs, arcLines);
    }
    return draft.finish(false);
  }

  private void readProblem() {
    if (values != null) {
      throw lines.error("this is a second p line; keep one problem in a file");
    }
    boolean flow = lines.text(1).equalsIgnoreCase("max");
    declaredNodes = lines.wholeNumber(2);
    declaredArcs = lines.wholeNumber(3);
    if ((!flow && !lines.text(1).equalsIgnoreCase("sp")) || declaredNodes < 0 || declaredArcs < 0) {
      throw unlike("p max NODES ARCS or p sp NODES ARCS; other DIMACS problems are not read");
    }
    Limits.checkDeclaredArcs(lines.place(), declaredArcs);
    values = draft.arcColumns().get(flow ? "capacity" : "length");
  }

  private void readTerminal() {
    String role = lines.text(2);
    if (lines.count() != 3 || !(role.equalsIgnoreCase("s") || role.equalsIgnoreCase("t"))) {
      throw unlike("n NODE s or n NODE t");
    }
    if (role.equalsIgnoreCase("s")) {
      draft.builder().source(comments.name(number(1)));
    } else {
      draft.builder().sink(comments.name(number(1)));
    }
  }

  private void readArc() {
    if (values == null) {
      throw noProblemLine(lines.place());
    }
    if (lines.filledCount() != 4) {
      throw unlike("a FROM TO VALUE");
    }
    arcLines++;
    if (comments.takeReverse()) {
      return;
    }
    int tail = comments.node(number(1));
    int arc = draft.addArc(tail, comments.node(number(2)), lines.line());
    long whole = lines.wholeNumber(3);
    if (whole >= 0) {
      values.read(arc, whole);
    } else {
      values.read(arc, lines.chars(3));
    }
  }

  /** Takes node 0 as well, since some generators count from there. */
  private long number(int cell) {
    if (values == null) {
      throw noProblemLine(lines.place());
    }
    long number = lines.wholeNumber(cell);
    if (number < 0 || number > declaredNodes) {
      throw lines.error(
          "the node %s is out of range; write a number from 1 to %d, or correct the p line"
              .formatted(Excerpts.quote(lines.text(cell)), declaredNodes));
    }
    return number;
  }

  private InputException unlike(String form) {
    return lines.error("cannot read " + Excerpts.quote(lines.whole()) + "; write " + form);
  }

  private static InputException noProblemLine(String place) {
    return new InputException(
        place + ": the DIMACS problem line is missing; put p max NODES ARCS above the arcs");
  }
}
