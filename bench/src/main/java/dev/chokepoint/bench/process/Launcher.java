package dev.chokepoint.bench.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts and times Chokepoint's launcher and the JDK's tools, on the Java that runs a benchmark.
 */
record Launcher(String script) {
  /** The launcher that the arguments name, or the clone's, with its jar and class data built. */
  static Launcher prepared(String[] arguments) throws IOException, InterruptedException {
    Launcher launcher = new Launcher(arguments.length > 0 ? arguments[0] : "cli/chokepoint");
    seconds(launcher.command("--version"));
    return launcher;
  }

  ProcessBuilder command(String... arguments) {
    ProcessBuilder builder = process(script, arguments);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  static ProcessBuilder tool(String name, String... arguments) {
    return process(Path.of(System.getProperty("java.home"), "bin", name).toString(), arguments);
  }

  /** The seconds of {@code java -version}. */
  static double bareStart() throws IOException, InterruptedException {
    return seconds(tool("java", "-version").redirectError(Redirect.DISCARD));
  }

  /** The wall time of a process, whose output is dropped unless the builder sends it elsewhere. */
  static double seconds(ProcessBuilder builder) throws IOException, InterruptedException {
    if (builder.redirectOutput().equals(Redirect.PIPE)) {
      builder.redirectOutput(Redirect.DISCARD);
    }
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(builder.command() + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static ProcessBuilder process(String program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectError(Redirect.INHERIT);
  }
}
