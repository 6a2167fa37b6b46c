package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.bound.Contraction;
import dev.chokepoint.solver.maxflow.bound.Decision;
import dev.chokepoint.solver.maxflow.bound.Pricing;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;

/** Hears why a search drops what it drops. As it stands, it ignores all. */
public class SearchLog {
  /** The log of an ordinary solve. */
  public static final SearchLog NONE = new SearchLog();

  private static final Entry IGNORED = new Entry();

  SearchLog() {}

  /** Whether the search must keep to the steps that a certificate can justify. */
  boolean isProof() {
    return false;
  }

  /** A search begins. */
  void begin(ScaledInstance data, Node root) {}

  /** The entry for a node that is about to be explored. Any thread may call this. */
  Entry open(Node node) {
    return IGNORED;
  }

  /** The search ends with a bound. */
  void end(long bound) {}

  /** The solve ends with a plan and its cut. */
  public void finish(Solution solution) {}

  /** What happens at one node. All but {@link #commit} is called by the thread that explores it. */
  static class Entry {
    /** A flow, finished or not, has proved a bound. */
    void bounded(Pricing pricing, MinCut flow, long bound) {}

    /** With the last flow, elimination in this order has left no solution up to a value. */
    void eliminated(long value, IntList order) {}

    /** With the last flow, the solutions up to a value lie in one contraction for each decision. */
    void contracted(
        long value, List<Decision> decisions, List<Optional<Contraction.Result>> parts) {}

    /** These nodes replace the node, as far as solutions up to a value go. */
    void close(List<Node> children, long wanted) {}

    /** Called by the search's own thread, for parents before their children. */
    void commit() {}
  }
}
