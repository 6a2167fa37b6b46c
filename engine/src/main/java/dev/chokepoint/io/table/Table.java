package dev.chokepoint.io.table;

import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.graph.Spellings;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.Spreadsheets;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table as people save it, without its titles, comments and empty rows. */
final class Table {
  private final TextInput input;
  private final Header header;
  private final Records rows;
  private final List<String> labels;
  private final int namedCount;
  private Predicate<String> isNode = name -> false;
  private int hiddenRowLine;
  private final Map<String, Integer> spacedRowLines = new TreeMap<>();
  private boolean followsEmptyRow;
  private boolean hasData;
  private @Nullable InputException rowBelowFooter;

  private Table(TextInput input, Header header, Records rows) {
    this.input = input;
    this.header = header;
    this.rows = rows;
    labels = new ArrayList<>(header.labels);
    rows.separateBy(header.separator);
    if (header.line > 0) {
      skipPastHeader();
      if (hasBlankIndexLabel() || hasRowNames()) {
        labels.add(0, "");
      }
    }
    int named = labels.size();
    while (named > 0 && labels.get(named - 1).isEmpty()) {
      named--;
    }
    namedCount = named;
  }

  /** Finds the header, and stands before the first row. */
  static Table open(TextInput input, Header.Subject subject) {
    return new Table(input, Header.find(input, subject), input.records());
  }

  /** Like {@link #open} for nodes, but three columns of numbers need no header. */
  static Table ofPositions(TextInput input) {
    Header header =
        Header.ofBarePositions(input).orElseGet(() -> Header.find(input, Header.Subject.NODES));
    return new Table(input, header, input.records());
  }

  /** Tells which first cells name a node, so that a row for {@code # 1} is no comment. */
  void startRowsWith(Predicate<String> nodeNames) {
    isNode = nodeNames;
  }

  /** The columns' labels. An index column's may be empty. */
  List<String> labels() {
    return labels;
  }

  /** The place of the column that a word names, with a unit or not, or -1. Refuses a tie. */
  int column(String word) {
    List<Integer> places = Vocabulary.closest(labels, word);
    if (places.size() > 1) {
      throw new InputException(
          "%s: \"%s\" could be any of the columns %s; rename or remove the others"
              .formatted(
                  input.name(), word, Excerpts.list(places.stream().map(labels::get).toList())));
    }
    return places.isEmpty() ? -1 : places.get(0);
  }

  char separator() {
    return header.separator;
  }

  /** The current row. */
  Records row() {
    return rows;
  }

  /** Moves to the next row, and tells whether there is one. */
  boolean next() {
    followsEmptyRow = false;
    for (int first = rows.peek(); first >= 0; first = rows.peek()) {
      if ((first == '#' || first == '`' || first == '/' || first == '%') && skipComment()) {
        continue;
      }
      rows.next();
      if (!hasData && isRule()) {
        continue;
      }
      if (header.terminated) {
        rows.dropSemicolon();
      }
      if (rows.filledCount() > 0) {
        if (rows.count() != namedCount) {
          checkWidth();
        }
        return true;
      }
      followsEmptyRow = true;
    }
    return false;
  }

  /** A cell's text, which is valid until the next call. */
  CharSequence chars(int cell) {
    CharSequence text = rows.chars(cell);
    return Spreadsheets.unguard(header.quoted ? text.toString().strip() : text);
  }

  /** A cell's text; empty if the cell, or the column at -1, is not there. */
  String text(int cell) {
    return cell < 0 ? "" : chars(cell).toString();
  }

  /** Whether quotes of its own mark a cell as meant to the letter. */
  boolean isLiteral(int cell) {
    return rows.isQuoted(cell) && !header.quoted;
  }

  /** Reads a cell that a column does not hold yet. */
  void read(int cell, ColumnReader column, int row) {
    long whole = rows.numeral(cell);
    if (whole >= 0 && column.takes(whole)) {
      column.read(row, whole);
    } else if (!rows.isEmpty(cell)) {
      column.read(row, chars(cell));
    }
  }

