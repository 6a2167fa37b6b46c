package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Bounds;
import dev.chokepoint.solver.Monitor;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best plan so far and the best bound, which are checked against each other at each change. */
final class BestPlan {
  /** A plan must be this much better, relatively, to count as better: more than flows are off. */
  private static final double BETTER = 1e-10;

  /** A limited flow is at most half of what stands in for no limit, so this share is unlimited. */
  private static final double UNLIMITED_SHARE = 0.75;

  private final CommodityInstance instance;
  private final Shipper shipper;
  private final Monitor monitor;
  private final Deadline grace;
  private final Set<IntList> tried = new HashSet<>();
  private Shipment shipment;

  /** As it was proved, and never clamped to the value. */
  private double bound;

  /**
   * Starts from a plan.
   *
   * @param grace ends the computing of a plan's flow, which may outlast the search a little
   */
  BestPlan(
      CommodityInstance instance,
      Shipper shipper,
      Shipment first,
      Monitor monitor,
      Deadline grace) {
    this.instance = instance;
    this.shipper = shipper;
    this.monitor = monitor;
    this.grace = grace;
    shipment = first;
    tried.add(IntList.of(first.plan()));
    report();
  }

  Shipment shipment() {
    return shipment;
  }

  double value() {
    return shipment.most();
  }

  /** The bound, or the value if the bound proves it. */
  double bound() {
    return bound >= proof() ? value() : bound;
  }

  /** A bound from this on proves the plan optimal. */
  double proof() {
    return Math.min(
        value() * (1 - Monitor.OPTIMALITY_TOLERANCE / 2), UNLIMITED_SHARE * instance.unlimited);
  }

  /** No capacity above this matters to a better plan. */
  double ceiling() {
    return value() > 0 ? Math.min(value(), instance.unlimited) : instance.unlimited;
  }

  /** Takes a flow that every plan leaves, the best one included. */
  void raiseBound(double proved) {
    if (proved > bound) {
      bound = proved;
      report();
    }
  }

  /** Tries the best plan for these tolls if they prove it better, or else if asked to. */
  void offer(Tolls tolls, List<Route> seeds, boolean unproved) {
    int[] plan = tolls.bestPlan(instance, ceiling(), monitor);
    if (unproved || improves(tolls.flowUnder(instance, plan))) {
      offer(plan, tolls, seeds);
    }
  }

  /** Computes the flow of a plan, if it is new and for as long as it may be better. */
  void offer(int[] plan, @Nullable Tolls proof, List<Route> seeds) {
    if (instance.affords(plan) && tried.add(IntList.of(plan))) {
      offer(shipper.ship(plan, proof, seeds, value() * (1 - BETTER), grace));
    }
  }

  /** Keeps an affordable plan if it is better. Then its own tolls suggest the next plan. */
  void offer(Shipment other) {
    if (improves(other.most())) {
      shipment = other;
      report();
      descend();
    }
  }

  /** Tries the plan that the best plan's tolls suggest. */
  void descend() {
    Tolls tolls = shipment.tolls();
    if (tolls != null && !monitor.expired()) {
      offer(tolls, shipment.routes(), false);
    }
  }

  private boolean improves(double flow) {
    return flow < value() * (1 - BETTER);
  }

  private void report() {
    Bounds.checkBelow(bound, value());
    monitor.report(value(), bound());
  }
}
