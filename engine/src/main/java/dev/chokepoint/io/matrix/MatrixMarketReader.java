package dev.chokepoint.io.matrix;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a square sparse matrix in Matrix Market's coordinate form. The entry in row i and column j
 * is an arc from node i to node j, undirected if the matrix is symmetric.
 *
 * <p>The entries are the column {@code value}. The file does not say what they mean, so they serve
 * as both the capacity and the length, unless they are picked as the cost.
 */
public final class MatrixMarketReader {
  private static final String VALUE = "value";

  private final TextInput input;
  private final Records lines;
  private final Draft draft;
  private @Nullable ColumnReader values;
  private boolean symmetric;
  private long size;
  private int aboveDiagonal;
  private int belowDiagonal;

  private MatrixMarketReader(TextInput input) {
    this.input = input;
    lines = input.numberRecords();
    draft = new Draft(input);
  }

  /** Whether this line, in lower case, is the format's banner. Some collections drop a % of it. */
  public static boolean starts(String line) {
    return line.startsWith("%%matrixmarket") || line.startsWith("%matrixmarket");
  }

  /** Reads a matrix. */
  public static Network read(TextInput input) {
    return new MatrixMarketReader(input).read();
  }

  private Network read() {
    readBanner();
    long declared = readSize();
    while (nextRow()) {
      readEntry();
    }
    if (declared != draft.arcCount()) {
      throw Draft.miscounted(input.name(), "the line of sizes", declared, draft.arcCount());
    }
    Network network = draft.requireArcs(draft.finish(false));
    if (symmetric && aboveDiagonal > 0 && belowDiagonal > 0) {
      refuseMirroredEntries(network);
    }
    return network;
  }

  private void readBanner() {
    String banner = "";
    while (!starts(banner) && lines.nextLine()) {
      banner = lines.text(0).toLowerCase(Locale.ROOT);
    }
    String form =
        "\\S+\\s+matrix\\s+coordinate\\s+(real|double|integer|pattern)\\s+(general|symmetric)";
    if (!starts(banner) || !banner.matches(form)) {
      throw draft.error(
          Math.max(1, lines.line()),
          "this kind of matrix is no network; write %%MatrixMarket matrix coordinate, then real,"
              + " integer or pattern, then general or symmetric");
    }
    symmetric = banner.endsWith("symmetric");
    if (!banner.contains("pattern")) {
      if (!draft.arcColumns().use(VALUE).equals(Columns.COST)) {
        draft.arcColumns().suggest(Columns.CAPACITY, VALUE);
        draft.arcColumns().suggest(Columns.LENGTH, VALUE);
      }
      values = draft.arcColumns().add(VALUE);
    }
  }

  /** Returns the number of entries. */
  private long readSize() {
    if (!nextRow()
        || lines.filledCount() != 3
        || lines.wholeNumber(0) < 0
        || lines.wholeNumber(2) < 0) {
      throw lines.error("the sizes are missing; write ROWS COLUMNS ENTRIES below the comments");
    }
    size = lines.wholeNumber(0);
    if (lines.wholeNumber(1) != size) {
      throw lines.error(
          "the matrix is not square; give one whose rows and columns are the same nodes");
    }
    Limits.checkDeclaredArcs(lines.place(), lines.wholeNumber(2));
    return lines.wholeNumber(2);
  }

  private void readEntry() {
    long row = lines.wholeNumber(0);
    long column = lines.wholeNumber(1);
    boolean inRange = Math.min(row, column) >= 1 && Math.max(row, column) <= size;
    if (!inRange || lines.filledCount() != (values == null ? 2 : 3)) {
      throw lines.error(
          "cannot read %s; write a row and a column from 1 to %d%s"
              .formatted(
                  Excerpts.quote(lines.whole()), size, values == null ? "" : ", and a value"));
    }
    int tail = draft.builder().numberedNode(row);
    int arc = draft.addArc(tail, draft.builder().numberedNode(column), lines.line());
    if (values != null) {
      values.read(arc, lines.chars(2));
    }
    if (symmetric) {
      draft.builder().bothWays();
    }
    aboveDiagonal += row < column ? 1 : 0;
    belowDiagonal += row > column ? 1 : 0;
  }

  /** An edge that stands in both triangles would count twice. */
  private static void refuseMirroredEntries(Network network) {
    LongOpenHashSet seen = new LongOpenHashSet();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      long tail = network.tail(arc);
      long head = network.head(arc);
      if (tail != head && seen.contains(head << Integer.SIZE | tail)) {
        throw new InputException(
            network.place(arc)
                + ": the entry mirrors an earlier one; a symmetric matrix lists one triangle, so"
                + " remove the other or write general");
      }
      seen.add(tail << Integer.SIZE | head);
    }
  }

  private boolean nextRow() {
    for (int first = lines.peek(); first >= 0; first = lines.peek()) {
      if (first == '%' || first == '#' || first == '`') {
        lines.nextLine();
      } else if (lines.next() && lines.filledCount() > 0) {
        return true;
      }
    }
    return false;
  }
}
