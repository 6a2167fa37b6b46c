package dev.chokepoint.io.tntp;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a TNTP network: lines of {@code <NAME> value}, comments that start with {@code ~}, and a
 * row for each link. The last comment above the rows names their columns.
 */
public final class TntpReader {
  private static final List<String> STANDARD_COLUMNS =
      List.of("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type");

  /** A double holds each whole number below this. */
  private static final double EXACT_BELOW = 0x1p53;

  private final TextInput input;
  private final Records rows;
  private final Draft draft;
  private final List<ColumnReader> columns = new ArrayList<>();
  private List<String> labels = STANDARD_COLUMNS;
  private long declaredLinks = -1;
  private long firstThroughNode;
  private int usualWidth;
  private boolean lastRowIsShort;

  private TntpReader(TextInput input) {
    this.input = input;
    rows = input.numberRecords();
    draft = new Draft(input);
  }

  public static Network read(TextInput input) {
    return new TntpReader(input).read();
  }

  private Network read() {
    while (rows.nextLine()) {
      char first = rows.isEmpty(0) ? ';' : rows.chars(0).charAt(0);
      if (first == '<') {
        readMetadata(rows.text(0));
      } else if (first == '~' && draft.arcCount() == 0) {
        readLabels(rows.text(0).substring(1));
      } else if ("~;#`".indexOf(first) < 0) {
        readLink();
      }
    }
    if (declaredLinks >= 0 && declaredLinks != draft.arcCount()) {
      throw Draft.miscounted(input.name(), "<NUMBER OF LINKS>", declaredLinks, draft.arcCount());
    }
    if (lastRowIsShort) {
      throw new InputException(input.name() + ": the last row is cut short; fetch the file again");
    }
    return draft.requireArcs(draft.finish(false));
  }

  private void readMetadata(String line) {
    int close = line.indexOf('>');
    String value = line.substring(close + 1).strip();
    switch (Vocabulary.key(line.substring(0, close + 1))) {
      case "numberoflinks" -> {
        declaredLinks = count(value);
        Limits.checkDeclaredArcs(rows.place(), declaredLinks);
      }
      case "firstthrunode", "firstthroughnode" -> {
        if (draft.arcCount() > 0) {
          throw rows.error("<FIRST THRU NODE> stands below links; move it to the top");
        }
        firstThroughNode = count(value);
      }
      case "totalodflow" -> throw tripTable();
      default -> {}
    }
  }

  private long count(String value) {
    String digits = value.split("[\\s~;]", -1)[0];
    if (!Numerals.areDigits(digits, 0, digits.length()) || digits.length() > 18) {
      throw rows.error(Excerpts.quote(value) + " is no count; write a whole number");
    }
    return Long.parseLong(digits);
  }

  /** Takes a comment for the labels if it starts with the names of a link's ends. */
  private void readLabels(String comment) {
    List<String> names = new ArrayList<>();
    for (String name : comment.replace(';', ' ').split(comment.contains("\t") ? "\t" : " ", -1)) {
      if (!name.isBlank()) {
        names.add(name.strip());
      }
    }
    int[] ends = Vocabulary.ends(names);
    if (ends[0] == 0
        && ends[1] == 1
        && Vocabulary.firstOf(names, Columns.CAPACITY, Columns.LENGTH) >= 0) {
      labels = names.subList(2, names.size());
    }
  }

  private void readLink() {
    int first = split();
    if (rows.text(first).equalsIgnoreCase("origin")) {
      throw tripTable();
    }
    int width = rows.filledCount() - first;
    if (width < 3 || nodeNumber(first) < 0 || nodeNumber(first + 1) < 0) {
      throw rows.error(
          Excerpts.quote(rows.whole().strip())
              + " is no link; write two node numbers, the capacity and the length, or start a"
              + " comment with ~");
    }
    int arc = draft.addArc(node(first), node(first + 1), rows.line());
    while (columns.size() < width - 2) {
      int index = columns.size();
      columns.add(
          draft
              .arcColumns()
              .add(index < labels.size() ? labels.get(index) : "column" + (index + 3)));
    }
    for (int index = 0; index < width - 2; index++) {
      columns.get(index).read(arc, rows.chars(first + 2 + index));
    }
    lastRowIsShort = width < usualWidth && !rows.whole().contains(";");
    usualWidth = usualWidth == 0 ? width : usualWidth;
  }

  /** Splits at blanks, or at tabs if that finds an empty field. Returns the link's first cell. */
  private int split() {
    rows.separateBy(Records.BLANKS);
    rows.rewind();
    rows.next();
    rows.dropSemicolon();
    int width = rows.filledCount();
    int expected = usualWidth > 0 ? usualWidth : labels.size() + 2;
    if (width >= expected) {
      return 0;
    }
    rows.trySplit('\t');
    rows.dropSemicolon();
    int first = rows.isEmpty(0) ? 1 : 0;
    if (rows.filledCount() - first == expected) {
      return first;
    }
    rows.trySplit(Records.BLANKS);
    rows.dropSemicolon();
    return 0;
  }

  /** The whole number in a cell, which may be written like 1.000000; or else -1. */
  private long nodeNumber(int cell) {
    long whole = rows.wholeNumber(cell);
    if (whole >= 0) {
      return whole;
    }
    double value = Numerals.parse(rows.chars(cell), '.');
    return value == Math.rint(value) && value < EXACT_BELOW ? (long) value : -1;
  }

  private int node(int cell) {
    long number = nodeNumber(cell);
    int node = draft.builder().numberedNode(number);
    if (number < firstThroughNode) {
      draft.builder().endOnly(node);
    }
    return node;
  }

  private InputException tripTable() {
    return rows.error(
        "this is a TNTP table of trips (demand), not a network; give the file that ends in"
            + " _net.tntp");
  }
}
