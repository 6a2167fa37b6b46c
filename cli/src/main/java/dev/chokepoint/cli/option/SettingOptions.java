package dev.chokepoint.cli.option;

import dev.chokepoint.network.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One value each for the budget, Γ, Π and α. */
public final class SettingOptions {
  @Option(
      names = "--budget",
      paramLabel = "[NAME=]AMOUNT",
      description = "The most resource that a plan may use; one NAME=AMOUNT for each of several.")
  private String @Nullable [] budgets;

  @Option(
      names = "--gamma",
      paramLabel = "N",
      description = "Max-flow: how many capacities may rise by their capacity_dev. Default: 0.")
  private @Nullable String gamma;

  @Option(
      names = "--pi",
      paramLabel = "[NAME=]N",
      description = "Max-flow: how many resources may rise by their resource_dev. Default: 0.")
  private String @Nullable [] pis;

  @Option(
      names = "--confidence",
      paramLabel = "ALPHA",
      description = "The confidence, between 0 and 1, for L(a,b) and Z(a,b,c) capacities.")
  private @Nullable String confidence;

  /** The setting as it was given. */
  public Setting setting() {
    return new Setting(
        byResource("--budget", budgets == null ? List.of() : List.of(budgets), Values::amount),
        gamma == null ? null : Values.count("--gamma", gamma),
        byResource("--pi", pis == null ? List.of() : List.of(pis), Values::count),
        confidence == null ? null : Values.share("--confidence", confidence));
  }

  /** Reads arguments of the form VALUE or NAME=VALUE, each resource at most once. */
  static <V> Map<String, V> byResource(
      String option, List<String> arguments, BiFunction<String, String, V> reader) {
    Map<String, V> values = new LinkedHashMap<>();
    for (String argument : arguments) {
      int equals = argument.lastIndexOf('=');
      String resource = equals < 0 ? Setting.UNNAMED : argument.substring(0, equals);
      if (values.put(resource, reader.apply(option, argument.substring(equals + 1))) != null) {
        throw new InputException(
            option + " is given twice" + (equals < 0 ? "" : " for " + resource) + "; give it once");
      }
    }
    return values;
  }
}
