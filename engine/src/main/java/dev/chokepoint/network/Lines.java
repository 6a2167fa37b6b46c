package dev.chokepoint.network;

import java.util.Arrays;

/** The line of its file that each arc stands on, kept as runs of arcs on consecutive lines. */
final class Lines {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private int[] firstArcs = new int[4];
  private int[] offsets = new int[4];
  private int runs;
  private int nextArc;

  /** Records the line of an arc that comes no earlier than any recorded so far. */
  void set(int arc, int line) {
    if (arc > nextArc) {
      startRun(nextArc, UNKNOWN);
    }
    if (runs == 0 || offsets[runs - 1] != line - arc) {
      startRun(arc, line - arc);
    }
    nextArc = arc + 1;
  }

  /** An arc's line, or 0 if it has none. */
  int of(int arc) {
    if (arc >= nextArc) {
      return 0;
    }
    int found = Arrays.binarySearch(firstArcs, 0, runs, arc);
    int offset = offsets[found >= 0 ? found : -found - 2];
    return offset == UNKNOWN ? 0 : arc + offset;
  }

  private void startRun(int arc, int offset) {
    if (runs > 0 && firstArcs[runs - 1] == arc) {
      runs--;
    }
    if (runs == firstArcs.length) {
      firstArcs = Arrays.copyOf(firstArcs, 2 * runs);
      offsets = Arrays.copyOf(offsets, 2 * runs);
    }
    firstArcs[runs] = arc;
    offsets[runs] = offset;
    runs++;
  }
}
