package dev.chokepoint.kernel.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/** The arcs that leave a set of nodes. */
public final class Cuts {
  private Cuts() {}

  /** For each node, whether it is in the set. */
  public static boolean[] sides(int nodeCount, IntPredicate inside) {
    boolean[] sides = new boolean[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      sides[node] = inside.test(node);
    }
    return sides;
  }

  /** The arcs from a node inside to one outside, in ascending order. */
  public static int[] crossing(boolean[] inside, int[] tails, int[] heads) {
    IntArrayList arcs = new IntArrayList();
    for (int arc = 0; arc < tails.length; arc++) {
      if (inside[tails[arc]] && !inside[heads[arc]]) {
        arcs.add(arc);
      }
    }
    return arcs.toIntArray();
  }
}