  /**
   * Passes over a row that names no arc or node, if it is a row of units below the header, or a
   * total or a note below the last row.
   *
   * @param unnamed whether all its cells for names are empty
   * @param refusal the error for any other row, and for a total or note that rows follow
   */
  void passOver(boolean unnamed, InputException refusal) {
    List<String> filled = new ArrayList<>(rows.texts());
    filled.removeIf(String::isEmpty);
    if (isTotal(filled.get(0)) || isNote(filled)) {
      rowBelowFooter = refusal;
    } else if (hasData || filled.stream().anyMatch(Numerals::isNumber) || !unnamed) {
      throw refusal;
    }
  }

  /**
   * Whether the current row gives the columns' types and units, as in {@code int,int,veh/h}: it is
   * the first, has no number, and holds the name of a type in each of these cells.
   */
  boolean isRowOfTypes(int... nameCells) {
    if (hasData) {
      return false;
    }
    List<String> cells = rows.texts();
    for (String text : cells) {
      if (Numerals.isNumber(text)) {
        return false; // the usual case, which needs no pattern
      }
    }
    for (int cell : nameCells) {
      if (!Vocabulary.isType(text(cell))) {
        return false;
      }
    }
    boolean alike = nameCells.length > 1 && text(nameCells[0]).equals(text(nameCells[1]));
    if (cells.stream().anyMatch(Table::isAmount)
        || !(alike || rows.filledCount() > nameCells.length)) {
      return false;
    }
    input.note("line " + rows.line() + " is taken for the columns' types and units");
    return true;
  }

  /** Notes that the current row names an arc or a node, which it may not below a total or note. */
  void accept() {
    if (rowBelowFooter != null) {
      throw rowBelowFooter;
    }
    hasData = true;
  }

  /**
   * Whether these columns hold whole numbers as pandas writes them once a column has had a gap: in
   * the first rows all of one column end in .0, and none of any has another fraction.
   */
  boolean hasPointZeroNames(int... cells) {
    BitSet mixed = new BitSet();
    try {
      Table sample = new Table(input, header, input.sample());
      while (mixed.cardinality() < cells.length && sample.next()) {
        for (int cell : cells) {
          String name = sample.text(cell);
          double value = Numerals.parse(name.replace(',', '.'), '.');
          if (!Double.isNaN(value) && value != Math.rint(value)) {
            return false;
          }
          if (!name.isEmpty() && Spellings.withoutPointZero(name).equals(name)) {
            mixed.set(cell);
          }
        }
      }
    } catch (InputException faultFurtherDown) {
      // Reading reports it, unless the sample's end has merely cut a quoted cell.
    }
    return mixed.cardinality() < cells.length;
  }

  /**
   * Refuses a row that was skipped for its #, if the sign may instead belong to its first cell.
   *
   * @param startsWithNode whether the first column names nodes
   */
  void checkHiddenRows(Network network, boolean startsWithNode) {
    if (hiddenRowLine > 0 && (!startsWithNode || hasNodeStartingWith(network, "#"))) {
      throw commentOrRow(hiddenRowLine, "put a space after the #");
    }
    for (Map.Entry<String, Integer> sign : spacedRowLines.entrySet()) {
      if (startsWithNode && hasNodeStartingWith(network, sign.getKey())) {
        throw commentOrRow(sign.getValue(), "remove it");
      }
    }
  }

  private static boolean hasNodeStartingWith(Network network, String sign) {
    return IntStream.range(0, network.nodeCount())
        .anyMatch(node -> network.nodeName(node).startsWith(sign));
  }

  private InputException commentOrRow(int line, String ifComment) {
    return new InputException(
        "%s:%d: this may be a comment or a row; %s, or quote the first cell"
            .formatted(input.name(), line, ifComment));
  }

  private static boolean isAmount(String text) {
    return text.matches("[-+$€£]?[.0-9].*|(?i)(l|z|ts?) ?\\(.*")
        || !Double.isNaN(Numerals.unlimited(text));
  }

  private static boolean isTotal(String label) {
    return List.of("total", "totals", "grandtotal", "sum", "summe", "gesamt")
        .contains(Vocabulary.key(label));
  }

  /** A row that has lost its separators does not read like "Source: survey" or like a sentence. */
  private boolean isNote(List<String> filled) {
    String text = filled.get(0);
    return filled.size() == 1
        && (followsEmptyRow || rowBelowFooter != null)
        && text.indexOf(' ') > 0
        && (text.contains(":") || text.endsWith("."));
  }

