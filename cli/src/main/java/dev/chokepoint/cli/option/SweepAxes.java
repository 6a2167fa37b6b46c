package dev.chokepoint.cli.option;

import dev.chokepoint.network.InputException;
import dev.chokepoint.study.Axis;
import dev.chokepoint.study.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lists and ranges of the budget, Γ, Π and α. */
public final class SweepAxes {
  private static final String BUDGET = "budget";
  private static final String GAMMA = "gamma";
  private static final String PI = "pi";
  private static final String CONFIDENCE = "confidence";

  @Option(
      names = "--budget",
      paramLabel = "[NAME=]LIST",
      description =
          "Budgets, as a list such as 5,10 or a range FIRST:LAST:STEP with both ends included; one"
              + " NAME=LIST for each of several resources.")
  private String @Nullable [] budgets;

  @Option(names = "--gamma", paramLabel = "LIST", description = "Max-flow: values of gamma.")
  private @Nullable String gammas;

  @Option(names = "--pi", paramLabel = "[NAME=]LIST", description = "Max-flow: values of pi.")
  private String @Nullable [] pis;

  @Option(
      names = "--confidence",
      paramLabel = "LIST",
      description = "Confidences for L(a,b) and Z(a,b,c) capacities, such as 0.1:0.9:0.1.")
  private @Nullable String confidences;

  /** The name of a setting of one resource: {@code pi}, or {@code pi:crew}. */
  public static String name(String setting, String resource) {
    return resource.equals(Setting.UNNAMED) ? setting : setting + ":" + resource;
  }

  /** The axes in the order of their columns. A frontier with no budget has an unlimited one. */
  public List<Axis> axes(boolean frontier) {
    List<Axis> axes = byResource(BUDGET, budgets);
    if (axes.isEmpty() && !frontier) {
      throw new InputException("--budget is missing; give a list or a range, such as --budget 0:9");
    }
    if (axes.isEmpty()) {
      axes.add(Axis.of(BUDGET, Double.POSITIVE_INFINITY));
    }
    if (gammas != null) {
      axes.add(Axis.parse(GAMMA, gammas));
    }
    axes.addAll(byResource(PI, pis));
    if (confidences != null) {
      axes.add(Axis.parse(CONFIDENCE, confidences));
    }
    return axes;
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

  /** The setting of a problem at one point of a sweep. */
  public static Setting setting(Sweep.Setting point) {
    Map<String, Double> budgets = new LinkedHashMap<>();
    Map<String, Integer> pis = new LinkedHashMap<>();
    for (String axis : point.values().keySet()) {
      String[] parts = axis.split(":", 2);
      String resource = parts.length == 1 ? Setting.UNNAMED : parts[1];
      if (parts[0].equals(BUDGET)) {
        budgets.put(resource, point.value(axis));
      } else if (parts[0].equals(PI)) {
        pis.put(resource, point.count(axis));
      }
    }
    Integer gamma = point.values().containsKey(GAMMA) ? point.count(GAMMA) : null;
    return new Setting(budgets, gamma, pis, point.values().get(CONFIDENCE));
  }

  private static List<Axis> byResource(String setting, String @Nullable [] arguments) {
    List<String> given = arguments == null ? List.of() : List.of(arguments);
    List<Axis> axes = new ArrayList<>();
    SettingOptions.byResource("--" + setting, given, (option, list) -> list)
        .forEach((resource, list) -> axes.add(Axis.parse(name(setting, resource), list)));
    return axes;
  }
}
