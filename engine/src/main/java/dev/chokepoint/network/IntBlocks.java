package dev.chokepoint.network;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of ints that grows by blocks and is copied once, at the end. A growing array would be
 * copied again and again, each time into memory that the system has to hand out afresh.
 */
final class IntBlocks {
  private static final int FIRST_BLOCK = 32;

  /** With its header it fills a megabyte: large enough that G1 leaves it where it is. */
  private static final int LARGEST_BLOCK = (1 << 18) - 4;

  private final List<int[]> full = new ArrayList<>();
  private int[] block = new int[FIRST_BLOCK];
  private int used;

  void add(int value) {
    if (used == block.length) {
      full.add(block);
      block = new int[Math.min(2 * used, LARGEST_BLOCK)];
      used = 0;
    }
    block[used++] = value;
  }

  /** Returns the values, of which there are {@code size}, and lets go of the blocks. */
  int[] drain(int size) {
    int[] values = new int[size];
    int filled = 0;
    for (int[] earlier : full) {
      System.arraycopy(earlier, 0, values, filled, earlier.length);
      filled += earlier.length;
    }
    System.arraycopy(block, 0, values, filled, used);
    full.clear();
    return values;
  }
}
