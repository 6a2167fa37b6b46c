package dev.chokepoint.solver.maxflow.defence;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.defence.Attack;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** An attack with a cut. What the cut lets through is at least the flow. Immutable. */
public final class CutAttack implements Attack {
  final int[] links;
  final int[] choices;

  /** θ, the least deviation that counts; or 0. */
  final double leastDeviation;

  private final int[] elements;
  private final double flow;

  /** Keeps both arrays, which are parallel and must not be changed afterwards. */
  CutAttack(MaxFlowInstance instance, int[] links, int[] choices) {
    this.links = links;
    this.choices = choices;
    IntArrayList attacked = new IntArrayList();
    double[] deviations = new double[instance.gamma() > 0 ? links.length : 0];
    double sum = 0;
    for (int index = 0; index < links.length; index++) {
      sum += instance.capacity(links[index], choices[index]);
      if (deviations.length > 0) {
        deviations[index] = instance.deviation(links[index], choices[index]);
      }
      if (choices[index] != OPEN) {
        attacked.add(instance.wiring().elements()[links[index]]);
      }
    }
    Arrays.sort(deviations);
    int first = deviations.length - instance.gamma();
    for (int index = Math.max(0, first); index < deviations.length; index++) {
      sum += deviations[index];
    }
    leastDeviation = first >= 0 && first < deviations.length ? deviations[first] : 0;
    flow = sum;
    elements = attacked.toIntArray();
    Arrays.sort(elements);
  }

  static CutAttack of(MaxFlowInstance instance, Solution solution) {
    int[] links = new int[solution.size()];
    int[] choices = new int[links.length];
    Arrays.setAll(links, solution::link);
    Arrays.setAll(choices, solution::choice);
    return new CutAttack(instance, links, choices);
  }

  @Override
  public int[] elements() {
    return elements;
  }

  @Override
  public double harm() {
    return -flow;
  }

  Solution solution() {
    return new Solution(links, choices);
  }

  /** The same cut with the forbidden elements open. */
  CutAttack without(MaxFlowInstance instance, BitSet forbidden) {
    int[] kept = choices.clone();
    for (int index = 0; index < links.length; index++) {
      if (forbidden.get(instance.wiring().elements()[links[index]])) {
        kept[index] = OPEN;
      }
    }
    return Arrays.equals(kept, choices) ? this : new CutAttack(instance, links, kept);
  }
}
