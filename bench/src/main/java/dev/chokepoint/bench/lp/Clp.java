package dev.chokepoint.bench.lp;

import dev.chokepoint.result.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of the {@code clp} program's dual simplex, with its default presolve and scaling.
 *
 * @param status optimal, infeasible, unbounded, time limit, or else numerical trouble
 * @param objective the value that it ended on
 * @param iterations its simplex iterations
 * @param seconds its own count of CPU time, in steps of 10 ms, without reading the file
 */
record Clp(Status status, double objective, long iterations, double seconds) {
  /** Clp prints the time with two decimals and then a stray 2. */
  private static final Pattern LAST_LINE =
      Pattern.compile("(?m)^(.+) objective (\\S+) - (\\d+) iterations time (\\d+\\.\\d\\d)");

  static Clp solve(Path file, boolean maximize, Duration timeLimit) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                "clp",
                file.toAbsolutePath().toString(),
                "-seconds",
                String.valueOf(timeLimit.toSeconds()),
                maximize ? "-maximize" : "-minimize",
                "-dualsimplex")
            .redirectErrorStream(true);
    Process process;
    try {
      process = command.start();
    } catch (IOException e) {
      throw new IOException("cannot run clp; install it (Debian: coinor-clp)", e);
    }
    process.getOutputStream().close();
    byte[] output = process.getInputStream().readAllBytes();
    Matcher line = LAST_LINE.matcher(new String(output, StandardCharsets.ISO_8859_1));
    if (!line.find()) {
      throw new IOException("clp gave no result for " + file + "; run it by hand to see why");
    }
    Status status =
        switch (line.group(1)) {
          case "Optimal" -> Status.OPTIMAL;
          case "PrimalInfeasible" -> Status.INFEASIBLE;
          case "DualInfeasible" -> Status.UNBOUNDED;
          case "Stopped" -> Status.TIME_LIMIT;
          default -> Status.NUMERICAL_TROUBLE;
        };
    return new Clp(
        status,
        Double.parseDouble(line.group(2)),
        Long.parseLong(line.group(3)),
        Double.parseDouble(line.group(4)));
  }
}
