package dev.chokepoint.kernel.simplex.sparse;

import java.util.Arrays;

/**
 * The rows, or the columns, of a changing sparse matrix, in one pool. A line that outgrows its room
 * moves to the end of the pool; the holes last until the next {@link #reset}.
 */
public final class Lines {
  public final int[] begin;
  public final int[] end;
  public int[] index = new int[64];
  public double[] value = new double[64];
  private final int[] limit;
  private int used;

  public Lines(int lineCount) {
    begin = new int[lineCount];
    end = new int[lineCount];
    limit = new int[lineCount];
  }

  public void reset() {
    used = 0;
  }

  public int length(int line) {
    return end[line] - begin[line];
  }

  /** Makes a line empty, with room for this many entries. */
  public void open(int line, int room) {
    reserve(used + room);
    begin[line] = used;
    end[line] = used;
    used += room;
    limit[line] = used;
  }

  /** Replaces every line by the entries whose {@code lineOf} names it. */
  public void load(int[] lineOf, int[] indexOf, double[] values, int count, int spare) {
    Arrays.fill(limit, spare);
    for (int e = 0; e < count; e++) {
      limit[lineOf[e]]++;
    }
    int next = 0;
    for (int line = 0; line < limit.length; line++) {
      begin[line] = next;
      end[line] = next;
      next += limit[line];
      limit[line] = next;
    }
    used = next;
    reserve(next);
    for (int e = 0; e < count; e++) {
      int at = end[lineOf[e]]++;
      index[at] = indexOf[e];
      value[at] = values[e];
    }
  }

  public void append(int line, int at, double entry) {
    if (end[line] == limit[line]) {
      relocate(line);
    }
    int e = end[line]++;
    index[e] = at;
    value[e] = entry;
  }

  /** Where in the pool a line keeps the entry with this index, which it must have. */
  public int find(int line, int at) {
    int e = begin[line];
    while (index[e] != at) {
      e++;
    }
    return e;
  }

  /** Removes an entry that the line must have, and returns its value. */
  public double remove(int line, int at) {
    int e = find(line, at);
    double entry = value[e];
    int last = --end[line];
    index[e] = index[last];
    value[e] = value[last];
    return entry;
  }

  private void relocate(int line) {
    int from = begin[line];
    int length = length(line);
    open(line, 2 * length + 4);
    System.arraycopy(index, from, index, begin[line], length);
    System.arraycopy(value, from, value, begin[line], length);
    end[line] += length;
  }

  private void reserve(int size) {
    if (size > index.length) {
      index = Arrays.copyOf(index, size + size / 2);
      value = Arrays.copyOf(value, index.length);
    }
  }
}
