package dev.chokepoint.certificate;

import static java.lang.Math.addExact;

import java.util.ArrayList;
import java.util.List;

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
  static final long HEAVIEST = 1L << 62;

  final Part part;
  final Graph graph;

  // By item: its flow, and the weight of its lightest choice. The next flow overwrites both.
  final long[] flows;
  final long[] weights;

  /** By inner node, what flows in less what flows out. */
  final long[] excess;

  private final int shift;
  private final List<Price> prices = new ArrayList<>();

  /** The flow into the sink, less all deficits and the price of all limits. */
  private long net;

  /** Reads and checks a flow, and raises the part's bound. */
  Flow(Part part, long[] flows, long[] weights, Tokens in) {
    this.part = part;
    this.flows = flows;
    this.weights = weights;
    graph = part.graph;
    shift = (int) in.number(-62, 62, "the shift");
    for (int row = 0; row < part.limits.length; row++) {
      long whole = in.number(0, HEAVIEST, "a multiplier");
      long fraction = in.number(0, Long.MAX_VALUE, "a multiplier's fraction");
      if (whole > 0 || fraction > 0) {
        Price price = new Price(row, whole, fraction, HEAVIEST / Math.max(1, whole));
        long ofLimit = price.times(Math.max(0, part.limits[row]));
        in.require(ofLimit < HEAVIEST, "the price of a limit overflows");
        net = addExact(net, -ofLimit);
        prices.add(price);
      }
    }
    excess = new long[graph.nodeCount];
    for (int item = 0; item < graph.size; item++) {
      long code = in.number(0, Long.MAX_VALUE, "a flow");
      long flow = code % 2 == 0 ? scaled(code / 2) : code / 2;
      weights[item] = lightest(item);
      if (flow > weights[item]) {
        throw in.refusal("the flow on link " + graph.links[item] + " is above its weight");
      }
      flows[item] = flow;
      excess[graph.tails[item]] = addExact(excess[graph.tails[item]], -flow);
      excess[graph.heads[item]] = addExact(excess[graph.heads[item]], flow);
    }
    net = addExact(net, excess[graph.sink]);
    excess[graph.source] = 0;
    excess[graph.sink] = 0;
    for (long amount : excess) {
      net = addExact(net, Math.min(0, amount));
    }
    long proved = Math.max(0, net);
    if (proved > scaled(graph.units.ceiling)) {
      part.raise(graph.units.ceiling);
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

  private long lightest(int item) {
    long lightest = HEAVIEST;
    for (int choice = 0; choice < graph.units.choiceCount; choice++) {
      if (graph.allows(item, choice)) {
        lightest = weight(graph.links[item], choice, lightest);
      }
    }
    return lightest;
  }

  /** The weight of a choice, cut off at a limit. */
  long weight(int link, int choice, long most) {
    long weight = Math.min(most, scaled(part.cost(Units.VALUE, link, choice)));
    for (int index = 0; choice > 0 && weight < most && index < prices.size(); index++) {
      Price price = prices.get(index);
      weight += Math.min(most - weight, price.times(part.coefficient(price.row, link, choice)));
    }
    return weight;
  }

  /** Whether an enumeration keeps to a row: a budget, one with a price, or the count for that. */
  boolean needs(int row) {
    return row % 2 == 1
        || prices.stream().anyMatch(price -> price.row == row || (row == 0 && price.row % 2 == 0));
  }

  private long scaled(long value) {
    if (shift > 0 && value > Long.MAX_VALUE >> shift) {
      throw new ArithmeticException("a weight overflows");
    }
    return shift >= 0 ? value << shift : value >> -shift;
  }

  /** A row's price: an integer and a fraction of 2⁶³. Above {@code most}, an amount is heaviest. */
  private record Price(int row, long whole, long fraction, long most) {
    /** The price of an amount, rounded down. */
    long times(long amount) {
      return amount > most ? HEAVIEST : whole * amount + Math.multiplyHigh(fraction, 2 * amount);
    }
  }
}
