package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.MipCallbacks;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best solution so far, and the one gate through which solutions pass.
 *
 * <p>A point is judged in the original model, with its integer columns rounded. So neither presolve
 * nor a large coefficient on a nearly whole value can make a wrong point look feasible.
 */
public final class BestSolution {
  /** A point that misses a row by more than this has its real columns solved for again. */
  private static final double CLEAN = 1e-9;

  /** The relative error that the simplex method leaves in the value of a real column. */
  private static final double REAL_ERROR = 1e-10;

  /** How often the real columns are solved for again, as lazy rows turn a point down. */
  private static final int COMPLETIONS = 3;

  private static final int COMPLETIONS_OF_START = 100;

  /** The lazy rows met so far, in the original columns. The list only grows. */
  public final List<Row> lazyRows = new ArrayList<>();

  private final MipModel model;
  private final MipCallbacks callbacks;
  private final Deadline deadline;
  private final boolean hasRealColumns;
  private final boolean isMixed;
  private final double objectiveStep;
  private final Shifting shifting;
  private double[] values = {};
  private double objective = Double.POSITIVE_INFINITY;

  BestSolution(MipModel model, MipCallbacks callbacks, Deadline deadline) {
    this.model = model;
    this.callbacks = callbacks;
    this.deadline = deadline;
    int integers = model.integerColumns().length;
    hasRealColumns = integers < model.columnCount();
    isMixed = hasRealColumns && integers > 0;
    objectiveStep = model.objectiveStep();
    shifting = new Shifting(model);
  }

  /** A second gate for the same model, which starts from this one's solution. */
  public BestSolution fork() {
    BestSolution copy = new BestSolution(model, callbacks, deadline);
    copy.adopt(this);
    return copy;
  }

  /** Takes the solution of a {@link #fork}, or of its origin, if that is better. */
  public void adopt(BestSolution other) {
    if (other.objective < objective) {
      values = other.values;
      objective = other.objective;
    }
  }

  public boolean exists() {
    return objective < Double.POSITIVE_INFINITY;
  }

  public double objective() {
    return objective;
  }

  public double[] values() {
    return values;
  }

  /** A solution must lie below this value to be worth a search. */
  public double cutoff() {
    return exists() ? objective - withinStep(Tolerances.objectiveMargin(objective)) : objective;
  }

  /** Whether a bound is as near to the objective as the simplex method can be asked to bring it. */
  public boolean nearlyMeets(double bound) {
    return objective - bound <= withinStep(100 * Tolerances.objectiveMargin(bound));
  }

  /** A relative tolerance must not swallow a whole step of a large objective. */
  private double withinStep(double tolerance) {
    boolean resolved = objectiveStep > 10 * Tolerances.ROUNDOFF * Math.abs(objective);
    return resolved ? Math.min(tolerance, objectiveStep / 2) : tolerance;
  }

  /** Keeps a point if it is feasible as it stands and the best so far. */
  public void offerAsIs(double[] candidate) {
    double[] point = rounded(candidate);
    if (model.objective(point) < objective && violation(point) <= CLEAN) {
      submit(point);
    }
  }

  /** Keeps the best solution with the integer values of the caller's start, if there is one. */
  public void offerStart(double[] start) {
    offerIntegers(start, COMPLETIONS_OF_START);
  }

  /** Keeps the best solution with the integer values of a point, if that is the best so far. */
  public void offerIntegers(double[] candidate) {
    offerIntegers(candidate, COMPLETIONS);
  }

  private void offerIntegers(double[] candidate, int rounds) {
    double[] point = rounded(candidate);
    offerAsIs(point);
    complete(isMixed ? completed(point) : point, rounds);
  }

  /** Keeps a point if it is the best so far, with its real columns solved for if need be. */
  public void offer(double[] candidate) {
    complete(rounded(candidate), COMPLETIONS);
  }

