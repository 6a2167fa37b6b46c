package dev.chokepoint.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Parses the lines of one command. Picocli resets and checks every option for each line, which
 * takes half as long as a small solve. So {@link PlainLines} reads those that need no judgement,
 * and picocli all others, which include every request for help and every faulty line. Not
 * thread-safe.
 */
public final class Parser {
  private final String name;
  final Syntax syntax;
  private final PlainLines plainLines;
  private @Nullable CommandLine picocli;

  /**
   * A parsed line, whose values its command can now ask for.
   *
   * @param command the command that is to run, which may be one below the parser's own
   * @param given its positional parameters, and then its options
   * @param wantedHelp the parser whose help the line asks for, if it does
   */
  public record Line(Object command, List<Given> given, @Nullable CommandLine wantedHelp) {}

  /** The parser of a syntax that has all its options, under the name that its messages use. */
  public Parser(String name, Syntax syntax) {
    this.name = name;
    this.syntax = syntax;
    plainLines = new PlainLines(syntax);
  }

  /** Picocli's parser. It is built when first needed, which takes longer than a small solve. */
  public CommandLine picocli() {
    if (picocli == null) {
      picocli = new CommandLine(syntax.toSpec(name)).setInterpolateVariables(false);
      picocli.setExpandAtFiles(false); // @file is a list of nodes
    }
    return picocli;
  }

  /** A new option {@code --help}. */
  public static OptionSpec helpOption() {
    return Section.flag("-h,--help").usageHelp(true).description("Show this help.").build();
  }

  /** Parses a line, or throws picocli's {@link CommandLine.ParameterException}. */
  public Line read(List<String> arguments) {
    List<Given> plain = plainLines.read(arguments);
    Line line =
        plain == null
            ? lineOf(picocli().parseArgs(arguments.toArray(new String[0])))
            : new Line(syntax.command(), plain, null);
    int first = 0;
    while (first < line.given.size() && line.given.get(first).spec().isPositional()) {
      first++;
    }
    syntax.setGiven(line.given.subList(first, line.given.size()));
    return line;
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
    CommandSpec spec = parsed.commandSpec();
    return new Line(
        spec.userObject(), given, parsed.isUsageHelpRequested() ? spec.commandLine() : null);
  }

  static String nameOf(ArgSpec spec) {
    return spec instanceof OptionSpec option ? option.longestName() : spec.paramLabel();
  }
}
