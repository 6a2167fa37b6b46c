package dev.chokepoint.bench.flow;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.kernel.flow.PushRelabel;
import dev.chokepoint.kernel.knapsack.RobustKnapsack;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The JMH benchmarks of {@link Kernels}: cut, knapsack and whole solve on one seeded grid. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class FlowBenchmarks {
  @Param({"200", "500"})
  private int size;

  private Network grid;
  private Digraph graph;
  private OrToolsFlow orTools;
  private long[] profits;
  private long[] weights;
  private long[] deviations;
  private long[] hugeWeights;
  private long[] hugeDeviations;

  /** JMH creates the state. */
  public FlowBenchmarks() {}

  /** Builds the grid, and knapsack items as many as the arcs of one of its cuts. */
  @Setup
  public void build() {
    grid = Families.grid(size, 1);
    graph = new Digraph(grid);
    orTools = new OrToolsFlow(graph);
    Random random = new Random(1);
    profits = random.longs(3L * size, 10, 101).toArray();
    weights = random.longs(profits.length, 50, 151).toArray();
    deviations = random.longs(profits.length, 10, 31).toArray();
    hugeWeights = random.longs(profits.length, 50L << 30, 150L << 30).toArray();
    hugeDeviations = random.longs(profits.length, 10L << 30, 30L << 30).toArray();
  }

  /** Frees the native memory. */
  @TearDown
  public void close() {
    orTools.close();
  }

  /** The yardstick T. */
  @Benchmark
  public long cutOrTools() {
    return orTools.solve();
  }

  /** A cold cut, layout included. */
  @Benchmark
  public long cutPseudoflow() {
    return Trials.coldCut(graph);
  }

  /** A cold cut, layout included. */
  @Benchmark
  public long cutPushRelabel() {
    MinCut cut = new PushRelabel(graph.layOut());
    cut.setCapacities(graph.capacities);
    return cut.solve(Deadline.NONE);
  }

  /** JGraphT's push-relabel, on a graph that is already built. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx4g")
  @Warmup(iterations = 1, time = 1)
  public double cutJGraphT(ObjectGraph objects) {
    return new PushRelabelMFImpl<>(objects.graph).calculateMaximumFlow(graph.source, graph.sink);
  }

  /** The robust knapsack at Π=2 and budget 2000. */
  @Benchmark
  public long knapsackSmallWeights() {
    return RobustKnapsack.solve(profits, weights, deviations, 2, 2000, 0, Deadline.NONE).profit();
  }

  /** The same with weights too large for a table. */
  @Benchmark
  public long knapsackHugeWeights() {
    return RobustKnapsack.solve(
            profits, hugeWeights, hugeDeviations, 2, 2000L << 30, 0, Deadline.NONE)
        .profit();
  }

  /** The proof at Γ=20, Π=2 and budget 2000, on all cores. */
  @Benchmark
  public double solveAllCores() {
    return Trials.prove(Trials.base(grid), Options.defaults()).objective();
  }

  /** The same on one thread. */
  @Benchmark
  public double solveOneThread() {
    return Trials.prove(Trials.base(grid), Options.defaults().withThreads(1)).objective();
  }

  /** The grid as JGraphT holds it. */
  @State(Scope.Benchmark)
  public static class ObjectGraph {
    private final Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);

    /** JMH creates the state. */
    public ObjectGraph() {}

    /** Copies the arcs. */
    @Setup
    public void build(FlowBenchmarks benchmarks) {
      Digraph arcs = benchmarks.graph;
      for (int node = 0; node < arcs.nodeCount; node++) {
        graph.addVertex(node);
      }
      for (int arc = 0; arc < arcs.tails.length; arc++) {
        graph.setEdgeWeight(
            graph.addEdge(arcs.tails[arc], arcs.heads[arc]), (double) arcs.capacities[arc]);
      }
    }
  }
}
