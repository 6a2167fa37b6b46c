package dev.chokepoint.linear;

import dev.chokepoint.result.Progress;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How the solve of a {@link LinearProgram} ended, and what it found. Immutable. */
public final class LinearSolution {
  private final Answer answer;
  private final Map<String, Long> counters;
  private final List<Progress> history;
  private final Duration time;

  LinearSolution(Answer answer, List<Progress> history, Duration time) {
    this.answer = answer;
    this.counters = Collections.unmodifiableMap(new LinkedHashMap<>(answer.counters));
    this.history = List.copyOf(history);
    this.time = time;
  }

  /**
   * One of {@code OPTIMAL}, {@code FEASIBLE} (the gap setting ended the solve), {@code TIME_LIMIT},
   * {@code INTERRUPTED}, {@code INFEASIBLE}, {@code UNBOUNDED} and {@code NUMERICAL_TROUBLE}.
   */
  public Status status() {
    return answer.status;
  }

  /** Whether a feasible point was found. */
  public boolean hasValues() {
    return answer.feasible;
  }

  /**
   * The objective at {@link #values}, with its constant. With no feasible point it is the worst
   * infinity; in an unbounded program, the best.
   */
  public double objective() {
    return answer.objective;
  }

  /** A proved bound: no solution is better. It may be infinite. */
  public double bound() {
    return answer.bound;
  }

  /** Returns |objective - bound| / |objective|. */
  public double gap() {
    return new Progress(0, answer.objective, answer.bound).gap();
  }

  /**
   * The value of one variable. An integer variable holds an exact whole number.
   *
   * @throws IllegalStateException unless {@link #hasValues}
   */
  public double value(int variable) {
    if (!answer.feasible) {
      throw new IllegalStateException("the solve ended as " + status().label() + " with no values");
    }
    return answer.values[variable];
  }

  /** The value of each variable; empty unless {@link #hasValues}. */
  public double[] values() {
    return answer.values.clone();
  }

  /**
   * For each constraint, the rate at which the optimum changes with its binding limit. Empty unless
   * the status is optimal and the program has neither integer variables nor lazy constraints.
   */
  public double[] duals() {
    return answer.duals.clone();
  }

  /** For each variable, its cost less the duals times its column. Empty when the duals are. */
  public double[] reducedCosts() {
    return answer.reducedCosts.clone();
  }

  /**
   * A certificate, or empty if there is none. Unbounded: a direction, by variable, along which the
   * objective improves for ever. Infeasible: weights y, by constraint, such that y·Ax, at its
   * largest within the variables' bounds, falls short of the least that the constraints allow.
   */
  public double[] ray() {
    return answer.ray.clone();
  }

  /** Counts of the work done, such as {@code iterations}. They vary between releases. */
  public Map<String, Long> counters() {
    return counters;
  }

  /** The improvements of objective and bound, in order. */
  public List<Progress> history() {
    return history;
  }

  /** The time that the solve took. */
  public Duration time() {
    return time;
  }

  @Override
  public String toString() {
    return status().label() + ": objective " + objective() + ", bound " + bound();
  }
}
