package dev.chokepoint.kernel.simplex.factor;

import java.util.Arrays;

/** Rows or columns in doubly linked lists, one list for each length. */
final class LengthBuckets {
  static final int NONE = -1;

  private final int[] first;
  private final int[] next;

  /** The line before, or for the head of a list the complement of its length. */
  private final int[] previous;

  LengthBuckets(int lineCount) {
    first = new int[lineCount + 1];
    next = new int[lineCount];
    previous = new int[lineCount];
  }

  void clear(int longest) {
    Arrays.fill(first, 0, longest + 1, NONE);
  }

  int first(int length) {
    return first[length];
  }

  int next(int line) {
    return next[line];
  }

  void add(int line, int length) {
    int head = first[length];
    next[line] = head;
    previous[line] = ~length;
    if (head != NONE) {
      previous[head] = line;
    }
    first[length] = line;
  }

  void remove(int line) {
    int before = previous[line];
    int after = next[line];
    if (before < 0) {
      first[~before] = after;
    } else {
      next[before] = after;
    }
    if (after != NONE) {
      previous[after] = before;
    }
  }
}
