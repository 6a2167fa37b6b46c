package dev.chokepoint.cli.report;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.agrona.collections.Long2LongHashMap;

/**
 * The part of a network that is drawn: all of a small one, and of a large one the nodes nearest to
 * what is marked. Its nodes are called spots, counted from 0, and it joins two spots at most once.
 */
final class Excerpt {
  /** A browser pans this many lines smoothly, and a page cannot tell more apart. */
  static final int MOST_ARCS = 40_000;

  /** The neighbours of a node with more arcs, such as a grid's source, are not near each other. */
  private static final int HUB_DEGREE = 64;

  private static final int OUTLINE_NODES = 6000;
  private static final int LEFT_OUT = -1;
  private static final int UPWARD = 1;
  private static final int DOWNWARD = 2;

  private final Network network;
  private final int[] spots;
  private final int[] nodes;
  private final int[] arcs;
  private final Long2LongHashMap directions = new Long2LongHashMap(0);
  private int spotCount;
  private int outlineCount;

  Excerpt(Network network, Marks marks) {
    this.network = network;
    spots = new int[network.nodeCount()];
    nodes = new int[network.nodeCount()];
    Arrays.fill(spots, LEFT_OUT);
    if (Math.max(network.arcCount(), network.nodeCount()) <= MOST_ARCS) {
      IntStream.range(0, network.nodeCount()).forEach(this::take);
    } else {
      takeSurroundings(marks);
      if (network.nodeColumn(Columns.X).isPresent()) {
        takeOutline(marks);
      }
    }
    arcs =
        IntStream.concat(marks.arcs(), IntStream.range(0, network.arcCount()))
            .filter(arc -> Math.min(tail(arc), head(arc)) != LEFT_OUT)
            .filter(arc -> Math.max(tail(arc), head(arc)) < firstOutlineSpot())
            .filter(arc -> tail(arc) != head(arc) && joinsNewPair(arc))
            .limit(MOST_ARCS)
            .toArray();
  }

  boolean isWhole() {
    return spotCount == network.nodeCount() && network.arcCount() <= MOST_ARCS;
  }

  int spotCount() {
    return spotCount;
  }

  /** The spots from this one on only outline the network. */
  int firstOutlineSpot() {
    return spotCount - outlineCount;
  }

  boolean contains(int node) {
    return spots[node] != LEFT_OUT;
  }

  int spot(int node) {
    return spots[node];
  }

  int node(int spot) {
    return nodes[spot];
  }

  /** One arc of the network for each pair of joined spots. */
  IntStream arcs() {
    return Arrays.stream(arcs);
  }

  /** The spot that an arc of the network leaves. */
  int tail(int arc) {
    return spots[network.tail(arc)];
  }

  /** The spot that an arc of the network enters. */
  int head(int arc) {
    return spots[network.head(arc)];
  }

  /** A number shared by the arcs between the same two spots. */
  long pair(int arc) {
    return (long) Math.min(tail(arc), head(arc)) * spotCount + Math.max(tail(arc), head(arc));
  }

  /** Whether the arcs between this arc's ends lead in both directions. */
  boolean runsBothWays(int arc) {
    return directions.get(pair(arc)) == (UPWARD | DOWNWARD);
  }

  Adjacency adjacency() {
    return new Adjacency(spotCount, arcs.length, at -> tail(arcs[at]), at -> head(arcs[at]));
  }

  /** Searches breadth first from the marks, until the nodes taken have enough arcs. */
  private void takeSurroundings(Marks marks) {
    marks
        .arcs()
        .flatMap(arc -> IntStream.of(network.tail(arc), network.head(arc)))
        .forEach(this::take);
    marks.nodes().forEach(this::take);
    boolean unmarked = spotCount == 0;
    if (unmarked) {
      IntStream.concat(marks.terminals(), IntStream.of(0)).forEach(this::take);
    }
    Adjacency all =
        new Adjacency(network.nodeCount(), network.arcCount(), network::tail, network::head);
    int seeds = spotCount;
    long arcEnds = 0;
    for (int spot = 0; spot < spotCount && arcEnds < MOST_ARCS; spot++) {
      int node = nodes[spot];
      if (all.degree(node) <= HUB_DEGREE || (unmarked && spot < seeds)) {
        for (int rank = 0; rank < Math.min(all.degree(node), HUB_DEGREE); rank++) {
          int neighbor = all.neighbor(node, rank);
          if (spots[neighbor] == LEFT_OUT) {
            take(neighbor);
            arcEnds += Math.min(all.degree(neighbor), HUB_DEGREE);
          }
        }
      }
    }
  }

  /** Nodes from all over the network show its outline, and where in it the marks lie. */
  private void takeOutline(Marks marks) {
    marks.terminals().forEach(this::take);
    int named = spotCount;
    new Random(1).ints(OUTLINE_NODES, 0, network.nodeCount()).forEach(this::take);
    outlineCount = spotCount - named;
  }

  private boolean joinsNewPair(int arc) {
    long known = directions.get(pair(arc));
    int direction = tail(arc) < head(arc) ? UPWARD : DOWNWARD;
    directions.put(pair(arc), known | (network.isUndirected(arc) ? UPWARD | DOWNWARD : direction));
    return known == 0;
  }

  private void take(int node) {
    if (spots[node] == LEFT_OUT) {
      spots[node] = spotCount;
      nodes[spotCount++] = node;
    }
  }
}
