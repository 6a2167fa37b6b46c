package dev.chokepoint.kernel.mip.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToDoubleFunction;

/** Ranks things by a number. */
public final class Sorting {
  private Sorting() {}

  /** The numbers below a count, by falling key; equal keys keep their order. */
  public static int[] descending(int count, IntToDoubleFunction key) {
    int[] order = new int[count];
    double[] keys = new double[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
      keys[i] = key.applyAsDouble(i);
    }
    IntArrays.mergeSort(order, (first, second) -> Double.compare(keys[second], keys[first]));
    return order;
  }
}
