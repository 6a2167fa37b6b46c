package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.solver.Wiring;

/**
 * Decides which method solves a {@link BlockingProgram}, and learns that for all programs of one
 * instance. Not thread-safe.
 *
 * <p>{@link RouteGeneration} touches only the part of the network that carries flow, and copes with
 * any scale, but crawls where the flow spreads over many long routes. {@link PotentialProgram} does
 * not mind that, but touches every link in every step. Nothing tells the two cases apart
 * beforehand, so the methods take turns of growing length, and the one that last finished goes
 * first.
 */
final class Turns {
  /** The first turn is as much work as this many gradient steps, a sixth of a typical solve. */
  private static final int FIRST_TURN_STEPS = 500;

  /** The potentials' turn is this many times longer: ten typical solves, for the slow ones. */
  private static final int POTENTIALS_FACTOR = 60;

  /** Both turns grow by this after each has been too short, so all lost work is a fraction. */
  private static final int GROWTH = 8;

  /** The network size below which the simplex method is quick whatever the routes are like. */
  private static final int FEWEST_LINKS = 1000;

  private double routesTurn;
  private boolean potentials;

  /** Starts with route generation, for this much work. */
  Turns(double firstTurn) {
    routesTurn = firstTurn;
  }

  /** The turns that suit an instance's size. */
  static Turns of(CommodityInstance instance) {
    long links = instance.wirings.stream().mapToLong(Wiring::linkCount).sum();
    return new Turns((double) FIRST_TURN_STEPS * Math.max(FEWEST_LINKS, links));
  }

  /** Whether the potentials have the turn. */
  boolean usesPotentials() {
    return potentials;
  }

  /** Whether a method that has done this much work on one program must make way. */
  boolean isOver(long work) {
    return work > routesTurn * (potentials ? POTENTIALS_FACTOR : 1);
  }

  /** Gives the turn to the other method. */
  void pass() {
    routesTurn *= potentials ? GROWTH : 1;
    potentials = !potentials;
  }
}
