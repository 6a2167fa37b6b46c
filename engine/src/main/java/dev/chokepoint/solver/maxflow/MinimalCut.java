package dev.chokepoint.solver.maxflow;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.solver.Wiring;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Checks that a solution's links separate the source from the sink, and drops the needless ones.
 */
public final class MinimalCut {
  private MinimalCut() {}

  /** Keeps the links that some route needs, and the attacks that take something away. */
  public static Solution of(MaxFlowInstance instance, Solution solution) {
    Wiring wiring = instance.wiring();
    BitSet cut = new BitSet();
    for (int index = 0; index < solution.size(); index++) {
      cut.set(solution.link(index));
    }
    boolean[] before = wiring.leaving().reach(wiring.source(), wiring.heads(), cut);
    if (before[wiring.sink()]) {
      throw new IllegalStateException("the solver's cut does not separate source and sink");
    }
    for (int index = 0; index < solution.size(); index++) {
      cut.set(solution.link(index), before[wiring.tails()[solution.link(index)]]);
    }
    Adjacency entering = new Adjacency(wiring.nodeCount(), wiring.heads(), wiring.linkCount());
    boolean[] after = entering.reach(wiring.sink(), wiring.tails(), cut);
    IntArrayList links = new IntArrayList();
    IntArrayList choices = new IntArrayList();
    for (int index = 0; index < solution.size(); index++) {
      int link = solution.link(index);
      if (cut.get(link) && after[wiring.heads()[link]]) {
        boolean empty = instance.capacities()[link] == 0 && instance.deviations()[link] == 0;
        links.add(link);
        choices.add(empty ? MaxFlowInstance.OPEN : solution.choice(index));
      }
    }
    return new Solution(links.toIntArray(), choices.toIntArray());
  }
}
