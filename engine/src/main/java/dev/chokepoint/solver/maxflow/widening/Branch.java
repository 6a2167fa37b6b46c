package dev.chokepoint.solver.maxflow.widening;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Resource;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The plans that hold some attacks and lack some others. Immutable.
 *
 * @param forced the attacks that all of them hold
 * @param barred the attacks that none of them holds
 * @param scenario the widened elements that gave the bound; must not be changed
 * @param bound none of them has a lower value
 */
record Branch(Attacks forced, List<Attack> barred, BitSet scenario, double bound) {
  /** One choice for one element. */
  record Attack(int element, int choice) {}

  Branch bounded(BitSet widened, double least) {
    return least > bound ? new Branch(forced, barred, widened, least) : this;
  }

  Branch forcing(Attack attack) {
    return new Branch(forced.with(attack.element(), attack.choice()), barred, scenario, bound);
  }

  Branch barring(Attack attack) {
    List<Attack> more = new ArrayList<>(barred);
    more.add(attack);
    return new Branch(forced, more, scenario, bound);
  }

  /**
   * The problem of the further attacks under fixed capacities. With Π above 0 it may allow a few
   * plans too many, since it fixes how many of the deviations that count are those of the forced
   * attacks.
   */
  MaxFlowInstance rest(MaxFlowInstance instance, double[] capacities, Widener widener) {
    MaxFlowInstance fixed = instance.withFixedCapacities(capacities);
    int[] choices = forced.byLink(instance);
    double[] kept = new double[choices.length];
    Arrays.setAll(kept, link -> fixed.capacity(link, choices[link]));
    int levels = instance.levels().length;
    BitSet[] closed = new BitSet[levels];
    Arrays.setAll(closed, level -> new BitSet());
    barred.forEach(attack -> closed[attack.choice() - 1].set(attack.element()));
    int[] elements = instance.wiring().elements();
    Resource.AttackFilter decided =
        (link, level) -> choices[link] != OPEN || closed[level].get(elements[link]);
    return instance
        .withFixedCapacities(kept)
        .withResources(
            instance.resources().stream()
                .map(resource -> afterForced(resource, widener).forbidding(decided))
                .toList());
  }

  /** The forced attacks pay those of their deviations that are above the mean, up to Π. */
  private Resource afterForced(Resource resource, Widener widener) {
    DoubleArrayList terms = DoubleArrayList.of(resource.budget());
    DoubleArrayList deviations = new DoubleArrayList();
    forced
        .choices()
        .forEach(
            (element, choice) -> {
              terms.add(-resource.amounts().get(choice - 1)[widener.link(element)]);
              deviations.add(resource.deviations().get(choice - 1)[widener.link(element)]);
            });
    deviations.unstableSort(null);
    int pi = resource.pi();
    double mean = pi == 0 ? 0 : Arrays.stream(resource.deviations().get(0)).average().orElse(0);
    while (pi > 0 && !deviations.isEmpty() && deviations.topDouble() >= mean) {
      terms.add(-deviations.popDouble());
      pi--;
    }
    double left = Math.max(0, Decimals.sum(terms.toDoubleArray()));
    List<double[]> none = resource.deviations().stream().map(d -> new double[d.length]).toList();
    return new Resource(
        resource.name(), left, pi, resource.amounts(), pi == 0 ? none : resource.deviations());
  }
}
