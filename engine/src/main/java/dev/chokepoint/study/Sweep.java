package dev.chokepoint.study;

import dev.chokepoint.Problem;
import dev.chokepoint.Problem.WarmSolver;
import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Solves a problem at every combination of some settings. Immutable.
 *
 * <pre>{@code
 * Sweep.over(Axis.parse("budget", "0:2000:100"))
 *     .run(setting -> problem.budget(setting.value("budget")), Options.defaults())
 * }</pre>
 *
 * <p>The last axis varies fastest. Each setting is solved from the work of the last, where the
 * model has a {@link Problem#warmSolver}.
 */
public final class Sweep {
  private final List<Axis> axes;
  private final int size;

  private Sweep(List<Axis> axes) {
    this.axes = axes;
    Set<String> names = new HashSet<>();
    long settings = 1;
    for (Axis axis : axes) {
      if (!names.add(axis.name())) {
        throw new InputException(
            "the sweep has " + axis.name() + " twice; give its values as one list");
      }
      settings *= axis.values().size();
      if (settings > Axis.MOST_SETTINGS) {
        throw new InputException(
            "the sweep has more than " + Axis.MOST_SETTINGS + " settings; take longer steps");
      }
    }
    size = (int) settings;
  }

  /** A sweep over these axes. With none it has one setting. */
  public static Sweep over(Axis... axes) {
    return new Sweep(List.of(axes));
  }

  /** Solves each setting and returns the rows. See {@link #run(Function, Options, Consumer)}. */
  public List<Row> run(Function<Setting, Problem> problems, Options options) {
    List<Row> rows = new ArrayList<>();
    run(problems, options, rows::add);
    return List.copyOf(rows);
  }

  /**
   * Solves each setting and hands over its row at once. The time limit holds for each row;
   * cancellation ends the sweep after the row under way.
   *
   * @throws InputException before the first row, if {@code problems} refuses a setting
   */
  public void run(Function<Setting, Problem> problems, Options options, Consumer<Row> rows) {
    check(problems);
    WarmSolver solver = problems.apply(setting(0)).warmSolver();
    for (int index = 0; index < size; index++) {
      Setting setting = setting(index);
      Result result = solver.solve(problems.apply(setting), options);
      rows.accept(new Row(setting, result));
      if (result.status() == Status.INTERRUPTED || cancelled(options)) {
        return;
      }
    }
  }

  /**
   * Finds every efficient pair of budget and value, for each combination of the other axes: the
   * budgets at which the optimum improves. Of the budget's axis only the least and the largest
   * value count, and a single value stands for 0 up to it. Each row's setting has the least budget
   * that reaches its value; within one frontier they ascend, from the pair that holds at the least
   * budget.
   *
   * <p>The time limit holds for each frontier. A solve that ends without a proof ends its frontier:
   * it is then the first row, with its status, and cheaper pairs may be missing.
   *
   * @param budget the name of the axis that sets the budget: {@code budget}, or {@code budget:NAME}
   *     for one of several resources
   * @throws InputException if the options ask for a heuristic or a gap
   */
  public void frontier(
      String budget, Function<Setting, Problem> problems, Options options, Consumer<Row> rows) {
    Axis range =
        axes.stream()
            .filter(axis -> axis.name().equals(budget) && budget.matches("budget(:.*)?"))
            .findFirst()
            .orElseThrow(
                () -> new InputException("the sweep has no budget \"" + budget + "\"; add one"));
    Frontier.requireExact(options);
    double least = range.values().size() == 1 ? 0 : Collections.min(range.values());
    Axis largest = Axis.of(budget, Collections.max(range.values()));
    Sweep others = new Sweep(axes.stream().map(a -> a.equals(range) ? largest : a).toList());
    check(problems);
    WarmSolver solver = problems.apply(setting(0)).warmSolver();
    for (int index = 0; index < others.size && (index == 0 || !cancelled(options)); index++) {
      new Frontier(budget, others.setting(index), problems, solver, options)
          .downTo(least)
          .forEach(rows);
    }
  }

  private void check(Function<Setting, Problem> problems) {
    for (int index = 0; index < size; index++) {
      Objects.requireNonNull(problems.apply(setting(index)), "the problem of a setting");
    }
  }

  private Setting setting(int index) {
    Map<String, Double> values = new LinkedHashMap<>();
    int stride = size;
    for (Axis axis : axes) {
      stride /= axis.values().size();
      values.put(axis.name(), axis.values().get(index / stride % axis.values().size()));
    }
    return new Setting(values);
  }

  private static boolean cancelled(Options options) {
    return options.cancellation().getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  /**
   * One value of each axis.
   *
   * @param values the values by the names of their axes, in the order of the axes
   */
  public record Setting(Map<String, Double> values) {
    /** Copies the values. */
    public Setting {
      values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** The value of an axis. */
    public double value(String axis) {
      Double value = values.get(axis);
      if (value == null) {
        throw new InputException("the sweep has no axis " + axis + ", only " + values.keySet());
      }
      return value;
    }

    /** The value of an axis that counts, as Γ and Π do. Past the range of int it is the largest. */
    public int count(String axis) {
      double value = value(axis);
      if (!(value >= 0) || value != Math.rint(value)) {
        throw new InputException(
            axis + " " + value + " is not a count; give whole numbers from 0 up");
      }
      return (int) value;
    }

    Setting with(String axis, double value) {
      Map<String, Double> changed = new LinkedHashMap<>(values);
      changed.put(axis, value);
      return new Setting(changed);
    }
  }

  /**
   * A setting and its result.
   *
   * @param setting the values of the axes
   * @param result the solve at that setting
   */
  public record Row(Setting setting, Result result) {}
}