  private void skipPastHeader() {
    for (int line = 1; line < header.line; line++) {
      rows.nextLine();
    }
    if (header.line > 1 && !rows.text(0).startsWith("#") && isRowAboveHeader()) {
      throw rows.error("this row stands above the header; move the header to the top");
    }
    rows.next();
  }

  /** As after a sort that took the header for a row. */
  private boolean isRowAboveHeader() {
    boolean isRow = rows.trySplit(header.separator) && rows.filledCount() == labels.size();
    boolean hasAmount = false;
    for (int cell = 0; isRow && cell < labels.size(); cell++) {
      isRow = !rows.isEmpty(cell);
      hasAmount |=
          !Vocabulary.ours(labels.get(cell), false).isEmpty() && Numerals.isNumber(rows.text(cell));
    }
    rows.rewind();
    rows.nextLine();
    return isRow && hasAmount && header.separator != Records.BLANKS;
  }

  /** Between blanks, pandas and R indent the header above a column of row numbers. */
  private boolean hasBlankIndexLabel() {
    if (header.separator != Records.BLANKS || !rows.whole().startsWith(" ") || !rows.next()) {
      return false;
    }
    boolean numbered = rows.count() == labels.size() + 1 && rows.wholeNumber(0) >= 0;
    boolean indented = rows.whole().startsWith(" ");
    rows.rewind();
    return numbered && !indented;
  }

  /** R's write.table starts each row with its number in quotes, and gives that column no label. */
  private boolean hasRowNames() {
    if (!header.quoted || rows.peek() != '"') {
      return false;
    }
    rows.next();
    boolean numbered =
        rows.count() == labels.size() + 1 && rows.wholeNumber(0) >= 0 && !rows.texts().contains("");
    // In "1","2",12,5 the cell too many comes from a decimal comma.
    boolean splitNumber = header.separator == ',' && rows.isQuoted(1) && !rows.isQuoted(2);
    rows.rewind();
    return numbered && !splitNumber;
  }

  /** Whether the row is a line below the header, as in Markdown or a database's console. */
  private boolean isRule() {
    String text = rows.whole();
    return text.contains("--") && text.chars().allMatch(letter -> "-+:|,; \t".indexOf(letter) >= 0);
  }

  /** Skips the next line if it is a comment or a code fence, and tells whether it was. */
  private boolean skipComment() {
    rows.nextLine();
    String text = rows.text(0);
    boolean hash = text.startsWith("#") && !Spreadsheets.startsWithError(text);
    boolean comment =
        hash || text.startsWith("```") || text.startsWith("// ") || text.startsWith("% ");
    if (comment && rows.trySplit(header.separator) && rows.count() >= namedCount) {
      comment = !isNode.test(rows.text(0));
      if (comment && text.length() > 1) {
        noteCommentLikeRow(text);
      }
    }
    rows.rewind();
    if (comment) {
      rows.nextLine();
    }
    return comment;
  }

  private void noteCommentLikeRow(String text) {
    if (text.charAt(0) == '#' && text.charAt(1) > '#') {
      hiddenRowLine = hiddenRowLine > 0 ? hiddenRowLine : rows.line();
    } else if (namedCount <= 2 || rows.texts().stream().anyMatch(Table::isAmount)) {
      spacedRowLines.putIfAbsent(text.substring(0, 2), rows.line());
    }
  }

  private void checkWidth() {
    int filled = rows.filledCount();
    boolean tooMany = rows.count() > labels.size() && filled > namedCount;
    if (tooMany || (header.separator == Records.BLANKS && filled < namedCount)) {
      String way =
          switch (header.separator) {
            case ',' ->
                "put a number with a decimal or thousands comma, or text with a comma, in quotes";
            case Records.BLANKS -> "fill each cell, and put text with a space in quotes";
            case '\t' -> "use one tab between cells, or give --separator space";
            default -> "put text with a " + header.separator + " in quotes";
          };
      throw rows.error(
          "the row %s has %d cells, but the header has %d; %s"
              .formatted(Excerpts.quote(rows.whole()), filled, namedCount, way));
    }
  }
}
