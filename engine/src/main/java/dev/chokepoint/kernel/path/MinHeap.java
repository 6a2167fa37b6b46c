package dev.chokepoint.kernel.path;

import java.util.Arrays;

/**
 * A binary heap of ints by double keys. It has no decrease-key: push the item again, and skip the
 * stale copy when it comes out. Allocates only to grow. Not thread-safe.
 */
public final class MinHeap {
  /** Enough for a local search; the arrays double when they are full. */
  private static final int FIRST_CAPACITY = 64;

  private double[] keys = new double[FIRST_CAPACITY];
  private int[] items = new int[FIRST_CAPACITY];
  private int size;

  /** An empty heap. */
  public MinHeap() {}

  /** Removes all items. */
  public void clear() {
    size = 0;
  }

  /** Whether no item is left. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** The least key. The heap must not be empty. */
  public double leastKey() {
    return keys[0];
  }

  /** Adds an item. */
  public void push(double key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    siftUp(size++, key, item);
  }

  /** Removes and returns an item of the least key. The heap must not be empty. */
  public int pop() {
    int least = items[0];
    size--;
    // The last item nearly always belongs at the bottom, so the hole sinks without looking at it.
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    siftUp(hole, keys[size], items[size]);
    return least;
  }

  private void siftUp(int start, double key, int item) {
    int hole = start;
    while (hole > 0 && keys[(hole - 1) >> 1] > key) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }
}
