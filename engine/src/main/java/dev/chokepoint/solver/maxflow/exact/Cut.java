package dev.chokepoint.solver.maxflow.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The items of a subgraph that cross a cut, in ascending order. Immutable. */
final class Cut {
  final int[] items;
  private final int hash;

  Cut(int[] items) {
    this.items = items;
    hash = Arrays.hashCode(items);
  }

  static Cut around(Subgraph.Shape shape, IntPredicate sourceSide) {
    boolean[] side = new boolean[shape.nodeCount];
    for (int node = 0; node < side.length; node++) {
      side[node] = sourceSide.test(node);
    }
    IntArrayList items = new IntArrayList();
    for (int item = 0; item < shape.tails.length; item++) {
      if (side[shape.tails[item]] && !side[shape.heads[item]]) {
        items.add(item);
      }
    }
    return new Cut(items.toIntArray());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cut cut && hash == cut.hash && Arrays.equals(items, cut.items);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
