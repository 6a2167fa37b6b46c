package dev.chokepoint.solver.defence;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a defence that meets every attack whose harm reaches a threshold: a hitting set
 * within a budget, whose sets are generated as they are needed (Lozano and Smith 2017).
 *
 * <p>A node of the tree is a defence, with the known attacks that it does not meet. It branches on
 * the attack with the fewest elements that can still be protected. Each of them is protected in
 * turn and then barred, so no defence is seen twice. An attack that a branch finds serves its
 * siblings too. A node is given up once attacks that share no such element cost more to meet than
 * is left. The threshold may fall during a search. Not thread-safe.
 */
final class CoverTree<A extends Attack> {
  /** A node hands up no more attacks than this: each one slows all later nodes a little. */
  private static final int MOST_HANDED_UP = 512;

  private static final int NONE = -1;

  /** Supplies the attacks. */
  interface Opponent<A> {
    /** The harm that refutes a defence. It never rises. */
    double threshold();

    /**
     * An attack that reaches the threshold and that the defence does not meet, or null to end the
     * search.
     *
     * @param near an attack that refutes a similar defence
     */
    @Nullable A refute(Protection defence, A near);
  }

  private final class Node {
    final List<A> unmet = new ArrayList<>();
    final IntArrayList tried = new IntArrayList();

    /** The attacks from here on were found at this node or below it. */
    int inherited;

    A near;

    Node(A near) {
      this.near = near;
    }
  }

  private final Protection defence;
  private final Opponent<A> opponent;
  private final Deque<Node> path = new ArrayDeque<>();
  private final BitSet packed = new BitSet();
  private long nodes;

  CoverTree(Protection start, Opponent<A> opponent) {
    defence = start.unbarred();
    this.opponent = opponent;
  }

  /**
   * Returns true if every defence is refuted, and false if the search ended before. Call it once.
   *
   * @param known attacks found earlier; at least one
   */
  boolean exhaust(List<A> known, long nodeLimit, Deadline deadline) {
    Node root = new Node(known.get(0));
    known.stream().filter(a -> !Protection.meets(defence.elements(), a)).forEach(root.unmet::add);
    path.push(root);
    while (!path.isEmpty()) {
      Node node = path.element();
      if (nodes >= nodeLimit || deadline.expired()) {
        return false;
      }
      A attack = tightest(node);
      if (attack == null) {
        attack = opponent.refute(defence, node.near);
        if (attack == null) {
          return false;
        }
        node.unmet.add(attack);
      }
      node.near = attack;
      int element = branchingElement(attack);
      if (element == NONE || isUnaffordable(node, attack)) {
        leave();
      } else {
        enter(node, element);
      }
    }
    return true;
  }

  long nodes() {
    return nodes;
  }

  /** Of a node's attacks that reach the threshold, the one with the fewest open elements. */
  private @Nullable A tightest(Node node) {
    double threshold = opponent.threshold();
    A best = null;
    int fewest = Integer.MAX_VALUE;
    for (int index = node.unmet.size() - 1; index >= 0 && fewest > 0; index--) {
      A attack = node.unmet.get(index);
      int open = attack.harm() >= threshold ? defence.openCount(attack) : Integer.MAX_VALUE;
      if (open < fewest) {
        fewest = open;
        best = attack;
      }
    }
    return best;
  }

  /** The open element of an attack that most of the node's attacks hold. */
  private int branchingElement(A attack) {
    double threshold = opponent.threshold();
    int best = NONE;
    int most = -1;
    for (int element : attack.elements()) {
      if (defence.isOpen(element)) {
        int count = 0;
        for (A other : path.element().unmet) {
          count += other.harm() >= threshold && holds(other, element) ? 1 : 0;
        }
        if (count > most) {
          most = count;
          best = element;
        }
      }
    }
    return best;
  }

  /** Whether attacks with no open element in common need more than the budget left. */
  private boolean isUnaffordable(Node node, A first) {
    double threshold = opponent.threshold();
    packed.clear();
    long left = defence.left() - pack(first);
    for (int index = 0; index < node.unmet.size() && left >= 0; index++) {
      A attack = node.unmet.get(index);
      if (attack.harm() >= threshold && !Protection.meets(packed, attack)) {
        left -= pack(attack);
      }
    }
    return left < 0;
  }

  /** Marks an attack's open elements, and returns what the cheapest of them costs. */
  private long pack(A attack) {
    long least = defence.left() + 1;
    for (int element : attack.elements()) {
      if (defence.isOpen(element)) {
        packed.set(element);
        least = Math.min(least, defence.cost(element));
      }
    }
    return least;
  }

  private void enter(Node parent, int element) {
    nodes++;
    Node child = new Node(parent.near);
    for (A attack : parent.unmet) {
      if (!holds(attack, element)) {
        child.unmet.add(attack);
      }
    }
    child.inherited = child.unmet.size();
    parent.tried.add(element);
    defence.take(element);
    path.push(child);
  }

  private void leave() {
    Node node = path.pop();
    for (int index = 0; index < node.tried.size(); index++) {
      defence.unbar(node.tried.getInt(index));
    }
    Node parent = path.peek();
    if (parent != null) {
      defence.release(parent.tried.topInt());
      defence.bar(parent.tried.topInt());
      int end = Math.min(node.unmet.size(), node.inherited + MOST_HANDED_UP);
      parent.unmet.addAll(node.unmet.subList(node.inherited, end));
    }
  }

  private static boolean holds(Attack attack, int element) {
    return Arrays.binarySearch(attack.elements(), element) >= 0;
  }
}
