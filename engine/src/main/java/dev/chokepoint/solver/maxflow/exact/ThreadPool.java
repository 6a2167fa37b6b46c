package dev.chokepoint.solver.maxflow.exact;

import dev.chokepoint.kernel.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve, started when first needed. Only the solve's own thread hands out jobs,
 * and it works beside one of them at most, so the limit on threads holds.
 */
final class ThreadPool implements Deadline, AutoCloseable {
  private final int size;
  private final Deadline deadline;
  private final List<CompletableFuture<?>> started = new ArrayList<>();
  private @Nullable ExecutorService threads;
  private volatile boolean closed;

  ThreadPool(int size, Deadline deadline) {
    this.size = size;
    this.deadline = deadline;
  }

  /** Whether jobs can run side by side. */
  boolean isSeveral() {
    return size > 1;
  }

  /**
   * Starts a job; or runs it at once, if the pool has one thread or the job is not worth a thread.
   */
  <T> Supplier<T> start(Supplier<T> job, boolean worthThread) {
    if (threads == null && worthThread && isSeveral()) {
      threads = Executors.newFixedThreadPool(size);
    }
    if (threads == null) {
      T result = job.get();
      return () -> result;
    }
    CompletableFuture<T> future = CompletableFuture.supplyAsync(job, threads);
    started.removeIf(CompletableFuture::isDone);
    started.add(future);
    return () -> join(future);
  }

  @Override
  public boolean expired() {
    return closed || deadline.expired();
  }

  /** Stops the jobs and waits for them, so that a solve that fails leaves nothing running. */
  @Override
  public void close() {
    closed = true;
    started.forEach(future -> future.handle((result, failure) -> true).join());
    if (threads != null) {
      threads.shutdown();
    }
  }

  private static <T> T join(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }
}
