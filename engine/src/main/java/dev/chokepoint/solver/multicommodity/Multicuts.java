package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a plan from whole-number duals: one cut for each commodity, and a knapsack on their union.
 *
 * <p>At a price λ for the budget, an element weighs min(capacity, λ·cost). Each commodity in turn
 * takes a minimum cut, in which the elements that the others have cut are free. Where one cut
 * between all sources and all sinks is lighter, the turns start from that. Bisection seeks the λ at
 * which the plan that this implies just fits the budget. Then the cuts met on the way are swapped
 * in one at a time, for as long as that helps.
 */
final class Multicuts {
  /** The most that the weights of all links may sum to. */
  private static final double ALL_WEIGHTS = 0x1p60;

  /** Steps of the bisection; the search does better with the time than more of them would. */
  private static final int PRICES = 8;

  /** Until the price is enclosed, each step changes it by this factor. */
  private static final int PRICE_STRIDE = 4;

  private final CommodityInstance instance;
  private final Deadline deadline;
  private final List<Group> singles;
  private final List<Group> merged;
  private final List<Set<IntList>> pools = new ArrayList<>();
  private Choice best;

  /** A cut for each commodity, the best plan on them, and the capacity that it leaves of them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Choice(List<IntList> cuts, Tolls tolls, int[] plan, double capacity) {}

  private Multicuts(CommodityInstance instance, Deadline deadline) {
    this.instance = instance;
    this.deadline = deadline;
    singles = Group.singles(instance);
    merged = Group.merged(instance);
    singles.forEach(group -> pools.add(new LinkedHashSet<>()));
    best = choose(singles.stream().map(Group::cutAtSource).toList(), instance.unlimited);
  }

  /** Returns the best choice found by the deadline; there is always one. */
  static Choice find(CommodityInstance instance, Deadline deadline) {
    Multicuts search = new Multicuts(instance, deadline);
    search.bisect();
    search.swap();
    return search.best;
  }

  private void bisect() {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double price = ceiling() / (instance.budget + 1);
    for (int step = 0; step < PRICES && best.capacity() > 0; step++) {
      Choice choice = cutAll(price);
      if (deadline.expired() || instance.budget == 0) {
        return;
      }
      if (spending(choice, price) > instance.budget) {
        low = price;
      } else {
        high = price;
      }
      price =
          low == 0
              ? high / PRICE_STRIDE
              : high == Double.POSITIVE_INFINITY
                  ? low * PRICE_STRIDE
                  : Math.sqrt(low) * Math.sqrt(high);
    }
  }

  /** The cost of the elements that are worth removing at a price. */
  private double spending(Choice choice, double price) {
    return IntStream.of(choice.tolls().elements())
        .filter(element -> weight(element, price) < instance.capacities[element])
        .mapToDouble(element -> instance.isTarget(element) ? instance.costs[element] : 0)
        .sum();
  }

  private Choice cutAll(double price) {
    long[] weights = new long[instance.elementCount()];
    double ceiling = 2 * ceiling();
    double fullWeight = ALL_WEIGHTS / (2.0 * weights.length + 1);
    Arrays.setAll(
        weights, e -> (long) Math.ceil(Math.min(1, weight(e, price) / ceiling) * fullWeight));
    List<IntList> apart = inTurn(singles, best.cuts(), false, weights);
    List<IntList> together = inTurn(merged, best.cuts(), false, weights);
    boolean lighter = weight(together, weights) < weight(apart, weights);
    keepIfBest(lighter ? apart : together);
    return keepIfBest(inTurn(singles, lighter ? together : apart, true, weights));
  }

  /**
   * Gives each group a new cut, in which the other groups' cuts are free.
   *
   * @param old a cut for each commodity, which stays if the deadline comes
   * @param oldAreFree whether the old cuts of the groups still to come are free too
   */
  private List<IntList> inTurn(
      List<Group> groups, List<IntList> old, boolean oldAreFree, long[] weights) {
    List<IntList> cuts = new ArrayList<>(old);
    int[] timesCut = new int[weights.length];
    int oldShare = oldAreFree ? 1 : 0;
    old.forEach(cut -> cut.forEach(element -> timesCut[element] += oldShare));
    for (Group group : groups) {
      if (deadline.expired()) {
        break;
      }
      group.members.forEach(k -> old.get(k).forEach(element -> timesCut[element] -= oldShare));
      Optional<IntList> cut = group.lightestCut(e -> timesCut[e] > 0 ? 0 : weights[e], deadline);
      if (cut.isPresent()) {
        cut.get().forEach(element -> timesCut[element]++);
        group.members.forEach(commodity -> cuts.set(commodity, cut.get()));
        group.members.forEach(commodity -> pools.get(commodity).add(cut.get()));
      }
    }
    return cuts;
  }

  private static long weight(List<IntList> cuts, long[] weights) {
    return cuts.stream()
        .flatMapToInt(IntList::intStream)
        .distinct()
        .mapToLong(e -> weights[e])
        .sum();
  }

  private void swap() {
    Choice before;
    do {
      before = best;
      for (int commodity = 0; commodity < pools.size(); commodity++) {
        for (IntList cut : pools.get(commodity)) {
          if (!cut.equals(best.cuts().get(commodity)) && !deadline.expired()) {
            List<IntList> cuts = new ArrayList<>(best.cuts());
            cuts.set(commodity, cut);
            keepIfBest(cuts);
          }
        }
      }
    } while (best.capacity() < before.capacity());
  }

  private Choice keepIfBest(List<IntList> cuts) {
    Choice choice = choose(cuts, ceiling());
    if (choice.capacity() < best.capacity()) {
      best = choice;
    }
    return choice;
  }

  private Choice choose(List<IntList> cuts, double ceiling) {
    Tolls tolls = Tolls.ofCut(cuts.stream().flatMapToInt(IntList::intStream));
    int[] plan = tolls.bestPlan(instance, ceiling, deadline);
    return new Choice(cuts, tolls, plan, tolls.flowUnder(instance, plan));
  }

  private double ceiling() {
    return best.capacity() > 0 ? Math.min(best.capacity(), instance.unlimited) : instance.unlimited;
  }

  private double weight(int element, double price) {
    double capacity = instance.capacities[element];
    return instance.isTarget(element)
        ? Math.min(capacity, price * instance.costs[element])
        : capacity;
  }
}
