package dev.chokepoint.certificate;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
  final int source;
  final int sink;
  final Digraph links;
  final Sum capacity;

  /** Choice 0 leaves a link open; choice k attacks it at the k-th of these, in ascending order. */
  final double[] levels;

  final List<Sum> resources = new ArrayList<>();

  private final Tokens in;
  private final boolean nodeAttacks;
  private final int[] elements;
  private final TreeSet<String> resourceNames = new TreeSet<>();

  /** The columns of resources by what they hold: deviation or not, name and level. */
  private final Map<List<Object>, String> columns = new HashMap<>();

  Statement(Network network, Tokens in) {
    this.network = network;
    this.in = in;
    nodeAttacks = network.nodeColumnNames().stream().anyMatch(Columns::isResource);
    int[] entry = new int[network.nodeCount()];
    Arrays.setAll(entry, node -> network.allowsThrough(node) ? node : CLOSED);
    source = merge("--source", entry, CLOSED);
    sink = merge("--sink", entry, source);
    int undirected =
        (int) IntStream.range(0, network.arcCount()).filter(network::isUndirected).count();
    elements = new int[network.arcCount() + undirected + (nodeAttacks ? entry.length : 0)];
    links = new Digraph(entry.length, elements.length);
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

  /** The attacks of a cut. A partial one on a node leaves it unlimited, and so is left out. */
  Plan plan(Map<Integer, Integer> cut) {
    Map<Integer, Double> arcs = new HashMap<>();
    List<Integer> nodes = new ArrayList<>();
    for (Map.Entry<Integer, Integer> link : cut.entrySet()) {
      int element = elements[link.getKey()];
      double level = link.getValue() == 0 ? 0 : levels[link.getValue() - 1];
      if (element < network.arcCount() && level > 0) {
        arcs.merge(element, level, Math::max);
      } else if (level == 1) {
        nodes.add(element - network.arcCount());
      }
    }
    return Plan.ofLevels(arcs).withNodes(nodes);
  }

  /** Makes one node of the named ones: the first in the network. */
  private int merge(String flag, int[] entry, int other) {
    TreeSet<Integer> nodes = new TreeSet<>();
    for (String name : in.texts(Tokens.MOST_LETTERS)) {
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
        exit[node] = links.nodeCount++;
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
      elements[links.size] = element;
      links.add(tail, head);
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
    double confidence = setting("--confidence", "", in.text());
    Column column =
        network
            .column(Columns.CAPACITY)
            .orElseThrow(() -> in.refusal("the network has no capacities"));
    Sum sum = new Sum(UNLIMITED, rank("--gamma", ""));
    IntToDoubleFunction capacities = link -> capacity(column, elements[link], confidence);
    IntToDoubleFunction deviations = numbers(Columns.CAPACITY_DEVIATION, 0, 0);
    sum.addChoice(capacities, deviations, BigDecimal.ONE);
    for (double level : levels) {
      sum.addChoice(capacities, deviations, BigDecimal.ONE.subtract(Sum.decimal(level)));
    }
    return sum;
  }

  private double capacity(Column column, int arc, double confidence) {
    double number = arc < column.size() ? column.number(arc) : UNLIMITED;
    if (number >= 0) {
      return number;
    }
    Belief belief = column.belief(arc).orElseThrow(() -> noAmount(column, arc));
    double alpha =
        network
            .column(Columns.CONFIDENCE)
            .filter(own -> !own.text(arc).isEmpty())
            .map(own -> own.number(arc))
            .orElse(confidence);
    in.require(!belief.needsConfidence() || (alpha > 0 && alpha < 1), "a confidence is missing");
    in.require(belief.value(alpha) >= 0, "a capacity is negative");
    return belief.value(alpha);
  }

  private Sum resource(String name) {
    double budget = setting("--budget", name, in.text());
    in.require(budget >= 0, "a budget is missing");
    Sum sum = new Sum(budget, rank("--pi", name));
    sum.addChoice(link -> 0, link -> 0, BigDecimal.ZERO);
    for (double level : levels) {
      String own = columns.get(List.of(false, name, level));
      in.require(own != null || !resourceNames.contains(name), "a resource lacks a level");
      String amount = own == null ? Columns.RESOURCE : own;
      in.require(
          !nodeAttacks || level < 1 || network.nodeColumn(amount).isPresent(),
          "the nodes have no column " + amount);
      String usual = Columns.RESOURCE_DEVIATION + (name.isEmpty() ? "" : ":" + name);
      String spread = columns.getOrDefault(List.of(true, name, level), level == 1 ? usual : null);
      IntToDoubleFunction deviations = spread == null ? link -> 0 : numbers(spread, 0, 0);
      sum.addChoice(numbers(amount, 1, UNLIMITED), deviations, BigDecimal.ONE);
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

  /** A column by link, with what arcs take if it is absent, and nodes if they have no cell. */
  private IntToDoubleFunction numbers(String name, double ofArcs, double ofNodes) {
    int arcs = network.arcCount();
    Column arcColumn = network.column(name).orElse(null);
    Column nodeColumn = network.nodeColumn(name).orElse(null);
    return link -> {
      int element = elements[link];
      if (element < arcs) {
        return arcColumn == null ? ofArcs : cell(arcColumn, element, ofArcs == 0 ? 0 : Double.NaN);
      }
      return nodeColumn == null ? ofNodes : cell(nodeColumn, element - arcs, ofNodes);
    };
  }

  /** A cell's number. Only deviations are 0 where they are empty, and they must be limited. */
  private double cell(Column column, int row, double empty) {
    double number = column.number(row);
    double value = number >= 0 || !column.text(row).isEmpty() ? number : empty;
    if (!(value >= 0) || (value == UNLIMITED && empty == 0)) {
      throw noAmount(column, row);
    }
    return value;
  }

  private InputException noAmount(Column column, int row) {
    return new InputException(
        "%s: entry %d of the column \"%s\" is no amount; solve tells what is wrong with it"
            .formatted(network.name(), row + 1, column.label()));
  }
}
