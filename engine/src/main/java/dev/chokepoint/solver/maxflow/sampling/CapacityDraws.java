package dev.chokepoint.solver.maxflow.sampling;

import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.maxflow.LayerCut;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Capacities that are uniform within their deviations, in whole units. Immutable.
 *
 * <p>The unit is the finest power of ten at which no sum overflows. A draw below 0 counts as 0, and
 * draws are cut off at a ceiling above every finite flow.
 */
final class CapacityDraws {
  /** Up to here a double holds units exactly, with room for the error of scaling a decimal. */
  private static final double MOST_UNITS = 0x1p50;

  private static final double MOST_UNITS_IN_ALL = 0x1p60;
  private static final int MOST_PLACES = 280;

  /** A number of this many units has nine good digits. */
  private static final long AMPLE_UNITS = 1L << 30;

  private final MaxFlowInstance instance;
  private final boolean wholeDraws;
  private final boolean resolvesAllData;
  private final int[] elements;
  private final int places;
  private final long ceiling;

  /** The units between one possible draw and the next. */
  private final double step;

  private final double[] lowest;
  private final double[] possibleDraws;

  CapacityDraws(MaxFlowInstance instance, boolean wholeDraws) {
    this(instance, wholeDraws, 1.5 * largestFiniteFlow(instance));
  }

  private CapacityDraws(MaxFlowInstance instance, boolean wholeDraws, double limit) {
    this.instance = instance;
    this.wholeDraws = wholeDraws;
    elements = instance.wiring().elements();
    double[] capacities = instance.capacities();
    double[] deviations = instance.deviations();
    double total = limit;
    for (int link = 0; link < capacities.length; link++) {
      total += Math.min(capacities[link] + deviations[link], limit);
    }
    double finest = Math.log10(Math.min(MOST_UNITS / limit, MOST_UNITS_IN_ALL / total));
    places = (int) Math.min(MOST_PLACES, Math.floor(finest));
    double one = Math.pow(10, places);
    ceiling = (long) (limit * one) + 1;
    resolvesAllData =
        places == MOST_PLACES || (areAmple(capacities, one) && areAmple(deviations, one));
    boolean whole = wholeDraws && Draws.areWhole(capacities) && Draws.areWhole(deviations);
    step = whole ? Math.max(1, one) : 1;
    lowest = new double[capacities.length];
    possibleDraws = new double[capacities.length];
    for (int link = 0; link < capacities.length; link++) {
      double deviation = Math.rint(deviations[link] * one);
      lowest[link] = Math.rint(capacities[link] * one) - deviation;
      possibleDraws[link] = Math.rint(2 * deviation / step) + 1;
    }
  }

  /** A link's capacity in the seed's draw, of which it keeps a share. */
  long draw(int link, long seed, double share) {
    double uniform = Draws.uniform(seed, elements[link]);
    return kept(lowest[link] + step * Math.floor(uniform * possibleDraws[link]), share);
  }

  /** A link's least capacity in any draw, of which it keeps a share. */
  long least(int link, double share) {
    return kept(lowest[link], share);
  }

  private long kept(double units, double share) {
    // Of an unlimited link a share of 0 is NaN, which the cast turns into 0.
    return Math.max(0, Math.min(ceiling, (long) Math.rint(share * units)));
  }

  /** Whether a flow is so far below the ceiling that rounding to units shows in it. */
  boolean isTooCoarseFor(long flow) {
    return flow < AMPLE_UNITS && !resolvesAllData;
  }

  /** The same draws in finer units, for the flows that these are too coarse for. */
  CapacityDraws finer() {
    return new CapacityDraws(instance, wholeDraws, Decimals.value(4 * AMPLE_UNITS, places));
  }

  /** A flow in the user's numbers. */
  double toValue(long units) {
    return units >= ceiling ? Double.POSITIVE_INFINITY : Decimals.value(units, places);
  }

  private static boolean areAmple(double[] values, double one) {
    return Arrays.stream(values).allMatch(value -> value == 0 || value * one >= AMPLE_UNITS);
  }

  /** The most that some cut can carry, or else all limited links together. */
  private static double largestFiniteFlow(MaxFlowInstance instance) {
    double[] most = new double[instance.capacities().length];
    Arrays.setAll(most, link -> instance.capacities()[link] + instance.deviations()[link]);
    Solution layer = LayerCut.of(instance);
    int[] cut = IntStream.range(0, layer.size()).map(layer::link).toArray();
    double value = IntStream.of(cut).mapToDouble(link -> most[link]).sum();
    return Double.isFinite(value) ? value : Arrays.stream(most).filter(Double::isFinite).sum();
  }
}
