package dev.chokepoint.solver.demand;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Result;
import dev.chokepoint.solver.Monitor;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;

/** A checked {@link DemandProblem}, with the work done on it so far. Not thread-safe. */
public interface Contest {
  /**
   * A plan's value, recomputed from the input.
   *
   * @param fields adds the model's own fields to a result
   */
  record Assessment(double objective, double baseline, Consumer<Result.Builder> fields) {}

  /** The network. */
  Network network();

  /** By element. Shared: must not be changed. */
  double[] resources();

  /** Builds what a search needs. Call it once. */
  Game game();

  /**
   * The best plan, where this problem is of a kind that has a better search than the shared one.
   */
  default Optional<PlanSearch.Outcome> ownSearch(double budget, Monitor monitor) {
    return Optional.empty();
  }

  /** The model's objective for one of the follower's values. It may fall as they rise. */
  double objective(double value);

  /** Values a plan. The follower must have no attacks. */
  Assessment assess(BitSet plan);

  /** The problem as one mixed-integer program. */
  LinearProgram program(double budget);
}
