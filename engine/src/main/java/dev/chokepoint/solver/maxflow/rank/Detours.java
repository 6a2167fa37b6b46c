package dev.chokepoint.solver.maxflow.rank;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Tells how much of a maximum flow can go around one link: the flow from its tail to its head in
 * the residual network. Each augmenting path is searched from both ends at once, so a short detour
 * takes time for its neighbourhood only, and a failure for the smaller side of its cut. Link k is
 * the residual arcs 2k and, backwards, 2k + 1. Not thread-safe.
 */
final class Detours {
  /** What {@link #around} returns when its deadline expires. */
  static final long STOPPED = -1;

  private static final int NONE = -1;

  private final int[] tails;
  private final Adjacency leaving;
  private final long[] residuals;
  private final IntArrayList changedArcs = new IntArrayList();
  private final LongArrayList earlierResiduals = new LongArrayList();
  private final Side forward;
  private final Side backward;

  Detours(Wiring wiring) {
    tails = new int[2 * wiring.linkCount()];
    Arrays.setAll(tails, arc -> (arc % 2 == 0 ? wiring.tails() : wiring.heads())[arc / 2]);
    leaving = new Adjacency(wiring.nodeCount(), tails, tails.length);
    residuals = new long[tails.length];
    forward = new Side(wiring.nodeCount(), 0);
    backward = new Side(wiring.nodeCount(), 1);
  }

  /** Takes a maximum flow, by link. */
  void start(long[] capacities, long[] flows) {
    for (int link = 0; link < flows.length; link++) {
      residuals[2 * link] = capacities[link] - flows[link];
      residuals[2 * link + 1] = flows[link];
    }
  }

  long flow(int link) {
    return residuals[2 * link + 1];
  }

  /**
   * How much of an amount can pass a link by other ways. The flow stays as it was.
   *
   * @param twin the link that is the other direction of the same arc, or else the link itself
   */
  long around(int link, int twin, long amount, Deadline deadline) {
    set(2 * link, 0);
    set(2 * twin + 1, 0);
    long sent = 0;
    while (sent < amount && sent != STOPPED) {
      int meeting = meet(tails[2 * link], tails[2 * link + 1]);
      if (meeting == NONE) {
        break;
      }
      long step = backward.least(meeting, forward.least(meeting, amount - sent));
      forward.send(meeting, step);
      backward.send(meeting, step);
      sent = deadline.expired() ? STOPPED : sent + step;
    }
    while (!changedArcs.isEmpty()) {
      residuals[changedArcs.popInt()] = earlierResiduals.popLong();
    }
    return deadline.expired() ? STOPPED : sent;
  }

  /** A node on a residual path between two others, or {@link #NONE}. */
  private int meet(int from, int to) {
    forward.restart(from);
    backward.restart(to);
    int meeting = NONE;
    while (meeting == NONE && forward.hasNext() && backward.hasNext()) {
      meeting = forward.work <= backward.work ? forward.scan(backward) : backward.scan(forward);
    }
    return meeting;
  }

  private void set(int arc, long residual) {
    changedArcs.add(arc);
    earlierResiduals.add(residuals[arc]);
    residuals[arc] = residual;
  }

  /** A breadth-first search along the residual arcs, or against them. */
  private final class Side {
    /** 0 along the arcs, and 1 against them. */
    private final int flip;

    private final boolean[] reached;

    /** The arc by which a node was first seen, as it leaves the node before it. */
    private final int[] arrivals;

    private final int[] queue;
    private int next;
    private int end;

    /** The arcs looked at, with those of the node that comes next. */
    private long work;

    Side(int nodeCount, int flip) {
      this.flip = flip;
      reached = new boolean[nodeCount];
      arrivals = new int[nodeCount];
      queue = new int[nodeCount];
    }

    void restart(int root) {
      while (end > 0) {
        reached[queue[--end]] = false;
      }
      next = 0;
      reach(root, NONE);
      work = degree(root);
    }

    boolean hasNext() {
      return next < end;
    }

    /** Scans one node. Returns a neighbour that the other side has reached, or {@link #NONE}. */
    int scan(Side other) {
      int node = queue[next++];
      for (int slot = leaving.begin(node), last = leaving.end(node); slot < last; slot++) {
        int arc = leaving.arc(slot);
        int neighbour = tails[arc ^ 1];
        if (!reached[neighbour] && residuals[arc ^ flip] > 0) {
          reach(neighbour, arc);
          if (other.reached[neighbour]) {
            return neighbour;
          }
        }
      }
      work += hasNext() ? degree(queue[next]) : 0;
      return NONE;
    }

    /** The least residual between the root and a node, or an amount if that is less. */
    long least(int node, long amount) {
      long least = amount;
      for (int arc = arrivals[node]; arc != NONE; arc = arrivals[tails[arc]]) {
        least = Math.min(least, residuals[arc ^ flip]);
      }
      return least;
    }

    void send(int node, long amount) {
      for (int arc = arrivals[node]; arc != NONE; arc = arrivals[tails[arc]]) {
        int used = arc ^ flip;
        set(used, residuals[used] - amount);
        set(used ^ 1, residuals[used ^ 1] + amount);
      }
    }

    private int degree(int node) {
      return leaving.end(node) - leaving.begin(node);
    }

    private void reach(int node, int arc) {
      reached[node] = true;
      arrivals[node] = arc;
      queue[end++] = node;
    }
  }
}
