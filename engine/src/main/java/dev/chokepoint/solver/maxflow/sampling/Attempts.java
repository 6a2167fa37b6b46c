package dev.chokepoint.solver.maxflow.sampling;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Resource;
import dev.chokepoint.solver.maxflow.WorstCase;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The attacks of a plan, each of which may fail. Immutable.
 *
 * <p>An attack is given its nominal resource, and its deviation on top if that is among the plan's
 * Π largest. What it needs is uniform within the deviation of the nominal amount, and it works if
 * it was given enough of every resource.
 */
final class Attempts {
  private final int[] elements;

  /** The first link of each attacked element. The other way of an undirected arc follows it. */
  private final int[] links;

  /** By resource, then by attack: the chance that the resource given is enough. */
  private final double[][] chances;

  Attempts(MaxFlowInstance instance, int[] choices, boolean wholeDraws) {
    elements = instance.wiring().elements();
    links =
        IntStream.range(0, choices.length)
            .filter(k -> choices[k] != OPEN && (k == 0 || elements[k - 1] != elements[k]))
            .toArray();
    chances =
        instance.resources().stream()
            .map(resource -> chances(resource, choices, wholeDraws))
            .toArray(double[][]::new);
  }

  int count() {
    return links.length;
  }

  /** The first link of an attack. */
  int firstLink(int attack) {
    return links[attack];
  }

  /** One past the last link of an attack. */
  int endLink(int attack) {
    int next = links[attack] + 1;
    return next < elements.length && elements[next] == elements[next - 1] ? next + 1 : next;
  }

  /** Indices below 2³² are the capacities' draws; each resource has as many again. */
  boolean succeeds(int attack, long seed) {
    for (int resource = 0; resource < chances.length; resource++) {
      long index = ((resource + 1L) << Integer.SIZE) + elements[links[attack]];
      if (Draws.uniform(seed, index) >= chances[resource][attack]) {
        return false;
      }
    }
    return true;
  }

  private double[] chances(Resource resource, int[] choices, boolean wholeDraws) {
    boolean whole = wholeDraws && areWhole(resource.amounts()) && areWhole(resource.deviations());
    IntToDoubleFunction deviation = link -> resource.deviations().get(choices[link] - 1)[link];
    int[] covered = WorstCase.among(links, deviation, resource.pi());
    return IntStream.of(links)
        .mapToDouble(
            k -> WorstCase.holds(covered, k) ? 1 : chance(deviation.applyAsDouble(k), whole))
        .toArray();
  }

  /** Of the 2d + 1 whole amounts within d of the nominal one, d + 1 are at most that. */
  private static double chance(double deviation, boolean whole) {
    return whole || deviation == 0 ? (deviation + 1) / (2 * deviation + 1) : 0.5;
  }

  private static boolean areWhole(List<double[]> byLevel) {
    return byLevel.stream().allMatch(Draws::areWhole);
  }
}
