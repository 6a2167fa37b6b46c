package dev.chokepoint.solver.trips;

import dev.chokepoint.solver.cover.Choices;

/** The links as {@link RouteLabels} sees them under a fractional plan. The arrays are by link. */
final class Tolls {
  /** With the delays of the taken elements. */
  final double[] lengths;

  final double[] tolls;

  /** With the delays of all elements that have a share. */
  final double[] worstLengths;

  /** The element that is left to attack, or none. */
  final int[] elements;

  /** By element. */
  final double[] shares;

  Tolls(Journeys journeys, Choices choices, double[] shares) {
    this.shares = shares;
    lengths = journeys.lengthsUnder(choices.plan());
    tolls = new double[lengths.length];
    worstLengths = lengths.clone();
    elements = journeys.links.elements().clone();
    for (int link = 0; link < lengths.length; link++) {
      double delay = journeys.delays[elements[link]];
      double share = shares[elements[link]];
      if (delay == 0 || choices.isTaken(elements[link])) {
        elements[link] = RouteLabels.NONE;
      } else if (share > 0) {
        tolls[link] = share * Math.min(delay, journeys.valuation.removal());
        worstLengths[link] += delay;
      }
    }
  }
}
