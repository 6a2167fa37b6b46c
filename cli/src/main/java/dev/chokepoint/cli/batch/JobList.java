package dev.chokepoint.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Hands out the jobs that are left to do, reading no further ahead than asked. Thread-safe. */
public final class JobList extends JobSource {
  private static final int LONGEST_LINE = 1 << 22;

  private final LineReader lines;
  private final String name;
  private final Shard shard;
  private final @Nullable Journal journal;
  private final KeySet seen = new KeySet();
  private long lineNumber;
  private long position;

  /** With a journal, its finished jobs are skipped, and no two jobs may have the same id. */
  public JobList(InputStream in, String name, Shard shard, @Nullable Journal journal) {
    this.lines = new LineReader(in, LONGEST_LINE);
    this.name = name;
    this.shard = shard;
    this.journal = journal;
  }

  @Override
  String name() {
    return name;
  }

  @Override
  synchronized @Nullable Job next() throws IOException {
    for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
      lineNumber++;
      if (line.isBlank() || !shard.holds(position++)) {
        continue;
      }
      Job job =
          line.tooLong()
              ? Job.faulty(lineNumber, "the line is over 4 MB long; write one job to a line")
              : Job.parse(line.bytes(), lineNumber);
      if (journal == null) {
        return job;
      }
      if (!seen.add(job.key())) {
        job = Job.faulty(lineNumber, "an earlier job has the id " + job.id() + "; give it its own");
      }
      if (!journal.holds(job)) {
        return job;
      }
    }
    return null;
  }
}
