package dev.chokepoint.kernel.simplex.model;

/**
 * The outcome of a one-off solve, in the model's own terms. {@code Simplex} gives the signs.
 *
 * @param status how the solve ended
 * @param objective the cost of {@code values}
 * @param bound a proved lower bound on the optimum, possibly infinite
 * @param values one for each column; feasible if the status is optimal or unbounded
 * @param activities Ax, one for each row
 * @param duals one for each row
 * @param reducedCosts one for each column
 * @param ray the Farkas ray if infeasible, the primal ray if unbounded, otherwise empty
 * @param iterations the simplex iterations spent
 */
@SuppressWarnings("ArrayRecordComponent")
public record LpSolution(
    LpStatus status,
    double objective,
    double bound,
    double[] values,
    double[] activities,
    double[] duals,
    double[] reducedCosts,
    double[] ray,
    long iterations) {}
