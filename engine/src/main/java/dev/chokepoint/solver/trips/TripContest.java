package dev.chokepoint.solver.trips;

import dev.chokepoint.column.Columns;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.ResultTable;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Lengths;
import dev.chokepoint.solver.chance.Chances;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.Links;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A trip table whose trips each cost their length, or the penalty. Not thread-safe. */
final class TripContest extends JourneyContest {
  private static final List<String> COLUMNS =
      List.of("origin", "destination", "trips", "baseline_length", "length", "loss");

  /** Lengths in the solver's unit, up to the penalty. */
  private record Capped(double horizon) implements Valuation {
    @Override
    public double of(double length) {
      return length < horizon ? length : horizon;
    }

    @Override
    public double removal() {
      return horizon;
    }
  }

  private final Lengths unit;
  private final double penalty;

  private TripContest(
      Network network, Journeys journeys, int threads, Lengths unit, double penalty) {
    super(network, journeys, threads);
    this.unit = unit;
    this.penalty = penalty;
  }

  /** Reads and checks a problem's network. */
  static Contest of(TripProblem problem, int threads) {
    Network network = problem.network();
    double penalty = Chances.penalty(problem.penalty(), "what a trip costs that has no path left");
    double[] lengths = Inputs.required(network, Columns.LENGTH);
    double[] delays = Inputs.byElement(network, Columns.DELAY, problem.delay(), problem.delay());
    double[] resources = Inputs.resources(network, Columns.RESOURCE);
    Lengths unit = Lengths.of(network, lengths, delays);
    Journeys journeys =
        new Journeys(
            Links.of(network, resources, arc -> lengths[arc] < penalty),
            new Pairs(network, problem.trips()),
            unit.toUnits(lengths),
            unit.toUnits(delays),
            resources,
            new Capped(Decimals.product(penalty, unit.toUnits(new double[] {1})[0])));
    return new TripContest(network, journeys, threads, unit, penalty);
  }

  @Override
  public double objective(double value) {
    return unit.fromUnits(value);
  }

  @Override
  public Assessment assess(BitSet plan) {
    double[] before = baselineDistances();
    double[] after = distancesUnder(plan);
    Pairs pairs = journeys.pairs;
    double cutOff =
        IntStream.range(0, after.length)
            .filter(pair -> after[pair] == Double.POSITIVE_INFINITY)
            .mapToDouble(pairs::count)
            .sum();
    ResultTable table = losers(COLUMNS, before, after, this::cost);
    return new Assessment(
        total(after),
        total(before),
        result -> result.put(Field.TRIPS_CUT_OFF, tidy(cutOff)).put(Field.PAIRS, table));
  }

  @Override
  public LinearProgram program(double budget) {
    return new TripProgram(network(), journeys, unit, budget).build();
  }

  private double cost(double distance) {
    return distance == Double.POSITIVE_INFINITY ? penalty : unit.fromUnits(distance);
  }

  private double total(double[] distances) {
    return weightedSum(distances, this::cost);
  }
}
