package dev.chokepoint.solver;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import java.util.Arrays;

/** The binary variables of an exported program's plan, and the row of its budget. */
public final class AttackVariables {
  /** The variable of an element that cannot be attacked. */
  public static final int NONE = -1;

  private AttackVariables() {}

  /**
   * Adds the budget's row, and returns each element's variable. Their names, such as {@code x_arc7}
   * and {@code x_node7}, count from 1.
   *
   * @param elements those that get a variable, if their resource is finite; they may repeat
   */
  public static int[] add(
      LinearProgram.Builder program,
      Network network,
      int[] elements,
      double[] resources,
      double budget) {
    int arcs = network.arcCount();
    int[] attacks = new int[resources.length];
    Arrays.fill(attacks, NONE);
    int row = budget < Double.POSITIVE_INFINITY ? program.atMost("budget", budget) : NONE;
    for (int element : elements) {
      if (attacks[element] == NONE && resources[element] < Double.POSITIVE_INFINITY) {
        String name = element < arcs ? "x_arc" + (element + 1) : "x_node" + (element - arcs + 1);
        attacks[element] = program.binary(name, 0);
        if (row != NONE) {
          program.term(row, attacks[element], resources[element]);
        }
      }
    }
    return attacks;
  }
}
