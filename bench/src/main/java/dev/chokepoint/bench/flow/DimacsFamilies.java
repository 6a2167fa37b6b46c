package dev.chokepoint.bench.flow;

import dev.chokepoint.network.Network;
import java.util.Random;

/** Max-flow problems in the manner of the families of the first DIMACS implementation challenge. */
final class DimacsFamilies {
  private static final int LARGEST_CAPACITY = 10_000;

  private DimacsFamilies() {}

  /** AK (Cherkassky and Goldberg): two gadgets that need k long paths of one unit each. */
  static Network ak(int k) {
    Network.Builder builder = Network.builder();
    for (int step = 0; step < k; step++) {
      arc(builder, "a" + step, "a" + (step + 1), k - step + 1);
      arc(builder, "a" + step, "b0", 1);
      arc(builder, "b" + step, "b" + (step + 1), k + 1);
      arc(builder, "c" + step, "c" + (2 * k + 1 - step), 1);
    }
    arc(builder, "a" + k, "b0", 1);
    arc(builder, "a" + k, "b" + k, 1);
    for (int step = 0; step <= 2 * k; step++) {
      arc(builder, "c" + step, "c" + (step + 1), k);
    }
    arc(builder, "s", "a0", 1_000_000);
    arc(builder, "s", "c0", 1_000_000);
    arc(builder, "b" + k, "t", 1_000_000);
    arc(builder, "c" + (2 * k + 1), "t", 1_000_000);
    return builder.build();
  }

  /** RMF (Goldfarb and Grigoriadis): square frames of wide arcs, joined by random matchings. */
  static Network rmf(int side, int frames) {
    Random random = new Random(1);
    Network.Builder builder = Network.builder();
    int area = side * side;
    double wide = (double) LARGEST_CAPACITY * area;
    for (int first = 0; first < area * frames; first += area) {
      int[] matching = Families.permutation(area, random);
      for (int cell = 0; cell < area; cell++) {
        int node = first + cell;
        for (int step : new int[] {cell % side + 1 < side ? 1 : 0, cell + side < area ? side : 0}) {
          if (step > 0) {
            arc(builder, "n" + node, "n" + (node + step), wide);
            arc(builder, "n" + (node + step), "n" + node, wide);
          }
        }
        if (first + area < area * frames) {
          arc(builder, "n" + node, "n" + (first + area + matching[cell]), capacity(random));
        }
      }
    }
    return builder.source("n0").sink("n" + (area * frames - 1)).build();
  }

  /**
   * Washington's random level graph: each node has arcs to three random nodes of the next level.
   */
  static Network washington(int width, int levels) {
    Random random = new Random(1);
    Network.Builder builder = Network.builder();
    for (int row = 0; row < width; row++) {
      arc(builder, "s", "n" + row, 3 * LARGEST_CAPACITY);
    }
    for (int node = 0; node < width * (levels - 1); node++) {
      for (int count = 0; count < 3; count++) {
        int head = (node / width + 1) * width + random.nextInt(width);
        arc(builder, "n" + node, "n" + head, capacity(random));
      }
    }
    for (int row = 0; row < width; row++) {
      arc(builder, "n" + (width * (levels - 1) + row), "t", 3 * LARGEST_CAPACITY);
    }
    return builder.build();
  }

  private static int capacity(Random random) {
    return 1 + random.nextInt(LARGEST_CAPACITY);
  }

  private static void arc(Network.Builder builder, String from, String to, double capacity) {
    builder.arc(from, to).set("capacity", capacity);
  }
}
