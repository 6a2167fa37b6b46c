package dev.chokepoint.kernel.flow;

import static dev.chokepoint.kernel.flow.ResidualNetwork.NONE;

import java.util.Arrays;

/**
 * The trees of the pseudoflow method (Hochbaum 2008), and its steps.
 *
 * <p>A tree is <i>strong</i> if its root holds excess. A strong tree looks for a residual edge to a
 * node one label lower, hangs itself on it, and sends its excess along the tree path to the new
 * root; an edge too small for it splits the tree. Where there is no such edge, the tree's lowest
 * nodes rise by one label.
 *
 * <p>Invariants, among the nodes that are not dead: only the root of a tree holds excess or
 * deficit; labels never fall from a root to its leaves; no residual edge descends by more than one
 * label.
 */
final class Forest {
  private final ResidualNetwork network;
  private final int[] firstEdge;
  private final int[] target;
  private final int[] halfOf;
  private final byte[] blocked;
  private final long[] excess;
  private final int[] label;
  private final int dead;
  private final int[] parent;
  private final int[] parentHalf;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;
  private final int[] currentEdge;

  // These three are by label, and grow as needed: labels mostly stay far below the node count.
  private int[] labelCount = {};

  /** The strong roots of each label, first in first out, linked by {@link #nextSibling}. */
  private int[] firstRoot = {};

  private int[] lastRoot = {};

  // No strong root has a label outside of these.
  private int lowest;
  private int highest;

  private boolean sweeping;
  private int sweptLevel;

  /** The relabels and pushes that are left. */
  private long allowance;

  Forest(ResidualNetwork network) {
    this.network = network;
    firstEdge = network.firstEdge;
    target = network.target;
    halfOf = network.graph.halfOf;
    blocked = network.blocked;
    excess = network.excess;
    label = network.label;
    dead = network.dead;
    parent = new int[dead];
    parentHalf = new int[dead];
    firstChild = new int[dead];
    nextSibling = new int[dead];
    previousSibling = new int[dead];
    currentEdge = new int[dead];
  }

  /**
   * Makes each node of the last label search a tree of its own.
   *
   * @param sweeping whether to take labels from the highest down, and return to the highest only
   *     from the lowest; otherwise the highest is always next
   * @param allowance the relabels and pushes after which {@link #advance} ends
   */
  void plant(boolean sweeping, long allowance) {
    this.sweeping = sweeping;
    this.allowance = allowance;
    makeRoomFor(network.search.depth());
    Arrays.fill(firstRoot, NONE);
    Arrays.fill(labelCount, 0);
    Arrays.fill(parent, NONE);
    Arrays.fill(firstChild, NONE);
    System.arraycopy(firstEdge, 0, currentEdge, 0, dead);
    lowest = dead;
    highest = NONE;
    enrol();
    sweptLevel = highest;
  }

  /**
   * Grows up to so many strong trees. Returns false once there is none, the allowance is spent, or
   * the deficit is tolerated.
   */
  boolean advance(int steps, long tolerated) {
    for (int step = 0; step < steps; step++) {
      int root = allowance > 0 && network.deficit > tolerated ? nextStrongRoot() : NONE;
      if (root == NONE) {
        return false;
      }
      grow(root);
    }
    return true;
  }

  /** Whether all strong trees are known to be dead. */
  boolean isExhausted() {
    return lowest > highest;
  }

  private void enrol() {
    for (int node = 0; node < dead; node++) {
      if (label[node] != dead) {
        labelCount[label[node]]++;
        if (excess[node] > 0) {
          addStrongRoot(node);
        }
      }
    }
  }

  private void makeRoomFor(int level) {
    if (level >= labelCount.length) {
      widen(level);
    }
  }

  private void widen(int level) {
    int old = labelCount.length;
    int size = (int) Math.min(dead + 1, 2L * level + 2);
    labelCount = Arrays.copyOf(labelCount, size);
    lastRoot = Arrays.copyOf(lastRoot, size);
    firstRoot = Arrays.copyOf(firstRoot, size);
    Arrays.fill(firstRoot, old, size, NONE);
  }

  private int nextStrongRoot() {
    while (lowest <= highest) {
      int level = sweeping && sweptLevel >= lowest ? Math.min(sweptLevel, highest) : highest;
      int root = firstRoot[level];
      if (root == NONE) {
        passOver(level);
      } else {
        sweptLevel = level;
        firstRoot[level] = nextSibling[root];
        if (level == 0 || (level < dead && labelCount[level - 1] > 0)) {
          return root;
        }
        bury(root);
      }
    }
    return NONE;
  }

