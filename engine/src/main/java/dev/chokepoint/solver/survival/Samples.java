package dev.chokepoint.solver.survival;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.chance.Chances;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Prices plans on random scenarios. All plans see the same draws, so their differences are far more
 * precise than their scores.
 *
 * <p>The number of samples follows from the work that the first ones take, counted in arcs looked
 * at, so it is the same on every machine. A deadline cuts it short. Not thread-safe.
 */
final class Samples implements Pricing {
  /** The arcs looked at to price one plan; a search prices hundreds. */
  private static final long PRICING_WORK = 4_000_000;

  /** The limits on its draws: fewer would rank arcs by chance, and more seldom change the ranks. */
  private static final int FEWEST_PRICED = 16;

  private static final int MOST_PRICED = 4096;

  /** The estimate is made once and is reported, so it gets ten times the work. */
  private static final long ESTIMATE_WORK = 40_000_000;

  /** The draws from which the work of one draw is judged. */
  private static final int PILOT = 16;

  /** The limits on the estimate's draws. The normal interval needs a few hundred. */
  private static final int FEWEST_ESTIMATED = 200;

  private static final int MOST_ESTIMATED = 200_000;

  /** For a confidence of 95%. */
  private static final double NORMAL_QUANTILE = 1.96;

  /** A pass over this many links counts as one arc looked at, since it needs no draw or heap. */
  private static final int LINKS_PER_LOOK = 8;

  private final Roads roads;
  private final SurvivalInstance instance;
  private final Wiring wiring;
  private final long pricingSeed;
  private final long freshSeed;
  private final Deadline deadline;
  private int priced;
  private long work;

  Samples(Roads roads, long seed, Deadline deadline) {
    this.roads = roads;
    this.deadline = deadline;
    instance = roads.instance;
    wiring = instance.wiring;
    SplittableRandom random = new SplittableRandom(seed);
    pricingSeed = random.nextLong();
    freshSeed = random.nextLong();
  }

  @Override
  public double score(BitSet plan) {
    int count = pricedCount();
    double sum = 0;
    int drawn = 0;
    do {
      sum += instance.cost(roads.distance(scenario(plan, pricingSeed + drawn++)));
    } while (drawn < count && !deadline.expired());
    return instance.sign * sum / drawn;
  }

  @Override
  public double[] effects(BitSet plan) {
    int count = pricedCount();
    double[] effects = new double[instance.lengths.length];
    int drawn = 0;
    do {
      addSavings(scenario(plan, pricingSeed + drawn++), effects);
    } while (drawn < count && !deadline.expired());
    for (int arc = 0; arc < effects.length; arc++) {
      effects[arc] *= Math.abs(instance.chances.before(arc) - instance.chances.after(arc)) / drawn;
    }
    return effects;
  }

  /**
   * Estimates a plan's cost from draws that no pricing has seen.
   *
   * <p>The variance counts two more draws in which only the sure arcs are passable. Otherwise a
   * rare, expensive failure that the sample happens to lack would leave the interval too narrow.
   */
  Expectation estimate(BitSet plan, Deadline limit) {
    long start = work;
    long count = MOST_ESTIMATED;
    double mean = 0;
    double squares = 0;
    long cut = 0;
    long drawn = 0;
    while (drawn < count && (drawn < 2 || !limit.expired())) {
      double distance = roads.distance(scenario(plan, freshSeed + drawn++));
      double deviation = instance.cost(distance) - mean;
      mean += deviation / (double) drawn;
      squares += deviation * (instance.cost(distance) - mean);
      cut += distance == Double.POSITIVE_INFINITY ? 1 : 0;
      if (drawn == PILOT) {
        count = affordable(ESTIMATE_WORK, work - start, FEWEST_ESTIMATED, MOST_ESTIMATED);
      }
    }
    double unseen = instance.cost(roads.sureDistance) - mean;
    double variance = (squares + 2 * unseen * unseen) / (double) (drawn - 1);
    double margin = NORMAL_QUANTILE * Math.sqrt(variance / (double) drawn);
    return new Expectation(mean, (double) cut / (double) drawn, margin, drawn);
  }

  private int pricedCount() {
    if (priced == 0) {
      long start = work;
      double[] ignored = new double[instance.lengths.length];
      for (int drawn = 0; drawn < PILOT && !deadline.expired(); drawn++) {
        addSavings(scenario(new BitSet(), pricingSeed + drawn), ignored);
      }
      priced = affordable(PRICING_WORK, work - start, FEWEST_PRICED, MOST_PRICED);
    }
    return priced;
  }

  private static int affordable(long allowed, long pilotWork, int fewest, int most) {
    return (int) Math.max(fewest, Math.min(most, allowed * PILOT / Math.max(1, pilotWork)));
  }

  private IntPredicate scenario(BitSet plan, long seed) {
    return arc -> {
      work++;
      return Chances.happens(seed, arc, instance.chances.under(plan, arc));
    };
  }

  /** Adds for each arc what the traveller saves in a scenario if that arc is passable. */
  private void addSavings(IntPredicate passable, double[] savings) {
    double distance = roads.distance(passable);
    double cost = instance.cost(distance);
    roads.backward.search(
        wiring.sink(), wiring.source(), roads.lengths(passable), roads.fromSource);
    for (int link = roads.links.nextSetBit(0); link >= 0; link = roads.links.nextSetBit(link + 1)) {
      int arc = wiring.elements()[link];
      double through =
          roads.forward.reached(wiring.tails()[link])
              + instance.lengths[arc]
              + roads.backward.reached(wiring.heads()[link]);
      if (through < distance && !passable.test(arc)) {
        savings[arc] += cost - instance.cost(through);
      }
    }
    work += roads.links.cardinality() / LINKS_PER_LOOK;
    int[] path = Double.isFinite(distance) ? roads.forward.pathTo(wiring.sink()) : new int[0];
    for (int link : path) {
      int arc = wiring.elements()[link];
      if (roads.isWorthActingOn(arc) && !deadline.expired()) {
        savings[arc] +=
            instance.cost(roads.distance(other -> other != arc && passable.test(other))) - cost;
      }
    }
  }
}
