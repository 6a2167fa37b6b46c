package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.column.Columns;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.knapsack.Knapsack;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.List;

/**
 * A checked multicommodity problem. Immutable; its arrays are shared and must not be changed.
 *
 * <p>Each commodity has a {@link Wiring} of its own. What they share is the <i>elements</i> of
 * {@link Inputs}: all links that stand for one element draw on its capacity together.
 */
public final class CommodityInstance {
  /** Leaves room to add up capacities and to double the sum. */
  private static final double LARGEST_CAPACITY = 1e290;

  /** The max-flow solver adds up capacities in 64 bits. */
  private static final double LARGEST_MAX_FLOW = 0x1p60;

  final Network network;
  final List<Commodity> commodities;
  final List<Wiring> wirings;

  /** Each commodity's links by the node they leave. */
  final List<Adjacency> outgoing;

  /** By element; a node's is unlimited. */
  final double[] capacities;

  final double[] resources;

  /** The resources in whole units with no common divisor, or {@link Costs#UNAFFORDABLE}. */
  final long[] costs;

  /** The budget in the units of {@link #costs}. */
  final long budget;

  /** At least twice any flow that is limited, and above 0: a stand-in for unlimited capacity. */
  final double unlimited;

  /**
   * Checks a problem.
   *
   * @param named the commodities, or none for {@link Commodity#usual}
   * @param confidence α, or NaN for none
   */
  public CommodityInstance(
      Network network, List<Commodity> named, double budget, double confidence) {
    this.network = network;
    commodities = named.isEmpty() ? Commodity.usual(network) : named;
    wirings = commodities.stream().map(commodity -> commodity.wire(network)).toList();
    outgoing =
        wirings.stream().map(w -> new Adjacency(w.nodeCount(), w.tails(), w.linkCount())).toList();
    refuseMaxFlowColumns(network);
    resources = Inputs.resources(network, Columns.RESOURCE);
    capacities = Arrays.copyOf(Inputs.capacities(network, confidence), resources.length);
    Arrays.fill(capacities, network.arcCount(), capacities.length, Double.POSITIVE_INFINITY);
    unlimited = twiceTheLimitedCapacity();

    Costs scaled = Costs.of(resources, budget);
    long divisor =
        Math.max(
            1,
            Arrays.stream(scaled.units())
                .filter(units -> units != Costs.UNAFFORDABLE)
                .reduce(0, Knapsack::gcd));
    costs =
        Arrays.stream(scaled.units())
            .map(units -> units == Costs.UNAFFORDABLE ? units : units / divisor)
            .toArray();
    this.budget = scaled.budget() / divisor;
  }

  /** The commodities, in order. */
  public List<Commodity> commodities() {
    return commodities;
  }

  /** Whether the max-flow model reads the network as the same problem. */
  public boolean isMaxFlow() {
    return commodities.size() == 1
        && unlimited < LARGEST_MAX_FLOW
        && network.columnNames().stream().noneMatch(CommodityInstance::isMaxFlowColumn);
  }

  int commodityCount() {
    return wirings.size();
  }

  int elementCount() {
    return capacities.length;
  }

  /** Whether a plan could remove the element, and could gain by it. */
  boolean isTarget(int element) {
    return costs[element] != Costs.UNAFFORDABLE && capacities[element] > 0;
  }

  boolean affords(int[] plan) {
    long left = budget;
    for (int element : plan) {
      if (costs[element] > left) {
        return false;
      }
      left -= costs[element];
    }
    return true;
  }

  private static boolean isMaxFlowColumn(String name) {
    return Columns.isResource(name) && !name.equals(Columns.RESOURCE);
  }

  /** Without this, a table that has only such resources would be solved with a resource of 1. */
  private static void refuseMaxFlowColumns(Network network) {
    for (String name : network.columnNames()) {
      if (isMaxFlowColumn(name) && network.column(Columns.RESOURCE).isEmpty()) {
        throw new InputException(
            "%s: the multicommodity model has one resource and no levels; add --column resource=%s"
                .formatted(network.name(), name));
      }
    }
  }

  private double twiceTheLimitedCapacity() {
    double sum = 0;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (Double.isFinite(capacities[arc])) {
        if (capacities[arc] > LARGEST_CAPACITY) {
          throw new InputException(
              "%s: capacity %s is too large to add up; write inf for no limit"
                  .formatted(network.place(arc), capacities[arc]));
        }
        sum += capacities[arc];
      }
    }
    return sum > 0 ? 2 * sum : 1;
  }
}
