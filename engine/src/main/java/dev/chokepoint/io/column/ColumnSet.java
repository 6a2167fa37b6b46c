package dev.chokepoint.io.column;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The arc columns or the node columns of one file, from their labels to their names in the network.
 *
 * <p>A column that we know is stored under our name for it, and any other under its label. Then
 * come the {@link Picks}.
 */
public final class ColumnSet {
  private final TextInput input;
  private final boolean ofNodes;
  private final char separator;
  private final Picks picks;
  private final List<ColumnReader> readers = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();

  private ColumnSet(TextInput input, boolean ofNodes, char separator) {
    this.input = input;
    this.ofNodes = ofNodes;
    this.separator = separator;
    picks = new Picks(input, ofNodes, labels);
  }

  /** Starts the arc columns. The separator tells how to read 1.234; a comma stands for none. */
  public static ColumnSet ofArcs(TextInput input, char separator) {
    return new ColumnSet(input, false, separator);
  }

  /** Starts the node columns. */
  public static ColumnSet ofNodes(TextInput input, char separator) {
    return new ColumnSet(input, true, separator);
  }

  /** Adds a column, even if another has its label. */
  public ColumnReader add(String label) {
    if (readers.size() == Limits.COLUMNS) {
      throw new InputException(
          input.name()
              + ": there are more than "
              + Limits.COLUMNS
              + " columns, the limit; remove some");
    }
    places.putIfAbsent(label, readers.size());
    ColumnReader.Content content =
        switch (use(label)) {
          case "id" -> ColumnReader.Content.NAMES;
          case "" -> ColumnReader.Content.UNKNOWN;
          default -> ColumnReader.Content.AMOUNTS;
        };
    ColumnReader reader = new ColumnReader(label, content, input.options());
    readers.add(reader);
    labels.add(label);
    return reader;
  }

  /** The column with this label, which is added if it is new. */
  public ColumnReader get(String label) {
    Integer index = places.get(label.strip());
    return index == null ? add(label.strip()) : readers.get(index);
  }

  /** Our name for what a column serves as, or empty. */
  public String use(String label) {
    String picked = picks.use(label);
    return picked.isEmpty() ? Vocabulary.ours(label, ofNodes) : picked;
  }

  /**
   * Lets a column or a product serve as one of ours, as its format implies, unless the user has
   * picked another; tells whether it does. Comes before those columns are added.
   */
  public boolean suggest(String ours, String theirs) {
    return picks.suggest(ours, theirs);
  }

  /** The network with these columns. */
  public Network addTo(Network network) {
    Network filled = network;
    int size = ofNodes ? network.nodeCount() : network.arcCount();
    for (Map.Entry<String, Column> column : finish(size).entrySet()) {
      filled =
          ofNodes
              ? filled.withNodeColumn(column.getKey(), column.getValue())
              : filled.withColumn(column.getKey(), column.getValue());
    }
    return filled;
  }

  /** The columns by name, in the file's order. */
  public Map<String, Column> finish(int size) {
    DecimalMarks file = new DecimalMarks();
    List<String> ours = new ArrayList<>();
    for (ColumnReader reader : readers) {
      ours.add(Vocabulary.ours(reader.label(), ofNodes));
      if (!use(reader.label()).isEmpty()) {
        file.add(reader.marks());
      }
    }
    List<Column> columns = new ArrayList<>();
    for (ColumnReader reader : readers) {
      columns.add(reader.finish(size, file, separator));
    }
    Map<String, Column> named = new LinkedHashMap<>();
    for (int index = 0; index < columns.size(); index++) {
      store(columns.get(index), ours.get(index), closest(ours, ours.get(index)), named);
    }
    picks.apply(columns, named, size);
    if (ofNodes && !named.containsKey(Columns.SUPPLY)) {
      addSupply(columns, named);
    }
    Percentages.resolve(named);
    return named;
  }

  /** The labels that stand best for one of our names. */
  private List<String> closest(List<String> ours, String name) {
    List<String> closest = new ArrayList<>();
    int best = Integer.MAX_VALUE;
    for (int index = 0; !name.isEmpty() && index < ours.size(); index++) {
      if (ours.get(index).equals(name)) {
        int rank = Vocabulary.rank(labels.get(index), name);
        if (rank < best) {
          best = rank;
          closest.clear();
        }
        if (rank == best) {
          closest.add(labels.get(index));
        }
      }
    }
    return closest;
  }

  private static void store(
      Column column, String ours, List<String> closest, Map<String, Column> named) {
    boolean claims = closest.contains(column.label());
    if (claims && closest.size() == 1) {
      named.put(ours, column);
      return;
    }
    if (claims && column.size() > 0 && !List.of(Columns.ID, Columns.X, Columns.Y).contains(ours)) {
      String fault =
          "could be any of the columns \"%s\"; rename or remove the others, or pick one with --column"
              .formatted(String.join("\" and \"", closest));
      named.put(ours, Column.builder(ours).setUnreadable(0, "?", fault).build(column.size()));
    }
    String name = column.label();
    for (int copy = 2; named.containsKey(name); copy++) {
      name = column.label() + "_" + copy;
    }
    named.put(name, column);
  }

  /** Pyomo's SupplyDemand and NetworkX's demand are supplies with the opposite sign. */
  private void addSupply(List<Column> columns, Map<String, Column> named) {
    for (Column column : columns) {
      if (Vocabulary.isDemand(column.label())) {
        named.putIfAbsent(
            Columns.SUPPLY, Product.of("-" + column.label(), -1, List.of(column), column.size()));
      }
    }
  }
}
