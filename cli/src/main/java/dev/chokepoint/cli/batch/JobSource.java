package dev.chokepoint.cli.batch;

import dev.chokepoint.cli.session.Shutdown;
import dev.chokepoint.result.Progress;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the threads of a batch get their jobs. Thread-safe. */
public abstract class JobSource {
  JobSource() {}

  /** The name for messages. */
  abstract String name();

  /** The next job, or null at the end. Waits for a stream's next line. */
  abstract @Nullable Job next() throws IOException;

  /** What stops this job: the end of the process, unless the job can be cancelled by itself. */
  Shutdown stopper(Job job, Shutdown process) {
    return process;
  }

  /** Hears how far a job has come. */
  void progress(Job job, Progress progress) {}

  /** Hears that a job has ended, before its line is written. */
  void ended(Job job) {}
}
