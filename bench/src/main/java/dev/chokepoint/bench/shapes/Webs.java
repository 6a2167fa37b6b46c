package dev.chokepoint.bench.shapes;

import static dev.chokepoint.bench.shapes.Sketch.UNLIMITED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Irregular networks: roads, supply chains, hubs, trees and islands. */
final class Webs {
  private static final int[] LANES = {1, 1, 1, 2, 2, 3, 4};
  private static final int[] LANE_CAPACITIES = {600, 900, 1800};
  private static final int NEIGHBOURS = 6;
  private static final int LAYERS = 8;

  /** Suppliers, plants, depots and shops, in twentieths of all sites. */
  private static final int[] TIER_SHARES = {4, 2, 3, 11};

  private static final int FEEDER_NODES = 100;
  private static final int ISLAND_WIDTH = 3;
  private static final int ISLAND_LAYERS = 4;

  private Webs() {}

  /** Points joined to their nearest six by roads of one to four lanes; a lane takes one unit. */
  static void towns(Sketch sketch, int size) {
    double[] east = IntStream.range(0, size).mapToDouble(unused -> sketch.share()).toArray();
    double[] north = IntStream.range(0, size).mapToDouble(unused -> sketch.share()).toArray();
    SortedSet<Long> pairs = new TreeSet<>();
    for (int node = 0; node < size; node++) {
      for (int other : nearest(east, north, node)) {
        pairs.add((long) Math.min(node, other) * size + Math.max(node, other));
      }
    }
    for (long pair : pairs) {
      int lanes = LANES[sketch.integer(0, LANES.length - 1)];
      sketch.road(pair / size, pair % size, lanes * LANE_CAPACITIES[sketch.integer(0, 2)], lanes);
    }
    for (int node = 0; node < size; node++) {
      if (east[node] < 0.1) {
        sketch.safeArc("s", node, UNLIMITED);
      } else if (east[node] > 0.9) {
        sketch.safeArc(node, "t", UNLIMITED);
      }
    }
  }

  /** Looks only within a square that holds about a hundred points. */
  private static int[] nearest(double[] east, double[] north, int node) {
    double reach = 5 / Math.sqrt(east.length);
    return IntStream.range(0, east.length)
        .filter(other -> Math.abs(east[other] - east[node]) < reach && other != node)
        .filter(other -> Math.abs(north[other] - north[node]) < reach)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                other -> square(east[other] - east[node]) + square(north[other] - north[node])))
        .limit(NEIGHBOURS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double square(double value) {
    return value * value;
  }

  /** Four tiers of sites. Sites are large and expensive to attack, lanes small and cheap. */
  static void supply(Sketch sketch, int size) {
    int[] counts =
        Arrays.stream(TIER_SHARES).map(share -> Math.max(2, size * share / 20)).toArray();
    int shops = counts.length - 1;
    for (int tier = 0; tier <= shops; tier++) {
      for (int site = 0; site < counts[tier]; site++) {
        String name = tier + "." + site;
        int width = sketch.integer(60, 140) * counts[shops] / counts[tier];
        if (tier == 0) {
          sketch.arc("s", name, width, sketch.integer(4, 12));
          continue;
        }
        for (int origin : sketch.some(4, counts[tier - 1])) {
          int capacity = width * sketch.integer(30, 90) / 100;
          sketch.arc((tier - 1) + "." + origin, name + "in", capacity, sketch.integer(1, 5));
        }
        if (tier == shops) {
          sketch.safeArc(name + "in", "t", width);
        } else {
          sketch.arc(name + "in", name, width + (width >> 1), sketch.integer(8, 24));
        }
      }
    }
  }

  /** Preferential attachment, as in airlines and the internet, with scattered sources and sinks. */
  static void hubs(Sketch sketch, int size) {
    IntList ends = IntArrayList.of(0, 1, 2);
    for (int node = ends.size(); node < size; node++) {
      int[] others =
          Arrays.stream(sketch.some(3, ends.size())).map(ends::getInt).distinct().toArray();
      for (int other : others) {
        sketch.road(node, other, sketch.skewed(10, 1000), sketch.integer(1, 5));
        ends.add(node);
        ends.add(other);
      }
      double role = sketch.share();
      if (role < 0.1) {
        sketch.safeArc("s", node, sketch.integer(20, 200));
      } else if (role < 0.2) {
        sketch.safeArc(node, "t", sketch.integer(20, 200));
      }
    }
  }

  /** Providers serve clients, three each, and only the links between them can be attacked. */
  static void staffing(Sketch sketch, int size) {
    for (int node = 0; node < size / 2; node++) {
      sketch.safeArc("s", "p" + node, sketch.integer(5, 30));
      sketch.safeArc("c" + node, "t", sketch.integer(5, 30));
      for (int provider : sketch.some(3, size / 2)) {
        sketch.arc("p" + provider, "c" + node, UNLIMITED, sketch.integer(1, 3));
      }
    }
  }

  /** Eight large layers with random arcs between neighbours. */
  static void layers(Sketch sketch, int size) {
    int width = size / LAYERS;
    for (int node = 0; node < width; node++) {
      sketch.safeArc("s", node, UNLIMITED);
      sketch.safeArc((LAYERS - 1) * width + node, "t", UNLIMITED);
    }
    for (int node = 0; node < (LAYERS - 1) * width; node++) {
      for (int other : sketch.some(4, width)) {
        int head = (node / width + 1) * width + other;
        sketch.arc(node, head, sketch.skewed(10, 2000), sketch.integer(1, 10));
      }
    }
  }

  /**
   * Distribution trees of a hundred nodes, with a customer at each node and a few ties between
   * trees. A line is sized for the demand behind it, and a larger one is harder to attack.
   */
  static void trees(Sketch sketch, int size) {
    int roots = Math.max(1, size / FEEDER_NODES);
    int[] load = new int[size];
    for (int node = size - 1; node >= roots; node--) {
      int demand = sketch.integer(1, 20);
      int parent = sketch.integer(0, Math.max(roots, node / 2) - 1);
      load[node] += demand;
      load[parent] += load[node];
      sketch.safeArc(node, "t", demand);
      int capacity = 1 + load[node] * sketch.integer(80, 150) / 100;
      sketch.arc(parent, node, capacity, 1 + load[node] * sketch.integer(5, 25) / 100);
      if (sketch.share() < 0.03) {
        sketch.road(node, sketch.integer(0, node - 1), sketch.integer(5, 40), sketch.integer(1, 4));
      }
    }
    IntStream.range(0, roots).forEach(root -> sketch.safeArc("s", root, UNLIMITED));
  }

  /** Many small layered networks side by side, which share nothing but the budget. */
  static void islands(Sketch sketch, int size) {
    int nodes = ISLAND_WIDTH * ISLAND_LAYERS;
    for (int node = 0; node < size / nodes * nodes; node++) {
      int layer = node % nodes / ISLAND_WIDTH;
      if (layer == 0) {
        sketch.arc("s", node, sketch.integer(100, 300), sketch.integer(20, 60));
      }
      if (layer == ISLAND_LAYERS - 1) {
        sketch.safeArc(node, "t", UNLIMITED);
        continue;
      }
      for (int other : sketch.some(ISLAND_WIDTH, ISLAND_WIDTH)) {
        int head = (node / ISLAND_WIDTH + 1) * ISLAND_WIDTH + other;
        sketch.arc(node, head, sketch.integer(10, 100), sketch.integer(10, 40));
      }
    }
  }
}
