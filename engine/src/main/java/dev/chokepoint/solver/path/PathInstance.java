package dev.chokepoint.solver.path;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Lengths;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.List;

/** The checked data of a shortest-path interdiction. The arrays are by element. Immutable. */
public final class PathInstance {
  final Network network;
  final Wiring wiring;
  final double[] lengths;
  final double[] delays;
  final double[] resources;
  final double budget;
  final Lengths unit;

  /**
   * Reads and checks a network.
   *
   * @param delay the delay of the elements that have none of their own
   */
  public PathInstance(
      Network network, List<String> sources, List<String> sinks, double budget, double delay) {
    this.network = network;
    this.budget = budget;
    lengths = Arrays.copyOf(Inputs.required(network, Columns.LENGTH), Inputs.elementCount(network));
    delays = Inputs.byElement(network, Columns.DELAY, delay, delay);
    resources = Inputs.resources(network, Columns.RESOURCE);
    wiring = Wiring.of(network, sources, sinks);
    unit = Lengths.of(network, lengths, delays);
  }
}
