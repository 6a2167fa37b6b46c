package dev.chokepoint.solver.path;

import dev.chokepoint.solver.Lengths;
import dev.chokepoint.solver.cover.Scale;

/** Path lengths in the solver's unit. */
record PathScale(Lengths unit, double gap) implements Scale {
  /** Above the rounding of a sum of 10,000 lengths, and far below what is called optimal. */
  private static final double RESOLUTION = 1e-11;

  @Override
  public double above(double cost) {
    return unit.areWhole() ? Math.floor(cost) + 1 : Math.nextUp(cost + RESOLUTION * cost);
  }

  @Override
  public double below(double target) {
    return unit.areWhole() ? target - 1 : Math.nextDown(target);
  }

  @Override
  public double tolerated(double cost) {
    return cost + gap * cost;
  }

  @Override
  public double value(double cost) {
    return unit.fromUnits(cost);
  }
}
