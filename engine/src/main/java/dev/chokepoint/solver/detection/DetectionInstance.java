package dev.chokepoint.solver.detection;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.chance.Chances;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The checked data of a sensor placement. The arrays are by arc. Immutable.
 *
 * <p>The <i>risk</i> of an arc is -log(1 - probability of detection), so that risks add up along a
 * route. It is infinite for an arc that is of no use to the evader.
 */
public final class DetectionInstance {
  /** Leaves room to multiply a flow by a scaled probability. */
  private static final double MOST_CAPACITY = 1e150;

  final Network network;
  final Wiring wiring;
  final Chances chances;
  final double[] capacities;
  final double[] resources;
  final double[] risks;

  /** What a sensor adds to the risk. */
  final double[] gains;

  /** The sum of the finite capacities, which no finite flow exceeds. */
  final double mostFlow;

  final double budget;
  final double penalty;

  /**
   * Reads and checks a network.
   *
   * @param penalty NaN if none was given
   * @param confidence α for uncertain capacities, or NaN for none
   */
  public DetectionInstance(
      Network network,
      List<String> sources,
      List<String> sinks,
      double budget,
      double penalty,
      double confidence) {
    this.network = network;
    this.budget = budget;
    this.penalty = Chances.penalty(penalty, "what the evader pays when detected");
    capacities = Inputs.capacities(network, confidence);
    chances = Chances.of(network, true, "a sensor cannot make detection less likely, so raise q");
    resources = Inputs.resources(network, Columns.RESOURCE);
    wiring = Wiring.of(network, sources, sinks);
    mostFlow = Arrays.stream(capacities).filter(Double::isFinite).sum();
    if (mostFlow > MOST_CAPACITY) {
      throw new InputException(
          network.name()
              + ": the finite capacities sum to more than 1e150; write inf for no limit");
    }
    risks = new double[capacities.length];
    gains = new double[capacities.length];
    for (int arc = 0; arc < risks.length; arc++) {
      risks[arc] = capacities[arc] > 0 ? risk(chances.before(arc)) : Double.POSITIVE_INFINITY;
      gains[arc] = Double.isFinite(risks[arc]) ? risk(chances.after(arc)) - risks[arc] : 0;
    }
  }

  /** The risk of each arc under a plan. */
  double[] risksUnder(BitSet plan) {
    double[] under = risks.clone();
    plan.stream().forEach(arc -> under[arc] += gains[arc]);
    return under;
  }

  private static double risk(double probability) {
    return 0 - Math.log1p(-probability);
  }
}
