package dev.chokepoint.solver.maxflow.widening;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.result.Plan;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A plan as a choice for each element that it attacks. Immutable.
 *
 * @param choices by element; none is {@link MaxFlowInstance#OPEN}
 */
record Attacks(SortedMap<Integer, Integer> choices) {
  static final Attacks NONE = new Attacks(new TreeMap<>());

  /** These attacks, and those of a solution. */
  Attacks with(MaxFlowInstance instance, Solution solution) {
    SortedMap<Integer, Integer> all = new TreeMap<>(choices);
    for (int index = 0; index < solution.size(); index++) {
      if (solution.choice(index) != OPEN) {
        all.put(instance.wiring().elements()[solution.link(index)], solution.choice(index));
      }
    }
    return new Attacks(all);
  }

  /** These attacks with another choice for one element. */
  Attacks with(int element, int choice) {
    SortedMap<Integer, Integer> all = new TreeMap<>(choices);
    all.compute(element, (any, old) -> choice == OPEN ? null : choice);
    return new Attacks(all);
  }

  int choice(int element) {
    return choices.getOrDefault(element, OPEN);
  }

  /** The choice for each link. */
  int[] byLink(MaxFlowInstance instance) {
    int[] byElement = new int[choices.isEmpty() ? 0 : choices.lastKey() + 1];
    choices.forEach((element, choice) -> byElement[element] = choice);
    return Arrays.stream(instance.wiring().elements())
        .map(element -> element < byElement.length ? byElement[element] : OPEN)
        .toArray();
  }

  Plan toPlan(MaxFlowInstance instance) {
    int arcCount = instance.network().arcCount();
    Map<Integer, Double> levels = new HashMap<>();
    List<Integer> nodes = new ArrayList<>();
    choices.headMap(arcCount).forEach((arc, k) -> levels.put(arc, instance.levels()[k - 1]));
    choices.tailMap(arcCount).keySet().forEach(element -> nodes.add(element - arcCount));
    return Plan.ofLevels(levels).withNodes(nodes);
  }
}
