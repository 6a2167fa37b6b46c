package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.kernel.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The items of a subgraph that cross a cut, in ascending order. Immutable. */
public final class Cut {
  public final int[] items;
  private final int hash;
  private final @Nullable BitSet sourceSide;

  public Cut(int[] items) {
    this(items, null);
  }

  private Cut(int[] items, @Nullable BitSet sourceSide) {
    this.items = items;
    this.sourceSide = sourceSide;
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
    return new Cut(items.toIntArray(), packed(side));
  }

  /** The nodes on the source's side. Shared: must not be changed. */
  public BitSet sourceSide(Subgraph.Shape shape) {
    if (sourceSide != null) {
      return sourceSide;
    }
    BitSet barred = new BitSet();
    Arrays.stream(items).forEach(barred::set);
    Adjacency leaving = new Adjacency(shape.nodeCount, shape.tails, shape.tails.length);
    return packed(leaving.reach(shape.source, shape.heads, barred));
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
