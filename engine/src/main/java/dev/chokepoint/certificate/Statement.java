package dev.chokepoint.certificate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The problem: a certificate's settings, and the network as <i>links</i> from one source to one
 * sink. A link stands for an <i>element</i>: arc a is element a, and node v is arcCount + v.
 */
final class Statement {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final int CLOSED = -1;
  private static final Pattern RESOURCE =
      Pattern.compile(Columns.RESOURCE + "(_dev)?(?::([^@]+))?(?:@(.*))?");

  /** Twice the bits of a link's choices must fit an int. */
  private static final int MOST_LEVELS = 29;

  final Network network;
  final List<String> settings = new ArrayList<>();
  final IntArrayList tails = new IntArrayList();
  final IntArrayList heads = new IntArrayList();
  final IntArrayList elements = new IntArrayList();
  final int source;
  final int sink;
  final Sum capacity;

  /** Choice 0 leaves a link open; choice k attacks it at the k-th of these, in ascending order. */
  final double[] levels;

  final List<Sum> resources = new ArrayList<>();
  int nodeCount;

  private final Tokens in;
  private final boolean nodeAttacks;
  private final TreeSet<String> resourceNames = new TreeSet<>();

  /** The columns of resources by what they hold: deviation or not, name and level. */
  private final Map<List<Object>, String> columns = new HashMap<>();

  Statement(Network network, Tokens in) {
    this.network = network;
    this.in = in;
    nodeCount = network.nodeCount();
    nodeAttacks = network.nodeColumnNames().stream().anyMatch(Columns::isResource);
    int[] entry = new int[nodeCount];
    Arrays.setAll(entry, node -> network.allowsThrough(node) ? node : CLOSED);
    source = merge("--source", entry, CLOSED);
    sink = merge("--sink", entry, source);
    wire(entry);
    levels = indexColumns();
    capacity = capacity();
    TreeSet<String> unread = new TreeSet<>(resourceNames);
    unread.add("");
    for (long left = in.number(1, unread.size(), "the number of resources"); left > 0; left--) {
      String name = in.text();
      in.require(unread.remove(name), "a resource is repeated, or is not in the network");
      resources.add(resource(name));
    }
    in.require(Collections.disjoint(unread, resourceNames), "a resource has no budget");
  }

  /** Makes one node of the named ones: the first in the network. */
  private int merge(String flag, int[] entry, int other) {
    TreeSet<Integer> nodes = new TreeSet<>();
    for (String name : in.texts()) {
      nodes.add(network.findNode(name).orElseThrow(() -> in.refusal("no node is named " + name)));
      settings.addAll(List.of(flag, name));
    }
    in.require(!nodes.isEmpty(), "a source or a sink is missing");
    for (int node : nodes) {
      in.require(other == CLOSED || entry[node] != other, "a node is both source and sink");
      entry[node] = nodes.first();
    }
    return nodes.first();
  }

  private void wire(int[] entry) {
    int[] exit = entry.clone();
    for (int node = 0; nodeAttacks && node < entry.length; node++) {
      if (entry[node] == node && node != source && node != sink) {
        exit[node] = nodeCount++;
        link(node, exit[node], network.arcCount() + node);
      }
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (network.tail(arc) != network.head(arc)) {
        link(exit[network.tail(arc)], entry[network.head(arc)], arc);
        if (network.isUndirected(arc)) {
          link(exit[network.head(arc)], entry[network.tail(arc)], arc);
        }
      }
    }
  }

  private void link(int tail, int head, int element) {
    if (tail != CLOSED && head != CLOSED && tail != head && tail != sink && head != source) {
      tails.add(tail);
      heads.add(head);
      elements.add(element);
    }
  }

  /** Returns the levels, and notes the resources and their columns. */
  private double[] indexColumns() {
    TreeSet<Double> found = new TreeSet<>();
    for (String column : network.columnNames()) {
      Matcher parts = RESOURCE.matcher(column);
      if (parts.matches()) {
        String name = parts.group(2) == null ? "" : parts.group(2);
        String text = parts.group(3) == null ? "1" : parts.group(3).replace(',', '.').strip();
        double level = text.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+") ? Double.parseDouble(text) : 0;
        String twin = columns.put(List.of(parts.group(1) != null, name, level), column);
        in.require(level > 0 && level <= 1 && twin == null, "the column " + column + " is unfit");
        if (parts.group(1) == null) {
          resourceNames.add(name);
          found.add(level);
        }
      }
    }
    in.require(found.size() <= MOST_LEVELS, "the network has too many levels");
    return found.isEmpty() ? new double[] {1} : found.stream().mapToDouble(y -> y).toArray();
  }

  private Sum capacity() {
    double[] capacities = capacities(setting("--confidence", "", in.text()));
    int gamma = rank("--gamma", "");
    double[] deviations = values(gamma > 0 ? Columns.CAPACITY_DEVIATION : "", 0, 0);
    Sum sum = new Sum(UNLIMITED, gamma, new ArrayList<>(), new ArrayList<>());
    sum.addChoice(capacities, deviations, BigDecimal.ONE);
    for (double level : levels) {
      sum.addChoice(capacities, deviations, BigDecimal.ONE.subtract(Amounts.decimal(level)));
    }
    return sum;
  }

