package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.result.CutAlgorithm;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.FlowCache;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flows and cuts that one solve leaves for the next on the same digraph. They are only starting
 * points, so the data may change freely in between. Not thread-safe.
 */
public final class WarmStart {
  // A worker takes about 30 bytes for each link, so larger networks get fewer.
  private static final int MOST_LINKS_FOR_THREE_WORKERS = 500_000;
  private static final int MOST_LINKS_FOR_TWO_WORKERS = 4_000_000;

  /** Whether the search for another plan may start from what a solve leaves here. */
  final boolean reused;

  final List<Cut> pool = new ArrayList<>();
  FlowCache.@Nullable Anchor anchor;
  private final int mostLinksForTwoWorkers;
  private final List<FlowCache> caches = new ArrayList<>();
  private @Nullable FlowCache model;
  private @Nullable Wiring wiring;
  private CutAlgorithm algorithm = CutAlgorithm.PSEUDOFLOW;

  /** Creates one that holds nothing. */
  public WarmStart() {
    this(true, MOST_LINKS_FOR_TWO_WORKERS);
  }

  WarmStart(boolean reused, int mostLinksForTwoWorkers) {
    this.reused = reused;
    this.mostLinksForTwoWorkers = mostLinksForTwoWorkers;
  }

  /** Creates one that no later search for a plan starts from. */
  public static WarmStart forOnePlan() {
    return new WarmStart(false, MOST_LINKS_FOR_TWO_WORKERS);
  }

  /** Forgets everything unless the digraph is the one of the last solve. */
  void switchTo(Wiring next, CutAlgorithm nextAlgorithm) {
    if (wiring == null
        || algorithm != nextAlgorithm
        || wiring.nodeCount() != next.nodeCount()
        || wiring.source() != next.source()
        || wiring.sink() != next.sink()
        || !Arrays.equals(wiring.tails(), next.tails())
        || !Arrays.equals(wiring.heads(), next.heads())) {
      pool.clear();
      caches.clear();
      anchor = null;
      model = null;
    }
    wiring = next;
    algorithm = nextAlgorithm;
  }

  /** How many nodes a search may have under way. */
  int workers() {
    int links = wiring == null ? 0 : wiring.linkCount();
    if (links > mostLinksForTwoWorkers) {
      return 1;
    }
    return links > MOST_LINKS_FOR_THREE_WORKERS ? 2 : 3;
  }

  /** A copy for another thread, which starts from this one's cuts and anchor. */
  WarmStart fork() {
    if (model == null && wiring != null) {
      cache(0, new Subgraph.Shape(wiring)); // so that both share one layout
    }
    WarmStart copy = new WarmStart(false, mostLinksForTwoWorkers);
    copy.pool.addAll(pool);
    copy.anchor = anchor;
    copy.model = model;
    copy.wiring = wiring;
    copy.algorithm = algorithm;
    return copy;
  }

  FlowCache cache(int worker, Subgraph.Shape shape) {
    if (worker == caches.size()) {
      model = model == null ? new FlowCache(shape, algorithm) : model.fork();
      caches.add(model);
    }
    return caches.get(worker);
  }
}
