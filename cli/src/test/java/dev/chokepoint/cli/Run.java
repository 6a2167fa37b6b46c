package dev.chokepoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.cli.command.Runner;
import dev.chokepoint.cli.session.ConsoleSession;
import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.session.Shutdown;
import dev.chokepoint.cli.text.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What one command line printed, and its exit code. */
record Run(int exitCode, String out, String err) {
  static final String EXAMPLE = "../testdata/dai-poh.csv";

  /** Runs a command in this process. Arguments are turned into strings. */
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** Runs a command with this text on standard input. */
  static Run withInput(String input, Object... arguments) {
    return on(new Runner(), input, arguments);
  }

  /** Runs a command on a runner, which may have further models. */
  static Run on(Runner runner, String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Session session =
        new ConsoleSession(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false, new Shutdown());
    int exitCode = runner.run(Arrays.stream(arguments).map(String::valueOf).toList(), session);
    return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a command whose arguments are separated by spaces. */
  static Run line(String input, String command) {
    return withInput(input, (Object[]) command.split(" +", -1));
  }

  /** Parses one JSON object. */
  static Map<?, ?> parse(String json) {
    try {
      return (Map<?, ?>) Json.read(json.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(json, e);
    }
  }

  /** Asserts exit code 0. */
  Run succeeded() {
    assertEquals(0, exitCode, err);
    return this;
  }

  /** The one object that a successful command printed. */
  Map<?, ?> json() {
    return parse(succeeded().out);
  }

  /** A field of {@link #json} as text. */
  String field(String name) {
    return String.valueOf(json().get(name));
  }

  /** The JSON lines that a successful command printed. */
  List<Map<?, ?>> jsonLines() {
    return succeeded().out.lines().<Map<?, ?>>map(Run::parse).toList();
  }

  /** Asserts exit code 2, no output, and a message of one line that holds all these parts. */
  void assertRefused(String... parts) {
    assertEquals(Failure.BAD_INPUT, exitCode, out + err);
    assertEquals("", out);
    assertEquals(1, err.lines().filter(line -> !line.contains("warning: ")).count(), err);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "no \"" + part + "\" in " + err);
    }
  }
}
