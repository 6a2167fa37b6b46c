package dev.chokepoint.study;

import dev.chokepoint.Problem;
import dev.chokepoint.Problem.WarmSolver;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.study.Sweep.Row;
import dev.chokepoint.study.Sweep.Setting;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The efficient pairs of budget and value of one problem, found from the largest budget down.
 *
 * <p>The optimum is a monotone step function of the budget. A solve at budget b whose plan uses r
 * shows that it is constant on [r, b], so the next solve is just below r. A step that many plans
 * share is bisected, not walked. Good for one use.
 */
final class Frontier {
  private static final Set<Status> PROVED =
      EnumSet.of(Status.OPTIMAL, Status.UNBOUNDED, Status.DISCONNECTED);

  /** After this many cheaper plans of the same value in a row, a step is taken to be long. */
  private static final int TIES_BEFORE_BISECTING = 2;

  private final String axis;
  private final Setting top;
  private final Function<Setting, Problem> problems;
  private final WarmSolver solver;
  private final Options options;
  private final long start = System.nanoTime();
  private final Deque<Row> rows = new ArrayDeque<>();

  /** Stretches known below the current one, the nearest first. */
  private final Deque<Stretch> below = new ArrayDeque<>();

  /** How far below a plan's use, as a share of it, a budget must be to rule that plan out. */
  private double margin;

  Frontier(
      String axis,
      Setting top,
      Function<Setting, Problem> problems,
      WarmSolver solver,
      Options options) {
    this.axis = axis;
    this.top = top;
    this.problems = problems;
    this.solver = solver;
    this.options = options;
  }

  static void requireExact(Options options) {
    if (!options.method().isExact()) {
      throw new InputException(
          "a frontier needs proved optima, which --method %s does not give; use --method auto"
              .formatted(options.method().label()));
    }
    if (options.gap() > 0) {
      throw new InputException("a frontier needs proved optima; leave out --gap " + options.gap());
    }
  }

  /** The pairs in ascending order, from the one that holds at the least budget. */
  List<Row> downTo(double least) {
    Stretch current = solve(top.value(axis));
    int ties = 0;
    while (current.isProved()) {
      double next = Math.nextDown(current.used() * (1 - margin));
      double known = below.isEmpty() ? -1 : below.element().budget();
      if (next < 0 || next <= known) {
        rows.addFirst(row(current.used(), current));
        if (below.isEmpty() || current.used() <= least) {
          return List.copyOf(rows);
        }
        current = below.pop();
        ties = 0;
        continue;
      }
      Stretch found = solve(ties < TIES_BEFORE_BISECTING ? next : (Math.max(known, 0) + next) / 2);
      if (!found.isProved()) {
        rows.addFirst(row(current.used(), current));
        current = found;
      } else if (found.used() >= current.used()) {
        widenMargin();
      } else if (found.ties(current)) {
        current = found;
        ties++;
      } else {
        remember(found);
        ties = 0;
      }
    }
    rows.addFirst(row(current.used(), current));
    return List.copyOf(rows);
  }

  /** Resources of more than 15 digits are rounded, so a plan may pass its budget by a hair. */
  private void widenMargin() {
    margin = Math.max(1e-14, 10 * margin);
  }

  private void remember(Stretch found) {
    if (!below.isEmpty() && found.ties(below.element())) {
      Stretch same = below.pop();
      Stretch cheaper = same.used() <= found.used() ? same : found;
      below.push(new Stretch(cheaper.used(), found.budget(), cheaper.result()));
    } else {
      below.push(found);
    }
  }

  private Stretch solve(double budget) {
    Result result = solver.solve(problems.apply(top.with(axis, budget)), remaining());
    if (result.get(Field.PROTECTED).isPresent()) {
      // What the worst attack takes does not tell at which budget another defence is better.
      throw new InputException("--frontier cannot serve --defend; give --budget a range instead");
    }
    String resource = axis.contains(":") ? axis.substring(axis.indexOf(':') + 1) : "";
    double used =
        Objects.requireNonNull(result.figures().get(Field.resourceUsed(resource).name()), axis);
    return new Stretch(used, budget, result);
  }

  private Options remaining() {
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    return options
        .timeLimit()
        .map(limit -> limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ZERO)
        .map(options::withTimeLimit)
        .orElse(options);
  }

  private Row row(double budget, Stretch stretch) {
    return new Row(top.with(axis, budget), stretch.result());
  }

  /** The result holds for all budgets from {@code used} to {@code budget}. */
  private record Stretch(double used, double budget, Result result) {
    boolean isProved() {
      return PROVED.contains(result.status());
    }

    boolean ties(Stretch other) {
      Progress pair = new Progress(0, result.objective(), other.result.objective());
      return pair.gap() <= Monitor.OPTIMALITY_TOLERANCE;
    }
  }
}
