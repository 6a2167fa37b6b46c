package dev.chokepoint.solver.mincost;

import dev.chokepoint.kernel.path.Dijkstra;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.demand.Dominators;
import dev.chokepoint.solver.demand.Links;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;

/**
 * An instance on its links, with amounts in integer units. A node that can be attacked has its
 * supply before its link and its demand behind it, so it loses both. Immutable; the arrays are
 * shared and must not be changed.
 */
final class SupplyNetwork {
  /** The total demand has this many digits in units, which a double still holds exactly. */
  private static final int DIGITS = 15;

  final SupplyInstance instance;
  final Links links;

  /** By link. */
  final double[] costs;

  final long[] capacities;

  /** By node of the links; a demand is negative. */
  final long[] supplies;

  final double[] penalties;

  /** The units of an amount of 1 are 10 to the power of this. */
  final int places;

  /** The amount that one unit stands for. */
  final double unit;

  /** Every amount of the input is a multiple of this; or 0 if some had to be rounded. */
  final double amountStep;

  /** By node of the links: the least that a unit costs to bring there; possibly infinite. */
  final double[] leastPrices;

  /** By node of the links: the most that a unit there can save; possibly minus infinity. */
  final double[] highestPrices;

  SupplyNetwork(SupplyInstance instance) {
    this.instance = instance;
    Network network = instance.network;
    links =
        Links.of(
            network,
            instance.resources,
            arc -> instance.capacities[arc] > 0 && Double.isFinite(instance.costs[arc]));
    costs = links.byLink(instance.costs, 0);
    double total = -Arrays.stream(instance.supplies).filter(supply -> supply < 0).sum();
    places = DIGITS - Decimals.wholeDigits(total);
    unit = Decimals.value(1, places);
    double[] amounts =
        DoubleStream.concat(
                Arrays.stream(instance.capacities), Arrays.stream(instance.supplies).map(Math::abs))
            .toArray();
    int written = Decimals.places(amounts, total, places);
    amountStep = written < places ? Decimals.value(1, written) : 0;
    supplies = new long[links.nodeCount()];
    penalties = new double[supplies.length];
    long totalUnits = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      if (instance.supplies[node] < 0) {
        supplies[terminal(node)] = -units(-instance.supplies[node]);
        penalties[terminal(node)] = instance.penalties[node];
        totalUnits -= supplies[terminal(node)];
      }
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      if (instance.supplies[node] > 0) {
        supplies[terminal(node)] =
            instance.supplies[node] < total ? units(instance.supplies[node]) : totalUnits;
      }
    }
    double[] limits = links.byLink(instance.capacities, Double.POSITIVE_INFINITY);
    capacities = new long[limits.length];
    for (int link = 0; link < limits.length; link++) {
      capacities[link] = limits[link] < total ? units(limits[link]) : totalUnits;
    }
    leastPrices = distances(links.tails(), links.heads(), true);
    highestPrices = distances(links.heads(), links.tails(), false);
    Arrays.setAll(highestPrices, node -> -highestPrices[node]);
  }

  /** The node of the links that has the supply or the demand of one of the network's nodes. */
  int terminal(int node) {
    boolean sends = instance.supplies[node] > 0;
    return sends == instance.network.allowsThrough(node) ? node : links.exit(node);
  }

  /**
   * The most that the operator loses for each unit on a link that is removed. The unit can always
   * stay unshipped, which costs its penalty and saves its whole route.
   */
  double loss(int link) {
    double gained = highestPrices[links.heads()[link]] - leastPrices[links.tails()[link]];
    return Math.max(0, gained - costs[link]);
  }

  /** By element: infinite if an attack is allowed and could matter, and else 0. */
  double[] strengths() {
    double[] strengths = new double[links.elementCount()];
    for (int link = 0; link < costs.length; link++) {
      int element = links.elements()[link];
      if (loss(link) > 0 && Double.isFinite(instance.resources[element])) {
        strengths[element] = Double.POSITIVE_INFINITY;
      }
    }
    return strengths;
  }

  int[] dominators() {
    BitSet starts = new BitSet();
    BitSet ends = new BitSet();
    for (int node = 0; node < supplies.length; node++) {
      starts.set(node, supplies[node] > 0);
      ends.set(node, supplies[node] < 0);
    }
    return Dominators.of(links, starts, ends, strengths(), instance.resources);
  }

  private long units(double amount) {
    return Math.round(amount / unit);
  }

  /** Distances from one more node that leads to each supply, or to each demand less its penalty. */
  private double[] distances(int[] from, int[] to, boolean fromSupplies) {
    int start = supplies.length;
    int[] tails = Arrays.copyOf(from, from.length + start);
    int[] heads = Arrays.copyOf(to, tails.length);
    double[] lengths = Arrays.copyOf(costs, tails.length);
    for (int node = 0; node < start; node++) {
      boolean isEnd = fromSupplies ? supplies[node] > 0 : supplies[node] < 0;
      tails[from.length + node] = start;
      heads[from.length + node] = node;
      lengths[from.length + node] = isEnd ? -penalties[node] : Double.POSITIVE_INFINITY;
    }
    return new Dijkstra(start + 1, tails, heads).distances(start, link -> lengths[link]);
  }
}
