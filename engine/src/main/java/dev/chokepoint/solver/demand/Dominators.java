package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.graph.Adjacency;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the elements that a neighbour makes pointless, such as all but one arc of a stretch of
 * road.
 *
 * <p>No route turns back on itself. So if no route starts at a link's tail, and just one link leads
 * there from elsewhere than its head, every route over the first link takes the second too. The
 * same holds at the head. Where that neighbour is as strong and no more expensive, a plan loses
 * nothing by attacking it first.
 */
public final class Dominators {
  private static final int NONE = -1;

  private Dominators() {}

  /**
   * Returns each element's dominator, as {@link Game} takes them.
   *
   * @param starts the nodes of the links at which routes start
   * @param ends those at which routes end
   */
  public static int[] of(
      Links links, BitSet starts, BitSet ends, double[] strengths, double[] resources) {
    int[] dominators = new int[links.elementCount()];
    Arrays.fill(dominators, NONE);
    // Dominators form trees. This leads from each element towards the root of its tree.
    int[] towardsRoot = dominators.clone();
    Adjacency byElement = links.byElement();
    for (int element = 0; element < dominators.length; element++) {
      int first = byElement.begin(element);
      int last = byElement.end(element) - 1;
      for (int side = 0; side < 2 && first <= last && dominators[element] == NONE; side++) {
        int other = neighbour(links, byElement.arc(first), side == 0, starts, ends);
        // An undirected arc meets the same neighbour before it one way and after it the other.
        boolean bothWays =
            first == last
                || other == neighbour(links, byElement.arc(last), side != 0, starts, ends);
        if (other != NONE
            && bothWays
            && strengths[other] >= strengths[element]
            && resources[other] <= resources[element]
            && root(towardsRoot, other) != element) {
          dominators[element] = other;
          towardsRoot[element] = other;
        }
      }
    }
    return dominators;
  }

  /** The element of the only link that can come before a link, or after it. */
  private static int neighbour(Links links, int link, boolean before, BitSet starts, BitSet ends) {
    int[] near = before ? links.tails() : links.heads();
    int[] far = before ? links.heads() : links.tails();
    if ((before ? starts : ends).get(near[link])) {
      return NONE;
    }
    Adjacency others = before ? links.incoming() : links.outgoing();
    int only = NONE;
    for (int slot = others.begin(near[link]); slot < others.end(near[link]); slot++) {
      int other = others.arc(slot);
      if (near[other] != far[link]) {
        if (only != NONE) {
          return NONE;
        }
        only = links.elements()[other];
      }
    }
    return only;
  }

  private static int root(int[] towardsRoot, int element) {
    int root = element;
    while (towardsRoot[root] != NONE) {
      int next = towardsRoot[root];
      towardsRoot[root] = towardsRoot[next] == NONE ? next : towardsRoot[next];
      root = next;
    }
    return root;
  }
}
