package dev.chokepoint.network;

import dev.chokepoint.column.Cells;
import dev.chokepoint.column.Columns;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Fills in the deviations and resources that a file does not carry. */
final class Assumptions {

  private Assumptions() {}

  static Network capacityDeviation(Network network, double share) {
    checkAmount("share of deviation", share);
    Optional<Column> capacity = network.column(Columns.CAPACITY);
    if (capacity.isEmpty()) {
      throw new InputException(
          network.name()
              + ": there is no column \"capacity\" to take a share of; add it, or name yours with"
              + " --column capacity=NAME");
    }
    return network.withColumn(
        Columns.CAPACITY_DEVIATION, shares(Columns.CAPACITY_DEVIATION, capacity.get(), share));
  }

  static Network resourceDeviation(Network network, double share) {
    checkAmount("share of deviation", share);
    Network changed = network;
    for (String name : resourcesOfArcs(network)) {
      Column nominal = network.column(name).orElseGet(() -> constant(name, network.arcCount(), 1));
      changed = changed.withColumn(deviationOf(name), shares(deviationOf(name), nominal, share));
    }
    for (String name : resources(network.nodeColumnNames())) {
      Column nominal = network.nodeColumn(name).orElseThrow();
      changed =
          changed.withNodeColumn(deviationOf(name), shares(deviationOf(name), nominal, share));
    }
    return changed;
  }

  static Network nodeResource(Network network, double resource) {
    checkAmount("node resource", resource);
    Network changed = network;
    for (String arcName : resourcesOfArcs(network)) {
      String name = arcName.replaceFirst("@.*", ""); // a node is attacked in full or not at all
      Column own = network.nodeColumn(name).orElse(Column.builder(name).build(network.nodeCount()));
      Column.Builder cells = own.toBuilder();
      for (int node = 0; node < network.nodeCount(); node++) {
        if (own.text(node).isEmpty()) {
          cells.set(node, resource);
        }
      }
      changed = changed.withNodeColumn(name, cells.build(network.nodeCount()));
    }
    return changed;
  }

  static Network noArcAttacks(Network network) {
    if (resources(network.nodeColumnNames()).isEmpty()) {
      throw new InputException(
          network.name()
              + ": no node has a resource, so nothing could be attacked; add --node-resource 1, or"
              + " --nodes with a table of node,resource");
    }
    Network changed = network;
    for (String name : resourcesOfArcs(network)) {
      changed =
          changed.withColumn(name, constant(name, network.arcCount(), Double.POSITIVE_INFINITY));
    }
    return changed;
  }

  /** A cell that no model takes gets no deviation, since the model will refuse the cell itself. */
  private static Column shares(String label, Column nominal, double share) {
    BigDecimal exactShare = BigDecimal.valueOf(share);
    Column.Builder cells = Column.builder(label);
    for (int row = 0; row < nominal.size(); row++) {
      Optional<Belief> belief = nominal.belief(row);
      if (belief.isPresent() && belief.get().needsConfidence()) {
        cells.setUnreadable(
            row, nominal.text(row), "has no fixed share; give deviations in a column " + label);
      } else {
        double value = belief.isPresent() ? belief.get().value(0.5) : nominal.number(row);
        cells.set(row, value > 0 && Double.isFinite(value) ? times(value, exactShare) : 0);
      }
    }
    return cells.build(nominal.size());
  }

  /** In decimals, so that 20% of 3 is 0.6 and not 0.6000000000000001. */
  private static double times(double value, BigDecimal share) {
    BigDecimal exact =
        value == (int) value ? BigDecimal.valueOf((long) value) : BigDecimal.valueOf(value);
    return exact.multiply(share).doubleValue();
  }

  private static Column constant(String label, int size, double value) {
    Column.Builder cells = Column.builder(label);
    for (int row = 0; row < size; row++) {
      cells.set(row, value);
    }
    return cells.build(size);
  }

  /** The arcs' resource columns; a network that has none stands for one of ones. */
  private static List<String> resourcesOfArcs(Network network) {
    List<String> names = resources(network.columnNames());
    return names.isEmpty() ? List.of(Columns.RESOURCE) : names;
  }

  private static List<String> resources(List<String> names) {
    return names.stream().filter(Columns::isResource).toList();
  }

  private static String deviationOf(String resource) {
    return Columns.RESOURCE_DEVIATION + resource.substring(Columns.RESOURCE.length());
  }

  private static void checkAmount(String setting, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          "the "
              + setting
              + " "
              + Cells.format(value)
              + " is out of range; give a number from 0 up");
    }
  }
}
