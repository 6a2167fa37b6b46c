package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Monitor;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The best plan so far, and the best bound. */
final class Incumbent {
  /** A plan must be this much better, relatively, to count as better. */
  private static final double BETTER = 1e-11;

  private final CommodityInstance instance;
  private final Monitor monitor;
  private final Deadline grace;
  private final Set<IntList> tried = new HashSet<>();
  private Shipment best;
  private double bound;

  /**
   * Starts from a plan.
   *
   * @param grace ends the computing of a plan's flow, which may outlast the search a little
   */
  Incumbent(CommodityInstance instance, Shipment first, Monitor monitor, Deadline grace) {
    this.instance = instance;
    this.monitor = monitor;
    this.grace = grace;
    best = first;
    tried.add(IntList.of(first.plan()));
    monitor.report(value(), bound);
  }

  Shipment best() {
    return best;
  }

  double value() {
    return best.most();
  }

  double bound() {
    return Math.min(bound, value());
  }

  /** No capacity above this matters to a better plan. */
  double ceiling() {
    return value() > 0 ? Math.min(value(), instance.unlimited) : instance.unlimited;
  }

  void raiseBound(double proved) {
    if (proved > bound) {
      bound = proved;
      monitor.report(value(), bound());
    }
  }

  /** Tries the best plan for these tolls if they prove it better, or else if asked to. */
  void offer(Tolls tolls, List<Route> seeds, boolean unproved) {
    int[] plan = tolls.bestPlan(instance, ceiling(), monitor);
    if (unproved || improves(tolls.flowUnder(instance, plan))) {
      offer(plan, tolls, seeds);
    }
  }

  /** Computes the flow of a new plan. If it is better, its own tolls suggest the next plan. */
  void offer(int[] plan, @Nullable Tolls proof, List<Route> seeds) {
    if (instance.affords(plan) && tried.add(IntList.of(plan))) {
      Shipment shipment = Shipment.under(instance, plan, proof, seeds, grace);
      if (improves(shipment.most())) {
        best = shipment;
        monitor.report(value(), bound());
        descend();
      }
    }
  }

  /** Tries the plan that the best plan's tolls suggest. */
  void descend() {
    Tolls tolls = best.tolls();
    if (tolls != null && !monitor.expired()) {
      offer(tolls, best.routes(), false);
    }
  }

  private boolean improves(double flow) {
    return flow < value() * (1 - BETTER);
  }
}
