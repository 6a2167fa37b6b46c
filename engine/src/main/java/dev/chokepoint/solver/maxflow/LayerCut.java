package dev.chokepoint.solver.maxflow;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;

/** A first cut in linear time: the cheapest one between two layers of a breadth-first search. */
public final class LayerCut {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private LayerCut() {}

  /** The cut, with every link open. It is finite if any cut is. */
  public static Solution of(MaxFlowInstance instance) {
    Wiring wiring = instance.wiring();
    int[] layer = layers(instance);
    int sinkLayer = layer[wiring.sink()];
    if (sinkLayer == UNREACHED) {
      return new Solution(new int[0], new int[0]);
    }
    if (sinkLayer == 0) {
      return Solution.of(wiring, node -> node == wiring.source(), link -> MaxFlowInstance.OPEN);
    }
    double[] value = new double[sinkLayer];
    for (int link = 0; link < wiring.linkCount(); link++) {
      int from = layer[wiring.tails()[link]];
      if (from < sinkLayer && layer[wiring.heads()[link]] > from) {
        value[from] += instance.capacities()[link] + instance.deviations()[link];
      }
    }
    int cheapest = 0;
    for (int candidate = 1; candidate < sinkLayer; candidate++) {
      cheapest = value[candidate] < value[cheapest] ? candidate : cheapest;
    }
    int last = cheapest;
    return Solution.of(wiring, node -> layer[node] <= last, link -> MaxFlowInstance.OPEN);
  }

  /** Each node's distance from the source, where unlimited links have length 0 and others 1. */
  private static int[] layers(MaxFlowInstance instance) {
    Wiring wiring = instance.wiring();
    Adjacency leaving = wiring.leaving();
    int[] layer = new int[wiring.nodeCount()];
    Arrays.fill(layer, UNREACHED);
    boolean[] hasUnlimited = tailsOfUnlimited(instance);
    int[] queue = new int[wiring.nodeCount()];
    queue[0] = wiring.source();
    layer[wiring.source()] = 0;
    int begin = 0;
    int end = 1;
    while (begin < end) {
      int closed = end;
      for (int index = begin; index < closed; index++) {
        if (hasUnlimited[queue[index]]) {
          closed = visit(instance, leaving, layer, queue, queue[index], closed, 0);
        }
      }
      end = closed;
      for (int index = begin; index < closed; index++) {
        end = visit(instance, leaving, layer, queue, queue[index], end, 1);
      }
      begin = closed;
    }
    return layer;
  }

  private static boolean[] tailsOfUnlimited(MaxFlowInstance instance) {
    double[] capacities = instance.capacities();
    boolean[] isTail = new boolean[instance.wiring().nodeCount()];
    for (int link = 0; link < capacities.length; link++) {
      if (capacities[link] == Double.POSITIVE_INFINITY) {
        isTail[instance.wiring().tails()[link]] = true;
      }
    }
    return isTail;
  }

  /** Appends the new heads of a node's links of at most this length; returns the queue's end. */
  private static int visit(
      MaxFlowInstance instance,
      Adjacency leaving,
      int[] layer,
      int[] queue,
      int node,
      int queueEnd,
      int length) {
    int end = queueEnd;
    int[] heads = instance.wiring().heads();
    int last = leaving.end(node);
    for (int slot = leaving.begin(node); slot < last; slot++) {
      int link = leaving.arc(slot);
      int head = heads[link];
      if (layer[head] == UNREACHED
          && (length == 1 || instance.capacities()[link] == Double.POSITIVE_INFINITY)) {
        layer[head] = layer[node] + length;
        queue[end++] = head;
      }
    }
    return end;
  }
}
