package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.ScaledInstance;
import java.util.Arrays;

/**
 * A relaxation under multipliers, as integer weights for a minimum cut.
 *
 * <p>An item weighs what its best choice does: the value kept plus the price of the rows used.
 * Every solution is worth at least its cut's weight, plus the constant, less the price of all
 * limits. Weights are in units times a power of two. They are rounded down and the price of the
 * limits is rounded up, so the bound is exact arithmetic whatever the multipliers are.
 */
public final class Pricing {
  /** Finer weights than this gain nothing. */
  private static final int MOST_FRACTION_BITS = 20;

  /** Far above the rounding error of a sum of prices. */
  private static final double PRICE_MARGIN = 1 + 0x1p-45;

  /**
   * What {@link #lowered} keeps of the multipliers. Later ones rarely fall by more, and a lower
   * share leaves more flow for each cut to add.
   */
  private static final double LOW_SHARE = 0.94;

  public final BoxRelaxation relaxation;
  public final double[] multipliers;

  private final Subgraph graph;
  private final int upShift;
  private final int downShift;
  private final boolean low;
  private final double[] prices;
  private final long limitPrice;

  /** The weight of what is not allowed: enough to prune alone. */
  private final long barred;

  public Pricing(BoxRelaxation relaxation, double[] multipliers) {
    this(relaxation, multipliers, false);
  }

  private Pricing(BoxRelaxation relaxation, double[] multipliers, boolean low) {
    this.low = low;
    this.relaxation = relaxation;
    this.multipliers = multipliers;
    graph = relaxation.graph;
    // The shift depends on the subgraph alone, and hardly on its attacks, so that its flows stay
    // comparable.
    double largest =
        Math.max(8, multipliers.length + 2.0) * graph.totalValue * (graph.forcedCount + 1.0);
    int shift = Math.min(MOST_FRACTION_BITS, 60 - Math.getExponent(largest));
    upShift = Math.max(shift, 0);
    downShift = Math.max(-shift, 0);
    prices = new double[multipliers.length];
    double sum = 0;
    for (int row = 0; row < prices.length; row++) {
      double most = (double) graph.totalValue / Math.max(1, relaxation.limits[row]);
      prices[row] = Math.scalb(multipliers[row] > 0 ? Math.min(multipliers[row], most) : 0, shift);
      sum += prices[row] * relaxation.limits[row];
    }
    limitPrice = (long) Math.ceil(sum * PRICE_MARGIN);
    barred = scaled(graph.data.ceiling()) + limitPrice + 1;
  }

  /** The most that the cut of a solution with at most this value can weigh; may be negative. */
  public long heaviestCut(long value) {
    long rest = relaxation.roundDown(value) - relaxation.constant();
    return rest < 0 ? -1 : scaled(rest) + limitPrice;
  }

  /** The least value of a solution whose cut weighs at least this much. */
  public long bound(long cutWeight) {
    long rest = Math.min(Math.max(0, cutWeight - limitPrice), scaled(graph.data.ceiling()));
    return relaxation.roundUp(relaxation.constant() + (-(-rest >> upShift) << downShift));
  }

  /** About the {@link #bound}, before it is rounded up. */
  public double fractionalBound(long cutWeight) {
    double rest = Math.scalb((double) (cutWeight - limitPrice), downShift - upShift);
    return (double) relaxation.constant() + rest;
  }

  /** Writes every item's weight. */
  void weigh(long[] weights) {
    Threshold range = low ? new Threshold(0, 0, Long.MAX_VALUE) : relaxation.box.capacity();
    long[] capacities = graph.data.capacities(OPEN);
    long[] deviations = graph.data.deviations(OPEN);
    for (int item = 0; item < weights.length; item++) {
      int link = graph.links[item];
      long open = scaled(capacities[link] + range.excess(deviations[link]));
      weights[item] = graph.allows(item, OPEN) ? open : barred;
    }
    for (int choice = 1; choice < graph.data.choiceCount(); choice++) {
      lowerByAttacks(choice, weights);
    }
  }

