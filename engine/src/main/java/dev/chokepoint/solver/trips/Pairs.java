package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.solver.Decimals;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A trip table by node numbers, with one row for each pair, grouped into trees. The pairs of a tree
 * share their origin, or their destination if that makes fewer trees. Immutable.
 */
final class Pairs {
  private final boolean byDestination;
  private final IntArrayList roots = new IntArrayList();
  private final IntArrayList firstPairs = new IntArrayList();
  private final IntArrayList leaves = new IntArrayList();
  private final DoubleArrayList counts = new DoubleArrayList();
  private final double local;

  /**
   * Groups a table's rows.
   *
   * @throws InputException if the network lacks one of its nodes
   */
  Pairs(Network network, Trips trips) {
    int[] origins = new int[trips.size()];
    int[] destinations = new int[trips.size()];
    for (int row = 0; row < origins.length; row++) {
      origins[row] = node(network, trips.origin(row), row);
      destinations[row] = node(network, trips.destination(row), row);
    }
    byDestination = distinct(destinations) < distinct(origins);
    int[] far = byDestination ? origins : destinations;
    Adjacency rows =
        new Adjacency(network.nodeCount(), byDestination ? destinations : origins, far.length);
    int[] pairOf = new int[network.nodeCount()];
    Arrays.fill(pairOf, -1);
    DoubleArrayList staying = new DoubleArrayList();
    for (int root = 0; root < pairOf.length; root++) {
      int first = leaves.size();
      for (int slot = rows.begin(root); slot < rows.end(root); slot++) {
        int leaf = far[rows.arc(slot)];
        double count = trips.count(rows.arc(slot));
        if (leaf == root) {
          staying.add(count);
        } else if (pairOf[leaf] >= first) {
          counts.set(pairOf[leaf], Decimals.sum(counts.getDouble(pairOf[leaf]), count));
        } else {
          pairOf[leaf] = leaves.size();
          leaves.add(leaf);
          counts.add(count);
        }
      }
      if (leaves.size() > first) {
        roots.add(root);
        firstPairs.add(first);
      }
    }
    firstPairs.add(leaves.size());
    local = Decimals.sum(staying.toDoubleArray());
  }

  /** Whether the trees grow from the destinations, against the arcs. */
  boolean byDestination() {
    return byDestination;
  }

  /** The number of trees. */
  int treeCount() {
    return roots.size();
  }

  /** The number of pairs of two different nodes. */
  int size() {
    return leaves.size();
  }

  /** The node that the pairs of a tree share. */
  int root(int tree) {
    return roots.getInt(tree);
  }

  /** A tree's first pair. The next tree's first pair follows its last. */
  int firstPair(int tree) {
    return firstPairs.getInt(tree);
  }

  /** A pair's other node. */
  int leaf(int pair) {
    return leaves.getInt(pair);
  }

  /** A pair's trips. */
  double count(int pair) {
    return counts.getDouble(pair);
  }

  /** The node at which a pair's trips start. */
  int origin(int pair) {
    return byDestination ? leaf(pair) : root(treeOf(pair));
  }

  /** The node at which they end. */
  int destination(int pair) {
    return byDestination ? root(treeOf(pair)) : leaf(pair);
  }

  /** The trips that end where they start. They are in no pair, and no plan touches them. */
  double local() {
    return local;
  }

  private int treeOf(int pair) {
    int found = Arrays.binarySearch(firstPairs.elements(), 0, firstPairs.size(), pair);
    return found >= 0 ? found : -found - 2;
  }

  private static int node(Network network, String name, int row) {
    try {
      return network.node(name);
    } catch (InputException unknown) {
      throw new InputException(
          "row " + (row + 1) + " of the trips: " + unknown.commandLineMessage(), unknown);
    }
  }

  private static int distinct(int[] nodes) {
    BitSet seen = new BitSet();
    for (int node : nodes) {
      seen.set(node);
    }
    return seen.cardinality();
  }
}
