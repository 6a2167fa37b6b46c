package dev.chokepoint.solver.trips;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.path.TreeRepair;
import dev.chokepoint.solver.demand.Dominators;
import dev.chokepoint.solver.demand.Links;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/**
 * The pairs of a trip table on their links, turned so that every tree grows along them. Immutable;
 * the arrays are shared and must not be changed.
 */
final class Journeys {
  final Pairs pairs;
  final Links links;
  final Valuation valuation;

  /** By link. */
  final double[] lengths;

  /** By element: what an attack adds to the length; 0 for one that cannot be attacked. */
  final double[] delays;

  /** The node of the links at which each tree starts. */
  final int[] roots;

  /** The node of the links at which each pair ends. */
  final int[] leaves;

  /** By element. */
  final double[] resources;

  /**
   * Puts pairs on their links.
   *
   * @param arcLengths infinite for an arc that is closed
   * @param elementDelays infinite for an element that an attack removes
   */
  Journeys(
      Links forward,
      Pairs pairs,
      double[] arcLengths,
      double[] elementDelays,
      double[] resources,
      Valuation valuation) {
    this.pairs = pairs;
    this.valuation = valuation;
    this.resources = resources;
    links = pairs.byDestination() ? forward.reversed() : forward;
    lengths = links.byLink(arcLengths, 0);
    delays = new double[resources.length];
    Adjacency byElement = links.byElement();
    for (int element = 0; element < delays.length; element++) {
      if (Double.isFinite(resources[element])
          && byElement.begin(element) < byElement.end(element)) {
        boolean removes = elementDelays[element] >= valuation.horizon();
        delays[element] = removes ? Double.POSITIVE_INFINITY : elementDelays[element];
      }
    }
    roots = new int[pairs.treeCount()];
    for (int tree = 0; tree < roots.length; tree++) {
      roots[tree] = pairs.byDestination() ? pairs.root(tree) : links.exit(pairs.root(tree));
    }
    leaves = new int[pairs.size()];
    for (int pair = 0; pair < leaves.length; pair++) {
      leaves[pair] = pairs.byDestination() ? links.exit(pairs.leaf(pair)) : pairs.leaf(pair);
    }
  }

  /** The worth of the trips that end where they start. */
  double localWorth() {
    return pairs.local() * valuation.of(0);
  }

  /** The length of each link under a plan. */
  double[] lengthsUnder(BitSet plan) {
    double[] under = lengths.clone();
    int[] elements = links.elements();
    for (int link = 0; link < under.length; link++) {
      under[link] += plan.get(elements[link]) ? delays[elements[link]] : 0;
    }
    return under;
  }

  /** The elements whose attack does something. */
  BitSet attackable() {
    BitSet attackable = new BitSet();
    for (int element = 0; element < delays.length; element++) {
      attackable.set(element, delays[element] > 0);
    }
    return attackable;
  }

  TreeRepair newRepair() {
    return new TreeRepair(
        links.nodeCount(),
        links.tails(),
        links.heads(),
        links.outgoing(),
        links.incoming(),
        valuation.horizon());
  }

  /** The length of each pair's shortest path under a plan, found from nothing. */
  double[] distancesUnder(BitSet plan, int threads) {
    double[] under = lengthsUnder(plan);
    double[] byPair = new double[leaves.length];
    new Workers<>(threads, work(), this::newRepair)
        .forEach(
            roots.length,
            (repair, tree) -> {
              double[] distances = new double[links.nodeCount()];
              repair.build(roots[tree], under, distances, new int[distances.length]);
              for (int pair = pairs.firstPair(tree); pair < pairs.firstPair(tree + 1); pair++) {
                byPair[pair] = distances[leaves[pair]];
              }
            });
    return byPair;
  }

  /**
   * The elements of the first pair's shortest path under a plan, from its root; none if no path.
   */
  int[] firstRoute(BitSet plan) {
    int[] arrivals = new int[links.nodeCount()];
    newRepair().build(roots[0], lengthsUnder(plan), new double[arrivals.length], arrivals);
    IntArrayList route = new IntArrayList();
    for (int link = arrivals[leaves[0]];
        link != TreeRepair.NONE;
        link = arrivals[links.tails()[link]]) {
      route.add(links.elements()[link]);
    }
    return IntArrays.reverse(route.toIntArray());
  }

  int[] dominators() {
    return Dominators.of(links, nodeSet(roots), nodeSet(leaves), delays, resources);
  }

  /** The links that one pass over all trees scans. */
  long work() {
    return (long) roots.length * links.count();
  }

  private static BitSet nodeSet(int[] nodes) {
    BitSet set = new BitSet();
    for (int node : nodes) {
      set.set(node);
    }
    return set;
  }
}