  /** Whether a row other than a budget has a price. */
  public boolean pricesCount() {
    boolean priced = false;
    for (int row = BoxRelaxation.COUNT_ROW; row < prices.length; row += 2) {
      priced |= prices[row] > 0;
    }
    return priced;
  }

  /** With one resource: multipliers that put the price of all limits on its budget. */
  public double[] onBudgetAlone() {
    int budget = BoxRelaxation.budgetRow(0);
    double[] alone = new double[multipliers.length];
    for (int row = 0; row < alone.length; row++) {
      alone[budget] +=
          multipliers[row] * relaxation.limits[row] / Math.max(1, relaxation.limits[budget]);
    }
    return alone;
  }

  /** Weights are values times two to this power. */
  public int shift() {
    return upShift - downShift;
  }

  /** The price of a unit of a row, on the scale of the weights. */
  public double price(int row) {
    return prices[row];
  }

  /** A pricing whose weights like ones are unlikely to go below: cheaper attacks, no deviations. */
  public Pricing lowered() {
    double[] lower = Arrays.stream(multipliers).map(price -> LOW_SHARE * price).toArray();
    return low ? this : new Pricing(relaxation, lower, true);
  }

  boolean isLowered() {
    return low;
  }

  /** The weight of an item's lightest choice. */
  public long weight(int item) {
    long least = barred;
    for (int choice = 0; choice < graph.data.choiceCount(); choice++) {
      least =
          graph.allows(item, choice) ? Math.min(least, weight(graph.links[item], choice)) : least;
    }
    return least;
  }

  /** The weight of a candidate's choices, or more than any solution's. */
  public long weight(Candidate candidate) {
    long sum = 0;
    for (int index = 0; index < candidate.choices.length && sum < 1L << 61; index++) {
      int choice = candidate.choices[index];
      boolean allowed = graph.allows(candidate.cut.items[index], choice);
      sum += allowed ? weight(candidate.link(index), choice) : barred;
    }
    return sum;
  }

  /** The price of what a candidate uses of all rows, less that of their limits. */
  double excessPrice(Candidate candidate) {
    long kept = scaled(relaxation.value(candidate) - relaxation.constant());
    return (double) weight(candidate) - (double) kept - (double) limitPrice;
  }

  /** The weight of one choice, whether it is allowed or not; the choice must be affordable. */
  public long weight(int link, int choice) {
    long kept = scaled(relaxation.value(link, choice));
    if (choice == OPEN || !graph.data.isCounted(link, choice)) {
      return kept;
    }
    long price = priceOf(BoxRelaxation.COUNT_ROW, 1);
    for (int resource = 0; resource < relaxation.cheapest.length; resource++) {
      long cost = relaxation.cost(resource, link, choice);
      price += priceOf(BoxRelaxation.budgetRow(resource), cost);
      price += priceOf(BoxRelaxation.surplusRow(resource), cost - relaxation.cheapest[resource]);
      price = Math.min(price, barred);
    }
    return kept + price;
  }

  private long priceOf(int row, long amount) {
    return Math.min((long) (prices[row] * amount), barred);
  }

  private void lowerByAttacks(int choice, long[] weights) {
    // Most items are lighter than any attack's price, and are passed over on the amounts alone.
    ScaledInstance.Budget first = graph.data.budgets().get(0);
    long[] amounts = first.amounts().get(choice);
    long lightest = priceOf(BoxRelaxation.COUNT_ROW, 1);
    for (int resource = 0; resource < relaxation.cheapest.length; resource++) {
      long price = priceOf(BoxRelaxation.budgetRow(resource), relaxation.cheapest[resource]);
      lightest = Math.min(lightest + price, barred);
    }
    for (int item = 0; item < weights.length; item++) {
      int link = graph.links[item];
      if ((weights[item] > lightest || amounts[link] == 0) && graph.allows(item, choice)) {
        weights[item] = Math.min(weights[item], weight(link, choice));
      }
    }
  }

  /** A value on the scale of the weights. */
  public long toWeight(double units) {
    return (long) Math.scalb(units, upShift - downShift);
  }

  private long scaled(long units) {
    return units << upShift >> downShift;
  }
}