  private void passOver(int emptyLevel) {
    sweptLevel = emptyLevel - 1;
    if (emptyLevel == highest) {
      highest--;
    } else if (emptyLevel == lowest) {
      lowest++;
    }
  }

  private void addStrongRoot(int root) {
    int level = label[root];
    nextSibling[root] = NONE;
    if (firstRoot[level] == NONE) {
      firstRoot[level] = root;
    } else {
      nextSibling[lastRoot[level]] = root;
    }
    lastRoot[level] = root;
    lowest = Math.min(lowest, level);
    highest = Math.max(highest, level);
  }

  /** Searches the nodes that share the root's label, depth first, and relabels those that fail. */
  private void grow(int root) {
    int level = label[root];
    makeRoomFor(level + 1);
    int node = root;
    while (true) {
      int edge = descendingEdge(node, level);
      if (edge != NONE) {
        hang(node, edge);
        pushFrom(root);
        return;
      }
      int child = childAt(level, firstChild[node]);
      while (child == NONE) {
        relabel(node, level);
        if (node == root) {
          addStrongRoot(root);
          return;
        }
        child = childAt(level, nextSibling[node]);
        node = parent[node];
      }
      node = child;
    }
  }

  private int childAt(int level, int from) {
    int child = from;
    while (child != NONE && label[child] != level) {
      child = nextSibling[child];
    }
    return child;
  }

  private int descendingEdge(int node, int level) {
    int end = firstEdge[node + 1];
    for (int edge = currentEdge[node]; edge < end; edge++) {
      if (label[target[edge]] == level - 1 && (blocked[edge] & ResidualNetwork.OUTWARD) == 0) {
        currentEdge[node] = edge;
        return edge;
      }
    }
    currentEdge[node] = end;
    return NONE;
  }

  private void relabel(int node, int level) {
    allowance--;
    labelCount[level]--;
    labelCount[level + 1]++;
    label[node] = level + 1;
    currentEdge[node] = firstEdge[node];
  }

  /** Makes the node its tree's root, and then a child of the edge's target. */
  private void hang(int node, int edge) {
    int child = node;
    int newParent = target[edge];
    int newHalf = halfOf[edge];
    while (true) {
      int oldParent = parent[child];
      int oldHalf = parentHalf[child];
      if (oldParent != NONE) {
        detach(child);
      }
      attach(child, newParent, newHalf);
      if (oldParent == NONE) {
        return;
      }
      newParent = child;
      newHalf = oldHalf ^ 1;
      child = oldParent;
    }
  }

  private void pushFrom(int oldRoot) {
    int node = oldRoot;
    long amount = excess[node];
    excess[node] = 0;
    for (int above = parent[node]; above != NONE; above = parent[node]) {
      int half = parentHalf[node];
      long room = network.residual(half);
      allowance--;
      if (room < amount) {
        excess[node] = amount - room;
        amount = room;
        detach(node);
        addStrongRoot(node);
        if (amount == 0) {
          return;
        }
      }
      network.send(half, amount);
      node = above;
    }
    long before = excess[node];
    excess[node] = before + amount;
    if (before <= 0) {
      network.deficit -= Math.min(-before, amount);
      if (before + amount > 0) {
        addStrongRoot(node);
      }
    }
  }

  private void attach(int child, int newParent, int half) {
    int sibling = firstChild[newParent];
    parent[child] = newParent;
    parentHalf[child] = half;
    previousSibling[child] = NONE;
    nextSibling[child] = sibling;
    firstChild[newParent] = child;
    if (sibling != NONE) {
      previousSibling[sibling] = child;
    }
  }

  private void detach(int child) {
    int previous = previousSibling[child];
    int next = nextSibling[child];
    if (previous == NONE) {
      firstChild[parent[child]] = next;
    } else {
      nextSibling[previous] = next;
    }
    if (next != NONE) {
      previousSibling[next] = previous;
    }
    parent[child] = NONE;
  }

  /** The gap rule: with no node one label below it, a tree can never reach a deficit. */
  private void bury(int root) {
    int[] stack = network.search.nodes();
    int count = 0;
    stack[count++] = root;
    while (count > 0) {
      int node = stack[--count];
      labelCount[label[node]]--;
      label[node] = dead;
      for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
        stack[count++] = child;
      }
    }
  }
}
