package dev.chokepoint.cli.batch;

import dev.chokepoint.cli.session.Shutdown;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.result.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a program that talks to a batch, which may watch and cancel them.
 *
 * <p>A plain list is read only when a thread is free, so a request to cancel would wait behind the
 * very job that it names. Here one thread reads every line as it comes. The end of the input
 * cancels all jobs: the program has gone, and its solves must not outlive it.
 */
public final class Dialogue extends JobSource {
  /** Often enough for a person who watches, and too seldom to slow a solve. */
  private static final long PROGRESS_MILLIS = 200;

  private static final Job END = Job.faulty(0, "the input has ended");

  private final JobList lines;
  private final Shutdown process;
  private final Batch.Sink sink;
  private final BlockingQueue<Job> waiting = new LinkedBlockingQueue<>();

  /** The jobs that wait or run, by their line numbers. */
  private final Map<Long, OpenJob> open = new ConcurrentHashMap<>();

  private volatile @Nullable Throwable failure;

  /** A job's latest progress, and when by {@link System#nanoTime} it was heard. */
  private record Heard(Progress progress, long nanos) {}

  private static final class OpenJob {
    final Job job;
    final Shutdown stopper;
    volatile @Nullable Heard latest;

    OpenJob(Job job, Shutdown stopper) {
      this.job = job;
      this.stopper = stopper;
    }
  }

  private Dialogue(JobList lines, Shutdown process, Batch.Sink sink) {
    this.lines = lines;
    this.process = process;
    this.sink = sink;
  }

  /** Starts to read the lines. All output must then go through {@link #send}. */
  public static Dialogue start(JobList lines, Shutdown process, Batch.Sink sink) {
    Dialogue dialogue = new Dialogue(lines, process, sink);
    Thread reader = new Thread(dialogue::read, "chokepoint-requests");
    Thread clock = new Thread(dialogue::tellProgress, "chokepoint-progress");
    for (Thread thread : List.of(reader, clock)) {
      thread.setDaemon(true);
      thread.start();
    }
    return dialogue;
  }

  /** Writes one line, never amid another. */
  public synchronized void send(byte[] line) throws IOException {
    sink.accept(line);
  }

  @Override
  String name() {
    return lines.name();
  }

  @Override
  @Nullable Job next() throws IOException {
    Job job;
    try {
      job = waiting.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    if (!job.equals(END)) {
      return job;
    }
    waiting.add(END); // for the other threads
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
    return null;
  }

  @Override
  Shutdown stopper(Job job, Shutdown process) {
    return openJob(job).stopper;
  }

  @Override
  void progress(Job job, Progress progress) {
    if (job.wantsProgress()) {
      openJob(job).latest = new Heard(progress, System.nanoTime());
    }
  }

  /** Under the lock of {@link #sendProgress}, so that no progress follows a job's result. */
  @Override
  synchronized void ended(Job job) {
    open.remove(job.line());
  }

  private OpenJob openJob(Job job) {
    return Objects.requireNonNull(open.get(job.line()));
  }

  private void read() {
    try {
      for (Job job = lines.next(); job != null; job = lines.next()) {
        if (job.cancels() != null) {
          cancel(Job.key(job.cancels(), 0));
        } else {
          open.put(job.line(), new OpenJob(job, process.ofOneJob()));
          waiting.add(job);
        }
      }
    } catch (IOException | RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      open.values().forEach(job -> job.stopper.request());
      waiting.add(END);
    }
  }

  /** An unknown id is no error, since the job may have ended a moment ago. */
  private void cancel(String key) {
    for (OpenJob candidate : open.values()) {
      if (candidate.job.key().equals(key)) {
        candidate.stopper.request();
      }
    }
  }

  private void tellProgress() {
    try {
      while (!waiting.contains(END) || !open.isEmpty()) {
        Thread.sleep(PROGRESS_MILLIS);
        sendProgress();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException readerHasGone) {
      open.values().forEach(job -> job.stopper.request()); // writing their results ends the batch
    }
  }

  private synchronized void sendProgress() throws IOException {
    for (OpenJob watched : open.values()) {
      Heard heard = watched.latest;
      if (heard != null) {
        send(progressLine(watched.job, heard));
      }
    }
  }

  private static byte[] progressLine(Job job, Heard heard) throws IOException {
    Progress progress = heard.progress();
    double seconds = progress.seconds() + (System.nanoTime() - heard.nanos()) / 1e9;
    boolean hasPlan = Double.isFinite(progress.objective());
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    Json.writeLine(
        line,
        json -> {
          job.writeName(json);
          json.writeObjectFieldStart("progress");
          Json.number(json, "seconds", Math.rint(seconds * 1e3) / 1e3);
          Json.number(json, "objective", hasPlan ? progress.objective() : Double.NaN);
          Json.number(json, "bound", progress.bound());
          Json.number(json, "gap", hasPlan ? progress.gap() : Double.NaN);
          json.writeEndObject();
        });
    return line.toByteArray();
  }
}
