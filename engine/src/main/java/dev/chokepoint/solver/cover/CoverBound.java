package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;

/**
 * Bounds one node of the search: what does the cheapest fractional plan cost that lifts every route
 * to the target?
 *
 * <p>Cuts come from the follower's routes as they are needed. The program only proposes prices for
 * them. Any prices of 0 or more give a Lagrangian bound, and that bound is computed afresh from the
 * cuts, so no rounding error of the program can refute a node wrongly. Costs are measured in
 * budgets. Not thread-safe.
 */
final class CoverBound {
  /** Covers the rounding of the bound's sums, relative to their terms. */
  private static final double BOUND_TOLERANCE = 1e-9;

  /** Equal costs make the simplex method stall, so the program's differ by up to this share. */
  private static final double PERTURBATION = 1e-5;

  /** A program that passes the budget by this much passes it at the true costs too. */
  private static final double CUTOFF_MARGIN = 4 * PERTURBATION;

  /** A cut of a lower price adds only rounding to the bound. */
  private static final double NEGLIGIBLE_PRICE = 1e-12;

  /** A share this close to 0 or 1 differs by the simplex's rounding alone. */
  private static final double WHOLE_TOLERANCE = 1e-6;

  /** Routes of one round are much alike, so more of them only enlarge the program. */
  private static final int CUTS_PER_ROUND = 10;

  /** Trying this many routes again still takes less time than a search for new ones. */
  private static final int RECENT_ROUTES = 500;

  /** A cut with less slack is likely to bind again in the next branch. */
  private static final double KEPT_SLACK = 0.1;

  /** A program of more cuts takes no further ones; the search then branches on routes alone. */
  private static final int MOST_CUTS = 2000;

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

  /** The routes that gave the latest cuts, oldest first. They are tried before the follower. */
  private final Set<Route> recent = new LinkedHashSet<>();

  private CutProgram program;
  private double bound;
  private double magnitude;
  private long cutCount;

  CoverBound(Follower follower, Choices choices, Dominance dominance, Deadline deadline) {
    this.follower = follower;
    this.choices = choices;
    this.dominance = dominance;
    this.deadline = deadline;
    separator = new Separator(follower.gains(), choices);
    costUnit = 1.0 / Math.max(1, choices.budgetLeft());
    shares = new double[follower.gains().length];
    paid = new double[shares.length];
    program = new CutProgram(this::perturbedCost);
  }

  /** The state to come back to after a branch. */
  CutProgram.Saved save() {
    return program.save();
  }

  void restore(CutProgram.Saved saved) {
    program = new CutProgram(this::perturbedCost, saved);
  }

  /** Forgets all cuts. */
  void clear() {
    found.clear();
    program = new CutProgram(this::perturbedCost);
  }

  /** The routes that gave the latest cuts, oldest first. The set is this object's own. */
  Set<Route> recentRoutes() {
    return recent;
  }

  long cutCount() {
    return cutCount;
  }

  /** The share of the budget that the relaxed plan takes, with the taken elements. */
  double spent() {
    return 1 - budgetLeft() + program.objective();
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
      recent.forEach(route -> offer(route, target));
      if (found.isEmpty()) {
        follower.suggest(shares, target, route -> offer(route, target));
      }
      if (found.isEmpty()) {
        return true;
      }
    }
  }

  /** Queues the route's cut for the next {@link #tighten}, and returns whether it has one. */
  boolean offer(Route route, double target) {
    Cut cut = program.cuts().size() > MOST_CUTS ? null : separator.separate(route, shares, target);
    return cut != null && found.add(cut);
  }

  private boolean reoptimize() {
    found.sort(Comparator.comparingDouble(cut -> -cut.depth));
    for (Cut cut : found.subList(0, Math.min(found.size(), CUTS_PER_ROUND))) {
      program.add(cut);
      remember(cut.route);
      cutCount++;
    }
    found.clear();
    int mark;
    do {
      mark = choices.mark();
      boolean solved = program.solve(choices, budgetLeft() + CUTOFF_MARGIN, deadline);
      if (!decideByPrices() || (!solved && hasHopelessCut())) {
        return false;
      }
      if (!solved) {
        clear();
      }
    } while (choices.mark() != mark && !deadline.expired());
    readShares();
    program.dropSlackCuts(KEPT_SLACK);
    return true;
  }

  private void remember(Route route) {
    recent.remove(route);
    recent.add(route);
    if (recent.size() > RECENT_ROUTES) {
      recent.remove(recent.iterator().next());
    }
  }

  /** Computes the bound and fixes elements by their reduced costs. False if the node is refuted. */
  private boolean decideByPrices() {
    bound = 0;
    magnitude = 1;
    forEachPriced(this::price);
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
      forEachPriced((cut, price) -> dominance.use(cut.route));
    }
    return alive;
  }

  private void forEachPriced(ObjDoubleConsumer<Cut> action) {
    for (int row = 0; row < program.cuts().size(); row++) {
      if (program.price(row) > NEGLIGIBLE_PRICE) {
        action.accept(program.cuts().get(row), program.price(row));
      }
    }
  }

  private void price(Cut cut, double price) {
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

  /** Whether some cut fails even with all of its elements that are not barred. */
  private boolean hasHopelessCut() {
    for (Cut cut : program.cuts()) {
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
    for (int column = 0; column < program.elements().size(); column++) {
      int element = program.elements().getInt(column);
      if (choices.isOpen(element)) {
        setShare(element, program.share(column));
      }
    }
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
    double noise =
        Math.scalb((double) Integer.toUnsignedLong(HashCommon.mix(element)), -Integer.SIZE);
    return choices.cost(element) * costUnit * (1 + PERTURBATION * noise);
  }
}
