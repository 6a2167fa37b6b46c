package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The player who sees a plan and takes the cheapest {@link Route}. Not thread-safe. */
public interface Follower {
  /** What acting on each element adds to the routes that use it: 0 or more, possibly infinite. */
  double[] gains();

  /**
   * The cheapest route under a plan, or any route that costs at most {@code enough}. Null if the
   * deadline expired first.
   */
  @Nullable Route respond(BitSet plan, double enough, Deadline deadline);

  /**
   * Offers routes that a fractional plan may fail to lift to the target. It need not find them all.
   *
   * @param shares how far each element is acted on, from 0 to 1
   */
  void suggest(double[] shares, double target, Consumer<Route> routes);
}
