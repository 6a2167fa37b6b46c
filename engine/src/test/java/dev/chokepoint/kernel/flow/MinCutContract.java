package dev.chokepoint.kernel.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.chokepoint.kernel.Deadline;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every minimum cut must do. Each result is certified by a flow of the cut's value. */
abstract class MinCutContract {
  abstract MinCut create(FlowGraph graph);

  @Test
  void flowEqualsCutOnRandomGraphs() {
    for (int seed = 0; seed < 1500; seed++) {
      Example example = new Example(seed, 2 + seed % 40, seed % 200, 40);
      example.certify(example.cut.solve(Deadline.NONE));
    }
  }

  @Test
  void flowEqualsCutOnLongGraphs() {
    for (int seed = 0; seed < 30; seed++) {
      Example example = new Example(seed, 3000, 15_000, 30);
      example.certify(example.cut.solve(Deadline.NONE));
    }
  }

  @Test
  void restartsAfterCapacitiesChange() {
    for (int seed = 0; seed < 200; seed++) {
      Example example = new Example(seed, 60, 300, 12);
      for (int round = 0; round < 10; round++) {
        example.certify(example.cut.solve(Deadline.NONE));
        example.change(round * round);
      }
    }
  }

  @Test
  void restartsFarFromTheSinkAfterSmallRises() {
    for (int seed = 0; seed < 18; seed++) {
      Example example = new Example(seed, 1500, 18_000, 15);
      long value = example.cut.solve(Deadline.NONE);
      MinCut cold = create(example.graph);
      for (int round = 0; round < 6; round++) {
        example.raise(4 << round);
        example.change(round % 2 * 4 - 1);
        cold.clearFlow();
        cold.setCapacities(example.capacities);
        long least = cold.solve(Deadline.NONE);
        long enough = Math.min(least, value + (least - value) / 2);
        long bound = example.cut.solveUpTo(enough, Deadline.NONE);
        assertTrue(enough <= bound && bound <= least);
        value = example.cut.solveUpTo(least + 1 + round % 3 * example.range, Deadline.NONE);
        example.certify(value);
        for (int node = 0; node < example.nodes; node++) {
          assertEquals(cold.onSourceSide(node), example.cut.onSourceSide(node));
        }
      }
    }
  }

  @Test
  void flowEqualsCutWhereNodesHaveThousandsOfArcs() {
    for (int seed = 0; seed < 6; seed++) {
      Example example = new Example(seed, 8, 20_000, 3);
      example.certify(example.cut.solve(Deadline.NONE));
    }
  }

  @Test
  void clearedAndCopiedFlowsGiveTheSameValue() {
    Example example = new Example(5, 500, 3000, 30);
    long value = example.cut.solve(Deadline.NONE);
    MinCut copy = create(example.graph);
    SavedFlow saved = example.cut.saveFlow();
    copy.restoreFlow(saved);
    long flowing = IntStream.range(0, 3000).filter(arc -> example.cut.pseudoflow(arc) > 0).count();
    assertEquals(flowing, copy.overfullArcs());
    assertEquals(flowing, saved.overfullArcs(copy.capacities()));
    copy.setCapacities(example.capacities);
    assertEquals(0, copy.overfullArcs());
    assertEquals(value, copy.solve(Deadline.NONE));
    example.cut.clearFlow();
    example.certify(example.cut.solve(Deadline.NONE));
  }

  @Test
  void stopsAtTheDeadlineWithABoundAndGoesOnLater() {
    Example example = new Example(1, 30_000, 150_000, 100);
    long value = example.cut.solve(Deadline.NONE);
    example.cut.clearFlow();
    for (int polls = 0; polls < 4; polls++) {
      AtomicInteger left = new AtomicInteger(polls);
      assertEquals(MinCut.STOPPED, example.cut.solve(() -> left.decrementAndGet() < 0));
      assertTrue(example.cut.lowerBound() <= value);
    }
    example.certify(example.cut.solve(Deadline.NONE));
  }

  @Test
  void earlyEndGivesALowerBoundThatIsEnough() {
    for (int seed = 0; seed < 200; seed++) {
      Example example = new Example(seed, 60, 400, 20);
      long value = example.cut.solve(Deadline.NONE);
      example.cut.clearFlow();
      long bound = example.cut.solveUpTo(value / 2, Deadline.NONE);
      assertTrue(value / 2 <= bound && bound <= value);
      example.certify(example.cut.solveUpTo(value + 1, Deadline.NONE));
    }
  }

  @Test
  void solveAllocatesNothing() {
    Example example = new Example(2, 30_000, 150_000, 100);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    example.cut.solve(Deadline.NONE);
    example.cut.clearFlow();
    long before = threads.getCurrentThreadAllocatedBytes();
    example.cut.solve(Deadline.NONE);
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 4096);
  }

  /** Arcs join nodes whose numbers are near each other; the source is first and the sink last. */
  private final class Example {
    final Random random;
    final int nodes;
    final int[] tails;
    final int[] heads;
    final long[] capacities;
    final long range;
    final FlowGraph graph;
    final MinCut cut;

    Example(int seed, int nodes, int arcs, int reach) {
      random = new Random(seed);
      this.nodes = nodes;
      range = new long[] {3, 100, 1L << 40}[seed % 3];
      tails = new int[arcs];
      heads = new int[arcs];
      for (int arc = 0; arc < arcs; arc++) {
        int from = random.nextInt(-reach, nodes + reach);
        tails[arc] = Math.max(0, Math.min(nodes - 1, from));
        heads[arc] = Math.max(0, Math.min(nodes - 1, from + random.nextInt(-reach, reach + 1)));
      }
      capacities = random.longs(arcs, 0, range).toArray();
      graph = FlowGraph.of(nodes, tails, heads, 0, nodes - 1);
      cut = create(graph);
      cut.setCapacities(capacities);
    }

    void change(int count) {
      for (int index = 0; index <= count; index++) {
        int arc = random.nextInt(tails.length);
        capacities[arc] = random.nextInt(3) == 0 ? 0 : random.nextLong(range);
        cut.capacities()[arc] = capacities[arc];
      }
    }

    void raise(int oneArcIn) {
      for (int arc = 0; arc < tails.length; arc += random.nextInt(1, 2 * oneArcIn)) {
        capacities[arc] += 1 + random.nextLong(1 + range / 16);
        cut.capacities()[arc] = capacities[arc];
      }
    }

    void certify(long value) {
      assertTrue(cut.onSourceSide(0));
      assertFalse(cut.onSourceSide(nodes - 1));
      long[] flow = cut.maximumFlow();
      long[] balance = new long[nodes];
      long crossing = 0;
      for (int arc = 0; arc < tails.length; arc++) {
        assertTrue(0 <= flow[arc] && flow[arc] <= capacities[arc]);
        balance[tails[arc]] -= flow[arc];
        balance[heads[arc]] += flow[arc];
        boolean crosses = cut.onSourceSide(tails[arc]) && !cut.onSourceSide(heads[arc]);
        crossing += crosses ? capacities[arc] : 0;
      }
      for (int node = 1; node < nodes - 1; node++) {
        assertEquals(0, balance[node]);
      }
      assertEquals(value, balance[nodes - 1]);
      assertEquals(value, crossing);
    }
  }
}
