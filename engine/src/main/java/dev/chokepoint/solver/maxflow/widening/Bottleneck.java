package dev.chokepoint.solver.maxflow.widening;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.cover.Follower;
import dev.chokepoint.solver.cover.Route;
import dev.chokepoint.solver.cover.Scale;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The minimum cut as the follower of one who widens arcs. A cut is a route whose base is its
 * capacity and whose gains are its deviations, so the widest flow is the plan that makes the
 * cheapest route cost most. Costs are in the units of a {@link ScaledInstance}. Not thread-safe.
 */
final class Bottleneck implements Follower, Scale {
  /** Below this, doubles add units exactly. */
  private static final double MOST_WHOLE_UNITS = 0x1p50;

  /** Above the rounding of a cut's sum, and far below what is called optimal. */
  private static final double RESOLUTION = 1e-11;

  private final Wiring wiring;
  private final ScaledInstance data;
  private final MinCut cut;
  private final double[] gains;
  private final long[] capacities;

  /** The minimum cut may hold a flow that an earlier use has left. */
  Bottleneck(Wiring wiring, int elementCount, ScaledInstance data, MinCut cut) {
    this.wiring = wiring;
    this.data = data;
    this.cut = cut;
    gains = new double[elementCount];
    capacities = new long[wiring.linkCount()];
    for (int link = 0; link < capacities.length; link++) {
      gains[wiring.elements()[link]] = (double) data.deviations(OPEN)[link];
    }
  }

  @Override
  public double[] gains() {
    return gains;
  }

  @Override
  public @Nullable Route respond(BitSet plan, double enough, Deadline deadline) {
    return least(element -> plan.get(element) ? 1 : 0, deadline);
  }

  @Override
  public void suggest(double[] shares, double target, Consumer<Route> routes) {
    Route route = least(element -> shares[element], () -> false);
    if (route != null) {
      routes.accept(route);
    }
  }

  @Override
  public double above(double cost) {
    double step = (double) data.step();
    return isWhole() ? (Math.floor(cost / step) + 1) * step : Math.nextUp(cost + RESOLUTION * cost);
  }

  @Override
  public double below(double target) {
    return isWhole() ? target - (double) data.step() : Math.nextDown(target);
  }

  @Override
  public double tolerated(double cost) {
    return cost;
  }

  @Override
  public double value(double cost) {
    return data.toValue((long) cost);
  }

  /** The cost of a finite value, rounded to the nearest unit. */
  double cost(double value) {
    long top = data.ceiling() - 1;
    return top == 0 ? 0 : Math.rint(value / data.toValue(top) * (double) top);
  }

  private boolean isWhole() {
    return (double) data.ceiling() < MOST_WHOLE_UNITS;
  }

  private @Nullable Route least(IntToDoubleFunction shares, Deadline deadline) {
    long[] nominal = data.capacities(OPEN);
    long[] deviations = data.deviations(OPEN);
    int[] elements = wiring.elements();
    for (int link = 0; link < capacities.length; link++) {
      double share = shares.applyAsDouble(elements[link]);
      long extra = share == 1 ? deviations[link] : Math.round(share * (double) deviations[link]);
      capacities[link] = nominal[link] + extra;
    }
    cut.setCapacities(capacities);
    if (cut.solve(deadline) == MinCut.STOPPED) {
      return null;
    }
    IntArrayList crossing = new IntArrayList();
    long base = 0;
    for (int link = 0; link < capacities.length; link++) {
      if (cut.onSourceSide(wiring.tails()[link]) && !cut.onSourceSide(wiring.heads()[link])) {
        crossing.add(elements[link]);
        base += nominal[link];
      }
    }
    return new Route((double) base, crossing.toIntArray());
  }
}
