package dev.chokepoint.solver.maxflow.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.ShapedNetworks;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.maxflow.Answer;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.MinimalCut;
import dev.chokepoint.solver.maxflow.Reports;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import dev.chokepoint.solver.maxflow.StartingPoint;
import dev.chokepoint.solver.maxflow.bound.Candidate;
import dev.chokepoint.solver.maxflow.bound.Cut;
import dev.chokepoint.solver.maxflow.bound.Subgraph;
import dev.chokepoint.solver.maxflow.bound.Threshold;
import dev.chokepoint.solver.maxflow.program.ProgramSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/**
 * Follows the integer program's optimum through the search: no step may lose it or bound it away.
 */
class KnownOptimumTest {
  /** Data so fine that two cuts hardly ever tie. */
  private static final int SPREAD = 5000;

  @Test
  void noStepLosesTheOptimum() {
    int followed = 0;
    for (int seed = 0; seed < 60 * Integer.getInteger("cases", 1); seed++) {
      ShapedNetworks.Case drawn = ShapedNetworks.draw(seed, 30, SPREAD);
      StartingPoint start = StartingPoint.of(MaxFlowInstance.of(drawn.network(), drawn.settings()));
      Options options = Options.defaults().withThreads(1);
      Answer known = new ProgramSearch(start, new Monitor(options.withMethod(Method.MIP))).run();
      double optimum = known.solution().value(start.instance());
      // Any plan that stops all flow is optimal, and so is the start of one that cannot limit it.
      if (optimum > 0 && Double.isFinite(optimum)) {
        Follower follower =
            new Follower(MinimalCut.of(start.instance(), known.solution()), "seed " + seed);
        Answer found =
            new ExactSolver(start, new WarmStart(), new Monitor(options))
                .solve(false, follower)
                .attacked();
        assertEquals(optimum, found.bound(), "seed " + seed);
        followed += follower.followed;
      }
    }
    assertTrue(followed > 100, "the optimum was in only " + followed + " nodes");
  }

  @Test
  void boundAboveThePlanIsAFaultAndNotAResult() {
    assertEquals(10, Reports.checkedBound(10 + 1e-12, 10));
    assertThrows(IllegalStateException.class, () -> Reports.checkedBound(10.001, 10));
  }

  private static final class Follower extends SearchLog {
    private final Solution optimum;
    private final String name;
    private int followed;

    Follower(Solution optimum, String name) {
      this.optimum = optimum;
      this.name = name;
    }

    @Override
    void begin(ScaledInstance data, Node root) {
      assertTrue(holdsOptimum(root), name);
    }

    @Override
    Entry open(Node node) {
      return new Entry() {
        @Override
        void close(List<Node> children, long wanted) {
          if (holdsOptimum(node)) {
            followed++;
            long value = node.graph.data.valueOf(optimum);
            List<Node> heirs = children.stream().filter(Follower.this::holdsOptimum).toList();
            assertTrue(value > wanted || !heirs.isEmpty(), name + " loses it in " + node.box);
            heirs.forEach(heir -> assertTrue(heir.bound <= value, name + " bounds it away"));
          }
        }
      };
    }

    private boolean holdsOptimum(Node node) {
      Subgraph graph = node.graph;
      Map<Integer, Integer> left = new HashMap<>();
      for (int index = 0; index < optimum.size(); index++) {
        left.put(optimum.link(index), optimum.choice(index));
      }
      Solution settled = new Candidate(graph, new Cut(new int[0]), new int[0]).toSolution();
      boolean holds = true;
      for (int index = 0; index < settled.size(); index++) {
        holds &= left.remove(settled.link(index), settled.choice(index));
      }
      BitSet cut = new BitSet();
      int attacks = 0;
      for (int item = 0; item < graph.size(); item++) {
        Integer choice = left.remove(graph.links[item]);
        cut.set(item, choice != null);
        holds &= choice == null || graph.allows(item, choice);
        attacks += choice != null && choice > 0 ? 1 : 0;
      }
      holds &= left.isEmpty() && separates(graph, cut);
      holds &= attacks >= node.box.fewestAttacks() && attacks <= node.box.mostAttacks();
      for (int resource = 0; resource < node.box.resources().size(); resource++) {
        holds &=
            isWithin(
                node.box.resources().get(resource),
                graph.data.budgets().get(resource).deviations()::get);
      }
      return holds && isWithin(node.box.capacity(), graph.data::deviations);
    }

    private static boolean separates(Subgraph graph, BitSet cut) {
      BitSet sourceSide = new Cut(cut.stream().toArray()).sourceSide(graph.shape);
      return !sourceSide.get(graph.shape.sink)
          && cut.stream().allMatch(item -> sourceSide.get(graph.shape.tails[item]));
    }

    private boolean isWithin(Threshold range, IntFunction<long[]> deviations) {
      long[] own = new long[optimum.size() + range.count() + 1];
      for (int index = 0; index < optimum.size(); index++) {
        own[index] = deviations.apply(optimum.choice(index))[optimum.link(index)];
      }
      Arrays.sort(own);
      long threshold = range.count() == 0 ? 0 : own[own.length - range.count()];
      return threshold >= range.low() && threshold <= range.high();
    }
  }
}
