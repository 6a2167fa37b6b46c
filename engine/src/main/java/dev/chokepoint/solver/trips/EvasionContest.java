package dev.chokepoint.solver.trips;

import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.ResultTable;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.Plans;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.chance.Chances;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.Links;
import dev.chokepoint.solver.demand.PlanSearch.Outcome;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Evaders who each take the route that is least likely to detect them. An arc's length is its
 * <i>risk</i>, -log(1 - probability of detection), so that is the shortest path. Not thread-safe.
 */
final class EvasionContest extends JourneyContest {
  private static final List<String> COLUMNS =
      List.of("origin", "destination", "trips", "baseline_chance", "chance", "loss");

  /** The leader gains as the chance of passing unseen falls. */
  private static final class Caught implements Valuation {
    /** This risk lets one evader in 400 pass. */
    private static final double NEARLY_SURE = 6;

    @Override
    public double of(double length) {
      return -chance(length);
    }

    @Override
    public double horizon() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double removal() {
      return NEARLY_SURE;
    }
  }

  /** Null where there is a trip table. */
  private final @Nullable LoneEvader lone;

  private EvasionContest(
      Network network, Journeys journeys, int threads, @Nullable LoneEvader lone) {
    super(network, journeys, threads);
    this.lone = lone;
  }

  /** Reads and checks a problem's network. */
  static Contest of(EvasionProblem problem, int threads) {
    Network network = problem.network();
    Chances chances =
        Chances.of(network, true, "a sensor cannot make detection less likely, so raise q");
    double[] resources = Inputs.resources(network, Columns.RESOURCE);
    double[] risks = new double[resources.length];
    double[] gains = new double[resources.length];
    for (int arc = 0; arc < risks.length; arc++) {
      risks[arc] = Chances.risk(chances.before(arc));
      gains[arc] = Double.isFinite(risks[arc]) ? Chances.risk(chances.after(arc)) - risks[arc] : 0;
    }
    Trips trips = problem.trips();
    Links links;
    if (trips == null) {
      Wiring wiring = Wiring.of(network, problem.sources(), problem.sinks());
      String source = network.nodeName(wiring.source());
      trips = Trips.builder().add(source, network.nodeName(wiring.sink()), 1).build();
      links = Links.of(wiring, resources.length);
    } else if (problem.sources().isEmpty() && problem.sinks().isEmpty()) {
      links = Links.of(network, resources, arc -> Double.isFinite(risks[arc]));
    } else {
      throw new InputException(
          "the trips name the evaders' origins and destinations; leave out --source and --sink");
    }
    Journeys journeys =
        new Journeys(links, new Pairs(network, trips), risks, gains, resources, new Caught());
    LoneEvader lone =
        problem.trips() == null ? new LoneEvader(problem, risks, gains, resources) : null;
    return new EvasionContest(network, journeys, threads, lone);
  }

  static double chance(double risk) {
    return Math.exp(-risk);
  }

  @Override
  public double objective(double value) {
    return 0 - value;
  }

  @Override
  public Optional<Outcome> ownSearch(double budget, Monitor monitor) {
    return Optional.ofNullable(lone).map(evader -> evader.search(budget, monitor));
  }

  @Override
  public Assessment assess(BitSet plan) {
    double[] before = baselineDistances();
    double[] after = distancesUnder(plan);
    double local = journeys.pairs.local();
    double passing = tidy(local + weightedSum(after, EvasionContest::chance));
    double all = local + weightedSum(after, distance -> 1);
    Consumer<Result.Builder> share =
        result -> result.put(Field.EVASION_PROBABILITY, all > 0 ? tidy(passing / all) : 0);
    return new Assessment(
        passing,
        tidy(local + weightedSum(before, EvasionContest::chance)),
        share.andThen(lone != null ? routes(plan) : evaders(before, after)));
  }

  @Override
  public LinearProgram program(double budget) {
    return new EvasionProgram(network(), journeys, budget).build();
  }

  private Consumer<Result.Builder> routes(BitSet plan) {
    List<Integer> route = Plans.arcs(network(), journeys.firstRoute(plan));
    List<Integer> baseline = Plans.arcs(network(), journeys.firstRoute(new BitSet()));
    return result -> result.put(Field.ROUTE, route).put(Field.BASELINE_ROUTE, baseline);
  }

  private Consumer<Result.Builder> evaders(double[] before, double[] after) {
    ResultTable table = losers(COLUMNS, before, after, EvasionContest::chance);
    return result -> result.put(Field.EVADERS, table);
  }
}
