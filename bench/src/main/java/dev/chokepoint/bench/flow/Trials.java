package dev.chokepoint.bench.flow;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.flow.MinCut;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rows of {@link Targets}: what each one times, against what, and in which heap. */
final class Trials {
  private static final String OR_TOOLS = "T";

  private final List<Trial> trials = new ArrayList<>();

  private Trials() {}

  /** All rows, with two for each road network and one for each DIMACS file. */
  static List<Trial> all(List<Path> files) {
    Trials all = new Trials();
    all.addGrids();
    all.addHardSettings();
    all.addOtherNetworks();
    files.forEach(all::addFile);
    return all.trials;
  }

  private void addGrids() {
    add("cut, 500×500", () -> seeds(5, seed -> cut(Families.grid(500, seed))));
    trials.add(
        new Trial(
            "proof, 500×500, 512 MB heap",
            OR_TOOLS,
            "512m",
            () -> seeds(5, seed -> proof(base(Families.grid(500, seed))))));
    add("proof, 200×200", () -> seeds(5, seed -> proof(base(Families.grid(200, seed)))));
    trials.add(
        new Trial(
            "proof, 200×200, real-valued deviations",
            "whole numbers",
            "1g",
            () -> seeds(5, Trials::realAgainstWhole)));
    trials.add(new Trial("proof, 1600×1600, 4 GB heap", OR_TOOLS, "4g", Trials::tenMillion));
  }

  private void addHardSettings() {
    addHard("Π=10", seed -> base(Families.grid(200, seed)).pi(10));
    addHard(
        "Γ=Π=60, budget 10,000",
        seed -> base(Families.grid(200, seed)).gamma(60).pi(60).budget(10_000));
    addHard(
        "resources of 50 to 150",
        seed -> base(Grids.of(200, 200).seed(seed).mixedResources().build()));
  }

  private void addHard(String setting, IntFunction<MaxFlowInterdiction> problem) {
    add("proof, 200×200, " + setting, () -> seeds(3, seed -> proof(problem.apply(seed))));
    trials.add(
        new Trial(
            "two threads, " + setting,
            "one thread",
            "1g",
            () -> seeds(3, seed -> twoAgainstOne(problem.apply(seed)))));
  }

  private void addOtherNetworks() {
    addBoth("500×500 shuffled", () -> Families.shuffled(Families.grid(500, 1), 1));
    addBoth("layered, 200 layers of 500", () -> Families.layered(200, 500, 1));
    addBoth("geometric, 100,000 points", () -> Families.geometric(100_000, 1));
    add("cut, AK 4096", () -> cut(DimacsFamilies.ak(4096)));
    add("cut, RMF long, 16×16×256", () -> cut(DimacsFamilies.rmf(16, 256)));
    add("cut, RMF wide, 64×64×16", () -> cut(DimacsFamilies.rmf(64, 16)));
    add("cut, Washington long, 64×1024", () -> cut(DimacsFamilies.washington(64, 1024)));
    add("cut, Washington wide, 1024×64", () -> cut(DimacsFamilies.washington(1024, 64)));
  }

  private void addBoth(String name, Supplier<Network> network) {
    add("cut, " + name, () -> cut(network.get()));
    add("proof, " + name, () -> proof(base(network.get())));
  }

  private void addFile(Path file) {
    String name = file.getFileName().toString();
    if (name.endsWith(".max")) {
      add("cut, " + name, () -> cut(NetworkFiles.read(file)));
      return;
    }
    Supplier<Network> roads =
        () -> Families.acrossTheMiddle(NetworkFiles.read(file)).withCapacityDeviation(0.2);
    add("cut, " + name, () -> cut(roads.get()));
    add("proof, " + name, () -> proof(MaxFlowInterdiction.on(roads.get()).gamma(5).budget(10)));
  }

  private void add(String name, Supplier<Timing> run) {
    trials.add(new Trial(name, OR_TOOLS, "1g", run));
  }

  /** The thesis's base setting. */
  static MaxFlowInterdiction base(Network network) {
    return MaxFlowInterdiction.on(network).gamma(20).pi(2).budget(2000);
  }

  /** Lays the graph out and cuts it, as OR-Tools builds its own graph within T. */
  static long coldCut(Digraph graph) {
    MinCut cut = MinCut.on(graph.layOut());
    cut.setCapacities(graph.capacities);
    return cut.solve(Deadline.NONE);
  }

  static Result prove(MaxFlowInterdiction problem, Options options) {
    Result result = problem.solve(options);
    require(result.status() == Status.OPTIMAL, "no proof: " + result.status());
    return result;
  }

  private static Timing seeds(int count, IntFunction<Timing> run) {
    return Timing.median(IntStream.rangeClosed(1, count).mapToObj(run).toList());
  }

  private static Timing cut(Network network) {
    Digraph graph = new Digraph(network);
    try (OrToolsFlow peer = new OrToolsFlow(graph)) {
      long value = peer.solve();
      return Timing.of(() -> require(coldCut(graph) == value, "the flows differ"), peer::solve);
    }
  }

  private static Timing proof(MaxFlowInterdiction problem) {
    try (OrToolsFlow peer = new OrToolsFlow(problem.network())) {
      return Timing.of(() -> prove(problem, Options.defaults()), peer::solve);
    }
  }

  private static Timing realAgainstWhole(int seed) {
    Network whole = Families.grid(200, seed);
    Network real = Families.withRealDeviations(whole, seed);
    return Timing.of(
        () -> prove(base(real), Options.defaults()), () -> prove(base(whole), Options.defaults()));
  }

  private static Timing twoAgainstOne(MaxFlowInterdiction problem) {
    Set<Plan> plans = new HashSet<>();
    Timing timing =
        Timing.of(
            () -> plans.add(prove(problem, Options.defaults().withThreads(2)).plan()),
            () -> plans.add(prove(problem, Options.defaults().withThreads(1)).plan()));
    require(plans.size() == 1, "the plan depends on the threads");
    return timing;
  }

  /** One run of each, with no warming up. */
  private static Timing tenMillion() {
    Network grid = Families.grid(1600, 1);
    double ours = Timing.millis(() -> prove(base(grid), Options.defaults()));
    try (OrToolsFlow peer = new OrToolsFlow(grid)) {
      return new Timing(ours, Timing.millis(peer::solve));
    }
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException(fault);
    }
  }

  /**
   * One row.
   *
   * @param peer what the time is compared with
   * @param heap the argument of -Xmx
   */
  record Trial(String name, String peer, String heap, Supplier<Timing> run) {}
}
