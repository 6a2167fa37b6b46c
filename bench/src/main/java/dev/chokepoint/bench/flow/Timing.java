package dev.chokepoint.bench.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Our time and the peer's, from one run.
 *
 * @param ours in milliseconds
 * @param peer in milliseconds
 */
record Timing(double ours, double peer) {
  private static final int LEAST_ROUNDS = 3;

  /** Short jobs are repeated for this long, so that the compiler and the clock settle. */
  private static final double LEAST_MILLIS = 1500;

  /** Runs both in turn, after one round to warm up, and keeps the round with the median ratio. */
  static Timing of(Runnable ours, Runnable peer) {
    List<Timing> rounds = new ArrayList<>();
    ours.run();
    double spent = 0;
    while (rounds.size() < LEAST_ROUNDS || spent < LEAST_MILLIS) {
      Timing round = new Timing(millis(ours), millis(peer));
      rounds.add(round);
      spent += round.ours + round.peer;
    }
    return median(rounds);
  }

  static Timing median(List<Timing> timings) {
    return timings.stream()
        .sorted(Comparator.comparingDouble(Timing::ratio))
        .toList()
        .get(timings.size() / 2);
  }

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  double ratio() {
    return ours / peer;
  }
}
