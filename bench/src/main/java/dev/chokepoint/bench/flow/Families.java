package dev.chokepoint.bench.flow;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded networks for the interdiction benchmarks, and changes to them. */
final class Families {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private Families() {}

  static Network grid(int size, int seed) {
    return Grids.of(size, size).seed(seed).build();
  }

  /** The same network with its nodes renamed and its arcs in random order. */
  static Network shuffled(Network network, int seed) {
    Random random = new Random(seed);
    Network.Builder builder = Network.builder();
    int[] renamed = new int[network.nodeCount()];
    for (int node : permutation(renamed.length, random)) {
      String name = network.nodeName(node);
      renamed[node] = builder.node(name.equals("s") || name.equals("t") ? name : "n" + name);
    }
    int[] order = permutation(network.arcCount(), random);
    for (int arc : order) {
      builder.arc(renamed[network.tail(arc)], renamed[network.head(arc)]);
    }
    Network result = builder.build();
    for (String name : network.columnNames()) {
      Column column = network.column(name).orElseThrow();
      double[] values = Arrays.stream(order).mapToDouble(column::number).toArray();
      result = result.withColumn(name, Column.of(name, values));
    }
    return result;
  }

  /** Draws every deviation anew, as a real number from 10% to 30% of its nominal value. */
  static Network withRealDeviations(Network network, int seed) {
    Random random = new Random(seed);
    Network result = network;
    for (String name : List.of("capacity", "resource")) {
      double[] values =
          Arrays.stream(numbers(network, name))
              .map(nominal -> nominal == UNLIMITED ? 0 : nominal * random.nextDouble(0.1, 0.3))
              .toArray();
      result = result.withColumn(name + "_dev", Column.of(name + "_dev", values));
    }
    return result;
  }

  /** Adds the resource {@code crew}, from 1 to 9 with a deviation of up to 2. */
  static Network withCrew(Network network, int seed) {
    Random random = new Random(seed);
    double[] crew = random.ints(network.arcCount(), 1, 10).asDoubleStream().toArray();
    double[] extra = random.ints(network.arcCount(), 0, 3).asDoubleStream().toArray();
    return network
        .withColumn("resource:crew", Column.of("resource:crew", crew))
        .withColumn("resource_dev:crew", Column.of("resource_dev:crew", extra));
  }

  /**
   * Adds the levels 0.25, 0.5 and 0.75, which take their share of the resource, give or take 20%.
   */
  static Network withLevels(Network network, int seed) {
    Random random = new Random(seed);
    Network result = network;
    for (double level : new double[] {0.25, 0.5, 0.75}) {
      for (String name : List.of("resource", "resource_dev")) {
        double[] values =
            Arrays.stream(numbers(network, name))
                .map(full -> Math.rint(full * level * random.nextDouble(0.8, 1.2)))
                .toArray();
        result = result.withColumn(name + "@" + level, Column.of(name + "@" + level, values));
      }
    }
    return result;
  }

  /** Layers in which each node has arcs to four random nodes of the next layer. */
  static Network layered(int layers, int width, int seed) {
    Random random = new Random(seed);
    Network.Builder builder = Network.builder();
    for (int node = 0; node < layers * width; node++) {
      int layer = node / width;
      for (int arc = 0; arc < 4 && layer + 1 < layers; arc++) {
        inner(builder, node, (layer + 1) * width + random.nextInt(width), random);
      }
      border(builder, node, layer == 0, layer + 1 == layers);
    }
    return builder.build();
  }

  /** Random points in a square, with arcs both ways between those within about eight neighbours. */
  static Network geometric(int points, int seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(points).sorted().toArray();
    double[] y = random.doubles(points).toArray();
    double reach = Math.sqrt(8 / (Math.PI * points));
    Network.Builder builder = Network.builder();
    for (int node = 0; node < points; node++) {
      for (int other = node + 1; other < points && x[other] - x[node] < reach; other++) {
        double across = x[other] - x[node];
        double along = y[other] - y[node];
        if (across * across + along * along < reach * reach) {
          inner(builder, node, other, random);
          inner(builder, other, node, random);
        }
      }
      border(builder, node, x[node] < reach, x[node] > 1 - reach);
    }
    return builder.build();
  }

  /** Makes the third of the nodes nearest to a remote one the sources, and the farthest sinks. */
  static Network acrossTheMiddle(Network roads) {
    int[] outward = breadthFirst(roads, roads.tail(roads.arcCount() / 2));
    int[] order = breadthFirst(roads, outward[outward.length - 1]);
    List<String> names = Arrays.stream(order).mapToObj(roads::nodeName).toList();
    int third = names.size() / 3;
    return roads.withTerminals(
        names.subList(0, third), names.subList(names.size() - third, names.size()));
  }

  private static int[] breadthFirst(Network network, int start) {
    int arcs = network.arcCount();
    int[] ends =
        IntStream.range(0, 2 * arcs)
            .map(end -> end < arcs ? network.tail(end) : network.head(end - arcs))
            .toArray();
    Adjacency touching = new Adjacency(network.nodeCount(), ends, ends.length);
    boolean[] seen = new boolean[network.nodeCount()];
    int[] queue = new int[seen.length];
    queue[0] = start;
    seen[start] = true;
    int count = 1;
    for (int index = 0; index < count; index++) {
      for (int slot = touching.begin(queue[index]); slot < touching.end(queue[index]); slot++) {
        int other = ends[(touching.arc(slot) + arcs) % ends.length];
        if (!seen[other]) {
          seen[other] = true;
          queue[count++] = other;
        }
      }
    }
    return Arrays.copyOf(queue, count);
  }

  private static void inner(Network.Builder builder, int tail, int head, Random random) {
    int capacity = random.nextInt(10, 101);
    builder
        .arc("n" + tail, "n" + head)
        .set("capacity", capacity)
        .set("capacity_dev", random.nextInt((capacity + 9) / 10, 3 * capacity / 10 + 1))
        .set("resource", 100)
        .set("resource_dev", random.nextInt(10, 31));
  }

  private static void border(Network.Builder builder, int node, boolean first, boolean last) {
    if (first || last) {
      builder.arc(first ? "s" : "n" + node, first ? "n" + node : "t");
      builder.set("capacity", UNLIMITED).set("resource", UNLIMITED);
      builder.set("capacity_dev", 0).set("resource_dev", 0);
    }
  }

  private static double[] numbers(Network network, String column) {
    return IntStream.range(0, network.arcCount())
        .mapToDouble(network.column(column).orElseThrow()::number)
        .toArray();
  }

  static int[] permutation(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}
