package dev.chokepoint.io.matpower;

import dev.chokepoint.column.Cells;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.graph.Draft;
import dev.chokepoint.io.matpower.CaseFile.Row;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a power grid in MATPOWER's case format as a transport network.
 *
 * <p>Each branch in service is an undirected arc, whose id is its row in the matrix and whose
 * capacity is its rating A; 0 is no limit. A bus's supply is the most that its generators in
 * service produce, less its load. An isolated bus (type 4) is out of service, with all that it
 * connects.
 */
public final class MatpowerReader {
  // The places of the columns that are read, from 0.
  private static final int BUS = 0;
  private static final int BUS_TYPE = 1;
  private static final int BUS_LOAD = 2;
  private static final int GENERATOR_STATUS = 7;
  private static final int GENERATOR_MOST = 8;
  private static final int BRANCH_TO = 1;
  private static final int BRANCH_RATING = 5;
  private static final int BRANCH_STATUS = 10;

  private static final int ISOLATED = 4;
  private static final List<String> RATINGS = List.of("rateA", "rateB", "rateC");

  private final TextInput input;
  private final CaseFile file;
  private final Draft draft;
  private final Map<Double, Integer> buses = new HashMap<>();
  private final BitSet isolated = new BitSet();
  private final List<BigDecimal> supplies = new ArrayList<>();
  private final BitSet unlimited = new BitSet();

  private MatpowerReader(TextInput input) {
    this.input = input;
    file = new CaseFile(input.numberRecords());
    draft = new Draft(input);
  }

  /** Whether a case may start with this line, which is in lower case and no comment. */
  public static boolean starts(String line) {
    return (line.startsWith("function") || line.startsWith("mpc."))
        && line.matches("(function *(\\w+|\\[.*\\])|mpc\\.\\w+) *=.*");
  }

  /** Reads a case. */
  public static Network read(TextInput input) {
    return new MatpowerReader(input).read();
  }

  private Network read() {
    matrix("bus", BUS_LOAD).forEach(this::readBus);
    matrix("gen", GENERATOR_MOST).forEach(this::readGenerator);
    ColumnReader supply = draft.nodeColumns().add(Columns.SUPPLY);
    for (int node = 0; node < supplies.size(); node++) {
      double finite = supplies.get(node).doubleValue();
      supply.set(node, unlimited.get(node) ? Double.POSITIVE_INFINITY : finite);
    }
    draft.arcColumns().suggest(Columns.CAPACITY, RATINGS.get(0));
    List<Row> branches = matrix("branch", BRANCH_STATUS);
    for (int index = 0; index < branches.size(); index++) {
      readBranch(branches.get(index), index + 1);
    }
    List<Row> direct = file.matrix("dcline");
    if (direct != null && !direct.isEmpty()) {
      input.note("the DC lines are left out; add them as branches if they should carry flow");
    }
    return draft.requireArcs(draft.finish(false));
  }

  private List<Row> matrix(String name, int lastColumn) {
    List<Row> rows = file.matrix(name);
    if (rows == null) {
      throw new InputException(
          "%s: there is no matrix mpc.%s; give a MATPOWER case, whole"
              .formatted(input.name(), name));
    }
    if (!rows.isEmpty() && rows.get(0).cells().size() <= lastColumn) {
      throw error(
          rows.get(0), "a row of mpc." + name + " needs " + (lastColumn + 1) + " numbers or more");
    }
    return rows;
  }

  private void readBus(Row row) {
    double number = finite(row, BUS);
    int node = draft.builder().node(Cells.format(number));
    if (buses.put(number, node) != null) {
      throw error(
          row, "the bus " + row.cells().get(BUS) + " is listed twice; give each its own number");
    }
    isolated.set(node, finite(row, BUS_TYPE) == ISOLATED);
    BigDecimal load = BigDecimal.valueOf(finite(row, BUS_LOAD)).movePointLeft(file.loadShift());
    supplies.add(isolated.get(node) ? BigDecimal.ZERO : load.negate());
  }

  private void readGenerator(Row row) {
    int node = bus(row, BUS);
    if (finite(row, GENERATOR_STATUS) <= 0 || isolated.get(node)) {
      return;
    }
    if (isUnlimited(row, GENERATOR_MOST)) {
      unlimited.set(node);
    } else {
      supplies.set(node, supplies.get(node).add(BigDecimal.valueOf(finite(row, GENERATOR_MOST))));
    }
  }

  private void readBranch(Row row, int id) {
    int tail = bus(row, BUS);
    int head = bus(row, BRANCH_TO);
    if (finite(row, BRANCH_STATUS) <= 0 || isolated.get(tail) || isolated.get(head)) {
      return;
    }
    int arc = draft.addArc(tail, head, row.line());
    draft.builder().bothWays();
    draft.arcColumns().get(Columns.ID).read(arc, id);
    for (int index = 0; index < RATINGS.size(); index++) {
      int cell = BRANCH_RATING + index;
      double rating = isUnlimited(row, cell) ? 0 : finite(row, cell);
      draft
          .arcColumns()
          .get(RATINGS.get(index))
          .set(arc, rating == 0 ? Double.POSITIVE_INFINITY : rating);
    }
  }

  private int bus(Row row, int cell) {
    Integer node = buses.get(finite(row, cell));
    if (node == null) {
      throw error(row, "the bus " + row.cells().get(cell) + " is unknown; list it in mpc.bus");
    }
    return node;
  }

  private static boolean isUnlimited(Row row, int cell) {
    return Numerals.unlimited(row.cells().get(cell)) > 0;
  }

  private double finite(Row row, int cell) {
    String text = row.cells().get(cell);
    double value = Numerals.parse(text, '.');
    if (!Double.isFinite(value)) {
      throw error(row, Excerpts.quote(text) + " is not a number; write the value itself");
    }
    return value + 0.0; // turns -0 into 0
  }

  private InputException error(Row row, String fault) {
    return draft.error(row.line(), fault);
  }
}