  private Sum resource(String name) {
    double budget = setting("--budget", name, in.text());
    in.require(budget >= 0, "a budget is missing");
    Sum sum = new Sum(budget, rank("--pi", name), new ArrayList<>(), new ArrayList<>());
    double[] nothing = new double[tails.size()];
    sum.addChoice(nothing, nothing, BigDecimal.ZERO);
    for (double level : levels) {
      String amount = columns.get(List.of(false, name, level));
      in.require(amount != null || !resourceNames.contains(name), "a resource lacks a level");
      String usual = Columns.RESOURCE_DEVIATION + (name.isEmpty() ? "" : ":" + name);
      String deviation = columns.getOrDefault(List.of(true, name, level), level == 1 ? usual : "");
      sum.addChoice(
          values(amount == null ? Columns.RESOURCE : amount, 1, UNLIMITED),
          sum.rank() > 0 ? values(deviation, 0, 0) : nothing,
          BigDecimal.ONE);
    }
    return sum;
  }

  private int rank(String flag, String name) {
    long rank = in.number(0, Integer.MAX_VALUE, flag);
    return (int) setting(flag, name, Long.toString(rank));
  }

  /** Notes a setting for the verdict, and returns its number; NaN if the text is empty. */
  private double setting(String flag, String name, String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    in.require(text.matches("inf|[0-9]+(\\.[0-9]+)?"), flag + " is no number");
    settings.addAll(List.of(flag, name.isEmpty() ? text : name + "=" + text));
    return text.equals("inf") ? UNLIMITED : Double.parseDouble(text);
  }

  private double[] capacities(double confidence) {
    Column column =
        network
            .column(Columns.CAPACITY)
            .orElseThrow(() -> in.refusal("the network has no capacities"));
    Optional<Column> own = network.column(Columns.CONFIDENCE);
    double[] values = new double[column.size()];
    for (int arc = 0; arc < column.size(); arc++) {
      if (column.number(arc) >= 0 || column.belief(arc).isEmpty()) {
        values[arc] = cell(column, arc, Double.NaN);
      } else {
        Belief belief = column.belief(arc).get();
        double alpha =
            own.isPresent() && !own.get().text(arc).isEmpty() ? own.get().number(arc) : confidence;
        in.require(
            !belief.needsConfidence() || (alpha > 0 && alpha < 1), "a confidence is missing");
        values[arc] = belief.value(alpha);
        in.require(values[arc] >= 0, "a capacity is negative");
      }
    }
    return byLink(values, UNLIMITED);
  }

  /** A column by link, with what arcs take if it is absent, and nodes if they have no cell. */
  private double[] values(String name, double ofArcs, double ofNodes) {
    int arcs = network.arcCount();
    Column arcColumn = name.isEmpty() ? null : network.column(name).orElse(null);
    Column nodeColumn = name.isEmpty() ? null : network.nodeColumn(name).orElse(null);
    double[] values = new double[arcs + (nodeAttacks ? network.nodeCount() : 0)];
    for (int arc = 0; arc < arcs; arc++) {
      values[arc] = arcColumn == null ? ofArcs : cell(arcColumn, arc, ofArcs == 0 ? 0 : Double.NaN);
    }
    for (int node = 0; arcs + node < values.length; node++) {
      values[arcs + node] = nodeColumn == null ? ofNodes : cell(nodeColumn, node, ofNodes);
    }
    return byLink(values, ofNodes);
  }

  private double[] byLink(double[] byElement, double beyond) {
    double[] values = new double[elements.size()];
    for (int link = 0; link < values.length; link++) {
      int element = elements.getInt(link);
      values[link] = element < byElement.length ? byElement[element] : beyond;
    }
    return values;
  }

  /** A cell's number. Only deviations are 0 where they are empty, and they must be limited. */
  private double cell(Column column, int row, double empty) {
    double value =
        column.number(row) >= 0 || !column.text(row).isEmpty() ? column.number(row) : empty;
    if (!(value >= 0) || (value == UNLIMITED && empty == 0)) {
      throw new InputException(
          "%s: entry %d of the column \"%s\" is no amount; solve tells what is wrong with it"
              .formatted(network.name(), row + 1, column.label()));
    }
    return value;
  }

  /**
   * The objective or a resource: the amounts of a cut's links, plus so many of their largest
   * deviations as the rank, Γ or Π, says. The lists are by choice.
   */
  record Sum(double budget, int rank, List<Amounts> amounts, List<Amounts> deviations) {
    void addChoice(double[] amount, double[] deviation, BigDecimal share) {
      amounts.add(new Amounts(amount, share));
      deviations.add(new Amounts(deviation, share));
    }
  }
}
