package dev.chokepoint.result;

import java.util.List;

/**
 * What one commodity ships in a largest total flow. Other splits of the same total may exist.
 *
 * @param source the name of its source
 * @param sinks the names of its sinks
 * @param before its flow with an empty plan
 * @param after its flow under the plan
 */
public record CommodityFlow(String source, List<String> sinks, double before, double after) {
  /** Copies the sinks. */
  public CommodityFlow {
    sinks = List.copyOf(sinks);
  }
}
