package dev.chokepoint.cli.batch;

import dev.chokepoint.cli.option.Values;

/**
 * One of several parts of a job list. Jobs are dealt out in turn, so that the parts take about the
 * same time even if the list goes from easy jobs to hard ones.
 *
 * @param index which part, from 1
 * @param count the number of parts
 */
public record Shard(int index, int count) {
  /** Reads {@code 3/10}. */
  public static Shard parse(String text) {
    if (text.matches("\\d{1,9}/\\d{1,9}")) {
      int slash = text.indexOf('/');
      int index = Integer.parseInt(text.substring(0, slash));
      int count = Integer.parseInt(text.substring(slash + 1));
      if (index >= 1 && index <= count) {
        return new Shard(index, count);
      }
    }
    throw Values.bad("--shard", text, "write I/N with I from 1 to N, as in 3/10");
  }

  /** Whether the job at this position of the list, counted from 0, belongs to this part. */
  boolean holds(long position) {
    return position % count == index - 1;
  }
}
