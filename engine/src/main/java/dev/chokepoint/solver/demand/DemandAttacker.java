package dev.chokepoint.solver.demand;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Grace;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.defence.Attack;
import dev.chokepoint.solver.defence.Attacker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Attacks a problem whose cost the attacks raise, again and again with one follower and one {@link
 * PlanSearch}.
 */
public final class DemandAttacker implements Attacker<DemandAttacker.Strike> {
  private static final int NONE = -1;

  private final DemandProblem problem;
  private final Contest contest;
  private final Follower follower;
  private final PlanSearch search;
  private final Costs costs;

  /** The elements of all attacks solved, which are the likely stand-ins for a protected one. */
  private final BitSet promising = new BitSet();

  /** An attack. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Strike(int[] elements, double harm) implements Attack {}

  /** Checks the data, and finds the follower's answer to no attack. */
  public DemandAttacker(DemandProblem problem, double budget, int threads) {
    this.problem = problem;
    contest = problem.open(threads);
    Game game = contest.game();
    follower = game.follower();
    search = new PlanSearch(game);
    costs = Costs.of(contest.resources(), budget);
  }

  @Override
  public int sign() {
    return 1;
  }

  @Override
  public Outcome<Strike> solve(
      BitSet forbidden, @Nullable Strike start, double enough, Monitor monitor) {
    boolean[] refuted = {false};
    PlanSearch.Outcome found =
        search.run(
            new PlanSearch.Goal(costs, forbidden, Double.POSITIVE_INFINITY, 0),
            () -> refuted[0] || monitor.expired(),
            (value, bound) -> refuted[0] = contest.objective(value) >= enough);
    BitSet plan = search.trimmed(found, new Grace(monitor));
    promising.or(plan);
    Strike worst = new Strike(plan.stream().toArray(), contest.objective(found.value()));
    return new Outcome<>(worst, contest.objective(found.bound()));
  }

  @Override
  public Strike without(Strike attack, BitSet forbidden, Deadline deadline) {
    int[] rest = Arrays.stream(attack.elements()).filter(e -> !forbidden.get(e)).toArray();
    if (rest.length == attack.elements().length) {
      return attack;
    }
    follower.attack(rest);
    double harm = contest.objective(follower.value());
    follower.undo();
    return new Strike(rest, harm);
  }

  @Override
  public Strike adapt(Strike attack, BitSet forbidden, double enough, Deadline deadline) {
    BitSet plan = new BitSet();
    Arrays.stream(attack.elements()).filter(e -> !forbidden.get(e)).forEach(plan::set);
    follower.attack(plan.stream().toArray());
    int steps = 1;
    while (contest.objective(follower.value()) < enough) {
      int next = bestAddition(plan, forbidden, deadline);
      if (next == NONE) {
        break;
      }
      plan.set(next);
      follower.attack(new int[] {next});
      steps++;
    }
    Strike adapted = new Strike(plan.stream().toArray(), contest.objective(follower.value()));
    IntStream.range(0, steps).forEach(step -> follower.undo());
    return adapted;
  }

  @Override
  public Result describe(Strike attack, Monitor monitor) {
    BitSet plan = new BitSet();
    Arrays.stream(attack.elements()).forEach(plan::set);
    Monitor silent = new Monitor(monitor.inner());
    return DemandSolver.describe(problem, contest, plan, contest.assess(plan), Double.NaN, silent)
        .build();
  }

  /** The promising element that adds most to the follower's attacks, if any adds something. */
  private int bestAddition(BitSet plan, BitSet forbidden, Deadline deadline) {
    long left = costs.budget() - plan.stream().mapToLong(element -> costs.units()[element]).sum();
    int best = NONE;
    double most = follower.value();
    for (int element : promising.stream().toArray()) {
      boolean allowed = !plan.get(element) && !forbidden.get(element);
      if (allowed && costs.units()[element] <= left && !deadline.expired()) {
        double value = follower.valueWith(element);
        best = value > most ? element : best;
        most = Math.max(most, value);
      }
    }
    return best;
  }
}
