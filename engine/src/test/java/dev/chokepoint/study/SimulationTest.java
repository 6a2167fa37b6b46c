package dev.chokepoint.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Sampler;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SimulationTest {
  /** Uniform on [shift, shift + 1), with one attempt that works a quarter of the time. */
  private static Sampler uniform(double shift) {
    return seed -> {
      double value = new SplittableRandom(seed).nextDouble();
      return new Sampler.Outcome(shift + value, 1, value < 0.25 ? 1 : 0);
    };
  }

  private static Distribution values(SimulationResult result) {
    return result.plans().get(0).values();
  }

  @Test
  void threadCountChangesNoNumber() {
    Simulation simulation = Simulation.of(() -> uniform(0)).runs(5000);
    SimulationResult one = simulation.run(Options.defaults().withThreads(1));
    SimulationResult many = simulation.run(Options.defaults().withThreads(5));
    assertArrayEquals(values(one).sortedValues(), values(many).sortedValues());
    assertEquals(one.plans().get(0).successes(), many.plans().get(0).successes());
    assertEquals(Status.ESTIMATED, many.status());
    assertEquals(0.25, many.plans().get(0).successRate(), 0.02);
    assertNotEquals(values(one).mean(), values(simulation.run(seeded(2))).mean());
  }

  @Test
  void confidenceIntervalHoldsTheMeanNineteenTimesInTwenty() {
    int hits = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Distribution.Interval interval =
          values(Simulation.of(() -> uniform(0)).runs(20).run(seeded(seed))).confidenceInterval();
      hits += interval.low() <= 0.5 && 0.5 <= interval.high() ? 1 : 0;
    }
    assertEquals(950, hits, 25);
  }

  @Test
  void rivalMeetsTheSameDraws() {
    Distribution difference =
        Simulation.of(() -> uniform(3))
            .against(() -> uniform(1))
            .run(Options.defaults())
            .difference()
            .orElseThrow();
    assertEquals(-2, difference.min(), 1e-12);
    assertEquals(-2, difference.max(), 1e-12);
  }

  @Test
  void cancelledSimulationKeepsTheFirstRuns() {
    AtomicInteger polls = new AtomicInteger();
    Simulation simulation = Simulation.of(() -> uniform(0));
    SimulationResult cut =
        simulation.run(seeded(1).withThreads(3).withCancellation(() -> polls.addAndGet(1) > 100));
    assertEquals(Status.INTERRUPTED, cut.status());
    assertTrue(cut.runs() > 0 && cut.runs() <= 100);
    SimulationResult whole = simulation.runs(cut.runs()).run(seeded(1));
    assertArrayEquals(values(whole).sortedValues(), values(cut).sortedValues());
  }

  @Test
  void timeLimitOfZeroPlaysNoRun() {
    SimulationResult result =
        Simulation.of(() -> uniform(0)).run(Options.defaults().withTimeLimit(Duration.ZERO));
    assertEquals(Status.TIME_LIMIT, result.status());
    assertEquals(0, result.runs());
  }

  @Test
  void failureOnAnotherThreadReachesTheCaller() {
    Thread caller = Thread.currentThread();
    Simulation simulation =
        Simulation.of(
            () -> {
              if (Thread.currentThread() != caller) {
                throw new InputException("refused");
              }
              return uniform(0);
            });
    assertThrows(InputException.class, () -> simulation.run(Options.defaults().withThreads(2)));
    assertThrows(InputException.class, () -> simulation.runs(0));
  }

  private static Options seeded(long seed) {
    return Options.defaults().withThreads(1).withSeed(seed);
  }
}
