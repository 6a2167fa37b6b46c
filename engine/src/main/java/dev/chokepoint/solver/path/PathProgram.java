package dev.chokepoint.solver.path;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.solver.AttackVariables;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;

/**
 * Shortest-path interdiction as one mixed-integer program (Israeli and Wood 2002): the dual of the
 * traveller's problem, maximised over plans too.
 *
 * <pre>
 * maximise   d[sink]
 * subject to d[head] - d[tail] - delay · x ≤ length   for each link
 *            Σ resource · x ≤ budget,   d[source] = 0,   0 ≤ d ≤ M,   x binary
 * </pre>
 *
 * <p>M is longer than any path. A removal is a delay of M, and an optimum of M means that the plan
 * leaves no path.
 */
public final class PathProgram {
  private PathProgram() {}

  /** Builds the program. Its variables {@code x_arc7} and {@code x_node7} count from 1. */
  public static LinearProgram of(PathInstance instance) {
    Wiring wiring = instance.wiring;
    double ceiling = ceiling(instance);
    LinearProgram.Builder program = LinearProgram.builder().name("shortest-path").maximize();
    for (int node = 0; node < wiring.nodeCount(); node++) {
      program.continuous(
          "d" + (node + 1),
          0,
          node == wiring.source() ? 0 : ceiling,
          node == wiring.sink() ? 1 : 0);
    }
    int[] attacks =
        AttackVariables.add(
            program, instance.network, wiring.elements(), instance.resources, instance.budget);
    for (int link = 0; link < wiring.linkCount(); link++) {
      int element = wiring.elements()[link];
      if (instance.lengths[element] < Double.POSITIVE_INFINITY) {
        int row = program.atMost("link" + (link + 1), instance.lengths[element]);
        program.term(row, wiring.heads()[link], 1).term(row, wiring.tails()[link], -1);
        if (attacks[element] != AttackVariables.NONE) {
          program.term(row, attacks[element], -Math.min(instance.delays[element], ceiling));
        }
      }
    }
    return program.build();
  }

  /** A path leaves each node at most once, at worst by its longest link. */
  private static double ceiling(PathInstance instance) {
    Wiring wiring = instance.wiring;
    double[] longest = new double[wiring.nodeCount()];
    for (int link = 0; link < wiring.linkCount(); link++) {
      int element = wiring.elements()[link];
      double length = finite(instance.lengths[element]) + finite(instance.delays[element]);
      longest[wiring.tails()[link]] = Math.max(longest[wiring.tails()[link]], length);
    }
    return Math.ceil(Arrays.stream(longest).sum()) + 1;
  }

  private static double finite(double value) {
    return value < Double.POSITIVE_INFINITY ? value : 0;
  }
}
