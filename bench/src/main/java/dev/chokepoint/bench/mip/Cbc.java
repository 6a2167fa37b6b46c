package dev.chokepoint.bench.mip;

import dev.chokepoint.result.Status;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of the {@code cbc} program, on one thread with its default settings.
 *
 * @param status optimal, infeasible, unbounded, time limit, or else numerical trouble
 * @param objective the value of its best solution, or NaN if it has none
 * @param seconds Cbc's own wall time: without the start of the process, and for a program with
 *     integer variables without the reading of the file
 * @param cpuSeconds its processor time over the same span
 */
public record Cbc(Status status, double objective, double seconds, double cpuSeconds) {
  /** Cbc looks at its clock seldom, so it gets this long after its limit before it is ended. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private static final String NUMBER = "\\s*(-?[0-9.]+(?:e[-+]?[0-9]+)?)";
  private static final Pattern OBJECTIVE =
      Pattern.compile("(?:Objective value:|Optimal - objective value)" + NUMBER);
  private static final Pattern SECONDS = Pattern.compile("Wallclock seconds\\):" + NUMBER);
  private static final Pattern CPU_SECONDS = Pattern.compile("CPU seconds\\):" + NUMBER);
  private static final Pattern INFEASIBLE =
      Pattern.compile("(?m)^(Result - .*|Problem is |Pre-processing says )infeasible");
  private static final Pattern UNBOUNDED =
      Pattern.compile("(?m)^(Result - .*|Problem is )unbounded");

  /** Whether a {@code cbc} program lies on the search path. */
  public static boolean isInstalled() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> new File(folder, "cbc").canExecute());
  }

  /** Solves an LP file, or an MPS file that minimises. */
  public static Cbc solve(Path file, Duration timeLimit) {
    return solve(file, false, timeLimit);
  }

  /** Solves an MPS file. Cbc ignores the file's OBJSENSE, so it must be told to maximise. */
  public static Cbc solve(Path file, boolean maximize, Duration timeLimit) {
    try {
      Path log = Files.createTempFile("cbc", ".log");
      try {
        return run(file, maximize, timeLimit, log);
      } finally {
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run cbc; install it (Debian: coinor-cbc)", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Cbc(Status.INTERRUPTED, Double.NaN, Double.NaN, Double.NaN);
    }
  }

  private static Cbc run(Path file, boolean maximize, Duration timeLimit, Path log)
      throws IOException, InterruptedException {
    double limit = timeLimit.toMillis() / 1e3;
    List<String> command = new ArrayList<>(List.of("cbc", file.toAbsolutePath().toString()));
    if (maximize) {
      command.add("max");
    }
    command.addAll(List.of("sec", String.valueOf(limit), "solve"));
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(timeLimit.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS)) {
        return new Cbc(Status.TIME_LIMIT, Double.NaN, limit, limit);
      }
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log, StandardCharsets.ISO_8859_1);
    return new Cbc(
        status(output),
        number(OBJECTIVE, output),
        number(SECONDS, output),
        number(CPU_SECONDS, output));
  }

  private static Status status(String output) {
    if (output.contains("Result - Stopped on time")) {
      return Status.TIME_LIMIT;
    }
    if (INFEASIBLE.matcher(output).find()) {
      return Status.INFEASIBLE;
    }
    if (UNBOUNDED.matcher(output).find()) {
      return Status.UNBOUNDED;
    }
    boolean optimal =
        output.contains("Result - Optimal") || output.contains("Optimal - objective value");
    return optimal ? Status.OPTIMAL : Status.NUMERICAL_TROUBLE;
  }

  private static double number(Pattern pattern, String output) {
    Matcher matcher = pattern.matcher(output);
    return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
  }
}
