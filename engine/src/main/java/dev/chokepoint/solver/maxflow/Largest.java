package dev.chokepoint.solver.maxflow;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/** Keeps the k largest of the positive numbers that it is offered. Not thread-safe. */
public final class Largest {
  private final int count;
  private final LongHeapPriorityQueue kept = new LongHeapPriorityQueue();
  private long toBeat;

  /** Keeps this many. */
  public Largest(int count) {
    this.count = count;
    toBeat = count == 0 ? Long.MAX_VALUE : 0;
  }

  /** Offers a number. */
  public void offer(long number) {
    if (number > toBeat) {
      kept.enqueue(number);
      if (kept.size() > count) {
        kept.dequeueLong();
      }
      toBeat = kept.size() == count ? kept.firstLong() : 0;
    }
  }

  /** Hands over the numbers kept, smallest first. Call it once. */
  public long[] ascending() {
    long[] numbers = new long[kept.size()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = kept.dequeueLong();
    }
    return numbers;
  }
}
