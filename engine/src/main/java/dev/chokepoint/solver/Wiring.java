package dev.chokepoint.solver;

import dev.chokepoint.kernel.flow.FlowGraph;
import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network as a plain digraph with one source and one sink.
 *
 * <p>All sources become one node, and so do all sinks. An undirected arc becomes two links. An
 * attackable node other than a source or sink becomes a link from its entry to its exit. Loops,
 * links into the source or out of the sink, and links at nodes that allow no through traffic are
 * left out. Each link knows the element ({@link Inputs}) that it stands for; a node's link has no
 * limit on its capacity and no length. The arrays are shared and must not be changed.
 */
public final class Wiring {
  private static final int CLOSED = -1;

  private final int source;
  private final int sink;
  private int nodeCount;
  private int linkCount;
  private int[] tails;
  private int[] heads;
  private int[] elements;

  /** Whether link k stands for element k, as in a directed network with nothing left out. */
  private boolean inOrder = true;

  /** Built when first needed. Threads that race build the same. */
  private @Nullable Adjacency leaving;

  private Wiring(Network network, int[] sources, int[] sinks) {
    source = sources[0];
    sink = sinks[0];
    nodeCount = network.nodeCount();
    tails = new int[network.arcCount()];
    heads = new int[network.arcCount()];
    elements = new int[network.arcCount()];
    int[] entry = new int[nodeCount];
    Arrays.setAll(entry, node -> network.allowsThrough(node) ? node : CLOSED);
    for (int node : sources) {
      entry[node] = source;
    }
    for (int node : sinks) {
      entry[node] = sink;
    }
    int[] exit = Inputs.hasNodeAttacks(network) ? splitNodes(network, entry) : entry;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      int tail = network.tail(arc);
      int head = network.head(arc);
      if (tail != head) {
        link(exit[tail], entry[head], arc);
        if (network.isUndirected(arc)) {
          link(exit[head], entry[tail], arc);
        }
      }
    }
    resize(linkCount);
  }

  /**
   * Wires a network. An empty list stands for the terminals that the file declares, or else for the
   * node with a usual name.
   *
   * @throws InputException if a terminal is unknown, or a node is both source and sink
   */
  public static Wiring of(Network network, List<String> sourceNames, List<String> sinkNames) {
    int[] sources = sources(network, sourceNames);
    int[] sinks = sinks(network, sinkNames);
    for (int node : sinks) {
      if (Arrays.binarySearch(sources, node) >= 0) {
        throw new InputException(
            "%s: \"%s\" is both a source and a sink; give --source and --sink different nodes"
                .formatted(network.name(), network.nodeName(node)));
      }
    }
    return new Wiring(network, sources, sinks);
  }

  /** The network's nodes that serve as sources, in ascending order. */
  public static int[] sources(Network network, List<String> names) {
    return terminals(network, names.isEmpty() ? network.defaultSources() : names, "source", "s");
  }

  /** The network's nodes that serve as sinks, in ascending order. */
  public static int[] sinks(Network network, List<String> names) {
    return terminals(network, names.isEmpty() ? network.defaultSinks() : names, "sink", "t");
  }

  /** The number of nodes; some may have no link. */
  public int nodeCount() {
    return nodeCount;
  }

  /** The number of links. */
  public int linkCount() {
    return linkCount;
  }

  /** The one source. */
  public int source() {
    return source;
  }

  /** The one sink. */
  public int sink() {
    return sink;
  }

  /** The node that each link leaves. */
  public int[] tails() {
    return tails;
  }

  /** The node that each link enters. */
  public int[] heads() {
    return heads;
  }

  /** The element that each link stands for. Both links of an undirected arc share theirs. */
  public int[] elements() {
    return elements;
  }

  /** The numbers of all links, from 0 up. */
  public int[] links() {
    return inOrder ? elements : IntStream.range(0, linkCount).toArray();
  }

  /** The links, grouped by the node that they leave. */
  public Adjacency leaving() {
    Adjacency built = leaving;
    if (built == null) {
      built = new Adjacency(nodeCount, tails, linkCount);
      leaving = built;
    }
    return built;
  }

  /** The links as a graph for minimum cuts. */
  public FlowGraph flowGraph() {
    return FlowGraph.of(leaving(), tails, heads, source, sink);
  }

  /**
   * Each link's value in an array by arc or by element; {@code beyond} for those past its end. The
   * result may be that same array.
   */
  public double[] byLink(double[] values, double beyond) {
    if (inOrder && values.length == linkCount) {
      return values;
    }
    double[] linked = new double[linkCount];
    for (int link = 0; link < linkCount; link++) {
      linked[link] = elements[link] < values.length ? values[elements[link]] : beyond;
    }
    return linked;
  }

  private static int[] terminals(Network network, List<String> names, String role, String usual) {
    if (names.isEmpty()) {
      throw new InputException(
          "%s: no node is named %s or %s; name the %3$s with --%3$s NODE"
              .formatted(network.name(), usual, role));
    }
    IntSet nodes = new IntOpenHashSet(names.size());
    for (String name : names) {
      nodes.add(network.node(name));
    }
    int[] sorted = nodes.toIntArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private int[] splitNodes(Network network, int[] entry) {
    int[] exit = entry.clone();
    for (int node = 0; node < entry.length; node++) {
      if (entry[node] == node && node != source && node != sink) {
        exit[node] = nodeCount++;
        link(node, exit[node], network.arcCount() + node);
      }
    }
    return exit;
  }

  private void link(int tail, int head, int element) {
    if (tail == CLOSED || head == CLOSED || tail == head || tail == sink || head == source) {
      return;
    }
    if (linkCount == tails.length) {
      resize(2 * linkCount + 1);
    }
    tails[linkCount] = tail;
    heads[linkCount] = head;
    elements[linkCount] = element;
    inOrder &= element == linkCount;
    linkCount++;
  }

  private void resize(int size) {
    if (size != tails.length) {
      tails = Arrays.copyOf(tails, size);
      heads = Arrays.copyOf(heads, size);
      elements = Arrays.copyOf(elements, size);
    }
  }
}
