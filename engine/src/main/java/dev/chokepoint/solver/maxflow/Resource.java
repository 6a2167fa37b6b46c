package dev.chokepoint.solver.maxflow;

import java.util.ArrayList;
import java.util.List;

/**
 * One resource and its budget. The arrays are by level, then by link, and must not be changed.
 *
 * @param name empty for the plain {@code resource} column
 * @param budget what a plan may take in its worst case; possibly infinite
 * @param pi Π, how many of a plan's deviations count
 * @param amounts what an attack takes; infinite where there can be none
 * @param deviations what an attack may take on top
 */
public record Resource(
    String name, double budget, int pi, List<double[]> amounts, List<double[]> deviations) {
  /** Picks attacks by their link and the index of their level. */
  public interface AttackFilter {
    /** Whether an attack is among those picked. */
    boolean test(int link, int level);
  }

  /** This resource with an infinite amount for some attacks. */
  public Resource forbidding(AttackFilter forbidden) {
    List<double[]> allowed = new ArrayList<>();
    for (int level = 0; level < amounts.size(); level++) {
      double[] byLink = amounts.get(level).clone();
      for (int link = 0; link < byLink.length; link++) {
        if (forbidden.test(link, level)) {
          byLink[link] = Double.POSITIVE_INFINITY;
        }
      }
      allowed.add(byLink);
    }
    return new Resource(name, budget, pi, allowed, deviations);
  }
}
