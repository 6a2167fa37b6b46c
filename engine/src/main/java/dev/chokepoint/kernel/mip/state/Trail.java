package dev.chokepoint.kernel.mip.state;

import java.util.Arrays;

/**
 * The bound changes that lead to the current domain, in order, each with its reason.
 *
 * <p>A bound is known by its key: 2·column for the lower one and 2·column + 1 for the upper.
 */
final class Trail {
  static final int NONE = -1;

  /** The reason of a change that nothing on the trail implies, such as a branch. */
  static final int DECISION = -1;

  /** The reason of a change that a nogood implied. Any other reason is the side of a row. */
  static final int NOGOOD = -2;

  private static final int FIRST_CAPACITY = 64;

  int size;
  int[] key = new int[FIRST_CAPACITY];
  double[] before = new double[FIRST_CAPACITY];
  double[] after = new double[FIRST_CAPACITY];
  int[] reason = new int[FIRST_CAPACITY];
  Nogood[] nogood = new Nogood[FIRST_CAPACITY];

  /** For each change, the one before it of the same bound. */
  int[] previous = new int[FIRST_CAPACITY];

  /** For each key, its last change. */
  final int[] latest;

  Trail(int columnCount) {
    latest = new int[2 * columnCount];
    Arrays.fill(latest, NONE);
  }

  static int key(int column, boolean isUpper) {
    return 2 * column + (isUpper ? 1 : 0);
  }

  static boolean isUpper(int key) {
    return (key & 1) == 1;
  }

  void push(int bound, double old, double value, int why) {
    if (size == key.length) {
      grow();
    }
    key[size] = bound;
    before[size] = old;
    after[size] = value;
    reason[size] = why;
    previous[size] = latest[bound];
    latest[bound] = size++;
  }

  /** Takes back the last change, and returns its place, which stays readable. */
  int pop() {
    size--;
    latest[key[size]] = previous[size];
    return size;
  }

  /** The last change of a bound before a place, or {@link #NONE}. */
  int latestBefore(int bound, int place) {
    int change = latest[bound];
    while (change >= place) {
      change = previous[change];
    }
    return change;
  }

  private void grow() {
    key = Arrays.copyOf(key, 2 * size);
    before = Arrays.copyOf(before, 2 * size);
    after = Arrays.copyOf(after, 2 * size);
    reason = Arrays.copyOf(reason, 2 * size);
    nogood = Arrays.copyOf(nogood, 2 * size);
    previous = Arrays.copyOf(previous, 2 * size);
  }
}
