package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.solver.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flows and cuts that one solve leaves for the next on the same digraph. They are only starting
 * points, so the data may change freely in between. Not thread-safe.
 */
public final class Workspace {
  final List<Cut> pool = new ArrayList<>();
  Workbench.@Nullable Anchor anchor;
  private final List<Workbench> benches = new ArrayList<>();
  private @Nullable Wiring wiring;

  /** Creates an empty workspace. */
  public Workspace() {}

  /** Forgets everything unless the digraph is the one of the last solve. */
  void switchTo(Wiring next) {
    if (wiring == null
        || wiring.nodeCount() != next.nodeCount()
        || wiring.source() != next.source()
        || wiring.sink() != next.sink()
        || !Arrays.equals(wiring.tails(), next.tails())
        || !Arrays.equals(wiring.heads(), next.heads())) {
      pool.clear();
      benches.clear();
      anchor = null;
    }
    wiring = next;
  }

  /** The bench of a lane. */
  Workbench bench(int lane, Subgraph.Shape shape) {
    if (lane == benches.size()) {
      benches.add(lane == 0 ? new Workbench(shape) : benches.get(0).fork());
    }
    return benches.get(lane);
  }
}
