package dev.chokepoint.io.graph;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ColumnSet;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Optional;

/** A network while it is read, with the last steps that all formats share. */
public final class Draft {
  private final TextInput input;
  private final Network.Builder builder;
  private final ColumnSet arcColumns;
  private final ColumnSet nodeColumns;
  private int arcCount;

  /** Starts the network of a table. */
  public Draft(TextInput input, char separator) {
    this.input = input;
    builder = Network.builder().name(input.name());
    arcColumns = ColumnSet.ofArcs(input, separator);
    nodeColumns = ColumnSet.ofNodes(input, separator);
  }

  /** Starts the network of a format whose numbers have a decimal point. */
  public Draft(TextInput input) {
    this(input, ',');
  }

  public Network.Builder builder() {
    return builder;
  }

  public ColumnSet arcColumns() {
    return arcColumns;
  }

  public ColumnSet nodeColumns() {
    return nodeColumns;
  }

  public int arcCount() {
    return arcCount;
  }

  /** Adds the arc on a line, and returns its index. */
  public int addArc(int tail, int head, int line) {
    if (arcCount == Limits.ARCS) {
      throw Limits.tooManyArcs(input.name() + ":" + line);
    }
    builder.arc(tail, head).line(line);
    return arcCount++;
  }

  /** Reads a node's cell, which may declare it a terminal. */
  public void readNodeCell(String label, String name, int node, String text) {
    if (!label.equals(Terminals.COLUMN)
        || !(text.isBlank() || Terminals.declare(builder, name, text))) {
      nodeColumns.get(label).read(node, text);
    }
  }

  /** The answer in a cell that must say yes or no. */
  public boolean isYes(String label, String answer, int line) {
    if (!Vocabulary.isYes(answer) && !Vocabulary.isNo(answer)) {
      throw error(line, label + " " + Excerpts.quote(answer) + " is unclear; write 1 or 0");
    }
    return Vocabulary.isYes(answer);
  }

  /** An input error on a line. */
  public InputException error(int line, String fault) {
    return new InputException(input.name() + ":" + line + ": " + fault);
  }

  /** The error for a file whose arcs are not as many as it declares. */
  public static InputException miscounted(
      String file, String declaration, long declared, long found) {
    String way = found < declared ? "it seems cut short, so fetch it again, or correct" : "correct";
    return new InputException(
        "%s: %s declares %d arcs, but the file has %d; %s the count"
            .formatted(file, declaration, declared, found, way));
  }

  /**
   * Returns the network.
   *
   * @param pyomo whether it has the Pyomo Gallery's layout, where a capacity of -1 is no limit and
   *     a cost is no resource
   */
  public Network finish(boolean pyomo) {
    Network network = nodeColumns.addTo(arcColumns.addTo(builder.build()));
    if (input.isEncodingGuessed()) {
      Spellings.refuseOtherCodePages(network);
    }
    Optional<Column> attackable = network.column("attackable");
    if (attackable.isPresent()) {
      network = withAttackable(network, attackable.get(), pyomo);
    }
    return pyomo ? withMinusOneUnlimited(network) : network;
  }

  /** Refuses a network with no arcs. */
  public Network requireArcs(Network network) {
    if (arcCount == 0) {
      throw new InputException(input.name() + ": it has no arcs; add a row or an edge for each");
    }
    return network;
  }

  private static Network withMinusOneUnlimited(Network network) {
    Optional<Column> capacity = network.column(Columns.CAPACITY);
    if (capacity.isEmpty()) {
      return network;
    }
    Column.Builder cells = capacity.get().toBuilder();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (capacity.get().number(arc) == -1) {
        cells.set(arc, Double.POSITIVE_INFINITY);
      }
    }
    return network.withColumn(Columns.CAPACITY, cells.build(network.arcCount()));
  }

  /** Gives the arcs that are not attackable an infinite resource. */
  private static Network withAttackable(Network network, Column attackable, boolean pyomo) {
    Network masked = network;
    boolean hasResource = false;
    for (String name : network.columnNames()) {
      if (Columns.isResource(name)) {
        hasResource = true;
        masked =
            masked.withColumn(
                name, mask(network.column(name).orElseThrow().toBuilder(), attackable));
      }
    }
    if (hasResource || (!pyomo && hasIdleCost(network))) {
      return masked;
    }
    Column.Builder ones = Column.builder(attackable.label());
    for (int arc = 0; arc < network.arcCount(); arc++) {
      ones.set(arc, 1);
    }
    return network.withColumn(Columns.RESOURCE, mask(ones, attackable));
  }

  /** Such a cost may be the resource, which a model asks about only if there is no other. */
  private static boolean hasIdleCost(Network network) {
    Optional<Column> cost = network.column(Columns.COST);
    return cost.isPresent()
        && network.columnNames().stream().filter(name -> network.column(name).equals(cost)).count()
            == 1;
  }

  private static Column mask(Column.Builder resource, Column attackable) {
    for (int arc = 0; arc < attackable.size(); arc++) {
      String answer = attackable.text(arc);
      if (Vocabulary.isNo(answer)) {
        resource.set(arc, Double.POSITIVE_INFINITY);
      } else if (!Vocabulary.isYes(answer)) {
        resource.setUnreadable(
            arc,
            answer.isEmpty() ? "?" : answer,
            "does not tell if the arc is attackable; write 1 or 0 in the column "
                + Excerpts.quote(attackable.label()));
      }
    }
    return resource.build(attackable.size());
  }
}
