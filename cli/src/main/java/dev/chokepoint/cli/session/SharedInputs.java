package dev.chokepoint.cli.session;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/**
 * The inputs that the jobs of a batch share. The first job to ask for one loads it while the others
 * wait. The least recently used are dropped once all take a quarter of the heap. Thread-safe.
 */
public final class SharedInputs {
  private static final int MOST_ENTRIES = 4096;

  private final long mostBytes;
  private final Map<List<Object>, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  /** A value with the notes of its reader, which each job that uses it shows. */
  public record Loaded(Object value, List<String> notes) {}

  public SharedInputs() {
    this(Runtime.getRuntime().maxMemory() / 4);
  }

  public SharedInputs(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** The value of this key, loaded if need be. A failure is not kept. */
  public Object get(List<Object> key, Callable<Object> loader) {
    Entry entry = entry(key, loader);
    entry.value.run(); // does nothing if another thread has begun
    Object value;
    try {
      value = Futures.await(entry.value);
    } catch (RuntimeException e) {
      forget(key, entry);
      throw e;
    }
    admit(key, entry, value);
    return value;
  }

  /** Drops everything. */
  public synchronized void clear() {
    entries.clear();
    bytes = 0;
  }

  private synchronized Entry entry(List<Object> key, Callable<Object> loader) {
    return entries.computeIfAbsent(key, absent -> new Entry(loader));
  }

  private synchronized void forget(List<Object> key, Entry entry) {
    entries.remove(key, entry);
  }

  /** Counts a new value. It stays even if it is too large, since the next job likely wants it. */
  private synchronized void admit(List<Object> key, Entry entry, Object value) {
    if (entry.counted || entries.get(key) != entry) {
      return;
    }
    entry.counted = true;
    entry.bytes = estimateBytes(value);
    bytes += entry.bytes;
    Iterator<Entry> oldestFirst = entries.values().iterator();
    while ((bytes > mostBytes || entries.size() > MOST_ENTRIES) && oldestFirst.hasNext()) {
      Entry old = oldestFirst.next();
      if (old != entry && (old.bytes > 0 || entries.size() > MOST_ENTRIES)) {
        bytes -= old.bytes;
        oldestFirst.remove();
      }
    }
  }

  private static long estimateBytes(Object value) {
    if (value instanceof Loaded loaded) {
      return estimateBytes(loaded.value());
    }
    if (value instanceof Network network) {
      long perArc = 3L * Integer.BYTES + (long) Double.BYTES * network.columnNames().size();
      return perArc * network.arcCount() + 64L * network.nodeCount();
    }
    if (value instanceof LinearProgram program) {
      return 24L * program.termCount()
          + 96L * program.variableCount()
          + 96L * program.constraintCount();
    }
    return 0;
  }

  private static final class Entry {
    final FutureTask<Object> value;
    boolean counted;
    long bytes;

    Entry(Callable<Object> loader) {
      value = new FutureTask<>(loader);
    }
  }
}
