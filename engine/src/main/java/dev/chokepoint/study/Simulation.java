package dev.chokepoint.study;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.result.Status;
import dev.chokepoint.solver.Monitor;
import dev.chokepoint.study.SimulationResult.Performance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * Monte Carlo simulation of a plan, or of two plans on the same draws. Immutable.
 *
 * <pre>{@code
 * Simulation.of(() -> problem.sampler(plan, true)).runs(1000).run(Options.defaults())
 * }</pre>
 *
 * <p>The seed of a run follows from {@link Options#seed} and the run's number alone, so every
 * figure is the same for any number of threads.
 */
public final class Simulation {
  /** Every value is kept for the percentiles: this many take 80 MB a plan. */
  private static final int MOST_RUNS = 10_000_000;

  private static final int DEFAULT_RUNS = 1000;

  private final List<Supplier<Sampler>> plans;
  private final int runs;

  private Simulation(List<Supplier<Sampler>> plans, int runs) {
    this.plans = plans;
    this.runs = runs;
  }

  /** Simulates a plan 1,000 times. Each thread asks the supplier for a sampler of its own. */
  public static Simulation of(Supplier<Sampler> plan) {
    return new Simulation(List.of(plan), DEFAULT_RUNS);
  }

  /** Plays a second plan of the same problem on the same draws. */
  public Simulation against(Supplier<Sampler> rival) {
    return new Simulation(List.of(plans.get(0), rival), runs);
  }

  /** Sets the number of runs, from 1 to ten million. */
  public Simulation runs(int runs) {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new InputException(
          "the number of runs " + runs + " is out of range; give --runs 1 to " + MOST_RUNS);
    }
    return new Simulation(plans, runs);
  }

  /**
   * Plays the runs with the options' seed and threads. The time limit and cancellation end it once
   * the runs under way are done.
   */
  public SimulationResult run(Options options) {
    return new Session(options).run();
  }

  /** Threads take the runs in order and finish each they take, so those done have no holes. */
  private final class Session {
    private final Monitor monitor;
    private final long firstSeed;
    private final int threads;
    private final AtomicInteger nextRun = new AtomicInteger();
    private final List<Tally> tallies = plans.stream().map(plan -> new Tally(runs)).toList();
    private volatile boolean failed;

    Session(Options options) {
      monitor = new Monitor(options);
      firstSeed = scramble(options.seed());
      int cores = Runtime.getRuntime().availableProcessors();
      // A sampler holds a copy of the network, so threads far beyond the cores only cost memory.
      threads = Math.min(Math.min(options.threads(), runs), 4 * cores);
    }

    SimulationResult run() {
      List<CompletableFuture<?>> others = new ArrayList<>();
      for (int thread = 1; thread < threads; thread++) {
        others.add(
            CompletableFuture.runAsync(
                this::play, task -> new Thread(task, "chokepoint-simulation").start()));
      }
      try {
        play();
      } finally {
        await(others);
      }
      return result(Math.min(nextRun.get(), runs));
    }

    private void play() {
      try {
        List<Sampler> samplers = plans.stream().map(Supplier::get).toList();
        while (!failed && !monitor.expired()) {
          int run = nextRun.getAndIncrement();
          if (run >= runs) {
            return;
          }
          long seed = scramble(firstSeed + run);
          for (int plan = 0; plan < samplers.size(); plan++) {
            tallies.get(plan).add(run, samplers.get(plan).draw(seed));
          }
        }
      } catch (RuntimeException | Error failure) {
        failed = true;
        throw failure;
      }
    }

    private SimulationResult result(int done) {
      Status status = done == runs ? Status.ESTIMATED : monitor.status(1, 0);
      List<Performance> performances = tallies.stream().map(tally -> tally.sum(done)).toList();
      Optional<Distribution> difference =
          tallies.size() == 1
              ? Optional.empty()
              : Optional.of(tallies.get(1).less(tallies.get(0), done));
      Duration time = Duration.ofNanos(Math.round(monitor.seconds() * 1e9));
      return new SimulationResult(status, performances, difference, time);
    }
  }

  /** Waits for all threads, and throws a failure of theirs as it was thrown. */
  private static void await(List<CompletableFuture<?>> threads) {
    try {
      CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }

  /** Makes neighbouring numbers into unrelated seeds. */
  private static long scramble(long number) {
    return new SplittableRandom(number).nextLong();
  }

  /** The outcomes of one plan. Threads may add different runs at once. */
  private static final class Tally {
    private final double[] values;
    private final LongAdder attempts = new LongAdder();
    private final LongAdder successes = new LongAdder();

    Tally(int runs) {
      values = new double[runs];
    }

    void add(int run, Sampler.Outcome outcome) {
      values[run] = outcome.value();
      attempts.add(outcome.attempts());
      successes.add(outcome.successes());
    }

    Performance sum(int runs) {
      Distribution distribution = new Distribution(Arrays.copyOf(values, runs));
      return new Performance(distribution, attempts.sum(), successes.sum());
    }

    Distribution less(Tally other, int runs) {
      double[] differences = new double[runs];
      Arrays.setAll(
          differences,
          run -> values[run] == other.values[run] ? 0 : values[run] - other.values[run]);
      return new Distribution(differences);
    }
  }
}
