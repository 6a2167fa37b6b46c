package dev.chokepoint.cli.batch;

import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.network.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result file of a batch, which is also its only record of what is done.
 *
 * <p>A job is finished once its line and line feed are in the file. Each line goes to the operating
 * system in one write, so a killed process leaves at most its last line torn, and a resumed run
 * cuts that off. A lock keeps a second batch out. Thread-safe.
 */
public final class Journal implements Closeable {
  private static final String LINE_START = "{\"id\":";
  private static final int LONGEST_LINE = 1 << 30;

  private final Path path;
  private final RandomAccessFile file;
  private final KeySet finished = new KeySet();

  private Journal(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens the file, which must be new or empty unless the batch resumes. */
  public static Journal open(Path path, boolean resume) throws IOException {
    if (path.toString().endsWith(".gz") || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new InputException(
          path + ": a batch's -o must be a plain file; for anything else redirect standard output");
    }
    Journal journal = new Journal(path, new RandomAccessFile(path.toFile(), "rw"));
    try {
      journal.lock();
      journal.recover(resume);
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.file.close();
      throw e;
    }
  }

  /** Whether an earlier run finished this job. */
  boolean holds(Job job) {
    return finished.contains(job.key());
  }

  /** Adds a line with its line feed. */
  public synchronized void append(byte[] line) {
    try {
      file.write(line);
    } catch (IOException e) {
      throw new InputException(
          path + ": cannot be written: " + Failure.reason(e) + "; mend that and add --resume", e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      file.getFD().sync();
    }
  }

  private void lock() {
    boolean taken;
    try {
      taken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      taken = false; // some cluster file systems have no locks
    }
    if (taken) {
      throw new InputException(
          path + ": another batch is writing this file; wait for it, or give each its own -o");
    }
  }

  private void recover(boolean resume) throws IOException {
    if (!resume && file.length() > 0) {
      throw new InputException(
          path + ": the file is not empty; add --resume to go on with it, or delete it first");
    }
    LineReader lines = new LineReader(Channels.newInputStream(file.getChannel()), LONGEST_LINE);
    long intact = 0;
    long number = 1;
    for (LineReader.Line line = lines.next(); line != null; line = lines.next(), number++) {
      String key = line.ended() ? keyOf(line) : null;
      if (key != null) {
        finished.add(key);
      } else if (!line.isBlank() && (line.ended() || !isTorn(line))) {
        throw new InputException(
            path
                + ":"
                + number
                + ": this is not a batch's result; delete the line, or use another -o");
      }
      intact += line.ended() ? line.bytes().length + 1 : 0;
    }
    file.setLength(intact);
    file.seek(intact);
  }

  private static @Nullable String keyOf(LineReader.Line line) {
    try {
      return Json.read(line.bytes()) instanceof Map<?, ?> fields
              && fields.containsKey("id")
              && !fields.containsKey("args")
          ? Job.key(fields.get("id"), String.valueOf(fields.get("line")))
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Whether this is the start of one of our lines, or the zeros that a power cut leaves. */
  private static boolean isTorn(LineReader.Line line) {
    int length = Math.min(line.bytes().length, LINE_START.length());
    String start = new String(line.bytes(), 0, length, StandardCharsets.ISO_8859_1);
    return LINE_START.startsWith(start.replace("\0", ""));
  }
}
