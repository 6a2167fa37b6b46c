package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * Shortest routes under lengths by element. Not thread-safe.
 *
 * <p>This is Dijkstra's method, made for lengths that are mostly 0: nodes reached at no extra
 * length skip the heap. A heap entry is a node below the leading bits of its distance. That order
 * is a little off, so a node is expanded again if its distance falls.
 */
final class Router {
  private final CommodityInstance instance;
  private final double[] distances;
  private final int[] arrivals;
  private final boolean[] expanded;
  private final int[] level;
  private final long nodeMask;
  private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

  Router(CommodityInstance instance) {
    this.instance = instance;
    int nodes = instance.wirings.stream().mapToInt(Wiring::nodeCount).max().orElseThrow();
    distances = new double[nodes];
    arrivals = new int[nodes];
    expanded = new boolean[nodes];
    level = new int[nodes];
    nodeMask = 2L * Integer.highestOneBit(nodes) - 1;
  }

  /** The length of a commodity's shortest route, or {@code limit} if none is shorter than that. */
  double distance(int commodity, double[] lengths, double limit) {
    Wiring wiring = instance.wirings.get(commodity);
    Arrays.fill(distances, limit);
    heap.clear();
    distances[wiring.source()] = 0;
    expand(commodity, wiring.source(), lengths);
    while (!heap.isEmpty()) {
      long entry = heap.dequeueLong();
      if (Double.longBitsToDouble(entry & ~nodeMask) >= distances[wiring.sink()]) {
        break;
      }
      int node = (int) (entry & nodeMask);
      if (!expanded[node]) {
        expand(commodity, node, lengths);
      }
    }
    return distances[wiring.sink()];
  }

  /** The route of the last {@link #distance}, which must have been below its limit. */
  Route route(int commodity) {
    Wiring wiring = instance.wirings.get(commodity);
    IntArrayList elements = new IntArrayList();
    for (int node = wiring.sink(); node != wiring.source(); node = wiring.tails()[arrivals[node]]) {
      elements.add(wiring.elements()[arrivals[node]]);
    }
    return new Route(commodity, elements.toIntArray());
  }

  /** Expands a node and, breadth first, all that it reaches at no extra length. */
  private void expand(int commodity, int start, double[] lengths) {
    Wiring wiring = instance.wirings.get(commodity);
    Adjacency outgoing = instance.outgoing.get(commodity);
    int[] heads = wiring.heads();
    int[] elements = wiring.elements();
    double here = distances[start];
    int size = 0;
    level[size++] = start;
    for (int next = 0; next < size && here < distances[wiring.sink()]; next++) {
      int node = level[next];
      expanded[node] = true;
      for (int slot = outgoing.begin(node); slot < outgoing.end(node); slot++) {
        int link = outgoing.arc(slot);
        int head = heads[link];
        double there = here + lengths[elements[link]];
        if (there < distances[head]) {
          distances[head] = there;
          arrivals[head] = link;
          expanded[head] = false;
          if (there == here) {
            level[size++] = head;
          } else {
            heap.enqueue((Double.doubleToRawLongBits(there) & ~nodeMask) | head);
          }
        }
      }
    }
  }
}
