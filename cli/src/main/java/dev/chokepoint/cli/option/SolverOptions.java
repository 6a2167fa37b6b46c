package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Session;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to solve. */
public final class SolverOptions {
  @Option(
      names = "--method",
      completionCandidates = Values.Methods.class,
      paramLabel = "NAME",
      description = "How to solve. Default: auto.")
  private @Nullable String method;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop with the best plan and bound after these seconds, or 500ms, 2m, 1h.")
  private @Nullable String timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description = "Stop within this share of the optimum, such as 0.01 or 1%%. Default: 0.")
  private @Nullable String gap;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: all cores, or 1 in a batch.")
  private @Nullable String threads;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds what is random. Default: 1.")
  private long seed = 1;

  /** Kept from job to job, since they ask the system for its number of cores. */
  private final Options defaults = Options.defaults();

  /** The engine's options, with Ctrl-C and the progress line wired in. */
  public Options options(Session session) {
    return settings(session).withCancellation(session.cancellation());
  }

  /** Refuses bad values, which a command does before it spends time on reading. */
  public void check(Session session) {
    settings(session);
  }

  private Options settings(Session session) {
    Options options = defaults.withSeed(seed).withListener(session::progress);
    if (method != null) {
      options = options.withMethod(Values.choice("--method", method, Method.values()));
    }
    if (timeLimit != null) {
      options = options.withTimeLimit(Values.duration("--time-limit", timeLimit));
    }
    if (gap != null) {
      options = options.withGap(Values.share("--gap", gap));
    }
    if (threads != null) {
      return options.withThreads(Values.count("--threads", threads));
    }
    return session.inBatch() ? options.withThreads(1) : options;
  }
}
