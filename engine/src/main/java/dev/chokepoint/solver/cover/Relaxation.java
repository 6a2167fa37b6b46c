package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Bounds one node of the search: what does the cheapest fractional plan cost that lifts every route
 * to the target?
 *
 * <p>Cuts come from the follower's routes as they are needed. The tableau only proposes prices for
 * them. Any prices of 0 or more give a Lagrangian bound, and that bound is computed afresh from the
 * cuts, so no rounding error of the tableau can refute a node wrongly. Costs are measured in
 * budgets. Not thread-safe.
 */
final class Relaxation {
  /** Covers the rounding of the bound's sums, relative to their terms. */
  private static final double BOUND_TOLERANCE = 1e-9;

  /** Equal costs make the simplex method stall, so the tableau's differ by up to this share. */
  private static final double PERTURBATION = 1e-5;

  private static final double NEGLIGIBLE_PRICE = 1e-12;
  private static final double WHOLE_TOLERANCE = 1e-6;
  private static final int CUTS_PER_ROUND = 10;
  private static final double KEPT_SLACK = 0.1;

  /** A tableau of more cells takes no further cuts; the search then branches on routes alone. */
  private static final long MOST_CELLS = 2_000_000;

  private final Follower follower;
  private final Choices choices;
  private final Dominance dominance;
  private final Separator separator;
  private final Deadline deadline;
  private final double costUnit;
  private final double[] shares;
  private final double[] paid;
  private final IntArrayList support = new IntArrayList();
  private final IntArrayList priced = new IntArrayList();
  private final List<Cut> found = new ArrayList<>();
  private Tableau tableau;
  private double bound;
  private double magnitude;
  private long cutCount;

  Relaxation(Follower follower, Choices choices, Dominance dominance, Deadline deadline) {
    this.follower = follower;
    this.choices = choices;
    this.dominance = dominance;
    this.deadline = deadline;
    separator = new Separator(follower.gains(), choices);
    costUnit = 1.0 / Math.max(1, choices.budgetLeft());
    shares = new double[follower.gains().length];
    paid = new double[shares.length];
    tableau = new Tableau(shares.length, this::perturbedCost);
  }

  /** The state to come back to after a branch; empty if it would take more cells than allowed. */
  Tableau save(long cellsAllowed) {
    tableau.dropIdleElements();
    return tableau.size() <= cellsAllowed ? tableau.copy() : tableau.emptyCopy();
  }

  void restore(Tableau saved) {
    tableau = saved;
  }

  /** Forgets all cuts. */
  void clear() {
    tableau = tableau.emptyCopy();
  }

  long cutCount() {
    return cutCount;
  }

  /** The share of the budget that the relaxed plan takes, with the taken elements. */
  double spent() {
    return 1 - budgetLeft() + tableau.objective();
  }

  double share(int element) {
    return shares[element];
  }

  /** The elements with a share above 0 that are open, largest share first. */
  int[] openSupport() {
    IntArrayList open = new IntArrayList(support);
    open.removeIf(element -> !choices.isOpen(element));
    open.sort((left, right) -> Double.compare(shares[right], shares[left]));
    return open.toIntArray();
  }

  /**
   * Adds cuts for up to so many rounds, and decides the elements that the bound decides. Returns
   * false if it proves that no plan of this node reaches the target.
   */
  boolean tighten(double target, int rounds) {
    for (int round = 0; ; round++) {
      if (!reoptimize()) {
        return false;
      }
      if (round == rounds || deadline.expired()) {
        return true;
      }
      follower.suggest(shares, target, route -> offer(route, target));
      if (found.isEmpty()) {
        return true;
      }
    }
  }

  /** Queues the route's cut for the next {@link #tighten}, and returns whether it has one. */
  boolean offer(Route route, double target) {
    Cut cut = tableau.size() > MOST_CELLS ? null : separator.separate(route, shares, target);
    return cut != null && found.add(cut);
  }

