package dev.chokepoint.solver.trips;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Spreads numbered jobs over threads, each with scratch space of its own. The caller is one of the
 * threads and the others come from the common pool, so nothing needs closing. Not thread-safe.
 *
 * @param <S> the scratch space
 */
final class Workers<S> {
  /** A thread must get this many link scans, about half a millisecond, to pay for waking it. */
  private static final long LEAST_WORK = 15_000;

  private final List<S> scratch = new ArrayList<>();

  /** Prepares at most so many threads, for rounds of about so many link scans. */
  Workers(int threads, long work, Supplier<S> newScratch) {
    long worthwhile = Math.min(work / LEAST_WORK, Runtime.getRuntime().availableProcessors());
    do {
      scratch.add(newScratch.get());
    } while (scratch.size() < Math.min(threads, worthwhile));
  }

  /** The scratch space for work on the caller's thread, between rounds. */
  S own() {
    return scratch.get(0);
  }

  /** Runs the jobs from 0 up to a count, and returns when all are done. */
  void forEach(int count, ObjIntConsumer<S> job) {
    AtomicInteger next = new AtomicInteger();
    if (scratch.size() == 1) {
      drain(own(), next, count, job);
    } else {
      IntStream.range(0, scratch.size())
          .parallel()
          .forEach(thread -> drain(scratch.get(thread), next, count, job));
    }
  }

  private void drain(S space, AtomicInteger next, int count, ObjIntConsumer<S> job) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      job.accept(space, index);
    }
  }
}
