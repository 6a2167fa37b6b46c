package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.option.ProblemOptions;
import dev.chokepoint.cli.option.ReportOption;
import dev.chokepoint.cli.option.SettingOptions;
import dev.chokepoint.cli.option.SolverOptions;
import dev.chokepoint.cli.option.SweepAxes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out {@code --help}, with the options that commands share under headings. */
final class HelpPages {
  private static final int WIDTH = 100;
  private static final int OPTION_WIDTH = 28;
  private static final Map<Class<?>, String> HEADINGS =
      Map.of(
          SettingOptions.class, "The problem",
          SweepAxes.class, "The problem",
          ProblemOptions.class, "The problem",
          NetworkOptions.class, "Reading the network",
          SolverOptions.class, "Solving",
          OutputOptions.class, "Output",
          ReportOption.class, "Output");

  private HelpPages() {}

  /** The help of a command. */
  static String of(CommandLine parser) {
    CommandSpec command = parser.getCommandSpec();
    command
        .usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH)
        .abbreviateSynopsis(true)
        .footerHeading("%n");
    parser.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpPages::options);
    // Parsing is quicker without interpolation, but the texts need it for %% and %n.
    String page =
        parser.setInterpolateVariables(true).setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    parser.setInterpolateVariables(false).setSeparator("=");
    return page;
  }

  private static String options(Help help) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
    for (OptionSpec option : help.commandSpec().options()) {
      String heading =
          option.userObject() instanceof Field field
              ? HEADINGS.getOrDefault(field.getDeclaringClass(), "")
              : "";
      groups.computeIfAbsent(heading, absent -> new ArrayList<>()).add(option);
    }
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, options) -> {
          text.append(heading.isEmpty() ? "" : "\n" + heading + ":\n");
          text.append(
              help.optionListExcludingGroups(
                  options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
        });
    return text.toString();
  }
}
