package dev.chokepoint.kernel.mincost;

/**
 * The basis of the network simplex: a rooted tree whose nodes are threaded in preorder, so that a
 * subtree is a stretch of the thread. Moving a subtree takes time for the paths that it leaves and
 * joins, not for its size. Not thread-safe.
 */
final class SpanningTree {
  static final int NONE = -1;

  final int[] parent;

  /** The edge from each node's parent down to it. Edge e ^ 1 is edge e the other way round. */
  final int[] edgeDown;

  /** The node after each one in preorder. */
  final int[] next;

  final int[] size;
  private final int[] previous;

  /** The last node of each subtree in preorder. */
  private final int[] last;

  /** A star whose root is the node after the given ones. The array is kept. */
  SpanningTree(int[] edgeDown) {
    int root = edgeDown.length - 1;
    this.edgeDown = edgeDown;
    parent = new int[root + 1];
    next = new int[root + 1];
    previous = new int[root + 1];
    size = new int[root + 1];
    last = new int[root + 1];
    for (int node = 0; node < root; node++) {
      parent[node] = root;
      size[node] = 1;
      last[node] = node;
      link(node, node + 1);
    }
    link(root, 0);
    parent[root] = NONE;
    size[root] = root + 1;
    last[root] = Math.max(0, root - 1);
  }

  /** The deepest node above both of two nodes. */
  int apex(int one, int other) {
    int left = one;
    int right = other;
    while (left != right) {
      if (size[left] < size[right]) {
        left = parent[left];
      } else {
        right = parent[right];
      }
    }
    return left;
  }

  /**
   * Cuts off the subtree of {@code top}, and hangs it by its node {@code inside} from the node
   * {@code outside}.
   *
   * @param edge leads from outside to inside
   * @param apex the deepest node above both
   */
  void move(int top, int inside, int outside, int edge, int apex) {
    int moved = size[top];
    int before = previous[top];
    int end = last[top];
    link(before, next[end]);
    replaceLast(parent[top], end, before);
    resize(parent[top], apex, -moved);
    end = turnOver(top, inside);
    parent[inside] = outside;
    edgeDown[inside] = edge;
    size[inside] = moved;
    link(end, next[outside]);
    link(outside, inside);
    replaceLast(outside, outside, end);
    resize(outside, apex, moved);
  }

  /** Makes a node the top of a subtree that was cut off, and returns its new last node. */
  private int turnOver(int top, int bottom) {
    int total = size[top];
    int end = last[bottom];
    int child = bottom;
    int node = parent[child];
    int childEdge = edgeDown[child];
    int childSize = size[child];
    int beforeChild = previous[child];
    int afterChild = next[end];
    while (child != top) {
      // What is left of the node's stretch lies before the child's, and perhaps after it too.
      int beforeNode = previous[node];
      link(end, node);
      end = beforeChild;
      if (last[node] != last[child]) {
        link(end, afterChild);
        end = last[node];
        afterChild = next[end];
      }
      int above = parent[node];
      int nodeEdge = edgeDown[node];
      int nodeSize = size[node];
      parent[node] = child;
      edgeDown[node] = childEdge ^ 1;
      size[node] = total - childSize;
      child = node;
      node = above;
      childEdge = nodeEdge;
      childSize = nodeSize;
      beforeChild = beforeNode;
    }
    for (int stem = top; stem != bottom; stem = parent[stem]) {
      last[stem] = end;
    }
    last[bottom] = end;
    return end;
  }

  private void replaceLast(int from, int old, int replacement) {
    for (int node = from; node != NONE && last[node] == old; node = parent[node]) {
      last[node] = replacement;
    }
  }

  private void resize(int from, int apex, int change) {
    for (int node = from; node != apex; node = parent[node]) {
      size[node] += change;
    }
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }
}
