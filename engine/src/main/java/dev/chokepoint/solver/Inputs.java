package dev.chokepoint.solver;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Reads a network's columns for a model, and refuses the cells that the model cannot take.
 *
 * <p>An <i>element</i> is something a plan can act on: arc a is element a, and, where the network
 * has attackable nodes, node v is element {@code arcCount + v}.
 */
public final class Inputs {
  private Inputs() {}

  /** Whether the network gives nodes a resource. */
  public static boolean hasNodeAttacks(Network network) {
    for (String column : network.nodeColumnNames()) {
      if (Columns.isResource(column)) {
        return true;
      }
    }
    return false;
  }

  /** The number of elements. */
  public static int elementCount(Network network) {
    return network.arcCount() + (hasNodeAttacks(network) ? network.nodeCount() : 0);
  }

  /** The arcs' values in a column that must be there: from 0 up, and possibly infinite. */
  public static double[] required(Network network, String name) {
    return checked(network, present(network, name), Double.NaN);
  }

  /** The arcs' values in a column, from 0 up and possibly infinite, or {@code absent} for all. */
  public static double[] optional(Network network, String name, double absent) {
    return network
        .column(name)
        .map(column -> checked(network, column, Double.NaN))
        .orElseGet(() -> filled(network.arcCount(), absent));
  }

  /**
   * The arcs' capacities, with beliefs turned into numbers.
   *
   * @param confidence α for the arcs with no cell in a {@code confidence} column, or NaN for none
   */
  public static double[] capacities(Network network, double confidence) {
    Column column = present(network, Columns.CAPACITY);
    double[] values = new double[column.size()];
    for (int arc = 0; arc < values.length; arc++) {
      double value = column.number(arc);
      values[arc] = value >= 0 ? value : believed(network, column, arc, confidence);
    }
    return values;
  }

  /**
   * The elements' values in a resource column such as {@code resource} or {@code resource:crew}.
   * Without the column an arc takes 1. An infinite value means that the element cannot be attacked.
   */
  public static double[] resources(Network network, String name) {
    if (network.column(name).isEmpty()) {
      refuseCost(network, name);
    }
    return withNodes(network, optional(network, name, 1), name, Double.POSITIVE_INFINITY);
  }

  /** The elements' finite values in a deviation column; an absent column or cell is 0. */
  public static double[] deviations(Network network, String name) {
    double[] values =
        network
            .column(name)
            .map(column -> checked(network, column, 0))
            .orElseGet(() -> new double[network.arcCount()]);
    double[] all = withNodes(network, values, name, 0);
    for (int element = 0; element < all.length; element++) {
      if (all[element] == Double.POSITIVE_INFINITY) {
        throw new InputException(
            place(network, element) + ": " + name + " is inf; write a finite deviation");
      }
    }
    return all;
  }

  /**
   * The elements' values in a column, from 0 up and possibly infinite. An absent column or cell is
   * {@code arcDefault} for an arc and {@code nodeDefault} for a node; NaN refuses it for an arc.
   */
  public static double[] byElement(
      Network network, String name, double arcDefault, double nodeDefault) {
    double[] arcs =
        network.column(name).isEmpty() && !Double.isNaN(arcDefault)
            ? filled(network.arcCount(), arcDefault)
            : checked(network, present(network, name), arcDefault);
    return withNodes(network, arcs, name, nodeDefault);
  }

  /** Returns a setting such as the budget if it is 0 or more, and refuses it otherwise. */
  public static double nonNegative(String setting, double value) {
    if (!(value >= 0)) {
      throw new InputException("the " + setting + " " + value + " is out of range; give 0 or more");
    }
    return value;
  }

  /** Returns a confidence if it lies in (0, 1), and refuses it otherwise. */
  public static double confidence(double value) {
    if (!(value > 0 && value < 1)) {
      throw new InputException(
          "the confidence " + value + " is out of range; give --confidence above 0 and below 1");
    }
    return value;
  }

  /** Where an element stands, for messages. */
  public static String place(Network network, int element) {
    return element < network.arcCount()
        ? network.place(element)
        : network.name() + ", node \"" + network.nodeName(element - network.arcCount()) + "\"";
  }

  /** The error for an arc's cell: place, column and value, then the fault with its way out. */
  public static InputException badCell(Network network, Column column, int arc, String fault) {
    return badCell(network.place(arc), column, arc, fault);
  }

