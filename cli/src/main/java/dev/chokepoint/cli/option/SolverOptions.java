package dev.chokepoint.cli.option;

import dev.chokepoint.cli.session.Session;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;

/** How to solve. */
public final class SolverOptions {
  private final Value<String> method;
  private final Value<String> timeLimit;
  private final Value<String> gap;
  private final Value<String> threads;
  private final Value<Long> seed;

  /** Kept from job to job, since they ask the system for its number of cores. */
  private final Options defaults = Options.defaults();

  /** Adds the options to a command. */
  public SolverOptions(Syntax syntax) {
    Section section = syntax.section(Heading.SOLVING);
    method =
        section.add(
            Section.valued(String.class, "--method", "NAME")
                .completionCandidates(new Values.Methods())
                .description("How to solve. Default: auto."));
    timeLimit =
        section.text(
            "--time-limit",
            "TIME",
            "Stop with the best plan and bound after these seconds, or 500ms, 2m, 1h.");
    gap =
        section.text(
            "--gap",
            "SHARE",
            "Stop within this share of the optimum, such as 0.01 or 1%%. Default: 0.");
    threads =
        section.text(
            "--threads", "N", "The most threads to use. Default: all cores, or 1 in a batch.");
    seed = section.option(Long.class, "--seed", "N", "Seeds what is random. Default: 1.");
  }

  /** The engine's options, with Ctrl-C and the progress line wired in. */
  public Options options(Session session) {
    return settings(session).withCancellation(session.cancellation());
  }

  /** Refuses bad values, which a command does before it spends time on reading. */
  public void check(Session session) {
    settings(session);
  }

  private Options settings(Session session) {
    Options options = defaults.withSeed(seed.or(1L)).withListener(session::progress);
    if (method.isGiven()) {
      options = options.withMethod(Values.choice("--method", method.get(), Method.values()));
    }
    if (timeLimit.isGiven()) {
      options = options.withTimeLimit(Values.duration("--time-limit", timeLimit.get()));
    }
    if (gap.isGiven()) {
      options = options.withGap(Values.share("--gap", gap.get()));
    }
    if (threads.isGiven()) {
      return options.withThreads(Values.count("--threads", threads.get()));
    }
    return session.inBatch() ? options.withThreads(1) : options;
  }
}
