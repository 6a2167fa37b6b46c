package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Heading;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    Map<Heading, List<OptionSpec>> groups = new EnumMap<>(Heading.class);
    for (OptionSpec option : help.commandSpec().options()) {
      List<OptionSpec> group =
          groups.computeIfAbsent(Heading.of(option), absent -> new ArrayList<>());
      (models == null ? Optional.of(option) : models.describe(option)).ifPresent(group::add);
    }
    groups.values().removeIf(List::isEmpty);
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, options) -> {
          text.append(heading == Heading.NONE ? "" : "\n" + heading.title() + ":\n");
          text.append(
              help.optionListExcludingGroups(
                  options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
        });
    return text.toString();
  }
}
