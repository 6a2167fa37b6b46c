package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.graph.Adjacency;
import java.util.Arrays;

/**
 * A digraph laid out for minimum cuts. Immutable, so that several threads may share one.
 *
 * <p>Arc k has two <i>halves</i>: 2k runs forwards, and 2k + 1 backwards. Each half of an arc
 * between inner nodes is an <i>edge</i> of the node that it leaves; a node's edges are adjacent in
 * memory. Arcs at the source or the sink have no edges: they are always full, and show as their
 * inner end's excess. Nodes are stored in breadth-first order from the source, so that neighbours
 * stay close in memory whatever the order of the input.
 */
public final class FlowGraph {
  /** In {@link #edgeOf}: an arc that no cut needs, such as a loop or one into the source. */
  static final int IDLE = -1;

  final int nodeCount;
  final int source;
  final int sink;

  /** The stored position of each of the caller's nodes. All other fields use positions. */
  final int[] position;

  final int[] firstEdge;
  final int[] target;
  final int[] halfOf;

  /** The most edges that one node has. */
  final int largestDegree;

  /**
   * By half. A forward half with no edge has {@link #IDLE}, or {@code -2 - k} for the k-th terminal
   * arc.
   */
  final int[] edgeOf;

  final int[] terminalTail;
  final int[] terminalHead;

  private FlowGraph(Adjacency leaving, int[] tails, int[] heads, int source, int sink) {
    nodeCount = leaving.nodeCount();
    position = breadthFirstPositions(leaving, heads, source);
    this.source = position[source];
    this.sink = position[sink];
    edgeOf = new int[2 * tails.length];
    firstEdge = new int[nodeCount + 1];
    int terminals = countEdges(tails, heads);
    largestDegree = accumulate(firstEdge);
    target = new int[firstEdge[nodeCount]];
    halfOf = new int[firstEdge[nodeCount]];
    terminalTail = new int[terminals];
    terminalHead = new int[terminals];
    placeEdges(tails, heads);
  }

  /** Lays out a graph. Parallel arcs and loops are fine; the source must not be the sink. */
  public static FlowGraph of(int nodeCount, int[] tails, int[] heads, int source, int sink) {
    return of(new Adjacency(nodeCount, tails, tails.length), tails, heads, source, sink);
  }

  /** Lays out a graph whose arcs are already grouped by their tails. */
  public static FlowGraph of(Adjacency leaving, int[] tails, int[] heads, int source, int sink) {
    return new FlowGraph(leaving, tails, heads, source, sink);
  }

  /** The number of arcs. */
  public int arcCount() {
    return edgeOf.length / 2;
  }

  /** Leaves each node's degree one place on in {@link #firstEdge}; returns the terminal arcs. */
  private int countEdges(int[] tails, int[] heads) {
    int terminals = 0;
    for (int arc = 0; arc < tails.length; arc++) {
      int tail = position[tails[arc]];
      int head = position[heads[arc]];
      if (tail == head || tail == sink || head == source) {
        edgeOf[2 * arc] = IDLE;
      } else if (tail == source || head == sink) {
        edgeOf[2 * arc] = -2 - terminals++;
      } else {
        firstEdge[tail + 1]++;
        firstEdge[head + 1]++;
      }
    }
    return terminals;
  }

  /** Turns counts into their running sums, and returns the largest count. */
  private static int accumulate(int[] counts) {
    int largest = 0;
    for (int index = 1; index < counts.length; index++) {
      largest = Math.max(largest, counts[index]);
      counts[index] += counts[index - 1];
    }
    return largest;
  }

  private void placeEdges(int[] tails, int[] heads) {
    int[] next = Arrays.copyOf(firstEdge, nodeCount);
    for (int arc = 0; arc < tails.length; arc++) {
      int tail = position[tails[arc]];
      int head = position[heads[arc]];
      int half = 2 * arc;
      if (edgeOf[half] >= 0) {
        int forward = next[tail]++;
        int backward = next[head]++;
        target[forward] = head;
        target[backward] = tail;
        halfOf[forward] = half;
        halfOf[backward] = half + 1;
        edgeOf[half] = forward;
        edgeOf[half + 1] = backward;
      } else if (edgeOf[half] != IDLE) {
        terminalTail[-2 - edgeOf[half]] = tail;
        terminalHead[-2 - edgeOf[half]] = head;
      }
    }
  }

  private static int[] breadthFirstPositions(Adjacency leaving, int[] heads, int source) {
    int nodeCount = leaving.nodeCount();
    int[] position = new int[nodeCount];
    Arrays.fill(position, -1);
    int[] queue = new int[nodeCount];
    queue[0] = source;
    position[source] = 0;
    int placed = 1;
    for (int index = 0; index < placed; index++) {
      int end = leaving.end(queue[index]);
      for (int slot = leaving.begin(queue[index]); slot < end; slot++) {
        int head = heads[leaving.arc(slot)];
        if (position[head] < 0) {
          position[head] = placed;
          queue[placed++] = head;
        }
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      if (position[node] < 0) {
        position[node] = placed++;
      }
    }
    return position;
  }
}
