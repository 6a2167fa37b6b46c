package dev.chokepoint.kernel;

/**
 * Tells a running algorithm to stop. Once expired, it stays so.
 *
 * <p>A call may read the clock, so hot loops ask every few thousand steps. Thread-safe.
 */
@FunctionalInterface
public interface Deadline {
  /** Never expires. */
  Deadline NONE = () -> false;

  /** Whether the algorithm must stop now. */
  boolean expired();
}
