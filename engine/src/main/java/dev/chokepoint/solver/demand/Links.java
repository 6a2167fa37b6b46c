package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A network as a plain digraph in which any node may send and receive.
 *
 * <p>An undirected arc becomes two links. A node that can be attacked becomes a link from its entry
 * to its exit, and one that allows no through traffic becomes an entry and an exit with no link.
 * Each link knows the element ({@link Inputs}) that it stands for. Immutable; the arrays are shared
 * and must not be changed.
 */
public final class Links {
  private final int nodeCount;
  private final int[] exits;
  private final int[] tails;
  private final int[] heads;
  private final int[] elements;
  private final int elementCount;
  private final Adjacency outgoing;
  private final Adjacency incoming;
  private final Adjacency byElement;

  private Links(
      int nodeCount, int[] exits, int[] tails, int[] heads, int[] elements, int elementCount) {
    this.nodeCount = nodeCount;
    this.exits = exits;
    this.tails = tails;
    this.heads = heads;
    this.elements = elements;
    this.elementCount = elementCount;
    outgoing = new Adjacency(nodeCount, tails, tails.length);
    incoming = new Adjacency(nodeCount, heads, heads.length);
    byElement = new Adjacency(elementCount, elements, elements.length);
  }

  /**
   * Wires a network. A node's entry has the node's own number.
   *
   * @param resources by element; infinite for one that cannot be attacked
   * @param usable whether an arc can carry anything
   */
  public static Links of(Network network, double[] resources, IntPredicate usable) {
    IntArrayList tails = new IntArrayList();
    IntArrayList heads = new IntArrayList();
    IntArrayList elements = new IntArrayList();
    int[] exits = new int[network.nodeCount()];
    int nodeCount = exits.length;
    for (int node = 0; node < exits.length; node++) {
      int element = network.arcCount() + node;
      boolean attackable = element < resources.length && Double.isFinite(resources[element]);
      exits[node] = attackable || !network.allowsThrough(node) ? nodeCount++ : node;
      if (attackable && network.allowsThrough(node)) {
        tails.add(node);
        heads.add(exits[node]);
        elements.add(element);
      }
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      int[] ends = {network.tail(arc), network.head(arc)};
      int ways = ends[0] == ends[1] || !usable.test(arc) ? 0 : network.isUndirected(arc) ? 2 : 1;
      for (int way = 0; way < ways; way++) {
        tails.add(exits[ends[way]]);
        heads.add(ends[1 - way]);
        elements.add(arc);
      }
    }
    return new Links(
        nodeCount,
        exits,
        tails.toIntArray(),
        heads.toIntArray(),
        elements.toIntArray(),
        resources.length);
  }

  /** The links of a network that is wired for one source and one sink. */
  public static Links of(Wiring wiring, int elementCount) {
    int[] exits = new int[wiring.nodeCount()];
    Arrays.setAll(exits, node -> node);
    return new Links(
        exits.length, exits, wiring.tails(), wiring.heads(), wiring.elements(), elementCount);
  }

  /** The same links, each turned round. */
  public Links reversed() {
    return new Links(nodeCount, exits, heads, tails, elements, elementCount);
  }

  /** The number of nodes, entries and exits counted apart. */
  public int nodeCount() {
    return nodeCount;
  }

  /** The number of links. */
  public int count() {
    return tails.length;
  }

  /** The number of elements; some may have no link. */
  public int elementCount() {
    return elementCount;
  }

  /** The node that the arcs out of one of the network's nodes leave. */
  public int exit(int node) {
    return exits[node];
  }

  /** The node that each link leaves. */
  public int[] tails() {
    return tails;
  }

  /** The node that each link enters. */
  public int[] heads() {
    return heads;
  }

  /** The element that each link stands for. */
  public int[] elements() {
    return elements;
  }

  /** The links by the node that they leave. */
  public Adjacency outgoing() {
    return outgoing;
  }

  /** The links by the node that they enter. */
  public Adjacency incoming() {
    return incoming;
  }

  /** The links by their element. */
  public Adjacency byElement() {
    return byElement;
  }

  /** Each link's value in an array by arc or by element; {@code beyond} for those past its end. */
  public double[] byLink(double[] values, double beyond) {
    double[] linked = new double[elements.length];
    for (int link = 0; link < linked.length; link++) {
      linked[link] = elements[link] < values.length ? values[elements[link]] : beyond;
    }
    return linked;
  }
}
