package dev.chokepoint.generate;

import java.util.Random;

/** Random data that read well in a table, and that are the same on every Java version. */
final class Draws {
  /** The most arcs of a generated network that should fit a heap of ordinary size. */
  static final int MOST_ARCS = 5_000_000;

  private Draws() {}

  /** Spreads the seed first, since {@link Random} starts alike from neighbouring seeds. */
  static Random seeded(long seed) {
    return new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  static int whole(Random random, int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** A share in whole percent, from {@code least} to {@code most} percent. */
  static double percent(Random random, int least, int most) {
    return whole(random, least, most) / 100.0;
  }
}
