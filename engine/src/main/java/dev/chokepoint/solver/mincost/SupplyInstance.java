package dev.chokepoint.solver.mincost;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Inputs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The checked data of a least-cost supply problem. Immutable. */
final class SupplyInstance {
  /** Keeps every sum of amounts times costs far from overflow. */
  private static final double LARGEST = 1e100;

  final Network network;

  /** By arc. */
  final double[] costs;

  final double[] capacities;

  /** By node; a demand is negative. */
  final double[] supplies;

  /** By node; 0 where there is no demand. */
  final double[] penalties;

  /** By element. */
  final double[] resources;

  /**
   * Reads and checks a network.
   *
   * @param penalty for the nodes with none of their own, or NaN
   * @param confidence α for uncertain capacities, or NaN for none
   */
  SupplyInstance(Network network, double penalty, double confidence) {
    this.network = network;
    costs = costs(network);
    capacities =
        network.column(Columns.CAPACITY).isPresent()
            ? Inputs.capacities(network, confidence)
            : Inputs.optional(network, Columns.CAPACITY, Double.POSITIVE_INFINITY);
    supplies = supplies(network);
    penalties = penalties(network, supplies, penalty);
    // Here a cost is never a resource, so its column raises no doubt.
    double absent = network.column(Columns.RESOURCE).isPresent() ? Double.NaN : 1;
    resources = Inputs.byElement(network, Columns.RESOURCE, absent, Double.POSITIVE_INFINITY);
  }

  private static double[] costs(Network network) {
    if (network.column(Columns.COST).isEmpty()) {
      throw new InputException(
          network.name()
              + ": there is no column \"cost\"; add it, name yours with --column cost=NAME, or give"
              + " --column cost=0 if only unmet demand counts");
    }
    double[] costs = Inputs.required(network, Columns.COST);
    for (int arc = 0; arc < costs.length; arc++) {
      if (costs[arc] > LARGEST && Double.isFinite(costs[arc])) {
        throw Inputs.badCell(
            network,
            Inputs.present(network, Columns.COST),
            arc,
            "is above 1e100; write inf to close the arc");
      }
    }
    return costs;
  }

  /** A table may give a node both a supply and a demand, which it then meets first. */
  private static double[] supplies(Network network) {
    Column supply =
        network
            .nodeColumn(Columns.SUPPLY)
            .orElseThrow(
                () ->
                    new InputException(
                        network.name()
                            + ": there is no node column \"supply\"; add --nodes FILE, a table of node and"
                            + " supply in which a demand is negative"));
    Optional<Column> demand =
        Columns.isLabelOf(supply.label(), Columns.SUPPLY) ? demand(network) : Optional.empty();
    double[] supplies = new double[network.nodeCount()];
    for (int node = 0; node < supplies.length; node++) {
      supplies[node] = amount(network, supply, node);
      if (demand.isPresent()) {
        supplies[node] = Decimals.sum(-amount(network, demand.get(), node), supplies[node]);
      }
      if (supplies[node] < -LARGEST) {
        throw badCell(
            network, demand.orElse(supply), node, "is a demand with no end; write at most 1e100");
      }
    }
    if (Arrays.stream(supplies).noneMatch(amount -> amount < 0)) {
      throw new InputException(
          network.name() + ": no node has a demand; write a demand as a negative supply");
    }
    return supplies;
  }

  private static Optional<Column> demand(Network network) {
    List<String> names =
        network.nodeColumnNames().stream()
            .filter(name -> Columns.isLabelOf(name, Columns.DEMAND))
            .toList();
    if (names.size() > 1) {
      throw new InputException(
          "%s: the demand could be any of the node columns \"%s\"; rename or remove all but one"
              .formatted(network.name(), String.join("\" and \"", names)));
    }
    return names.stream().findFirst().flatMap(network::nodeColumn);
  }

  private static double amount(Network network, Column column, int node) {
    double amount = column.number(node);
    if (Double.isNaN(amount) && !column.text(node).isEmpty()) {
      throw badCell(
          network, column, node, "is not a number; write one, or leave the cell empty for 0");
    }
    return Double.isNaN(amount) ? 0 : amount + 0.0; // turns -0 into 0
  }

  private static double[] penalties(Network network, double[] supplies, double common) {
    if (common > LARGEST) {
      throw new InputException("the penalty is out of range; give a --penalty of at most 1e100");
    }
    Optional<Column> own = network.nodeColumn(Columns.PENALTY);
    double[] penalties = new double[supplies.length];
    for (int node = 0; node < supplies.length; node++) {
      if (supplies[node] >= 0) {
        continue;
      }
      boolean hasOwn = own.isPresent() && !own.get().text(node).isEmpty();
      penalties[node] = hasOwn ? own.orElseThrow().number(node) + 0.0 : common;
      if (hasOwn && !(penalties[node] >= 0 && penalties[node] <= LARGEST)) {
        throw badCell(
            network, own.orElseThrow(), node, "is out of range; write a number from 0 to 1e100");
      }
      if (Double.isNaN(penalties[node])) {
        throw new InputException(
            Inputs.place(network, network.arcCount() + node)
                + ": its demand has no penalty, the cost of each unit left unmet; add --penalty"
                + " AMOUNT, or a node column penalty");
      }
    }
    return penalties;
  }

  private static InputException badCell(Network network, Column column, int node, String fault) {
    return Inputs.badCell(Inputs.place(network, network.arcCount() + node), column, node, fault);
  }
}
