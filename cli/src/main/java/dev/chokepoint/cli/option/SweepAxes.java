package dev.chokepoint.cli.option;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.network.InputException;
import dev.chokepoint.study.Axis;
import java.util.ArrayList;
import java.util.List;

/** The lists and ranges that a sweep takes in place of a model's numbers. */
public final class SweepAxes {
  private static final String BUDGET = Parameter.BUDGET.name();

  private SweepAxes() {}

  /** The axes in the order of their columns. A frontier with no budget has an unlimited one. */
  static List<Axis> of(ModelOptions options, ModelType model, boolean frontier) {
    List<Axis> axes = new ArrayList<>();
    if (options.values(Parameter.BUDGET.flag()).isEmpty()) {
      if (!frontier) {
        throw new InputException(
            "--budget is missing; give a list or a range, such as --budget 0:9");
      }
      axes.add(Axis.of(BUDGET, Double.POSITIVE_INFINITY));
    }
    for (Parameter parameter : options.given(model)) {
      if (options.isAxis(parameter)) {
        ModelOptions.byKey(parameter, parameter.flag(), options.values(parameter.flag()))
            .forEach((key, list) -> axes.add(checked(parameter, Axis.parse(key, list))));
      }
    }
    return axes;
  }

  private static Axis checked(Parameter parameter, Axis axis) {
    for (double value : axis.values()) {
      Values.number(parameter.kind(), parameter.flag(), Text.number(value));
    }
    return axis;
  }

  /** The budget that a frontier runs along: the only one, or else the first with a range. */
  public static String frontierBudget(List<Axis> axes) {
    List<Axis> budgets = axes.stream().filter(axis -> axis.name().startsWith(BUDGET)).toList();
    for (Axis axis : budgets) {
      if (budgets.size() == 1 || axis.values().size() > 1) {
        return axis.name();
      }
    }
    throw new InputException(
        "--frontier runs along one of several budgets; give that one a range, as in NAME=0:30");
  }
}
