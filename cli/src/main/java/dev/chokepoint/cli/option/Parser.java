package dev.chokepoint.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Parses the lines of one command. Picocli resets and checks every option for each line, which
 * takes half as long as a small solve. So {@link PlainLines} reads those that need no judgement,
 * and picocli all others, which include every request for help and every faulty line. Not
 * thread-safe.
 */
public final class Parser extends CommandLine {
  private @Nullable PlainLines plainLines;
  private List<Given> options = List.of();

  /**
   * A parsed line, whose values are in the fields of its command.
   *
   * @param command the command that is to run, which may be one below the parser's own
   * @param given its positional parameters, and then its options
   */
  public record Line(CommandSpec command, List<Given> given, boolean wantsHelp) {}

  /** The parser of a command's class. Options may be added until the first line is read. */
  public Parser(Class<?> command) {
    super(command);
  }

  /** Parses a line, or throws picocli's {@link ParameterException}. */
  public Line read(List<String> arguments) {
    if (plainLines == null) {
      plainLines = new PlainLines(getCommandSpec());
    }
    List<Given> plain = plainLines.read(arguments);
    Line line =
        plain == null
            ? lineOf(parseArgs(arguments.toArray(new String[0])))
            : new Line(getCommandSpec(), plain, false);
    int first = 0;
    while (first < line.given.size() && line.given.get(first).spec().isPositional()) {
      first++;
    }
    options = line.given.subList(first, line.given.size());
    return line;
  }

  List<Given> options() {
    return options;
  }

  /** What picocli has made of a line. */
  static Line lineOf(ParseResult parsed) {
    if (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
      return lineOf(parsed.subcommand());
    }
    List<ArgSpec> matched = new ArrayList<>(parsed.matchedPositionals());
    matched.addAll(parsed.matchedOptions());
    List<Given> given = new ArrayList<>();
    for (ArgSpec spec : new LinkedHashSet<>(matched)) {
      given.add(new Given(spec, nameOf(spec), List.copyOf(spec.originalStringValues())));
    }
    return new Line(parsed.commandSpec(), given, parsed.isUsageHelpRequested());
  }

  static String nameOf(ArgSpec spec) {
    return spec instanceof OptionSpec option ? option.longestName() : spec.paramLabel();
  }
}
