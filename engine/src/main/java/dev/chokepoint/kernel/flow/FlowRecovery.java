package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.graph.Adjacency;

/**
 * Turns a finished pseudoflow into a maximum flow.
 *
 * <p>It cancels the flow's cycles, which orders the nodes along the flow. Then each node, last to
 * first, gives back what it cannot pass on, and each node, first to last, drops what it does not
 * receive. The minimum cut's arcs stay full, since no flow crosses it backwards.
 */
final class FlowRecovery {
  private static final byte UNSEEN = 0;
  private static final byte ON_PATH = 1;
  private static final byte DONE = 2;

  private final FlowGraph graph;
  private final int[] tails;
  private final int[] heads;
  private final long[] flow;
  private final Adjacency leaving;
  private final Adjacency entering;
  private final byte[] state;
  private final int[] slot;
  private final int[] path;
  private final int[] finished;
  private int finishedCount;

  FlowRecovery(ResidualNetwork network) {
    graph = network.graph;
    int arcCount = graph.arcCount();
    tails = new int[arcCount];
    heads = new int[arcCount];
    flow = new long[arcCount];
    for (int arc = 0; arc < arcCount; arc++) {
      int edge = graph.edgeOf[2 * arc];
      if (edge != FlowGraph.IDLE) {
        tails[arc] =
            edge >= 0 ? graph.target[graph.edgeOf[2 * arc + 1]] : graph.terminalTail[-2 - edge];
        heads[arc] = edge >= 0 ? graph.target[edge] : graph.terminalHead[-2 - edge];
        flow[arc] = network.pseudoflow(arc);
      }
    }
    leaving = new Adjacency(graph.nodeCount, tails, arcCount);
    entering = new Adjacency(graph.nodeCount, heads, arcCount);
    state = new byte[graph.nodeCount];
    slot = new int[graph.nodeCount];
    path = new int[graph.nodeCount];
    finished = new int[graph.nodeCount];
  }

  long[] recover() {
    for (int node = 0; node < graph.nodeCount; node++) {
      slot[node] = leaving.begin(node);
    }
    for (int node = 0; node < graph.nodeCount; node++) {
      if (state[node] == UNSEEN) {
        search(node);
      }
    }
    for (int index = 0; index < finishedCount; index++) {
      trim(finished[index], entering, leaving);
    }
    for (int index = finishedCount - 1; index >= 0; index--) {
      trim(finished[index], leaving, entering);
    }
    return flow;
  }

  private void search(int start) {
    int depth = 0;
    path[0] = start;
    state[start] = ON_PATH;
    while (depth >= 0) {
      int node = path[depth];
      if (slot[node] == leaving.end(node)) {
        state[node] = DONE;
        finished[finishedCount++] = node;
        depth--;
        continue;
      }
      int arc = leaving.arc(slot[node]);
      if (flow[arc] == 0 || state[heads[arc]] == DONE) {
        slot[node]++;
      } else if (state[heads[arc]] == UNSEEN) {
        path[++depth] = heads[arc];
        state[heads[arc]] = ON_PATH;
      } else {
        depth = cancelCycle(heads[arc], depth);
      }
    }
  }

  /** Cancels the cycle from a node on the path to the path's end, and returns that node's depth. */
  private int cancelCycle(int first, int depth) {
    int from = depth;
    long amount = flow[leaving.arc(slot[path[from]])];
    while (path[from] != first) {
      from--;
      amount = Math.min(amount, flow[leaving.arc(slot[path[from]])]);
    }
    for (int index = from; index <= depth; index++) {
      flow[leaving.arc(slot[path[index]])] -= amount;
      state[path[index]] = index == from ? ON_PATH : UNSEEN;
    }
    return from;
  }

  /** Lowers the flow on one side of an inner node until it is no more than on the other. */
  private void trim(int node, Adjacency side, Adjacency other) {
    if (node == graph.source || node == graph.sink) {
      return;
    }
    long allowed = 0;
    for (int index = other.begin(node); index < other.end(node); index++) {
      allowed += flow[other.arc(index)];
    }
    for (int index = side.begin(node); index < side.end(node); index++) {
      int arc = side.arc(index);
      flow[arc] = Math.min(flow[arc], allowed);
      allowed -= flow[arc];
    }
  }
}
