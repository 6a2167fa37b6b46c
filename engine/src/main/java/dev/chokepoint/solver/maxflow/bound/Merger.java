package dev.chokepoint.solver.maxflow.bound;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.graph.StrongComponents;
import java.util.Arrays;

/**
 * Finds the nodes that no cut of small residual capacity can separate.
 *
 * <p>If the residual capacity from one group of nodes to another is above the slack, a cut that has
 * the first on the source's side has the second there too. So the source absorbs what it forces,
 * the sink absorbs what forces it, and groups that force each other in a cycle merge. Merging adds
 * up parallel edges, which allows more merging, so this repeats.
 */
final class Merger {
  static final int SOURCE = 0;
  static final int SINK = 1;

  /** Rounds go on while each leaves less than this share of the groups. */
  private static final double WORTHWHILE = 0.97;

  private static final int FREE = -1;

  private final int[] groupOf;
  private int[] from;
  private int[] to;
  private long[] amount;
  private int edgeCount;
  private int groupCount;
  private long slack;

  /** Starts with these groups, which must be numbered from 0. */
  Merger(int[] groupOf, int groupCount, long slack) {
    this.groupOf = groupOf;
    this.groupCount = groupCount;
    this.slack = slack;
    from = new int[groupCount];
    to = new int[groupCount];
    amount = new long[groupCount];
  }

  /** Adds residual capacity between two groups. */
  void addEdge(int tail, int head, long residual) {
    if (tail == SOURCE && head == SINK) {
      slack -= residual;
    } else if (residual > 0 && tail != head && tail != SINK && head != SOURCE) {
      if (edgeCount == from.length) {
        from = Arrays.copyOf(from, 2 * edgeCount);
        to = Arrays.copyOf(to, 2 * edgeCount);
        amount = Arrays.copyOf(amount, 2 * edgeCount);
      }
      from[edgeCount] = tail;
      to[edgeCount] = head;
      amount[edgeCount] = residual;
      edgeCount++;
    }
  }

  /** Merges, and tells whether any cut within the slack is left. */
  boolean merge() {
    int before = Integer.MAX_VALUE;
    while (slack >= 0 && groupCount > 2 && groupCount < WORTHWHILE * before) {
      before = groupCount;
      absorb(SOURCE, from, to);
      absorb(SINK, to, from);
      int[] firstEdge = addUpParallelEdges();
      regroup(StrongComponents.representatives(firstEdge, to, narrowEdges()));
    }
    return slack >= 0;
  }

  /** The group of each node. */
  int[] groups() {
    return groupOf;
  }

  /** The number of residual edges that are left. */
  int edgeCount() {
    return edgeCount;
  }

  int groupCount() {
    return groupCount;
  }

  private byte[] narrowEdges() {
    byte[] narrow = new byte[edgeCount];
    for (int edge = 0; edge < edgeCount; edge++) {
      narrow[edge] = (byte) (amount[edge] > slack ? 0 : -1);
    }
    return narrow;
  }

  private void absorb(int terminal, int[] near, int[] far) {
    Adjacency adjacent = new Adjacency(groupCount, near, edgeCount);
    long[] pull = new long[groupCount];
    int[] representative = new int[groupCount];
    Arrays.setAll(representative, group -> group);
    int[] queue = new int[groupCount];
    queue[0] = terminal;
    int end = 1;
    for (int index = 0; index < end; index++) {
      for (int slot = adjacent.begin(queue[index]); slot < adjacent.end(queue[index]); slot++) {
        int edge = adjacent.arc(slot);
        int group = far[edge];
        pull[group] += amount[edge];
        if (pull[group] > slack && representative[group] > SINK) {
          representative[group] = terminal;
          queue[end++] = group;
        }
      }
    }
    if (end > 1) {
      regroup(representative);
    }
  }

  /** Renumbers the groups. The source and the sink must stand for themselves. */
  private void regroup(int[] representative) {
    int[] number = new int[groupCount];
    Arrays.fill(number, FREE);
    int count = 0;
    for (int group = 0; group < groupCount; group++) {
      if (number[representative[group]] == FREE) {
        number[representative[group]] = count++;
      }
      number[group] = number[representative[group]];
    }
    groupCount = count;
    for (int node = 0; node < groupOf.length; node++) {
      groupOf[node] = number[groupOf[node]];
    }
    int edges = edgeCount;
    edgeCount = 0;
    for (int edge = 0; edge < edges; edge++) {
      addEdge(number[from[edge]], number[to[edge]], amount[edge]);
    }
  }

  /** Also sorts the edges by their tails, and returns the first edge of each group. */
  private int[] addUpParallelEdges() {
    Adjacency leaving = new Adjacency(groupCount, from, edgeCount);
    int[] oldTo = to;
    long[] oldAmount = amount;
    from = new int[edgeCount];
    to = new int[edgeCount];
    amount = new long[edgeCount];
    edgeCount = 0;
    int[] firstEdge = new int[groupCount + 1];
    int[] edgeInto = new int[groupCount];
    Arrays.fill(edgeInto, FREE);
    for (int group = 0; group < groupCount; group++) {
      for (int slot = leaving.begin(group); slot < leaving.end(group); slot++) {
        int edge = leaving.arc(slot);
        if (edgeInto[oldTo[edge]] >= firstEdge[group]) {
          amount[edgeInto[oldTo[edge]]] += oldAmount[edge];
        } else {
          edgeInto[oldTo[edge]] = edgeCount;
          addEdge(group, oldTo[edge], oldAmount[edge]);
        }
      }
      firstEdge[group + 1] = edgeCount;
    }
    return firstEdge;
  }
}
