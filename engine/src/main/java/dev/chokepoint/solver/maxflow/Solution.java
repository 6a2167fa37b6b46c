package dev.chokepoint.solver.maxflow;

import dev.chokepoint.kernel.graph.Cuts;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** A cut, as links that separate the source from the sink, with a choice for each. Immutable. */
public final class Solution {
  private final int[] links;
  private final int[] choices;

  /** Keeps both arrays, which are parallel and must not be changed afterwards. */
  public Solution(int[] links, int[] choices) {
    this.links = links;
    this.choices = choices;
  }

  /** The cut around a set that holds the source and not the sink. Asks about linkless nodes too. */
  public static Solution of(Wiring wiring, IntPredicate sourceSide, IntUnaryOperator choiceOfLink) {
    boolean[] sides = Cuts.sides(wiring.nodeCount(), sourceSide);
    int[] links = Cuts.crossing(sides, wiring.tails(), wiring.heads());
    int[] choices = new int[links.length];
    Arrays.setAll(choices, index -> choiceOfLink.applyAsInt(links[index]));
    return new Solution(links, choices);
  }

  /** The number of links in the cut. */
  public int size() {
    return links.length;
  }

  /** The link at an index of the cut. */
  public int link(int index) {
    return links[index];
  }

  /** The choice at an index of the cut. */
  public int choice(int index) {
    return choices[index];
  }

  /** Whether any link of the cut is attacked. */
  public boolean hasAttack() {
    for (int choice : choices) {
      if (choice != MaxFlowInstance.OPEN) {
        return true;
      }
    }
    return false;
  }

  /** The same cut with the choices that this array holds for its links. */
  public Solution withChoices(int[] choiceByLink) {
    return new Solution(links, Arrays.stream(links).map(link -> choiceByLink[link]).toArray());
  }

  /** The choice for every link of an instance; those outside the cut are open. */
  public int[] choiceByLink(MaxFlowInstance instance) {
    int[] all = new int[instance.wiring().linkCount()];
    for (int index = 0; index < links.length; index++) {
      all[links[index]] = choices[index];
    }
    return all;
  }

  /** The cut's worst-case capacity, summed in decimals; possibly infinite. */
  public double value(MaxFlowInstance instance) {
    return worstCase(
        index -> instance.capacity(links[index], choices[index]),
        index -> instance.deviation(links[index], choices[index]),
        instance.gamma());
  }

  /** What the attacks take of a resource in their worst case, summed in decimals. */
  public double use(Resource resource) {
    return worstCase(
        i -> choices[i] == 0 ? 0 : resource.amounts().get(choices[i] - 1)[links[i]],
        i -> choices[i] == 0 ? 0 : resource.deviations().get(choices[i] - 1)[links[i]],
        resource.pi());
  }

  private double worstCase(IntToDoubleFunction nominal, IntToDoubleFunction deviation, int count) {
    double[] terms = new double[2 * links.length];
    for (int index = 0; index < links.length; index++) {
      terms[index] = deviation.applyAsDouble(index);
      terms[links.length + index] = nominal.applyAsDouble(index);
    }
    Arrays.sort(terms, 0, links.length);
    return Decimals.sum(Arrays.copyOfRange(terms, Math.max(0, links.length - count), terms.length));
  }
}
