package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.path.TreeRepair;
import dev.chokepoint.solver.demand.Follower;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The follower whose trips all take shortest paths. It holds one shortest-path tree for each root,
 * and an attack repairs only the trees that use its links, and only below them. Not thread-safe.
 */
final class Travellers implements Follower {
  private static final int NONE = TreeRepair.NONE;

  /** One root's tree, and what its repairs have overwritten. */
  private static final class Tree {
    final double[] distances;
    final int[] arrivals;

    /** By zone. */
    final double[] counts;

    final IntArrayList loggedInts = new IntArrayList();
    final DoubleArrayList loggedDoubles = new DoubleArrayList();
    double value;

    /** The number of the last attack that changed the tree and still stands. */
    int depth;

    Tree(int nodeCount, int zoneCount) {
      distances = new double[nodeCount];
      arrivals = new int[nodeCount];
      counts = new double[zoneCount];
    }
  }

  private final Journeys journeys;
  private final Valuation valuation;
  private final Workers<TreeRepair> workers;
  private final double[] lengths;

  /** Numbers the nodes at which trips end; {@link #NONE} for the others. */
  private final int[] zones;

  private final Tree[] trees;

  /** The links of the attacks that stand, and where each attack's links begin. */
  private final IntArrayList attacked = new IntArrayList();

  private final IntArrayList attackStarts = new IntArrayList();
  private final DoubleArrayList earlierValues = new DoubleArrayList();
  private double value;

  /** Builds the trees of the untouched network. */
  Travellers(Journeys journeys, int threads) {
    this.journeys = journeys;
    valuation = journeys.valuation;
    workers = new Workers<>(threads, journeys.work(), journeys::newRepair);
    lengths = journeys.lengths.clone();
    zones = new int[journeys.links.nodeCount()];
    Arrays.fill(zones, NONE);
    int count = 0;
    for (int leaf : journeys.leaves) {
      zones[leaf] = zones[leaf] == NONE ? count++ : zones[leaf];
    }
    int zoneCount = count;
    trees = new Tree[journeys.roots.length];
    workers.forEach(trees.length, (repair, index) -> plant(repair, index, zoneCount));
    value = sumOfTrees();
  }

  @Override
  public double value() {
    return value;
  }

  /** The length of each pair's shortest path. */
  double[] distances() {
    double[] byPair = new double[journeys.leaves.length];
    Pairs pairs = journeys.pairs;
    for (int index = 0; index < trees.length; index++) {
      for (int pair = pairs.firstPair(index); pair < pairs.firstPair(index + 1); pair++) {
        byPair[pair] = trees[index].distances[journeys.leaves[pair]];
      }
    }
    return byPair;
  }

  @Override
  public void attack(int[] elements) {
    int start = attacked.size();
    attackStarts.add(start);
    earlierValues.add(value);
    for (int element : elements) {
      lengthen(element);
    }
    if (elements.length > 1) {
      workers.forEach(trees.length, (repair, index) -> mend(repair, index, start));
    } else {
      for (int index = 0; index < trees.length; index++) {
        mend(workers.own(), index, start);
      }
    }
    value = sumOfTrees();
  }

  @Override
  public void undo() {
    for (Tree tree : trees) {
      if (tree.depth == attackStarts.size()) {
        tree.depth = tree.loggedInts.popInt();
        tree.value = tree.loggedDoubles.popDouble();
        for (int left = tree.loggedInts.popInt(); left > 0; left--) {
          int node = tree.loggedInts.popInt();
          tree.arrivals[node] = tree.loggedInts.popInt();
          tree.distances[node] = tree.loggedDoubles.popDouble();
        }
      }
    }
    shorten(attackStarts.popInt());
    value = earlierValues.popDouble();
  }

  @Override
  public double valueWith(int element) {
    int start = attacked.size();
    lengthen(element);
    TreeRepair repair = workers.own();
    double change = 0;
    for (Tree tree : trees) {
      if (repairs(repair, tree, start)) {
        change += change(repair, tree);
      }
    }
    shorten(start);
    return value + change;
  }

  private void plant(TreeRepair repair, int index, int zoneCount) {
    Tree tree = new Tree(zones.length, zoneCount);
    Pairs pairs = journeys.pairs;
    for (int pair = pairs.firstPair(index); pair < pairs.firstPair(index + 1); pair++) {
      tree.counts[zones[journeys.leaves[pair]]] = pairs.count(pair);
    }
    repair.build(journeys.roots[index], lengths, tree.distances, tree.arrivals);
    trees[index] = tree;
    tree.value = valueOf(index);
  }

  private void lengthen(int element) {
    Adjacency links = journeys.links.byElement();
    for (int slot = links.begin(element); slot < links.end(element); slot++) {
      attacked.add(links.arc(slot));
      lengths[links.arc(slot)] += journeys.delays[element];
    }
  }

  private void shorten(int start) {
    while (attacked.size() > start) {
      int link = attacked.popInt();
      lengths[link] = journeys.lengths[link];
    }
  }

  /** Works out a tree's repair for the links attacked from a position on, if it uses any. */
  private boolean repairs(TreeRepair repair, Tree tree, int start) {
    repair.clear();
    for (int index = start; index < attacked.size(); index++) {
      repair.loosen(attacked.getInt(index), tree.arrivals);
    }
    if (repair.looseCount() == 0) {
      return false;
    }
    repair.reattach(lengths, tree.distances);
    return true;
  }

  private double change(TreeRepair repair, Tree tree) {
    double change = 0;
    for (int index = 0; index < repair.looseCount(); index++) {
      int node = repair.looseNode(index);
      if (zones[node] != NONE) {
        double rise = valuation.of(repair.distance(node)) - valuation.of(tree.distances[node]);
        change += tree.counts[zones[node]] * rise;
      }
    }
    return change;
  }

  private void mend(TreeRepair repair, int index, int start) {
    Tree tree = trees[index];
    if (!repairs(repair, tree, start)) {
      return;
    }
    for (int loose = 0; loose < repair.looseCount(); loose++) {
      int node = repair.looseNode(loose);
      tree.loggedDoubles.add(tree.distances[node]);
      tree.loggedInts.add(tree.arrivals[node]);
      tree.loggedInts.add(node);
      tree.distances[node] = repair.distance(node);
      tree.arrivals[node] = repair.arrival(node);
    }
    tree.loggedInts.add(repair.looseCount());
    tree.loggedInts.add(tree.depth);
    tree.loggedDoubles.add(tree.value);
    tree.depth = attackStarts.size();
    tree.value = valueOf(index);
  }

  /** Summed afresh, so that a plan's value does not depend on the order of its attacks. */
  private double valueOf(int index) {
    Pairs pairs = journeys.pairs;
    double[] distances = trees[index].distances;
    double sum = 0;
    for (int pair = pairs.firstPair(index), end = pairs.firstPair(index + 1); pair < end; pair++) {
      sum += pairs.count(pair) * valuation.of(distances[journeys.leaves[pair]]);
    }
    return sum;
  }

  private double sumOfTrees() {
    double sum = journeys.localWorth();
    for (Tree tree : trees) {
      sum += tree.value;
    }
    return sum;
  }
}
