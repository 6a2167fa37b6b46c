package dev.chokepoint.solver.demand;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.demand.PlanSearch.Goal;
import dev.chokepoint.solver.demand.PlanSearch.Outcome;
import dev.chokepoint.solver.mincost.SupplyProblem;
import dev.chokepoint.solver.trips.EvasionProblem;
import dev.chokepoint.solver.trips.TripProblem;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** One search serves again and again, and must still branch its way to each optimum. */
class PlanSearchTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static List<DemandProblem> problems(int seed) {
    Network town = DemandNetworks.town(3, 4, seed);
    Network border = DemandNetworks.border(3, 3, seed);
    return List.of(
        new SupplyProblem(DemandNetworks.shipping(3, 4, seed), 30, Double.NaN),
        new TripProblem(town, DemandNetworks.townTrips(town, seed), 35, INF),
        new EvasionProblem(border, DemandNetworks.borderTrips(border, seed), List.of(), List.of()));
  }

  /** Leaves only the last attack to enumeration, so that bounds and branches do the work. */
  private static Estimator branching(Estimator inner) {
    return (choices, target, deadline) -> {
      Estimate estimate = inner.estimate(choices, target, deadline);
      return new Estimate(estimate.bound(), estimate.shares(), branching(estimate.next()), 0);
    };
  }

  private static double best(Follower follower, Goal goal, int first, long left) {
    double best = follower.value();
    long[] costs = goal.costs().units();
    for (int element = first; element < costs.length; element++) {
      if (costs[element] <= left && !goal.forbidden().get(element)) {
        double probed = follower.valueWith(element);
        follower.attack(new int[] {element});
        assertEquals(follower.value(), probed, 1e-9);
        best = Math.max(best, best(follower, goal, element + 1, left - costs[element]));
        follower.undo();
      }
    }
    return best;
  }

  @Test
  void searchesWithForbiddenElementsMatchEnumeration() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      for (DemandProblem problem : problems(seed)) {
        Contest contest = problem.open(1);
        Game game = contest.game();
        Estimator estimator = branching(game.estimator());
        PlanSearch search =
            new PlanSearch(
                new Game(
                    game.follower(), estimator, game.strengths(), game.dominators(), game.step()));
        for (int round = 0; round < 4; round++) {
          BitSet forbidden = new BitSet();
          random.ints(2L * round, 0, contest.resources().length).forEach(forbidden::set);
          Costs costs = Costs.of(contest.resources(), 3 + round % 2);
          Goal goal = new Goal(costs, forbidden, INF, 0);
          double optimum = best(game.follower(), goal, 0, costs.budget());
          String name = problem.model() + ", seed " + seed + ", round " + round;

          double enough = (optimum + game.follower().value()) / 2 - 1e-6;
          Outcome early =
              search.run(
                  new Goal(costs, forbidden, enough, 0), Deadline.NONE, (value, bound) -> {});
          assertTrue(early.value() >= enough && early.bound() >= optimum - 1e-6, name);

          Outcome outcome = search.run(goal, Deadline.NONE, (value, bound) -> {});
          assertEquals(optimum, outcome.value(), 1e-6, name);
          assertEquals(outcome.value(), outcome.bound(), name);
          assertFalse(outcome.plan().intersects(forbidden), name);
        }
      }
    }
  }
}
