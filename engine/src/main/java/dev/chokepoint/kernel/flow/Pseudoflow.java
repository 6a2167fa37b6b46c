package dev.chokepoint.kernel.flow;

import dev.chokepoint.kernel.Deadline;
import java.util.Arrays;

/**
 * Minimum s-t cuts by the pseudoflow method (Hochbaum 2008), highest label first.
 *
 * <p>Nodes form a forest. A tree is <i>strong</i> if its root holds excess. A strong tree looks for
 * a residual edge to a node one label lower, hangs itself on it, and sends its excess along the
 * tree path to the new root; an edge too small for it splits the tree. Where there is no such edge,
 * the tree's lowest nodes rise by one label.
 *
 * <p>A finished flow lacks little after capacities have risen, and the excess nearest to the
 * deficits can make that up. So a warm solve first takes the lowest labels, for a few rounds from
 * exact distances each, and leaves the excess that is farther back alone.
 *
 * <p>Invariants: only the root of a tree holds excess or deficit; labels never fall from a root to
 * its leaves; no residual edge descends by more than one label. Allocates nothing after
 * construction. Not thread-safe.
 */
public final class Pseudoflow extends ResidualNetwork {
  private static final int LOWEST_FIRST_ROUNDS = 8;

  /** The relabels and pushes of such a round, for each node. */
  private static final int WORK_PER_ROUND = 3;

  private final int[] parent;
  private final int[] parentEdge;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;
  private final int[] currentEdge;
  private final int[] labelCount;

  /** The strong roots of each label, first in first out, linked by {@link #nextSibling}. */
  private final int[] firstRoot;

  private final int[] lastRoot;
  private int lowest;
  private int highest;
  private long work;

  /** Prepares cuts of this graph. */
  public Pseudoflow(FlowGraph graph) {
    super(graph);
    parent = new int[dead];
    parentEdge = new int[dead];
    firstChild = new int[dead];
    nextSibling = new int[dead];
    previousSibling = new int[dead];
    currentEdge = new int[dead];
    labelCount = new int[dead + 1];
    firstRoot = new int[dead + 1];
    lastRoot = new int[dead + 1];
  }

  @Override
  boolean drain(long tolerated, Deadline deadline) {
    for (int round = warm ? 0 : LOWEST_FIRST_ROUNDS; ; round++) {
      boolean lowestFirst = round < LOWEST_FIRST_ROUNDS;
      long allowance = lowestFirst ? (long) WORK_PER_ROUND * dead : Long.MAX_VALUE;
      plantSingletons();
      for (int steps = 1; work < allowance; steps++) {
        int root = nextStrongRoot(lowestFirst);
        if (root == NONE) {
          if (steps > 1) {
            labelByDistance();
          }
          return true;
        }
        grow(root);
        if (deficit <= tolerated) {
          return true;
        }
        if ((steps & POLL_MASK) == 0 && deadline.expired()) {
          return false;
        }
      }
    }
  }

  private void plantSingletons() {
    int count = labelByDistance();
    Arrays.fill(parent, NONE);
    Arrays.fill(firstChild, NONE);
    Arrays.fill(firstRoot, NONE);
    Arrays.fill(labelCount, 0);
    System.arraycopy(firstEdge, 0, currentEdge, 0, dead);
    lowest = 0;
    highest = 0;
    work = 0;
    for (int index = 0; index < count; index++) {
      int node = living[index];
      labelCount[label[node]]++;
      if (excess[node] > 0) {
        addStrongRoot(node);
      }
    }
  }

  private int nextStrongRoot(boolean lowestFirst) {
    while (lowest <= highest) {
      int level = lowestFirst ? lowest : highest;
      int root = firstRoot[level];
      if (root != NONE) {
        firstRoot[level] = nextSibling[root];
        if (level == 0 || (level < dead && labelCount[level - 1] > 0)) {
          return root;
        }
        bury(root);
      } else if (lowestFirst) {
        lowest++;
      } else {
        highest--;
      }
    }
    return NONE;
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
      if (label[target[edge]] == level - 1 && residual[edge] > 0) {
        currentEdge[node] = edge;
        return edge;
      }
    }
    currentEdge[node] = end;
    return NONE;
  }

  private void relabel(int node, int level) {
    work++;
    labelCount[level]--;
    labelCount[level + 1]++;
    label[node] = level + 1;
    currentEdge[node] = firstEdge[node];
  }

  /** Makes the node its tree's root, and then a child of the edge's target. */
  private void hang(int node, int edge) {
    int child = node;
    int newParent = target[edge];
    int newEdge = edge;
    while (true) {
      int oldParent = parent[child];
      int oldEdge = parentEdge[child];
      if (oldParent != NONE) {
        detach(child);
      }
      attach(child, newParent, newEdge);
      if (oldParent == NONE) {
        return;
      }
      newParent = child;
      newEdge = mate[oldEdge];
      child = oldParent;
    }
  }

  private void pushFrom(int oldRoot) {
    int node = oldRoot;
    long amount = excess[node];
    excess[node] = 0;
    for (int above = parent[node]; above != NONE; above = parent[node]) {
      int edge = parentEdge[node];
      long room = residual[edge];
      work++;
      if (room < amount) {
        excess[node] = amount - room;
        amount = room;
        detach(node);
        addStrongRoot(node);
        if (amount == 0) {
          return;
        }
      }
      send(edge, amount);
      node = above;
    }
    long before = excess[node];
    excess[node] = before + amount;
    if (before <= 0) {
      deficit -= Math.min(-before, amount);
      if (before + amount > 0) {
        addStrongRoot(node);
      }
    }
  }

  private void attach(int child, int newParent, int edge) {
    int sibling = firstChild[newParent];
    parent[child] = newParent;
    parentEdge[child] = edge;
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
    int count = 0;
    living[count++] = root;
    while (count > 0) {
      int node = living[--count];
      labelCount[label[node]]--;
      label[node] = dead;
      for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
        living[count++] = child;
      }
    }
  }
}
