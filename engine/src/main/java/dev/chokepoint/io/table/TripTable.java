package dev.chokepoint.io.table;

import dev.chokepoint.column.Cells;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnReader;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Spreadsheets;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads and writes trips as a table with a row for each origin and destination. */
public final class TripTable {
  /** What people call the number of trips, the most telling first. */
  private static final List<String> COUNT_WORDS =
      List.of("trips", "demand", "count", "volume", "flow", "probability", "weight");

  /** Columns that tell a network from trips. */
  private static final List<String> ARC_COLUMNS =
      List.of(
          Columns.CAPACITY,
          Columns.LENGTH,
          Columns.COST,
          Columns.RESOURCE,
          Columns.DELAY,
          Columns.Q);

  private final Network network;
  private final TextInput input;
  private final Table table;
  private final int[] ends;
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList destinations = new IntArrayList();
  private final IntArrayList lines = new IntArrayList();

  private TripTable(Network network, TextInput input) {
    this.network = network;
    this.input = input;
    table = Table.open(input, Header.Subject.TRIPS);
    ends = Header.tripEnds(table.labels());
  }

  /** Reads the trips between a network's nodes. */
  public static Trips read(Network network, TextInput input) {
    return new TripTable(network, input).read();
  }

  /** Writes trips as CSV, and leaves the stream open. */
  public static void write(Trips trips, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write("origin,destination,trips\n");
    for (int row = 0; row < trips.size(); row++) {
      text.write(
          Spreadsheets.cell(trips.origin(row), false)
              + ","
              + Spreadsheets.cell(trips.destination(row), false)
              + ",");
      text.write(Cells.format(trips.count(row)) + "\n");
    }
    text.flush();
  }

  private Trips read() {
    int countCell = countCell();
    ColumnReader counts = ColumnReader.ofAmounts(table.labels().get(countCell), input.options());
    while (table.next()) {
      int origin = NodeTable.find(network, table.text(ends[0])).orElse(-1);
      int destination = NodeTable.find(network, table.text(ends[1])).orElse(-1);
      if (origin >= 0 && destination >= 0) {
        table.accept();
        table.read(countCell, counts, lines.size());
        origins.add(origin);
        destinations.add(destination);
        lines.add(table.row().line());
      } else if (!table.text(countCell).matches("0+([.,]0*)?")) {
        boolean unnamed = table.row().isEmpty(ends[0]) && table.row().isEmpty(ends[1]);
        table.passOver(unnamed, NodeTable.unknown(network, table, ends[origin < 0 ? 0 : 1]));
      }
    }
    table.checkHiddenRows(network, ends[0] == 0 || ends[1] == 0);
    return trips(counts.finishAlone(lines.size(), table.separator()));
  }

  private int countCell() {
    List<String> labels = table.labels();
    List<String> words =
        COUNT_WORDS.stream().filter(word -> !Vocabulary.closest(labels, word).isEmpty()).toList();
    boolean hasArcData =
        labels.stream().map(label -> Vocabulary.ours(label, false)).anyMatch(ARC_COLUMNS::contains);
    if (hasArcData && !words.contains("trips") && !words.contains("demand")) {
      throw new InputException(
          input.name()
              + ": this looks like a network, not trips; give --trips a table of origin,"
              + " destination and trips");
    }
    if (words.isEmpty()) {
      throw new InputException(
          "%s: there is no column \"trips\", only %s; give each origin and destination its trips"
              .formatted(input.name(), Excerpts.list(labels)));
    }
    int cell = table.column(words.get(0));
    if (words.size() > 1 && Vocabulary.find(labels, "trips") < 0) {
      String rival = labels.get(Vocabulary.closest(labels, words.get(1)).get(0));
      input.note(
          "the trips are the column %s, and not %s; to use another, name it trips"
              .formatted(Excerpts.quote(labels.get(cell)), Excerpts.quote(rival)));
    }
    return cell;
  }

  private Trips trips(Column counts) {
    Trips.Builder trips = Trips.builder();
    for (int row = 0; row < lines.size(); row++) {
      double count = counts.number(row);
      if (!Trips.isCount(count)) {
        String fault =
            counts.text(row).isEmpty()
                ? "has no value; write a number of 0 or more"
                : Excerpts.quote(counts.text(row))
                    + " "
                    + counts.fault(row).orElse("is out of range; write a number from 0 to 1e100");
        throw new InputException(
            "%s:%d: %s %s".formatted(input.name(), lines.getInt(row), counts.label(), fault));
      }
      trips.add(
          network.nodeName(origins.getInt(row)), network.nodeName(destinations.getInt(row)), count);
    }
    return trips.build();
  }
}
