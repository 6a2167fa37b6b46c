package dev.chokepoint.solver.survival;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Lengths;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.chance.Chances;
import java.util.List;

/**
 * The checked data of a survival problem. The arrays are by arc. Immutable.
 *
 * <p>The <i>score</i> of a plan is its expected cost times {@link #sign}, so all searches maximise.
 */
public final class SurvivalInstance {
  final Network network;
  final Wiring wiring;
  final Chances chances;
  final Lengths unit;

  /** In the {@link #unit}. */
  final double[] lengths;

  final double[] resources;
  final double budget;
  final double penalty;

  /** 1 for an attacker, -1 for a protector. */
  final int sign;

  /**
   * Reads and checks a network.
   *
   * @param penalty NaN if none was given
   */
  public SurvivalInstance(
      Network network,
      List<String> sources,
      List<String> sinks,
      double budget,
      double penalty,
      boolean protecting) {
    this.network = network;
    this.budget = budget;
    this.penalty = Chances.penalty(penalty, "what the traveller pays when no path is left");
    sign = protecting ? -1 : 1;
    double[] given = Inputs.required(network, Columns.LENGTH);
    unit = Lengths.of(network, given);
    lengths = unit.toUnits(given);
    chances =
        Chances.of(
            network,
            protecting,
            protecting
                ? "protection cannot weaken an arc, so raise q, or leave out --protect"
                : "an attack cannot strengthen an arc, so lower q, or add --protect");
    resources = Inputs.resources(network, Columns.RESOURCE);
    wiring = Wiring.of(network, sources, sinks);
  }

  /** What the traveller pays for a distance in units, which is infinite if there is no path. */
  double cost(double distance) {
    return distance == Double.POSITIVE_INFINITY ? penalty : unit.fromUnits(distance);
  }
}
