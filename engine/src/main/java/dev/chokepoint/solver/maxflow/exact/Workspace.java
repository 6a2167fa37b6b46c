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
  /** A flow takes about 50 bytes for each link, so larger networks do with the fewest. */
  private static final int MOST_LINKS_FOR_SEVERAL_FLOWS = 4_000_000;

  final List<Cut> pool = new ArrayList<>();
  Workbench.@Nullable Anchor anchor;
  private final List<Workbench> benches = new ArrayList<>();
  private @Nullable Workbench model;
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
      model = null;
    }
    wiring = next;
  }

  boolean affordsSeveralFlows() {
    return wiring != null && wiring.linkCount() <= MOST_LINKS_FOR_SEVERAL_FLOWS;
  }

  /** A workspace for another thread, which starts from this one's cuts and anchor. */
  Workspace fork() {
    Workspace copy = new Workspace();
    copy.pool.addAll(pool);
    copy.anchor = anchor;
    copy.model = model;
    copy.wiring = wiring;
    return copy;
  }

  Workbench bench(int lane, Subgraph.Shape shape) {
    if (lane == benches.size()) {
      model = model == null ? new Workbench(shape) : model.fork();
      benches.add(model);
    }
    return benches.get(lane);
  }
}
