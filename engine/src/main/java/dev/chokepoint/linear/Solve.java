package dev.chokepoint.linear;

import dev.chokepoint.kernel.mip.MipResult;
import dev.chokepoint.kernel.mip.MipSolver;
import dev.chokepoint.kernel.mip.model.MipCallbacks;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.MipSettings;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.LpSolution;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Status;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve of a linear program. The kernels only minimise, so it turns signs on the way. */
final class Solve implements MipCallbacks {
  private final Model model;
  private final double @Nullable [] start;
  private final @Nullable LazyConstraints lazy;
  private final Options options;
  private final double sign;
  private final Thread caller = Thread.currentThread();
  private final long began = System.nanoTime();
  private final double secondsAllowed;
  private final List<Progress> history = new ArrayList<>();
  private final Answer answer = new Answer();

  /** What ended the solve early, once something has. */
  private volatile @Nullable Status stop;

  private boolean eager;

  Solve(Model model, double @Nullable [] start, @Nullable LazyConstraints lazy, Options options) {
    this.model = model;
    this.start = start;
    this.lazy = lazy;
    this.options = options;
    sign = model.maximize ? -1 : 1;
    secondsAllowed =
        options
            .timeLimit()
            .map(limit -> limit.getSeconds() + limit.getNano() / 1e9)
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** See {@link MipSettings#eager}. */
  Solve eagerly() {
    eager = true;
    return this;
  }

  LinearSolution run() {
    MipModel minimized = minimized();
    if (lazy == null && model.integerCount() == 0) {
      solveContinuous(minimized);
    } else {
      solveInteger(minimized);
    }
    progress(answer.objective, answer.bound);
    answer.objective = signed(answer.objective);
    answer.bound = signed(answer.bound);
    return new LinearSolution(answer, history, Duration.ofNanos(System.nanoTime() - began));
  }

  private MipModel minimized() {
    Row[] rows = new Row[model.rowLower.length];
    for (int row = 0; row < rows.length; row++) {
      int from = model.rowStart[row];
      int to = model.rowStart[row + 1];
      rows[row] =
          new Row(
              Arrays.copyOfRange(model.variables, from, to),
              Arrays.copyOfRange(model.coefficients, from, to),
              model.rowLower[row],
              model.rowUpper[row]);
    }
    return new MipModel(
        rows,
        signed(model.cost),
        signed(model.constant),
        model.lower,
        model.upper,
        model.integer,
        model.priority);
  }

  private void solveContinuous(MipModel minimized) {
    LpSolution solution = Simplex.solveOnce(minimized.relaxation(), this::expired);
    answer.counters.put("iterations", solution.iterations());
    answer.bound = solution.bound() + minimized.offset();
    switch (solution.status()) {
      case OPTIMAL -> {
        answer.status = Status.OPTIMAL;
        setSolution(solution.values(), solution.objective() + minimized.offset());
        answer.bound = answer.objective;
        answer.duals = signed(solution.duals());
        answer.reducedCosts = signed(solution.reducedCosts());
      }
      case INFEASIBLE -> {
        answer.status = Status.INFEASIBLE;
        answer.bound = Double.POSITIVE_INFINITY;
        answer.ray = solution.ray();
      }
      case UNBOUNDED -> setUnbounded(solution.values(), solution.ray());
      default -> answer.status = stop == null ? Status.NUMERICAL_TROUBLE : stop;
    }
  }

  private void solveInteger(MipModel minimized) {
    MipSettings settings = new MipSettings(options.seed(), options.threads(), eager);
    MipResult result = MipSolver.solve(minimized, start, settings, this, this::expired);
    answer.counters.putAll(result.counters());
    answer.bound = result.bound();
    if (Double.isFinite(result.objective())) {
      setSolution(result.values(), result.objective());
    }
    switch (result.ending()) {
      case EXHAUSTED -> answer.status = answer.feasible ? Status.OPTIMAL : Status.INFEASIBLE;
      case STOPPED -> answer.status = stop == null ? Status.FEASIBLE : stop;
      case NUMERICAL_TROUBLE -> answer.status = Status.NUMERICAL_TROUBLE;
      case UNBOUNDED -> setUnbounded(result.values(), result.ray());
      case UNBOUNDED_WITHOUT_LAZY_ROWS ->
          throw new InputException(
              "the program is unbounded but for lazy constraints that could not be found;"
                  + " give its variables bounds");
    }
    if (answer.feasible && Double.isFinite(answer.objective) && answer.bound >= answer.objective) {
      answer.status = Status.OPTIMAL;
    }
  }

  private void setSolution(double[] values, double objective) {
    answer.feasible = true;
    answer.values = values;
    answer.objective = objective;
  }

  private void setUnbounded(double[] values, double[] ray) {
    answer.status = Status.UNBOUNDED;
    setSolution(values, Double.NEGATIVE_INFINITY);
    answer.bound = Double.NEGATIVE_INFINITY;
    answer.ray = ray;
  }

  private boolean expired() {
    if (stop == null) {
      if (options.cancellation().getAsBoolean() || caller.isInterrupted()) {
        stop = Status.INTERRUPTED;
      } else if (seconds() >= secondsAllowed) {
        stop = Status.TIME_LIMIT;
      }
    }
    return stop != null;
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  @Override
  public boolean progress(double objective, double bound) {
    Progress now = new Progress(seconds(), signed(objective), signed(bound));
    Progress last = history.isEmpty() ? null : history.get(history.size() - 1);
    if (last == null || last.objective() != now.objective() || last.bound() != now.bound()) {
      history.add(now);
      options.listener().accept(now);
    }
    return options.gap() > 0 && now.gap() <= options.gap();
  }

  @Override
  public boolean hasLazyRows() {
    return lazy != null;
  }

  @Override
  public List<Row> lazyRows(double[] point) {
    return lazy == null ? List.of() : rows(lazy.violatedBy(point.clone()));
  }

  @Override
  public List<Row> lazyCuts(double[] point) {
    return lazy == null ? List.of() : rows(lazy.violatedByRelaxation(point.clone()));
  }

  private List<Row> rows(List<Constraint> constraints) {
    List<Row> rows = new ArrayList<>();
    for (Constraint constraint : constraints) {
      Int2DoubleLinkedOpenHashMap terms = new Int2DoubleLinkedOpenHashMap(constraint.size());
      for (int term = 0; term < constraint.size(); term++) {
        int variable = constraint.variable(term);
        if (variable < 0 || variable >= model.cost.length) {
          throw Numbers.unknown("variable", variable, model.cost.length);
        }
        if (terms.addTo(variable, constraint.coefficient(term)) == -constraint.coefficient(term)) {
          terms.remove(variable);
        }
      }
      int[] columns = terms.keySet().toIntArray();
      double[] values = terms.values().toDoubleArray();
      rows.add(new Row(columns, values, constraint.lower(), constraint.upper()));
    }
    return rows;
  }

  /** Adding zero turns a negative zero into a plain one. */
  private double signed(double value) {
    return sign * value + 0.0;
  }

  private double[] signed(double[] values) {
    return Arrays.stream(values).map(this::signed).toArray();
  }
}