  private void complete(double[] first, int rounds) {
    double[] point = first;
    for (int round = 0; round < rounds; round++) {
      // The rounding error of a huge integer term is no room for a real column to use.
      if (hasRealColumns && violation(point, 0) > CLEAN) {
        point = completed(point);
      }
      if (violation(point) > Tolerances.FEASIBILITY || model.objective(point) >= objective) {
        return;
      }
      if (submit(point) || !isMixed || deadline.expired()) {
        return;
      }
    }
  }

  /** Solves for the real columns once more without cuts, whose margins show in the last digits. */
  public void polish() {
    if (exists() && isMixed && !callbacks.hasLazyRows() && !deadline.expired()) {
      double[] point = completed(values);
      if (violation(point) <= Math.max(CLEAN, violation(values))
          && model.objective(point) <= objective + Tolerances.objectiveMargin(objective)) {
        submit(point);
      }
    }
  }

  /** Asks for lazy rows at a fractional point, and keeps those that it breaks. */
  public void askForCuts(double[] point) {
    keepViolated(callbacks.lazyCuts(point), point);
  }

  private boolean submit(double[] point) {
    if (callbacks.hasLazyRows()
        && (deadline.expired() || keepViolated(callbacks.lazyRows(point), point))) {
      return false;
    }
    // A callback that was cut short may have let the point pass unseen.
    if (callbacks.hasLazyRows() && deadline.expired()) {
      return false;
    }
    values = callbacks.hasLazyRows() ? point : shifted(point);
    objective = model.objective(values);
    return true;
  }

  private double[] shifted(double[] solution) {
    double[] point = shifting.improved(solution);
    return Arrays.equals(point, solution) || violation(point) > Tolerances.FEASIBILITY
        ? solution
        : point;
  }

  private boolean keepViolated(List<Row> rows, double[] point) {
    int known = lazyRows.size();
    for (Row row : rows) {
      Row normalized = row.normalized();
      if (violation(normalized, point, Tolerances.ROUNDOFF) > Tolerances.FEASIBILITY) {
        lazyRows.add(normalized);
      }
    }
    return lazyRows.size() > known;
  }

  private double[] rounded(double[] candidate) {
    double[] point = new double[candidate.length];
    for (int column = 0; column < point.length; column++) {
      double value =
          Math.min(Math.max(candidate[column], model.lower()[column]), model.upper()[column]);
      point[column] = (model.integer()[column] ? Math.rint(value) : value) + 0.0;
    }
    return point;
  }

  /** The best point with the same integer columns, or the point itself if none is found. */
  private double[] completed(double[] point) {
    double[] lower = model.lower().clone();
    double[] upper = model.upper().clone();
    for (int column : model.integerColumns()) {
      lower[column] = point[column];
      upper[column] = point[column];
    }
    MipModel rest = model.withBounds(lower, upper).plusRows(lazyRows);
    LpSolution solution = Simplex.solveOnce(rest.relaxation(), deadline);
    boolean found =
        solution.status() == LpStatus.OPTIMAL || solution.status() == LpStatus.UNBOUNDED;
    return found ? rounded(solution.values()) : point;
  }

  private double violation(double[] point) {
    return violation(point, Tolerances.ROUNDOFF);
  }

  private double violation(double[] point, double integerError) {
    double worst = 0;
    for (List<Row> rows : List.of(Arrays.asList(model.rows()), lazyRows)) {
      for (Row row : rows) {
        worst = Math.max(worst, violation(row, point, integerError));
      }
    }
    return worst;
  }

  /** By how much a point misses a row, beyond what rounding explains. */
  private double violation(Row row, double[] point, double integerError) {
    double whole = 0;
    double real = 0;
    double error = 0;
    for (int k = 0; k < row.size(); k++) {
      double term = row.values[k] * point[row.columns[k]];
      if (model.integer()[row.columns[k]]) {
        whole += term;
        error += integerError * Math.abs(term);
      } else {
        real += term;
        error += REAL_ERROR * Math.abs(term);
      }
    }
    // A huge integer term cancels against the limit before it can drown the real terms.
    double violation = Math.max(whole - row.upper + real, row.lower - whole - real) - error;
    return Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
  }
}
