package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.kernel.graph.Cuts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The items of a subgraph that cross a cut, in ascending order. Immutable. */
public final class Cut {
  public final int[] items;
  private final int hash;

  /** Found when first needed, unless it was given. Threads that race find the same. */
  private volatile @Nullable BitSet sourceSide;

  public Cut(int[] items) {
    this(items, null);
  }

  private Cut(int[] items, @Nullable BitSet sourceSide) {
    this.items = items;
    this.sourceSide = sourceSide;
    hash = Arrays.hashCode(items);
  }

  static Cut around(Subgraph.Shape shape, IntPredicate sourceSide) {
    boolean[] sides = Cuts.sides(shape.nodeCount, sourceSide);
    return new Cut(Cuts.crossing(sides, shape.tails, shape.heads), packed(sides));
  }

  /** The nodes on the source's side. Shared: must not be changed. */
  public BitSet sourceSide(Subgraph.Shape shape) {
    BitSet known = sourceSide;
    if (known == null) {
      BitSet barred = new BitSet();
      for (int item : items) {
        barred.set(item);
      }
      known = packed(shape.leaving().reach(shape.source, shape.heads, barred));
      sourceSide = known;
    }
    return known;
  }

  private static BitSet packed(boolean[] bits) {
    long[] words = new long[bits.length / Long.SIZE + 1];
    for (int index = 0; index < bits.length; index++) {
      words[index / Long.SIZE] |= (bits[index] ? 1L : 0L) << index;
    }
    return BitSet.valueOf(words);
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
