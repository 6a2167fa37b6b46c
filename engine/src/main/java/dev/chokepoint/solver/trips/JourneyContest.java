package dev.chokepoint.solver.trips;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.ResultTable;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.Estimator;
import dev.chokepoint.solver.demand.Game;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the models share whose follower is {@link Travellers}. Not thread-safe. */
abstract class JourneyContest implements Contest {
  /** A table of pairs has this many rows at most: enough to read, and a result stays small. */
  private static final int MOST_ROWS = 100;

  /** The digits of a compensated sum that its rounding leaves alone. */
  private static final MathContext SURE_DIGITS = new MathContext(15);

  final Journeys journeys;
  private final Network network;
  private final int threads;
  private double @Nullable [] baseline;

  JourneyContest(Network network, Journeys journeys, int threads) {
    this.network = network;
    this.journeys = journeys;
    this.threads = threads;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public double[] resources() {
    return journeys.resources;
  }

  @Override
  public Game game() {
    Travellers travellers = new Travellers(journeys, threads);
    baseline = travellers.distances();
    Estimator estimator = CutEstimator.first(journeys, baseline, threads);
    return new Game(travellers, estimator, journeys.delays, journeys.dominators(), 0);
  }

  /** The length of each pair's shortest path in the untouched network. */
  double[] baselineDistances() {
    if (baseline == null) {
      baseline = journeys.distancesUnder(new BitSet(), threads);
    }
    return baseline;
  }

  /** The same under a plan, found from nothing. */
  double[] distancesUnder(BitSet plan) {
    return plan.isEmpty() ? baselineDistances() : journeys.distancesUnder(plan, threads);
  }

  /** The sum over the pairs of their trips times a measure of their distance. */
  double weightedSum(double[] distances, DoubleUnaryOperator measure) {
    return tidy(
        IntStream.range(0, distances.length)
            .mapToDouble(
                pair -> journeys.pairs.count(pair) * measure.applyAsDouble(distances[pair]))
            .sum());
  }

  /**
   * The pairs whose measure a plan changes most: their ends, their trips, the measure before and
   * after, and the change for all their trips.
   */
  ResultTable losers(
      List<String> columns, double[] before, double[] after, DoubleUnaryOperator measure) {
    Pairs pairs = journeys.pairs;
    double[] losses = new double[before.length];
    IntArrayList changed = new IntArrayList();
    for (int pair = 0; pair < losses.length; pair++) {
      if (after[pair] > before[pair]) {
        double change = measure.applyAsDouble(after[pair]) - measure.applyAsDouble(before[pair]);
        losses[pair] = pairs.count(pair) * Math.abs(change);
        changed.add(pair);
      }
    }
    IntHeapPriorityQueue worstFirst =
        new IntHeapPriorityQueue(
            changed,
            (left, right) ->
                losses[left] == losses[right]
                    ? left - right
                    : Double.compare(losses[right], losses[left]));
    List<List<Object>> rows = new ArrayList<>();
    while (rows.size() < MOST_ROWS && !worstFirst.isEmpty()) {
      int pair = worstFirst.dequeueInt();
      rows.add(
          List.of(
              network.nodeName(pairs.origin(pair)),
              network.nodeName(pairs.destination(pair)),
              pairs.count(pair),
              tidy(measure.applyAsDouble(before[pair])),
              tidy(measure.applyAsDouble(after[pair])),
              tidy(losses[pair])));
    }
    return new ResultTable(columns, rows);
  }

  /** Drops the last digits of a finite number, so that 3 trips of 0.1 come to 0.3. */
  static double tidy(double value) {
    return new BigDecimal(value).round(SURE_DIGITS).doubleValue();
  }
}
