package dev.chokepoint.cli.report;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;

/**
 * Places nodes so that their distances on the page resemble their distances in the graph.
 *
 * <p>Only the distances to a few far-apart <i>pivots</i> are computed; in a small graph every node
 * is one. Their two principal components give a start that has no folds. Then each node moves,
 * round after round, to where its neighbours and the pivots would have it, a pivot standing in for
 * all the nodes nearest to it. The outcome is the same on every run.
 */
final class StressLayout {
  private static final int LEAST_PIVOTS = 40;
  private static final int DISTANCES_WANTED = 250_000;
  private static final int MOVES_WANTED = 25_000_000;
  private static final int MOST_ROUNDS = 300;
  private static final int POWER_ROUNDS = 30;

  /** Terminals with more neighbours get longer arcs, or they would pinch a grid's side. */
  private static final int CROWD = 8;

  private final Adjacency graph;
  private final BitSet terminals;
  private final int size;
  private final int[] pivots;
  private final int[][] distances;
  private final int[] regionSizes;
  private final Random random = new Random(1);
  private final double[] xs;
  private final double[] ys;
  private double pullX;
  private double pullY;
  private double pullWeight;

  private StressLayout(Adjacency graph, BitSet terminals) {
    this.graph = graph;
    this.terminals = terminals;
    size = graph.nodeCount();
    pivots = new int[Math.min(size, Math.max(LEAST_PIVOTS, DISTANCES_WANTED / size))];
    distances = new int[pivots.length][];
    regionSizes = new int[pivots.length];
    choosePivots();
    double[][] centered = centeredSquares();
    xs = principalComponent(centered, new double[size]);
    ys = principalComponent(centered, xs.clone());
  }

  /** Returns the x and the y of each node of a graph that has some. */
  static double[][] of(Adjacency graph, BitSet terminals) {
    StressLayout layout = new StressLayout(graph, terminals);
    layout.stretch(layout.xs);
    layout.stretch(layout.ys);
    int rounds = Math.min(MOST_ROUNDS, MOVES_WANTED / layout.size / layout.pivots.length);
    for (int round = 0; round < rounds; round++) {
      for (int node = 0; node < layout.size; node++) {
        layout.move(node);
      }
    }
    return new double[][] {layout.xs, layout.ys};
  }

  /** Each pivot is the node farthest from those before it. */
  private void choosePivots() {
    int[] nearest = new int[size];
    int farthest = 0;
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      pivots[pivot] = farthest;
      distances[pivot] = distancesFrom(farthest);
      for (int node = 0; node < size; node++) {
        if (distances[pivot][node] < distances[nearest[node]][node]) {
          nearest[node] = pivot;
        }
      }
      for (int node = 0; node < size; node++) {
        if (distances[nearest[node]][node] > distances[nearest[farthest]][farthest]) {
          farthest = node;
        }
      }
    }
    Arrays.stream(nearest).forEach(pivot -> regionSizes[pivot]++);
  }

  /** Nodes out of reach count as a little beyond the farthest one within it. */
  private int[] distancesFrom(int start) {
    int[] distance = new int[size];
    Arrays.fill(distance, Integer.MAX_VALUE);
    distance[start] = 0;
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    queue.enqueue(start);
    int reach = 0;
    while (!queue.isEmpty()) {
      int node = (int) queue.dequeueLong();
      reach = Math.max(reach, distance[node]);
      for (int rank = 0; rank < graph.degree(node); rank++) {
        int next = graph.neighbor(node, rank);
        if (distance[node] + length(node, next) < distance[next]) {
          distance[next] = distance[node] + length(node, next);
          queue.enqueue((long) distance[next] << Integer.SIZE | next);
        }
      }
    }
    int apart = Math.max(reach, (int) Math.sqrt(size) / 2) + 2;
    Arrays.setAll(distance, node -> Math.min(distance[node], apart));
    return distance;
  }

  private int length(int one, int other) {
    return Math.max(spokeLength(one), spokeLength(other));
  }

  private int spokeLength(int node) {
    boolean crowded = size > CROWD * CROWD && graph.degree(node) > CROWD;
    return terminals.get(node) && crowded ? graph.degree(node) / 2 : 1;
  }

  /** The squared distances, less the means of their rows and columns. */
  private double[][] centeredSquares() {
    double[][] squares = new double[pivots.length][];
    double[] nodeMeans = new double[size];
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      double[] row = Arrays.stream(distances[pivot]).mapToDouble(d -> (double) d * d).toArray();
      double mean = Arrays.stream(row).sum() / size;
      Arrays.setAll(row, node -> row[node] - mean);
      addMultiple(nodeMeans, 1.0 / pivots.length, row);
      squares[pivot] = row;
    }
    Arrays.stream(squares).forEach(row -> addMultiple(row, -1, nodeMeans));
    return squares;
  }

  /** Power iteration for the unit vector that the rows vary most along, apart from a known one. */
  private double[] principalComponent(double[][] rows, double[] known) {
    double[] vector = random.doubles(size, -1, 1).toArray();
    for (int round = 0; round < POWER_ROUNDS; round++) {
      double[] next = new double[size];
      for (double[] row : rows) {
        addMultiple(next, dot(row, vector), row);
      }
      addMultiple(next, -dot(next, known), known);
      double norm = Math.sqrt(dot(next, next)) + Double.MIN_NORMAL;
      Arrays.setAll(vector, node -> next[node] / norm);
    }
    return vector;
  }

  /** Scales a unit vector to about the graph's extent, and parts the nodes that coincide. */
  private void stretch(double[] values) {
    double extent = Arrays.stream(distances[0]).average().orElse(0) * Math.sqrt(size) / 2;
    Arrays.setAll(values, node -> values[node] * extent + random.nextDouble() / 10);
  }

  private void move(int node) {
    pullX = 0;
    pullY = 0;
    pullWeight = 0;
    for (int rank = 0; rank < graph.degree(node); rank++) {
      int neighbor = graph.neighbor(node, rank);
      pull(node, neighbor, length(node, neighbor), 1);
    }
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      int distance = distances[pivot][node];
      if (distance > 1) {
        // A pivot close by stands for few nodes, since the rest of its region lies all around.
        pull(
            node, pivots[pivot], distance, Math.min(regionSizes[pivot], distance * distance / 4.0));
      }
    }
    if (pullWeight > 0) {
      xs[node] = pullX / pullWeight;
      ys[node] = pullY / pullWeight;
    }
  }

  /** Votes for the point at the right distance from {@code other}, in the present direction. */
  private void pull(int node, int other, double distance, double votes) {
    double dx = xs[node] - xs[other];
    double dy = ys[node] - ys[other];
    double stretch = distance / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
    double weight = votes / (distance * distance);
    pullX += weight * (xs[other] + stretch * dx);
    pullY += weight * (ys[other] + stretch * dy);
    pullWeight += weight;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int index = 0; index < left.length; index++) {
      sum += left[index] * right[index];
    }
    return sum;
  }

  private static void addMultiple(double[] into, double factor, double[] values) {
    for (int index = 0; index < into.length; index++) {
      into[index] += factor * values[index];
    }
  }
}
