package dev.chokepoint.cli.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.cli.command.Commands;
import dev.chokepoint.model.Models;
import dev.chokepoint.network.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Holds the reading of plain lines to picocli's. */
class ParserTest {
  private static final List<String> USUAL = List.of("7", "a.csv", "fuel=3", "@list", "20%");
  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "-",
          "--",
          "-5",
          "-x",
          "--json",
          "-h",
          "-oa",
          "=",
          "=1",
          "true",
          "false",
          "null",
          "_NULL_",
          "\"a b\"",
          "'a'",
          "a,b",
          "${user.home}",
          "a\0b",
          "010",
          "0x1F",
          "+3",
          "1e3",
          "٣",
          "99999999999999999999",
          "grid",
          "help");

  static List<String> commands() {
    return Commands.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anySeriesOfLinesIsReadAsPicocliReadsIt(String command) {
    Parser ours = Commands.parser(command, Models.ALL);
    Parser other = Commands.parser(command, Models.ALL);
    Random random = new Random(command.hashCode());
    int valid = 0;
    for (int round = 0; round < 600; round++) {
      List<String> line = line(ours, random);
      String expected =
          outcome(
              other, () -> Parser.lineOf(other.picocli().parseArgs(line.toArray(new String[0]))));
      assertEquals(expected, outcome(ours, () -> ours.read(line)), line.toString());
      valid += expected.startsWith("refused") ? 0 : 1;
    }
    assertTrue(valid > 20, "valid lines: " + valid);
  }

  @Test
  void usualLinesNeedNoPicocli() {
    PlainLines lines = new PlainLines(Commands.parser("solve", Models.ALL).syntax);
    assertNotNull(lines.read(List.of("a.csv", "--budget", "fuel=3", "--budget=crew=1", "--json")));
    assertNotNull(lines.read(List.of("--seed", "3", "-o", "b.json", "a.csv", "--model=min-cost")));
  }

  @Test
  void refusalNamesAllThatALineLacks() {
    Parser parser = Commands.parser("evaluate", Models.ALL);
    assertEquals(
        "refused: Missing required options and parameters: '--plan=FILE', 'FILE'",
        outcome(parser, () -> parser.read(List.of())));
  }

  @Test
  void storedRequestForHelpHidesNoUnknownOption() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> StoredReading.parse(List.of("--help", "--unknown"), "a.proof"));
    String expected = "a.proof: a network cannot be read with --help --unknown; solve anew";
    assertTrue(refusal.getMessage().startsWith(expected), refusal.getMessage());
  }

  private static List<String> line(Parser parser, Random random) {
    List<OptionSpec> options = parser.picocli().getCommandSpec().options();
    List<List<String>> parts = new ArrayList<>();
    for (ArgSpec spec : parser.picocli().getCommandSpec().args()) {
      if ((spec.required() || spec.isPositional()) && random.nextInt(spec.required() ? 8 : 2) > 0) {
        parts.add(part(spec, random));
      }
    }
    for (int count = random.nextInt(5); count > 0; count--) {
      boolean stray = random.nextInt(12) == 0;
      OptionSpec option = options.get(random.nextInt(options.size()));
      parts.add(
          random.nextInt(parts.size() + 1), stray ? List.of(value(random)) : part(option, random));
    }
    return parts.stream().flatMap(List::stream).toList();
  }

  private static List<String> part(ArgSpec spec, Random random) {
    if (!(spec instanceof OptionSpec option)) {
      return List.of(value(random));
    }
    String name = option.names()[random.nextInt(option.names().length)];
    if (random.nextInt(10) < (option.arity().max() == 0 ? 8 : 1)) {
      return List.of(name);
    }
    return random.nextBoolean()
        ? List.of(name, value(random))
        : List.of(name + "=" + value(random));
  }

  private static String value(Random random) {
    List<String> values = random.nextInt(4) == 0 ? ODD : USUAL;
    return values.get(random.nextInt(values.size()));
  }

  /** All that a command can learn of a line: what is given, and the value of every option. */
  private static String outcome(Parser parser, Supplier<Parser.Line> reading) {
    try {
      Parser.Line line = reading.get();
      StringBuilder text =
          new StringBuilder(line.command().getClass().getName() + (line.wantedHelp() != null));
      line.given().forEach(given -> text.append(given.name()).append(given.values()));
      for (ArgSpec spec : parser.syntax.arguments()) {
        text.append(Arrays.deepToString(new Object[] {spec.getValue()}));
      }
      return text.toString();
    } catch (ParameterException refusal) {
      return "refused: " + refusal.getMessage();
    }
  }
}
