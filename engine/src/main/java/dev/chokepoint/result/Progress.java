package dev.chokepoint.result;

/**
 * The state of a solve at one moment.
 *
 * @param seconds the time since the solve began
 * @param objective the value of the best plan so far; not finite while there is none
 * @param bound the best proved bound so far
 */
public record Progress(double seconds, double objective, double bound) {
  /** Returns |objective - bound| / |objective|: 0 if they are equal, infinite if undefined. */
  public double gap() {
    if (objective == bound) {
      return 0;
    }
    double gap = Math.abs(objective - bound) / Math.abs(objective);
    return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
  }
}
