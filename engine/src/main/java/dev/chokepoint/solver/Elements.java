package dev.chokepoint.solver;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Translates between plans and the elements of {@link Inputs}. */
public final class Elements {
  private Elements() {}

  /** The plan that acts in full on these elements. */
  public static Plan toPlan(Network network, int[] elements) {
    int arcs = network.arcCount();
    return Plan.ofArcs(Arrays.stream(elements).filter(element -> element < arcs).toArray())
        .withNodes(
            Arrays.stream(elements)
                .filter(element -> element >= arcs)
                .mapToObj(element -> element - arcs)
                .toList());
  }

  /** A plan's elements in ascending order. Refuses those that the network lacks. */
  public static int[] of(Network network, Plan plan) {
    for (int arc : plan.arcs()) {
      if (arc < 0 || arc >= network.arcCount()) {
        throw new InputException(
            "the plan names arc %d, but %s has the arcs 1 to %d; give a plan made for this network"
                .formatted(arc + 1L, network.name(), network.arcCount()));
      }
    }
    for (int node : plan.nodes()) {
      if (node < 0 || node >= network.nodeCount() || !Inputs.hasNodeAttacks(network)) {
        throw new InputException(
            "the plan names a node that cannot be attacked in "
                + network.name()
                + "; add the --node-resource that the plan was made with");
      }
    }
    return IntStream.concat(
            plan.arcs().stream().mapToInt(arc -> arc),
            plan.nodes().stream().mapToInt(node -> network.arcCount() + node))
        .toArray();
  }

  /** A plan's elements, for a model with no levels. Refuses those of infinite resource. */
  public static int[] attackable(Network network, Plan plan, double[] resources) {
    int[] elements = of(network, plan);
    for (int element : elements) {
      if (element < network.arcCount() && plan.level(element) != 1) {
        throw new InputException(
            Inputs.place(network, element)
                + ": the plan acts on this arc in part, which the model cannot; use level 1");
      }
      if (resources[element] == Double.POSITIVE_INFINITY) {
        throw unattackable(network, element);
      }
    }
    return elements;
  }

  /** The error for a plan that acts on an element of infinite resource. */
  public static InputException unattackable(Network network, int element) {
    return new InputException(
        Inputs.place(network, element)
            + ": the plan acts here, but the resource is inf; take it out of the plan");
  }
}
