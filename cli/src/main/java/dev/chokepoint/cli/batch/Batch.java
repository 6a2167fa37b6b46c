package dev.chokepoint.cli.batch;

import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.session.SharedInputs;
import dev.chokepoint.cli.text.Text;
import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Runs a list of jobs on several threads. Each thread takes its next line only when it is free, so
 * nothing queues up, and memory does not grow with the length of the list.
 */
public final class Batch {
  private static final long POLL_MILLIS = 50;

  private final Session console;
  private final JobSource jobs;
  private final Supplier<Interpreter> interpreters;
  private final Sink sink;
  private final boolean printsInterrupted;
  private final SharedInputs inputs = new SharedInputs();

  /** Building one costs more than a small job, so jobs that come one by one all use the same. */
  private final Deque<Interpreter> spare = new ConcurrentLinkedDeque<>();

  /** Held for reading by each running job; whoever holds it for writing is alone. */
  private final ReadWriteLock running = new ReentrantReadWriteLock();

  private final AtomicReference<Throwable> fatal = new AtomicReference<>();
  private long finished;
  private long failed;

  /** Takes the jobs' lines, one call at a time. */
  @FunctionalInterface
  public interface Sink {
    void accept(byte[] line) throws IOException;
  }

  /** Runs command lines, one at a time. */
  @FunctionalInterface
  public interface Interpreter {
    /** Reports any failure to the session, and returns the exit code. */
    int run(List<String> arguments, Session session);
  }

  /**
   * Prepares a run.
   *
   * @param interpreters makes one for each job that runs at the same time
   * @param printsInterrupted whether a job that Ctrl-C cuts short gives a line, which would keep a
   *     resumed run from finishing it
   */
  public Batch(
      Session console,
      JobSource jobs,
      Supplier<Interpreter> interpreters,
      Sink sink,
      boolean printsInterrupted) {
    this.console = console;
    this.jobs = jobs;
    this.interpreters = interpreters;
    this.sink = sink;
    this.printsInterrupted = printsInterrupted;
  }

  /** Returns when the list has ended, or after Ctrl-C when the running jobs have. */
  public void run(int threads) {
    BooleanSupplier cancelled = console.cancellation();
    CountDownLatch idle = new CountDownLatch(threads);
    for (int index = 0; index < threads; index++) {
      Thread worker = new Thread(() -> work(idle), "chokepoint-job-" + index);
      worker.setDaemon(true); // it may be waiting for a line that never comes
      worker.start();
    }
    try {
      boolean done = false;
      while (!done && fatal.get() == null && !cancelled.getAsBoolean()) {
        done = idle.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fatal.compareAndSet(null, e);
    }
    if (fatal.get() != null) {
      throw new IllegalStateException(fatal.get());
    }
    running.writeLock().lock(); // waits for the running jobs, and lets no other start
    warnOfFailures();
  }

  private void work(CountDownLatch idle) {
    try {
      for (Job job = jobs.next(); job != null && !isStopping(); job = jobs.next()) {
        Interpreter runner = Objects.requireNonNullElseGet(spare.pollFirst(), interpreters);
        if (!attempt(runner, job, false)) {
          attempt(runner, job, true);
        }
      }
    } catch (IOException | RuntimeException | Error thrown) {
      fatal.compareAndSet(null, thrown);
    } finally {
      idle.countDown();
    }
  }

  /** Returns false if the job ran out of memory that others may have held: it must run alone. */
  private boolean attempt(Interpreter runner, Job job, boolean alone) throws IOException {
    Lock lock = alone ? running.writeLock() : running.readLock();
    lock.lock();
    try {
      if (alone) {
        inputs.clear();
      }
      JobSession session = new JobSession(job, jobs, inputs, console);
      if (job.fault() == null) {
        runner.run(job.arguments(), session);
      } else {
        String place = jobs.name() + ":" + job.line();
        session.fail(new Failure(place + ": " + job.fault(), Failure.BAD_INPUT));
      }
      Failure failure = session.failure();
      if (failure != null && failure.outOfMemory() && !alone) {
        return false;
      }
      spare.addFirst(runner);
      jobs.ended(job);
      if (printsInterrupted || !console.cancelled()) {
        deliver(session.line(), failure != null);
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  private boolean isStopping() {
    return fatal.get() != null || console.cancelled();
  }

  private synchronized void deliver(byte[] line, boolean isError) throws IOException {
    if (fatal.get() != null) {
      return;
    }
    try {
      sink.accept(line);
    } catch (IOException | RuntimeException e) {
      fatal.compareAndSet(null, e); // before any other line can follow a torn one
      throw e;
    }
    finished++;
    failed += isError ? 1 : 0;
  }

  private synchronized void warnOfFailures() {
    if (failed > 0) {
      console.warn(
          failed + " of " + Text.count(finished, "job") + " failed; see the field \"error\"");
    }
  }
}
