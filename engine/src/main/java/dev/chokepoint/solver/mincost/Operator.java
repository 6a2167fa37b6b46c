package dev.chokepoint.solver.mincost;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.mincost.MinCostFlow;
import dev.chokepoint.network.InputException;
import dev.chokepoint.solver.demand.Follower;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/** The follower who ships at least cost, and reroutes around each attack. Not thread-safe. */
final class Operator implements Follower {
  /** A flow is no answer if the rounding of costs could account for this share of its cost. */
  private static final double MOST_ROUNDING = 1e-6;

  private final SupplyNetwork network;
  private final double roundingError;
  private final MinCostFlow flow;

  /** By arc of the flow, hub arcs too: the true cost of one of its units. */
  private final double[] costs;

  private final DoubleArrayList earlierValues = new DoubleArrayList();
  private final MinCostFlow.Change charge = this::charge;
  private double value;

  /** Finds the cheapest flow of the untouched network. */
  Operator(SupplyNetwork network, IntegerCosts integers) {
    this.network = network;
    IntegerCosts narrowed = integers.narrowed();
    roundingError = narrowed.roundingError();
    flow = narrowed.flow(network.capacities);
    costs = Arrays.copyOf(network.costs, network.costs.length + network.penalties.length);
    System.arraycopy(network.penalties, 0, costs, flow.hubArc(0), network.penalties.length);
    for (int arc = 0; arc < costs.length; arc++) {
      costs[arc] *= network.unit;
      charge(arc, flow.flow(arc));
    }
    checkRounding();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public void attack(int[] elements) {
    earlierValues.add(value);
    flow.save();
    Adjacency links = network.links.byElement();
    for (int element : elements) {
      for (int slot = links.begin(element); slot < links.end(element); slot++) {
        flow.setCapacity(links.arc(slot), 0);
      }
    }
    flow.repair(Deadline.NONE);
    flow.changesSinceSave(charge);
  }

  @Override
  public void undo() {
    flow.restore();
    value = earlierValues.popDouble();
  }

  @Override
  public double valueWith(int element) {
    attack(new int[] {element});
    double attacked = value;
    undo();
    return attacked;
  }

  /**
   * Refuses the present flow if the costs that chose it were too coarse to tell it from a cheaper
   * one. A flow that costs nothing is the cheapest anyway.
   */
  void checkRounding() {
    double units = 0;
    for (int arc = 0; arc < costs.length; arc++) {
      units += flow.flow(arc);
    }
    if (value > 0 && roundingError * network.unit * units > MOST_ROUNDING * value) {
      throw new InputException(
          network.instance.network.name()
              + ": the largest costs are so far above the others that the cheapest flow cannot be"
              + " told; write inf for the cost of an arc that is closed, or lower the largest costs"
              + " or --penalty");
    }
  }

  /** The units on a link. */
  long shipped(int link) {
    return flow.flow(link);
  }

  /** The units that a node of the links lacks. */
  long unmet(int node) {
    return network.supplies[node] < 0 ? flow.flow(flow.hubArc(node)) : 0;
  }

  private void charge(int arc, long units) {
    value += costs[arc] * units;
  }
}
