package dev.chokepoint.kernel.elimination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Makes and combines lists of partial solutions. Not thread-safe.
 *
 * <p>A list is a flat array of <i>states</i>: the use of each row, the value, the reduced cost, and
 * a trace that leads back to the options taken. States are in lexicographic order, and one that the
 * state before it dominates is dropped. With one row, that leaves exactly the Pareto frontier.
 */
final class States {
  static final long[] NONE = {};

  /** The trace of a state that takes no option. */
  private static final int EMPTY = 0;

  final int rows;
  final int valueAt;
  final int reducedAt;
  final int stride;

  /** The one state that takes nothing. */
  final long[] unit;

  /** States with a larger value are dropped. */
  long mostValue;

  /** The states looked at, once for each row: a measure of time. */
  long work;

  private final int traceAt;
  private final long[] limits;

  /** A trace above 0 is an index here, of two traces; one below 0 is the complement of a label. */
  private final LongArrayList pairs = LongArrayList.of(0);

  private final long[] next;
  private long[] gathered = NONE;
  private long[] spare = NONE;
  private int gatheredEnd;
  private int spareEnd;

  States(long[] limits, long mostValue) {
    this.limits = limits;
    this.mostValue = mostValue;
    rows = limits.length;
    valueAt = rows;
    reducedAt = rows + 1;
    traceAt = rows + 2;
    stride = rows + 3;
    unit = new long[stride];
    next = new long[stride];
  }

  /** A state whose trace is a label of 0 or more. The caller fills in the rest. */
  long[] labelled(int label) {
    long[] state = new long[stride];
    state[traceAt] = ~label;
    return state;
  }

  /** All sums of a state of each list whose reduced cost is at most {@code room}. */
  long[] sum(long[] first, long[] second, long room) {
    gatherSums(first, second, room);
    return take();
  }

  /** Adds those sums to the list that {@link #take} will return. */
  void gatherSums(long[] first, long[] second, long room) {
    long[] longer = first.length >= second.length ? first : second;
    long[] shorter = first.length >= second.length ? second : first;
    for (int at = 0; at < shorter.length; at += stride) {
      if (shorter[at + reducedAt] <= room) {
        gatherShifted(longer, shorter, at, room);
      }
    }
  }

  /** Returns what has been gathered, and starts anew. */
  long[] take() {
    return take(at -> true);
  }

  /** Like {@link #take()}, for the states that pass a test. It sees them in {@link #gathered}. */
  long[] take(Filter filter) {
    int end = 0;
    for (int at = 0; at < gatheredEnd; at += stride) {
      if (filter.keeps(at)) {
        System.arraycopy(gathered, at, gathered, end, stride);
        gathered[end + traceAt] = joined(gathered[end + traceAt]);
        end += stride;
      }
    }
    gatheredEnd = 0;
    return end == 0 ? NONE : Arrays.copyOf(gathered, end);
  }

  /** The array in which a {@link Filter} finds its states. */
  long[] gathered() {
    return gathered;
  }

  /** About so many of a list's states: from each stretch, the one of least reduced cost. */
  long[] thinned(long[] list, int most) {
    int count = list.length / stride;
    if (count <= most) {
      return list;
    }
    long[] kept = new long[most * stride];
    for (int stretch = 0; stretch < most; stretch++) {
      int begin = (int) ((long) stretch * count / most) * stride;
      int end = (int) ((stretch + 1L) * count / most) * stride;
      // The first state uses least, and so is the likeliest to fit.
      int best = stretch == 0 ? 0 : cheapest(list, begin, end);
      System.arraycopy(list, best, kept, stretch * stride, stride);
    }
    return kept;
  }

  /** The first state of least reduced cost in a stretch of a list. */
  int cheapest(long[] list, int begin, int end) {
    int best = begin;
    for (int at = begin + stride; at < end; at += stride) {
      best = list[at + reducedAt] < list[best + reducedAt] ? at : best;
    }
    return best;
  }

  /** Adds the labels of the options that a state takes. */
  void addLabels(long[] list, int at, IntList labels) {
    IntArrayList pending = IntArrayList.of((int) list[at + traceAt]);
    while (!pending.isEmpty()) {
      int trace = pending.popInt();
      if (trace < EMPTY) {
        labels.add(~trace);
      } else if (trace > EMPTY) {
        pending.add((int) pairs.getLong(trace));
        pending.add((int) (pairs.getLong(trace) >> Integer.SIZE));
      }
    }
  }

  /** Merges the list, with one state added to each of its own, into what has been gathered. */
  private void gatherShifted(long[] list, long[] shifts, int shift, long room) {
    if (spare.length < gatheredEnd + list.length) {
      spare = new long[2 * (gatheredEnd + list.length)];
    }
    work += 2 + Math.max(1L, rows) * (gatheredEnd + list.length) / stride;
    spareEnd = 0;
    int old = 0;
    long ownRoom = room - shifts[shift + reducedAt];
    for (int at = 0; at < list.length; at += stride) {
      if (list[at + reducedAt] <= ownRoom && addUp(list, at, shifts, shift)) {
        for (; old < gatheredEnd && !nextPrecedes(old); old += stride) {
          append(gathered, old);
        }
        append(next, 0);
      }
    }
    for (; old < gatheredEnd; old += stride) {
      append(gathered, old);
    }
    long[] merged = spare;
    spare = gathered;
    gathered = merged;
    gatheredEnd = spareEnd;
  }

  /** Sets {@link #next} to the sum of two states, and tells whether it keeps to the limits. */
  private boolean addUp(long[] first, int firstAt, long[] second, int secondAt) {
    for (int row = 0; row < rows; row++) {
      next[row] = first[firstAt + row] + second[secondAt + row];
      if (next[row] > limits[row]) {
        return false;
      }
    }
    next[valueAt] = first[firstAt + valueAt] + second[secondAt + valueAt];
    next[reducedAt] = first[firstAt + reducedAt] + second[secondAt + reducedAt];
    next[traceAt] =
        first[firstAt + traceAt] << Integer.SIZE | (second[secondAt + traceAt] & 0xFFFF_FFFFL);
    return next[valueAt] <= mostValue;
  }

  private boolean nextPrecedes(int at) {
    for (int field = 0; field <= valueAt; field++) {
      if (next[field] != gathered[at + field]) {
        return next[field] < gathered[at + field];
      }
    }
    return false;
  }

  private void append(long[] from, int at) {
    if (spareEnd > 0 && isDominated(from, at)) {
      return;
    }
    for (int field = 0; field < stride; field++) {
      spare[spareEnd + field] = from[at + field];
    }
    spareEnd += stride;
  }

  private boolean isDominated(long[] from, int at) {
    for (int field = valueAt; field >= 0; field--) {
      if (from[at + field] < spare[spareEnd - stride + field]) {
        return false;
      }
    }
    return true;
  }

  /** A gathered state holds both its traces, so that only those that survive take memory. */
  private long joined(long both) {
    int first = (int) (both >> Integer.SIZE);
    int second = (int) both;
    if (first == EMPTY || second == EMPTY) {
      return first + (long) second;
    }
    pairs.add(both);
    return pairs.size() - 1L;
  }

  /** Tells which states to keep. */
  interface Filter {
    boolean keeps(int at);
  }
}
