package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves the relaxation in the form of the {@link CompactProgram} by {@link GradientSteps}, and
 * turns their rough iterates into proofs. Not thread-safe.
 *
 * <p>Any potentials give lengths that block every route: an element is as long as the steepest rise
 * along its links. Any link flows give a flow along routes, once what piles up at nodes is taken
 * off. So both bounds hold at every round, and the steps only have to bring them together.
 */
final class PotentialProgram implements BlockingProgram {
  /** The relative gap that counts as solved: above the rounding of sums over a large network. */
  static final double SOLVED_GAP = 1e-11;

  /** Lengths below the relative gap, or below this, are what is left of a 0. */
  private static final double LEAST_NOISE = 1e-7;

  /** A length of this size may be one of a hundred that block a route together. */
  private static final double MOST_NOISE = 0.01;

  private final CommodityInstance instance;
  private final Fixings fixings;
  private final int[] shipping;
  private final Router router;
  private final GradientSteps steps;
  private final IntList elements;
  private double ceiling;
  private FlowBound flows;
  private double[] lengths = {};
  private double upperValue;
  private double gap;

  PotentialProgram(CommodityInstance instance, Fixings fixings, int[] shipping, double ceiling) {
    this.instance = instance;
    this.fixings = fixings;
    this.shipping = shipping;
    this.ceiling = ceiling;
    router = new Router(instance);
    steps = new GradientSteps(instance, shipping, ceiling);
    elements = IntArrayList.toList(IntStream.range(0, instance.elementCount()));
    flows = readFlows();
  }

  @Override
  public void begin(double newCeiling) {
    ceiling = newCeiling;
    steps.begin(fixings, ceiling);
  }

  @Override
  public Round advance(Deadline deadline) {
    steps.run(deadline);
    flows = readFlows();
    lengths = steps.steepestRises();
    upperValue = 0;
    for (int element = 0; element < lengths.length; element++) {
      upperValue +=
          fixings.capacity(element, ceiling) * Math.max(0, lengths[element] - removal(element));
    }
    double lowerValue = flows.under(fixings);
    gap = upperValue == 0 ? 0 : (upperValue - lowerValue) / upperValue;
    if (fixings.choosesPlan() ? gap <= SOLVED_GAP : isPresentable(lowerValue)) {
      return Round.SOLVED;
    }
    return deadline.expired() ? Round.FAILED : Round.UNFINISHED;
  }

  @Override
  public FlowBound flows() {
    return flows;
  }

  @Override
  public double upperValue() {
    return upperValue;
  }

  @Override
  public double removal(int element) {
    return steps.removal(element);
  }

  /** A probe would take as long as the branch itself, so this guesses from the flow at stake. */
  @Override
  public double rise(int element, int removal) {
    double change = Math.abs(removal - removal(element));
    return change
        * (removal == 0
            ? fixings.capacity(element, ceiling) - flows.price(element)
            : flows.price(element));
  }

  @Override
  public Optional<Tolls> tolls() {
    double noise = Math.max(LEAST_NOISE, Math.min(MOST_NOISE, gap));
    double[] cleaned = new double[lengths.length];
    Arrays.setAll(cleaned, e -> fixings.isClosed(e) ? 1 : lengths[e] < noise ? 0 : lengths[e]);
    double shortest =
        IntStream.of(shipping).mapToDouble(k -> router.distance(k, cleaned, 1)).min().orElse(1);
    return Tolls.scaled(instance, cleaned, shortest);
  }

  @Override
  public double[] shipped() {
    double[] shipped = new double[instance.commodityCount()];
    for (int index = 0; index < shipping.length; index++) {
      shipped[shipping[index]] = upperValue == 0 ? 0 : steps.delivered(index);
    }
    return shipped;
  }

  @Override
  public List<Route> busyRoutes() {
    return List.of();
  }

  @Override
  public long work() {
    return steps.work();
  }

  long steps() {
    return steps.count();
  }

  /** A single plan's tolls and flows go into the result, so each must be as exact as the bounds. */
  private boolean isPresentable(double lowerValue) {
    double most = Math.max(0, lowerValue) / (1 - SOLVED_GAP);
    return gap <= SOLVED_GAP
        && (upperValue == 0 || delivered() <= most)
        && tolls().filter(tolls -> tolls.flowUnder(fixings, ceiling) <= most).isPresent();
  }

  private double delivered() {
    return IntStream.range(0, shipping.length).mapToDouble(steps::delivered).sum();
  }

  private FlowBound readFlows() {
    return new FlowBound(instance, ceiling, elements, steps.loads(), delivered(), steps.price(), 0);
  }
}
