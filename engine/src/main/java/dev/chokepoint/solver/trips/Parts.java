package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.solver.cover.Choices;
import dev.chokepoint.solver.demand.LinearBound;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pairs, gathered into the parts that each get cuts of their own. More parts need fewer rounds
 * of cuts but a larger linear program. Not thread-safe.
 */
final class Parts {
  /** A plan of many attacks needs many cuts to describe, which parts of one pair supply fastest. */
  private static final int PAIRS_PER_ATTACK = 20;

  /** A larger program takes longer to solve than the rounds that it saves. */
  private static final int MOST_PAIRS = 2000;

  /** The cut of a batch holds most elements, so each one makes the program denser. */
  private static final int MOST_BATCHES = 32;

  private final Journeys journeys;
  private final Workers<ChainCuts> workers;

  /** The worth of a trip of each pair if everything is attacked. */
  private final double[] pairCeilings;

  /** Whether each pair is a part. If not, each batch of trees is. */
  private final boolean byPair;

  private final int batchCount;

  /** By part: the worth with no attack, and with all. */
  final double[] floors;

  final double[] ceilings;

  /** Takes the length of each pair's shortest path in the untouched network. */
  Parts(Journeys journeys, double[] distances, int threads, Choices choices) {
    this.journeys = journeys;
    workers = new Workers<>(threads, journeys.work(), () -> new ChainCuts(journeys));
    Pairs pairs = journeys.pairs;
    byPair = pairs.size() <= Math.min(MOST_PAIRS, PAIRS_PER_ATTACK * attacks(choices));
    batchCount = byPair ? pairs.treeCount() : Math.min(MOST_BATCHES, pairs.treeCount());
    pairCeilings = journeys.distancesUnder(journeys.attackable(), threads);
    Arrays.setAll(pairCeilings, pair -> journeys.valuation.of(pairCeilings[pair]));
    floors = new double[byPair ? pairs.size() : batchCount];
    ceilings = new double[floors.length];
    for (int batch = 0; batch < batchCount; batch++) {
      int end = pairs.firstPair(firstTree(batch + 1));
      for (int pair = pairs.firstPair(firstTree(batch)); pair < end; pair++) {
        floors[byPair ? pair : batch] += pairs.count(pair) * journeys.valuation.of(distances[pair]);
        ceilings[byPair ? pair : batch] += pairs.count(pair) * pairCeilings[pair];
      }
    }
  }

  /** The worth of the trips that are in no part. */
  double constant() {
    return journeys.localWorth();
  }

  /** The bound from attacking everything. */
  LinearBound ceiling(Choices choices) {
    return new LinearBound(
        constant() + Arrays.stream(ceilings).sum(), new double[elementCount()], choices);
  }

  int elementCount() {
    return journeys.delays.length;
  }

  int count() {
    return floors.length;
  }

  /** The lowest cut that is found for each part at a fractional plan, or null if stopped. */
  Cut @Nullable [] cuts(Choices choices, double[] shares, Deadline deadline) {
    Tolls plan = new Tolls(journeys, choices, shares);
    Cut[] cuts = new Cut[count()];
    Pairs pairs = journeys.pairs;
    workers.forEach(
        batchCount,
        (chains, batch) -> {
          for (int tree = firstTree(batch);
              tree < firstTree(batch + 1) && !deadline.expired();
              tree++) {
            chains.visit(tree, plan);
            for (int pair = pairs.firstPair(tree); pair < pairs.firstPair(tree + 1); pair++) {
              chains.add(pair, pairCeilings[pair]);
              if (byPair) {
                cuts[pair] = chains.finish(pair);
              }
            }
          }
          if (!byPair) {
            cuts[batch] = chains.finish(batch);
          }
        });
    return deadline.expired() ? null : cuts;
  }

  /** How many open elements of average cost the budget pays for. */
  private double attacks(Choices choices) {
    return choices.budgetLeft()
        / IntStream.range(0, elementCount())
            .filter(choices::isOpen)
            .mapToLong(choices::cost)
            .asDoubleStream()
            .average()
            .orElse(1);
  }

  private int firstTree(int batch) {
    return (int) ((long) batch * journeys.pairs.treeCount() / batchCount);
  }
}
