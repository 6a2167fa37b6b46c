package dev.chokepoint.io.dimacs;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DIMACS maximum-flow, shortest-path or minimum-cost flow problem. Nodes are added as lines
 * name them, so the declared count costs no memory.
 */
public final class DimacsReader {
  private final TextInput input;
  private final Records lines;
  private final Draft draft;
  private final DimacsComments comments;
  private @Nullable ColumnReader values;
  private @Nullable ColumnReader costs;
  private final Map<Integer, String> supplies = new HashMap<>();
  private long declaredNodes;
  private long declaredArcs;
  private long arcLines;
  private int lastNode = -1;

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
        case 'n' -> readNode();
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
    return costs == null ? draft.finish(false) : finishWithSupplies();
  }

  private void readProblem() {
    if (values != null) {
      throw lines.error("this is a second p line; keep one problem in a file");
    }
    String kind = lines.text(1).toLowerCase(Locale.ROOT);
    declaredNodes = lines.wholeNumber(2);
    declaredArcs = lines.wholeNumber(3);
    if (!List.of("max", "sp", "min").contains(kind) || declaredNodes < 0 || declaredArcs < 0) {
      throw unlike("p max NODES ARCS, or sp or min for max; other DIMACS problems are not read");
    }
    Limits.checkDeclaredArcs(lines.place(), declaredArcs);
    values = draft.arcColumns().get(kind.equals("sp") ? Columns.LENGTH : Columns.CAPACITY);
    costs = kind.equals("min") ? draft.arcColumns().get(Columns.COST) : null;
  }

  private void readNode() {
    if (costs == null) {
      readTerminal();
    } else if (lines.filledCount() != 3) {
      throw unlike("n NODE SUPPLY");
    } else if (supplies.put(node(1), lines.text(2)) != null) {
      throw lines.error("the node " + lines.text(1) + " has a second supply; give it one");
    }
  }

  /** A node with no line of its own passes flow on. */
  private Network finishWithSupplies() {
    ColumnReader column = draft.nodeColumns().get(Columns.SUPPLY);
    for (int node = 0; node <= lastNode; node++) {
      column.read(node, supplies.getOrDefault(node, "0"));
    }
    return draft.finish(false);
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
    if (lines.filledCount() != (costs == null ? 4 : 6)) {
      throw unlike(costs == null ? "a FROM TO VALUE" : "a FROM TO LOWER CAPACITY COST");
    }
    arcLines++;
    if (comments.takeReverse()) {
      return;
    }
    int tail = node(1);
    int arc = draft.addArc(tail, node(2), lines.line());
    if (costs == null) {
      readValue(3, values, arc);
    } else if (Numerals.parse(lines.chars(3), '.') == 0) {
      readValue(4, values, arc);
      readValue(5, costs, arc);
    } else {
      throw lines.error(
          "the arc has the lower bound %s, which no model takes; write 0"
              .formatted(Excerpts.quote(lines.text(3))));
    }
  }

  private void readValue(int cell, ColumnReader column, int arc) {
    long whole = lines.wholeNumber(cell);
    if (whole >= 0) {
      column.read(arc, whole);
    } else {
      column.read(arc, lines.chars(cell));
    }
  }

  private int node(int cell) {
    int node = comments.node(number(cell));
    lastNode = Math.max(lastNode, node);
    return node;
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
