package dev.chokepoint.solver.maxflow.sampling;

import java.util.Arrays;

/**
 * Random numbers that follow from a seed and an index alone, so that two plans meet the same data
 * whichever numbers they ask for, and in whatever order.
 */
final class Draws {
  private Draws() {}

  /** The number in [0, 1) at this index of the seed's SplitMix64 sequence. */
  static double uniform(long seed, long index) {
    long bits = seed + (index + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
  }

  /** Whether every finite value is a whole number. */
  static boolean areWhole(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }
}
