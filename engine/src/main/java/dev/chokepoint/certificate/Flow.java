package dev.chokepoint.certificate;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

/**
 * Prices on a part's rows, and a flow under the weights that they give.
 *
 * <p>A choice weighs its value times 2^shift, plus the price of the rows that it uses. The cut of a
 * solution weighs the flow's value plus its <i>reduced costs</i>: weight less flow on its items,
 * flow on those that cross backwards, the excess of nodes behind it and the deficit of nodes before
 * it. None is negative, and the price of the rows used is at most that of their limits.
 */
final class Flow {
  /** The weight of an item that cannot be cut. Any weight may be lowered to it. */
  private static final long HEAVIEST = 1L << 62;

  final Part part;
  final long[] flows;

  /** By item, its lightest choice's weight less its flow. */
  final long[] residuals;

  /** By inner node, what flows in less what flows out. */
  final long[] excess;

  private final int shift;

  /** A price is an integer and a fraction of 2⁶³. */
  private final long[] wholePrices;

  private final long[] fractionalPrices;

  /** The flow into the sink, less all deficits and the price of all limits. */
  private long net;

  /** Reads and checks a flow, and raises the part's bound. */
  Flow(Part part, Tokens in) {
    this.part = part;
    Graph graph = part.graph;
    shift = (int) in.number(-62, 62, "the shift");
    wholePrices = new long[part.limits.length];
    fractionalPrices = new long[part.limits.length];
    for (int row = 0; row < part.limits.length; row++) {
      wholePrices[row] = in.number(0, HEAVIEST, "a multiplier");
      fractionalPrices[row] = in.number(0, Long.MAX_VALUE, "a multiplier's fraction");
      long price = price(row, Math.max(0, part.limits[row]));
      in.require(price < HEAVIEST, "the price of a limit overflows");
      net = addExact(net, -price);
    }
    flows = new long[graph.items.length];
    residuals = new long[flows.length];
    excess = new long[graph.nodeCount];
    for (int item = 0; item < flows.length; item++) {
      readFlow(item, in);
    }
    net = addExact(net, excess[graph.sink]);
    excess[graph.source] = 0;
    excess[graph.sink] = 0;
    for (long amount : excess) {
      net = addExact(net, Math.min(0, amount));
    }
    long ceiling = graph.units.ceiling;
    long proved = Math.max(0, net);
    if (proved > scaled(ceiling)) {
      part.raise(ceiling);
    } else {
      part.raise(shift >= 0 ? -(-proved >> shift) : proved << -shift);
    }
  }

  /** The most that the reduced costs of a solution of at most this value sum to; -1 if none can. */
  long slack(long value) {
    long items = part.itemValue(value);
    long slack = items < 0 ? -1 : Math.max(-1, Math.subtractExact(scaled(items), net));
    if (slack >= HEAVIEST - 1) {
      throw new ArithmeticException("a sum of two costs could overflow");
    }
    return slack;
  }

  /** The weight of a choice less the item's flow. */
  long reducedCost(int index, int choice) {
    Item item = part.graph.items[index];
    long weight = Math.min(scaled(part.coefficient(part.limits.length, item, choice)), HEAVIEST);
    for (int row = 0; choice > 0 && row < part.limits.length; row++) {
      weight += Math.min(HEAVIEST - weight, price(row, part.coefficient(row, item, choice)));
    }
    return weight - flows[index];
  }

  /** Whether an enumeration keeps to a row: a budget, one with a price, or the count for that. */
  boolean needs(int row) {
    boolean needed = row % 2 == 1 || wholePrices[row] > 0 || fractionalPrices[row] > 0;
    for (int other = 2; row == 0 && other < wholePrices.length; other += 2) {
      needed |= needs(other);
    }
    return needed;
  }

  /** Hands over each reduced cost, as paid with one node on the source's side and another not. */
  void forEachEdge(Edges edges) {
    Graph graph = part.graph;
    for (int index = 0; index < flows.length; index++) {
      Item item = graph.items[index];
      edges.take(item.tail(), item.head(), residuals[index]);
      edges.take(item.head(), item.tail(), flows[index]);
    }
    for (int node = 0; node < excess.length; node++) {
      edges.take(graph.source, node, Math.max(0, excess[node]));
      edges.take(node, graph.sink, Math.max(0, -excess[node]));
    }
  }

  private void readFlow(int index, Tokens in) {
    Item item = part.graph.items[index];
    long code = in.number(0, Long.MAX_VALUE, "a flow");
    flows[index] = code % 2 == 0 ? scaled(code / 2) : code / 2;
    residuals[index] = HEAVIEST - flows[index];
    for (int choice = 0; choice < part.graph.units.choiceCount; choice++) {
      if (item.allows(choice)) {
        residuals[index] = Math.min(residuals[index], reducedCost(index, choice));
      }
    }
    if (residuals[index] < 0) {
      throw in.refusal("the flow on link " + item.link() + " is above its weight");
    }
    excess[item.tail()] = addExact(excess[item.tail()], -flows[index]);
    excess[item.head()] = addExact(excess[item.head()], flows[index]);
  }

  /** The price of an amount of a row, rounded down; at most the heaviest weight. */
  private long price(int row, long amount) {
    long whole = wholePrices[row] * amount;
    if (Math.multiplyHigh(wholePrices[row], amount) != 0 || whole < 0 || whole >= HEAVIEST) {
      return HEAVIEST;
    }
    return Math.min(HEAVIEST, whole + Math.multiplyHigh(fractionalPrices[row], 2 * amount));
  }

  private long scaled(long value) {
    return shift >= 0 ? multiplyExact(value, 1L << shift) : value >> -shift;
  }

  /** Takes an edge. */
  interface Edges {
    void take(int tail, int head, long cost);
  }
}
