package dev.chokepoint.kernel.mip;

import java.util.Map;

/**
 * What a solve found.
 *
 * @param ending why it ended
 * @param objective the value of the best solution, or infinity if there is none
 * @param bound a proved lower bound on the optimum
 * @param values the best solution, if the objective is finite or the ending is unbounded
 * @param ray a direction in which the objective falls for ever, if the ending is unbounded
 * @param counters counts of the work done
 */
@SuppressWarnings("ArrayRecordComponent")
public record MipResult(
    Ending ending,
    double objective,
    double bound,
    double[] values,
    double[] ray,
    Map<String, Long> counters) {

  /** Why a solve ended. */
  public enum Ending {
    /** No better solution exists; with none found, the model is infeasible. */
    EXHAUSTED,
    /** The deadline, or the caller's answer to a report of progress, ended it. */
    STOPPED,
    /** There is a solution, and a ray from it. */
    UNBOUNDED,
    /** The model has a ray that no lazy row was found to block, though one may exist. */
    UNBOUNDED_WITHOUT_LAZY_ROWS,
    /** Part of the search space could be neither solved nor split. */
    NUMERICAL_TROUBLE
  }
}
