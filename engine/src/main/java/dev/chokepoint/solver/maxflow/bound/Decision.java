package dev.chokepoint.solver.maxflow.bound;

/**
 * What one branch fixes. Each node and the item may be {@link #NONE}.
 *
 * @param sourceNode a node on the source's side
 * @param sinkNode a node on the sink's side
 * @param choices the bits of the choices that {@code item} keeps
 */
public record Decision(int sourceNode, int sinkNode, int item, int choices) {
  public static final int NONE = -1;
  public static final Decision NOTHING = new Decision(NONE, NONE, NONE, 0);

  public static Decision onSourceSide(int node) {
    return new Decision(node, NONE, NONE, 0);
  }

  public static Decision onSinkSide(int node) {
    return new Decision(NONE, node, NONE, 0);
  }

  /** The item takes one of these choices if it is cut. */
  public static Decision limit(int item, int choices) {
    return new Decision(NONE, NONE, item, choices);
  }

  /** The item is cut, and takes one of these choices. */
  public static Decision cut(Subgraph.Shape shape, int item, int choices) {
    return new Decision(shape.tails[item], shape.heads[item], item, choices);
  }
}
