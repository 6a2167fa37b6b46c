package dev.chokepoint.kernel.mip.model;

/**
 * How a solve runs.
 *
 * @param seed decides every random choice
 * @param threads the most threads to use; the course of a solve does not depend on it
 * @param eager whether the parts that wait for a long search start at once, so that tests reach
 *     them with programs small enough to enumerate
 */
public record MipSettings(long seed, int threads, boolean eager) {
  /** The same with another seed. */
  public MipSettings withSeed(long newSeed) {
    return new MipSettings(newSeed, threads, eager);
  }
}
