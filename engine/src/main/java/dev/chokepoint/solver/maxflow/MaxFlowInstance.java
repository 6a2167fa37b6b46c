package dev.chokepoint.solver.maxflow;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Elements;
import dev.chokepoint.solver.Inputs;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A checked max-flow interdiction problem, by link of its {@link Wiring}, in the user's numbers.
 *
 * <p>Each link of a cut gets a <i>choice</i>: {@link #OPEN}, or k for an attack at the k-th level.
 * The arrays are shared and must not be changed.
 */
public final class MaxFlowInstance {
  /** The choice of leaving a link alone. */
  public static final int OPEN = 0;

  private final Network network;
  private final Wiring wiring;
  private final double[] capacities;
  private final double[] deviations;
  private final int gamma;
  private final Budgets budgets;
  private final double[] levels;
  private final List<Resource> resources;

  private MaxFlowInstance(Network network, MaxFlowSettings settings, boolean allDeviations) {
    this.network = network;
    gamma = settings.gamma();
    double[] capacity = Inputs.capacities(network, settings.confidence());
    double[] deviation =
        gamma > 0 || allDeviations
            ? Inputs.deviations(network, Columns.CAPACITY_DEVIATION)
            : new double[capacity.length];
    checkSum(network, capacity, deviation);
    wiring = Wiring.of(network, settings.sources(), settings.sinks());
    capacities = wiring.byLink(capacity, Double.POSITIVE_INFINITY);
    deviations = wiring.byLink(deviation, 0);
    budgets = new Budgets(network, settings.budgets(), settings.pis());
    levels = budgets.levels();
    resources = budgets.resources(values -> wiring.byLink(values, 0), allDeviations);
  }

  private MaxFlowInstance(
      MaxFlowInstance whole,
      double[] capacities,
      double[] deviations,
      int gamma,
      List<Resource> resources) {
    network = whole.network;
    wiring = whole.wiring;
    budgets = whole.budgets;
    this.capacities = capacities;
    this.deviations = deviations;
    this.gamma = gamma;
    this.resources = resources;
    levels = resources.isEmpty() ? new double[0] : whole.levels;
  }

  /** Reads and checks the columns that the settings need. With Γ or Π at 0, deviations are 0. */
  public static MaxFlowInstance of(Network network, MaxFlowSettings settings) {
    return new MaxFlowInstance(network, settings, false);
  }

  /** Like {@link #of}, but reads the deviations whatever Γ and Π are, as a simulation needs. */
  public static MaxFlowInstance withAllDeviations(Network network, MaxFlowSettings settings) {
    return new MaxFlowInstance(network, settings, true);
  }

  /** The same links with no attack possible. */
  public MaxFlowInstance withoutAttacks() {
    return withResources(List.of());
  }

  /** The same links and levels with other resources. */
  public MaxFlowInstance withResources(List<Resource> others) {
    return new MaxFlowInstance(this, capacities, deviations, gamma, others);
  }

  /** The same links and attacks with other capacities, which do not deviate. */
  public MaxFlowInstance withFixedCapacities(double[] others) {
    return new MaxFlowInstance(this, others, new double[others.length], 0, resources);
  }

  /** The problem that is left once each link has its choice: no further attack is possible. */
  public MaxFlowInstance after(int[] choiceByLink) {
    double[] keptCapacities = capacities.clone();
    double[] keptDeviations = deviations.clone();
    for (int link = 0; link < choiceByLink.length; link++) {
      keptCapacities[link] = capacity(link, choiceByLink[link]);
      keptDeviations[link] = deviation(link, choiceByLink[link]);
    }
    return new MaxFlowInstance(this, keptCapacities, keptDeviations, gamma, List.of());
  }

  /** The choice that a plan makes for each link. Refuses a plan that cannot be carried out. */
  public int[] choices(Plan plan) {
    BitSet planned = new BitSet();
    for (int element : Elements.of(network, plan)) {
      planned.set(element);
      choice(plan, element);
    }
    int[] choices = new int[wiring.linkCount()];
    for (int link = 0; link < choices.length; link++) {
      int element = wiring.elements()[link];
      if (planned.get(element)) {
        choices[link] = choice(plan, element);
        if (!canAttack(link, choices[link])) {
          throw Elements.unattackable(network, element);
        }
      }
    }
    return choices;
  }

  /** What a plan takes of each resource in its worst case, also on arcs that have no link. */
  public double[] use(Plan plan) {
    int[] elements = Elements.of(network, plan);
    Solution attacks =
        new Solution(
            IntStream.range(0, elements.length).toArray(),
            Arrays.stream(elements).map(element -> choice(plan, element)).toArray());
    List<Resource> planned =
        budgets.resources(all -> Arrays.stream(elements).mapToDouble(k -> all[k]).toArray(), false);
    for (Resource resource : planned) {
      for (int index = 0; index < elements.length; index++) {
        if (Double.isInfinite(resource.amounts().get(attacks.choice(index) - 1)[index])) {
          throw Elements.unattackable(network, elements[index]);
        }
      }
    }
    return planned.stream().mapToDouble(attacks::use).toArray();
  }

  /** By element: the highest level at which it can be attacked, as a choice, or {@link #OPEN}. */
  public int[] strongestChoices() {
    List<Resource> byElement = budgets.resources(all -> all, false);
    int[] choices = new int[Inputs.elementCount(network)];
    for (int level = 0; level < levels.length; level++) {
      for (int element = 0; element < choices.length; element++) {
        boolean finite = true;
        for (Resource resource : byElement) {
          finite &= Double.isFinite(resource.amounts().get(level)[element]);
        }
        choices[element] = finite ? level + 1 : choices[element];
      }
    }
    return choices;
  }

  /** Whether a choice other than {@link #OPEN} takes a finite amount of every resource. */
  public boolean canAttack(int link, int choice) {
    for (Resource resource : resources) {
      if (resource.amounts().get(choice - 1)[link] == Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** The network that the links' elements refer to. */
  public Network network() {
    return network;
  }

  /** The digraph. */
  public Wiring wiring() {
    return wiring;
  }

  /** Each link's capacity, possibly infinite. */
  public double[] capacities() {
    return capacities;
  }

  /** Each link's capacity deviation. */
  public double[] deviations() {
    return deviations;
  }

  /** Γ, how many of a cut's deviations count. */
  public int gamma() {
    return gamma;
  }

  /** The levels of attack in ascending order; just 1 in the plain model. */
  public double[] levels() {
    return levels;
  }

  /** The resources; just one in the plain model. */
  public List<Resource> resources() {
    return resources;
  }

  /** Whether there is one resource and every attack removes its link. */
  public boolean isPlain() {
    return resources.size() == 1 && levels.length == 1 && levels[0] == 1;
  }

  /** The capacity that a link keeps under a choice. */
  public double capacity(int link, int choice) {
    return kept(capacities[link], choice);
  }

  /** The deviation that a link keeps under a choice. */
  public double deviation(int link, int choice) {
    return kept(deviations[link], choice);
  }

  private double kept(double amount, int choice) {
    if (choice == OPEN) {
      return amount;
    }
    if (levels[choice - 1] == 1) {
      return 0;
    }
    return Double.isInfinite(amount)
        ? amount
        : Decimals.product(amount, Decimals.sum(1, -levels[choice - 1]));
  }

  private int choice(Plan plan, int element) {
    double level = element < network.arcCount() ? plan.level(element) : 1;
    int index = Arrays.binarySearch(levels, level);
    if (index < 0) {
      throw new InputException(
          "%s: the plan's level %s has no resource column; use one of %s"
              .formatted(Inputs.place(network, element), level, Arrays.toString(levels)));
    }
    return index + 1;
  }

  private static void checkSum(Network network, double[] capacity, double[] deviation) {
    double sum = 0;
    for (int arc = 0; arc < capacity.length; arc++) {
      sum += deviation[arc] + (Double.isInfinite(capacity[arc]) ? 0 : capacity[arc]);
      if (sum >= 0x1p63) {
        String column =
            deviation[arc] > capacity[arc] ? Columns.CAPACITY_DEVIATION : Columns.CAPACITY;
        throw Inputs.badCell(
            network,
            network.column(column).orElseThrow(),
            arc,
            "takes the sum of capacities past 64 bits; use a larger unit, or inf for no limit");
      }
    }
  }
}
