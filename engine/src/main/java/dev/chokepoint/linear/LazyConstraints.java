package dev.chokepoint.linear;

import java.util.List;

/**
 * Constraints too many to list, which the solver asks for as it needs them.
 *
 * <p>The solver calls from the thread that called {@code solve}. It may ask about points in any
 * order, about points that it then drops, and about points that break constraints returned before.
 * An exception ends the solve and reaches its caller.
 */
@FunctionalInterface
public interface LazyConstraints {
  /**
   * Returns constraints that a would-be solution breaks, or none to accept it. Integer variables
   * hold exact whole numbers. The point is also accepted if it meets all that are returned, to
   * within the solver's tolerance.
   */
  List<Constraint> violatedBy(double[] values);

  /**
   * Returns constraints that a fractional point breaks. Optional: they only tighten the bound
   * sooner. The solver asks at the root of its search, round after round while the bound rises.
   */
  default List<Constraint> violatedByRelaxation(double[] values) {
    return List.of();
  }
}