  /** The error for a cell at any place. */
  public static InputException badCell(String place, Column column, int row, String fault) {
    String text = column.text(row);
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    String value = text.isEmpty() ? "" : " \"" + shown + "\"";
    return new InputException(
        place + ": " + column.label() + value + " " + column.fault(row).orElse(fault));
  }

  /** A column that must be there. */
  public static Column present(Network network, String name) {
    Optional<Column> column = network.column(name);
    if (column.isPresent()) {
      return column.get();
    }
    if (name.equals(Columns.LENGTH)) {
      refuseCost(network, name);
    }
    String others = String.join(", ", network.columnNames());
    throw new InputException(
        "%s: there is no column \"%s\"%s; add it, name yours with --column %s=NAME, or give each arc the same with --column %2$s=1"
            .formatted(network.name(), name, others.isEmpty() ? "" : ", only " + others, name));
  }

  /** A cost could be a resource or a length, unless it already serves under one of our names. */
  private static void refuseCost(Network network, String name) {
    Optional<Column> cost = network.column(Columns.COST);
    boolean inUse =
        network.columnNames().stream()
            .anyMatch(other -> !other.equals(Columns.COST) && network.column(other).equals(cost));
    if (cost.isPresent() && !inUse) {
      throw new InputException(
          ("%s: there is no column \"%s\", and \"%3$s\" could mean resource or length; add --column"
                  + " %2$s=%3$s if it is the %2$s, or else add a column \"%2$s\"")
              .formatted(network.name(), name, cost.get().label()));
    }
  }

  private static double believed(Network network, Column column, int arc, double confidence) {
    Belief belief =
        column.belief(arc).orElseThrow(() -> notAnAmount(network.place(arc), column, arc));
    double value =
        belief.value(belief.needsConfidence() ? confidenceOf(network, arc, confidence) : 0.5);
    if (value < 0) {
      throw badCell(network, column, arc, "ranks below 0; narrow its left spread");
    }
    return value;
  }

  private static double confidenceOf(Network network, int arc, double common) {
    Optional<Column> own = network.column(Columns.CONFIDENCE).filter(c -> !c.text(arc).isEmpty());
    if (own.isPresent()) {
      double value = own.get().number(arc);
      if (!(value > 0 && value < 1)) {
        throw badCell(network, own.get(), arc, "is out of range; write one above 0 and below 1");
      }
      return value;
    }
    if (Double.isNaN(common)) {
      throw badCell(
          network,
          present(network, Columns.CAPACITY),
          arc,
          "is uncertain and has no confidence; add --confidence 0.9, or a confidence column");
    }
    return common;
  }

  private static double[] withNodes(Network network, double[] arcs, String name, double empty) {
    if (!hasNodeAttacks(network)) {
      return arcs;
    }
    double[] nodes =
        network
            .nodeColumn(name)
            .map(column -> checked(column, empty, node -> place(network, arcs.length + node)))
            .orElseGet(() -> filled(network.nodeCount(), empty));
    double[] all = Arrays.copyOf(arcs, arcs.length + nodes.length);
    System.arraycopy(nodes, 0, all, arcs.length, nodes.length);
    return all;
  }

  private static double[] checked(Network network, Column column, double empty) {
    return checked(column, empty, network::place);
  }

  /** An empty cell takes {@code empty}, or is refused if that is NaN. */
  private static double[] checked(Column column, double empty, IntFunction<String> place) {
    double[] values = new double[column.size()];
    for (int row = 0; row < values.length; row++) {
      double value = column.number(row);
      if (value >= 0) {
        values[row] = value + 0.0; // turns -0 into 0
      } else if (!Double.isNaN(empty) && column.text(row).isEmpty()) {
        values[row] = empty;
      } else {
        throw notAnAmount(place.apply(row), column, row);
      }
    }
    return values;
  }

  private static InputException notAnAmount(String place, Column column, int row) {
    boolean isGap = column.text(row).matches("(?i)|#?n/?a|nan|null|none");
    String fault = column.text(row).isEmpty() ? "has no value" : "is not a number";
    String filling =
        isGap ? ", or fill all such cells with --missing " + column.label() + "=VALUE" : "";
    return badCell(
        place,
        column,
        row,
        column.number(row) < 0
            ? "is negative; write 0 or more, or inf for no limit"
            : fault + "; write a number, or inf for no limit" + filling);
  }

  private static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }
}
