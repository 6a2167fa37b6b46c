package dev.chokepoint.bench.defence;

import dev.chokepoint.Problem;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * The textbook search for a defence: solve the attack, protect each of its arcs in turn, and go on
 * from there. It solves no defence twice.
 */
final class PlainSearch {
  private final Network network;
  private final Function<Network, Problem> problems;
  private final Options options;
  private final Set<BitSet> seen = new HashSet<>();
  private double leastChange = Double.POSITIVE_INFINITY;
  private double value = Double.NaN;
  private boolean stopped;

  PlainSearch(Network network, Function<Network, Problem> problems, Options options) {
    this.network = network;
    this.problems = problems;
    this.options = options;
  }

  /** The value of the best defence of so many arcs, or NaN if the options ended the search. */
  double run(int protections) {
    extend(new BitSet(), protections);
    return stopped ? Double.NaN : value;
  }

  int solves() {
    return seen.size();
  }

  private void extend(BitSet defence, int left) {
    if (stopped || !seen.add(defence)) {
      return;
    }
    Result attack = problems.apply(sparing(defence)).solve(options);
    stopped = attack.status() == Status.INTERRUPTED;
    double change = Math.abs(attack.objective() - attack.baseline());
    if (change < leastChange) {
      leastChange = change;
      value = attack.objective();
    }
    for (int arc : left > 0 ? attack.plan().arcs() : Set.<Integer>of()) {
      BitSet larger = (BitSet) defence.clone();
      larger.set(arc);
      extend(larger, left - 1);
    }
  }

  private Network sparing(BitSet defence) {
    double[] resources = new double[network.arcCount()];
    Arrays.fill(resources, 1);
    network.column("resource").ifPresent(given -> Arrays.setAll(resources, given::number));
    defence.stream().forEach(arc -> resources[arc] = Double.POSITIVE_INFINITY);
    return network.withColumn("resource", Column.of("resource", resources));
  }
}
