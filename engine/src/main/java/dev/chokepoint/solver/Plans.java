package dev.chokepoint.solver;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What the models share whose plans are sets of elements with one resource. */
public final class Plans {
  private Plans() {}

  /** A plan's elements. Refuses those that cannot be acted on. */
  public static BitSet elements(Network network, Plan plan, double[] resources) {
    BitSet elements = new BitSet();
    Arrays.stream(Elements.attackable(network, plan, resources)).forEach(elements::set);
    return elements;
  }

  /** The arcs among some elements, in their order. */
  public static List<Integer> arcs(Network network, int[] elements) {
    return Arrays.stream(elements).filter(element -> element < network.arcCount()).boxed().toList();
  }

  /** Adds a plan and the resource that it takes to a result. */
  public static Result.Builder describe(
      Result.Builder result, Network network, BitSet plan, double[] resources) {
    double used = Decimals.sum(plan.stream().mapToDouble(element -> resources[element]).toArray());
    return result
        .plan(Elements.toPlan(network, plan.stream().toArray()))
        .put(Field.RESOURCE_USED, used);
  }
}
