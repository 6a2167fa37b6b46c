package dev.chokepoint.solver.demand;

import dev.chokepoint.result.Options;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.solver.rank.Ranker;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;

/** Ranks the elements of a problem with demand, by one repair of the follower's answer for each. */
public final class DemandRanking {
  /** A repair adds a change to a long sum, which leaves about this many digits right. */
  private static final MathContext DIGITS = new MathContext(13);

  /** A value below this share of the baseline has lost digits to it, and is summed afresh. */
  private static final double FAR_BELOW = 0.01;

  private DemandRanking() {}

  /** The objective with each element attacked alone. */
  public static Ranking of(DemandProblem problem, Options options) {
    Monitor monitor = new Monitor(options);
    Contest contest = problem.open(options.threads());
    double[] resources = contest.resources();
    Ranker ranker = new Ranker(contest.network(), e -> Double.isFinite(resources[e]), monitor);
    Follower follower = contest.game().follower();
    double baseline = contest.assess(new BitSet()).baseline();
    double untouched = rounded(contest.objective(follower.value()));
    return ranker.rank(
        baseline,
        element -> true,
        element -> {
          double value = rounded(contest.objective(follower.valueWith(element)));
          if (value >= FAR_BELOW * baseline) {
            return value == untouched ? baseline : value;
          }
          BitSet plan = new BitSet();
          plan.set(element);
          return contest.assess(plan).objective();
        });
  }

  private static double rounded(double value) {
    return value == Math.rint(value) ? value : new BigDecimal(value).round(DIGITS).doubleValue();
  }
}
