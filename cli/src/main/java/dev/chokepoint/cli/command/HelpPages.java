package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.NetworkOptions;
import dev.chokepoint.cli.option.OutputOptions;
import dev.chokepoint.cli.option.ReportOption;
import dev.chokepoint.cli.option.SolverOptions;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out {@code --help}, with the options that commands share under headings. */
final class HelpPages {
  private static final int WIDTH = 100;
  private static final int OPTION_WIDTH = 28;
  private static final String PROBLEM = "The problem";
  private static final List<String> HEADINGS =
      List.of("", PROBLEM, "Reading the network", "Solving", "Output");

  /** The place in {@link #HEADINGS} of the options that a class declares. */
  private static final Map<Class<?>, Integer> GROUPS =
      Map.of(
          NetworkOptions.class,
          2,
          SolverOptions.class,
          3,
          OutputOptions.class,
          4,
          ReportOption.class,
          4);

  private HelpPages() {}

  /**
   * The help of a command.
   *
   * @param parsed whether it has just parsed its arguments, which may name a model
   */
  static String of(CommandLine parser, boolean parsed) {
    CommandSpec command = parser.getCommandSpec();
    command
        .usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH)
        .abbreviateSynopsis(true)
        .footerHeading("%n");
    ModelHelp models =
        command.userObject() instanceof ModelCommand own
            ? new ModelHelp(own.modelOptions(), parsed)
            : null;
    parser
        .getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> options(help, models));
    parser
        .getHelpSectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_FOOTER,
            help -> models == null ? help.footer() : models.examples().orElseGet(help::footer));
    // Parsing is quicker without interpolation, but the texts need it for %% and %n.
    String page =
        parser.setInterpolateVariables(true).setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    parser.setInterpolateVariables(false).setSeparator("=");
    return page;
  }

  private static String options(Help help, @Nullable ModelHelp models) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    HEADINGS.forEach(heading -> groups.put(heading, new ArrayList<>()));

    for (OptionSpec option : help.commandSpec().options()) {
      String heading =
          option.userObject() instanceof Field field
              ? HEADINGS.get(GROUPS.getOrDefault(field.getDeclaringClass(), 0))
              : option.usageHelp() || models == null ? "" : PROBLEM;
      (models == null ? Optional.of(option) : models.describe(option))
          .ifPresent(Objects.requireNonNull(groups.get(heading))::add);
    }
    groups.values().removeIf(List::isEmpty);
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
