package dev.chokepoint.solver.defence;

import dev.chokepoint.result.Options;
import dev.chokepoint.solver.Monitor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Ends a model's own solve as soon as it reports an attack that does enough harm. */
public final class EarlyStop {
  private EarlyStop() {}

  /**
   * The options of such a solve, which also ends with the monitor. One that may stop early runs on
   * one thread, so that where it stops does not depend on timing.
   */
  public static Options options(Monitor monitor, int sign, double enough) {
    AtomicBoolean refuted = new AtomicBoolean();
    boolean toTheEnd = enough == Double.POSITIVE_INFINITY;
    return monitor
        .inner()
        .withThreads(toTheEnd ? monitor.options().threads() : 1)
        .withListener(
            progress -> refuted.compareAndSet(false, sign * progress.objective() >= enough))
        .withCancellation(() -> refuted.get() || monitor.expired());
  }
}