  private boolean reoptimize() {
    tableau.removeDecided(choices);
    found.sort(Comparator.comparingDouble(cut -> -cut.depth));
    for (Cut cut : found.subList(0, Math.min(found.size(), CUTS_PER_ROUND))) {
      tableau.add(cut);
      cutCount++;
    }
    found.clear();
    int mark;
    do {
      mark = choices.mark();
      boolean solved = tableau.solve(budgetLeft() + 4 * PERTURBATION, deadline);
      if (!decideByPrices() || (!solved && hasHopelessCut())) {
        return false;
      }
      if (!solved) {
        clear();
      }
      tableau.removeDecided(choices);
    } while (choices.mark() != mark && !deadline.expired());
    tableau.dropSlackCuts(KEPT_SLACK);
    readShares();
    return true;
  }

  /** Computes the bound and fixes elements by their reduced costs. False if the node is refuted. */
  private boolean decideByPrices() {
    bound = 0;
    magnitude = 1;
    tableau.forEachCut(this::price);
    for (int index = 0; index < priced.size(); index++) {
      bound += Math.min(0, reducedCost(priced.getInt(index)));
    }
    double room = budgetLeft() + BOUND_TOLERANCE * magnitude - bound;
    boolean alive = !(room < 0);
    int mark = choices.mark();
    for (int index = 0; index < priced.size(); index++) {
      int element = priced.getInt(index);
      double reducedCost = reducedCost(element);
      paid[element] = 0;
      if (alive && reducedCost > room) {
        choices.bar(element);
      } else if (alive && -reducedCost > room) {
        alive = choices.isOpen(element);
        choices.take(element);
      }
    }
    priced.clear();
    if (!alive || choices.mark() != mark) {
      tableau.forEachCut(this::rely);
    }
    return alive;
  }

  private void price(Cut cut, double price) {
    if (price > NEGLIGIBLE_PRICE) {
      bound += price;
      magnitude += price * cut.elements.length;
      for (int index = 0; index < cut.elements.length; index++) {
        int element = cut.elements[index];
        if (choices.isOpen(element)) {
          if (paid[element] == 0) {
            priced.add(element);
          }
          paid[element] += Math.max(price * cut.weights[index], Double.MIN_NORMAL);
        } else if (choices.isTaken(element)) {
          bound -= price * cut.weights[index];
        }
      }
    }
  }

  private void rely(Cut cut, double price) {
    if (price > NEGLIGIBLE_PRICE) {
      dominance.use(cut.route);
    }
  }

  /** Whether some cut fails even with all of its elements that are not barred. */
  private boolean hasHopelessCut() {
    List<Cut> cuts = new ArrayList<>();
    tableau.forEachCut((cut, price) -> cuts.add(cut));
    for (Cut cut : cuts) {
      double most = 0;
      for (int index = 0; index < cut.elements.length; index++) {
        int element = cut.elements[index];
        most += choices.isOpen(element) || choices.isTaken(element) ? cut.weights[index] : 0;
      }
      if (most < 1 - BOUND_TOLERANCE) {
        dominance.use(cut.route);
        return true;
      }
    }
    return false;
  }

  private void readShares() {
    for (int index = 0; index < support.size(); index++) {
      shares[support.getInt(index)] = 0;
    }
    support.clear();
    BitSet taken = choices.plan();
    for (int element = taken.nextSetBit(0); element >= 0; element = taken.nextSetBit(element + 1)) {
      setShare(element, 1);
    }
    tableau.forEachShare(this::setShare);
  }

  private void setShare(int element, double share) {
    if (share > WHOLE_TOLERANCE) {
      shares[element] = share > 1 - WHOLE_TOLERANCE ? 1 : share;
      support.add(element);
    }
  }

  private double reducedCost(int element) {
    return choices.cost(element) * costUnit - paid[element];
  }

  private double budgetLeft() {
    return choices.budgetLeft() * costUnit;
  }

  private double perturbedCost(int element) {
    double noise = ((element * 0x9E3779B9) >>> 8) / (double) (1 << 24);
    return choices.cost(element) * costUnit * (1 + PERTURBATION * noise);
  }
}
