package dev.chokepoint.solver.survival;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers distinct vectors of one length, and keeps them in one array. Not thread-safe. */
final class StateSet {
  private final int length;
  private double[] values = {};

  /** Open addressing: a state's number plus 1, or 0. */
  private final int[] slots;

  private int size;

  /** An empty set for at most so many vectors. */
  StateSet(int length, int most) {
    this.length = length;
    slots = new int[HashCommon.arraySize(most + 1, 0.75f)];
  }

  int size() {
    return size;
  }

  /** The number of a vector, which is added if it is new. */
  int add(double[] state) {
    long hash = 0;
    for (double value : state) {
      hash = HashCommon.mix(hash + Double.doubleToRawLongBits(value));
    }
    int mask = slots.length - 1;
    int slot = (int) HashCommon.mix(hash) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (holds(slots[slot] - 1, state)) {
        return slots[slot] - 1;
      }
    }
    if ((size + 1) * length > values.length) {
      values = Arrays.copyOf(values, (size + size / 2 + 16) * length);
    }
    System.arraycopy(state, 0, values, size * length, length);
    slots[slot] = ++size;
    return size - 1;
  }

  /** Copies a vector to the start of an array. */
  void copy(int state, double[] into) {
    System.arraycopy(values, state * length, into, 0, length);
  }

  private boolean holds(int number, double[] state) {
    for (int index = 0; index < length; index++) {
      if (values[number * length + index] != state[index]) {
        return false;
      }
    }
    return true;
  }
}
