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
  // A lane takes about 45 bytes for each link, so larger networks get fewer.
  private static final int MOST_LINKS_FOR_THREE_LANES = 500_000;
  private static final int MOST_LINKS_FOR_TWO_LANES = 4_000_000;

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

  /** How many nodes a search may have under way. */
  int lanes() {
    int links = wiring == null ? 0 : wiring.linkCount();
    if (links > MOST_LINKS_FOR_TWO_LANES) {
      return 1;
    }
    return links > MOST_LINKS_FOR_THREE_LANES ? 2 : 3;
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
