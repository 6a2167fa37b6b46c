package dev.chokepoint.io.graph;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.column.ListCells;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** What the writers of all formats take from a network. */
public final class Contents {
  private Contents() {}

  /** The arc columns. One that {@code --column} picked is written under our name alone. */
  public static Map<String, Column> arcColumns(Network network) {
    Map<String, Column> columns = new LinkedHashMap<>();
    network.columnNames().forEach(name -> columns.put(name, network.column(name).orElseThrow()));
    return checked(columns, false, network::place);
  }

  /**
   * The node columns, and that of {@link Terminals} if it is wanted.
   *
   * <p>A demand beside a column labelled supply is taken off that supply. So a supply that the
   * reader made from the demand is left out, and beside any other label the demand makes way.
   */
  public static Map<String, Column> nodeColumns(Network network, boolean withTerminals) {
    Map<String, Column> columns = new LinkedHashMap<>();
    String supply = network.nodeColumn(Columns.SUPPLY).map(Column::label).orElse(Columns.SUPPLY);
    boolean madeFromDemand = supply.startsWith("-") && Vocabulary.isDemand(supply);
    boolean demandIsIdle = !madeFromDemand && !Columns.isLabelOf(supply, Columns.SUPPLY);
    for (String name : network.nodeColumnNames()) {
      boolean inTheWay =
          (withTerminals && name.equals(Terminals.COLUMN))
              || (demandIsIdle && Columns.isLabelOf(name, Columns.DEMAND));
      columns.put(inTheWay ? name + "_2" : name, network.nodeColumn(name).orElseThrow());
    }
    if (madeFromDemand) {
      columns.remove(Columns.SUPPLY);
    }
    if (withTerminals) {
      columns.put(Terminals.COLUMN, Terminals.column(network, Terminals.words(network)));
    }
    return checked(
        columns, true, node -> network.name() + ", node " + Excerpts.quote(network.nodeName(node)));
  }

  /** The nodes that no arc touches. */
  public static BitSet isolatedNodes(Network network) {
    BitSet isolated = new BitSet();
    isolated.set(0, network.nodeCount());
    for (int arc = 0; arc < network.arcCount(); arc++) {
      isolated.clear(network.tail(arc));
      isolated.clear(network.head(arc));
    }
    return isolated;
  }

  /** The number of undirected arcs. */
  public static int undirectedCount(Network network) {
    int count = 0;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      count += network.isUndirected(arc) ? 1 : 0;
    }
    return count;
  }

  /** Refuses a faulty cell under one of our names: in another format 1.234 would lose its doubt. */
  private static Map<String, Column> checked(
      Map<String, Column> columns, boolean ofNodes, IntFunction<String> place) {
    Map<String, Column> ours = new LinkedHashMap<>(columns);
    ours.keySet()
        .removeIf(
            name -> name.equals(Columns.COST) || !Vocabulary.ours(name, ofNodes).equals(name));
    for (Column column : ours.values()) {
      for (int row = 0; row < column.size(); row++) {
        Optional<String> fault = column.fault(row);
        if (fault.isPresent() && !ListCells.isPlainList(column, row)) {
          throw new InputException(
              "%s: %s %s %s"
                  .formatted(
                      place.apply(row),
                      column.label(),
                      Excerpts.quote(column.text(row)),
                      fault.get()));
        }
      }
    }
    columns
        .entrySet()
        .removeIf(one -> !ours.containsKey(one.getKey()) && ours.containsValue(one.getValue()));
    return columns;
  }
}
