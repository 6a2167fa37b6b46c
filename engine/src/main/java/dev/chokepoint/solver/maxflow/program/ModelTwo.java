package dev.chokepoint.solver.maxflow.program;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import dev.chokepoint.linear.Constraint;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Costs;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.Wiring;
import dev.chokepoint.solver.maxflow.MaxFlowInstance;
import dev.chokepoint.solver.maxflow.Resource;
import dev.chokepoint.solver.maxflow.ScaledInstance;
import dev.chokepoint.solver.maxflow.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Model 2 of Chauhan (2019) as a mixed-integer program, with the extensions of its section 3.6.
 *
 * <p>α is 1 for the nodes on the sink's side. A link that crosses the cut must take a choice: β to
 * stay open, or δ for a level of attack. The Γ largest capacity deviations sum to Γθ + Σμ, and the
 * Π largest of a resource to Πζ + Σσ. Choices that no good plan can take have no variable, so the
 * program is infeasible where no plan limits the flow.
 */
public final class ModelTwo {
  private static final int NONE = -1;

  /** A budget is rounded down to its resources' last decimal place if they have fewer than this. */
  private static final int MOST_PLACES = 10;

  private final MaxFlowInstance instance;
  private final Wiring wiring;
  private final LinearProgram.Builder program = LinearProgram.builder().name("max_flow");
  private final boolean forExport;
  private final double capacityScale;

  /** The α of each node. */
  private final int[] sides;

  /** The β and δ by choice, then by link, or {@link #NONE}. */
  private final int[][] choices;

  /**
   * Builds all but the capacity deviations.
   *
   * @param limit choices that keep more capacity than this are left out
   * @param capacityScale the factor from the user's capacities to the objective
   */
  private ModelTwo(
      MaxFlowInstance instance,
      List<ScaledInstance.Budget> budgets,
      double limit,
      double capacityScale,
      boolean forExport) {
    this.instance = instance;
    this.capacityScale = capacityScale;
    this.forExport = forExport;
    wiring = instance.wiring();
    sides = new int[wiring.nodeCount()];
    Arrays.fill(sides, NONE);
    sides[wiring.source()] = program.integer("alpha_source", 0, 0, 0);
    sides[wiring.sink()] = program.integer("alpha_sink", 1, 1, 0);
    choices = new int[instance.levels().length + 1][wiring.linkCount()];
    for (int link = 0; link < wiring.linkCount(); link++) {
      addLink(link, budgets, limit);
    }
    instance.resources().stream().filter(r -> Double.isFinite(r.budget())).forEach(this::addBudget);
  }

  /** The whole program in the user's numbers, with names that tell its arcs. */
  public static LinearProgram program(MaxFlowInstance instance) {
    List<ScaledInstance.Budget> budgets =
        ScaledInstance.of(instance, Double.POSITIVE_INFINITY).budgets();
    return new ModelTwo(instance, budgets, Double.MAX_VALUE, 1, true).withDeviationRows();
  }

  /** The model for a search, with bare names and numbers that suit the simplex's tolerances. */
  static ModelTwo forSearch(
      MaxFlowInstance instance, ScaledInstance scaled, double limit, double capacityScale) {
    return new ModelTwo(instance, scaled.budgets(), limit, capacityScale, false);
  }

  /** A power of two that takes a magnitude to where absolute tolerances are harmless. */
  static double scaleFor(double magnitude) {
    boolean fine = magnitude == 0 || (magnitude >= 1 && magnitude <= 1e6);
    return fine ? 1 : Math.scalb(1.0, Math.min(1000, 12 - Math.getExponent(magnitude)));
  }

  /** Finishes the program with equation 3.4.88. */
  LinearProgram withDeviationRows() {
    if (instance.gamma() > 0) {
      int theta = program.continuous("theta", 0, Double.POSITIVE_INFINITY, instance.gamma());
      for (int link = 0; link < wiring.linkCount(); link++) {
        addDeviationRow("mu", link, theta, this::capacityDeviation, 1);
      }
    }
    return program.build();
  }

  /** Finishes the program as the Benders master, in which one variable stands for Γθ + Σμ. */
  LinearProgram withScenarioCuts(Runnable onCut) {
    int deviation = program.continuous("deviation", 0, Double.POSITIVE_INFINITY, 1);
    return program.build().withLazyConstraints(new ScenarioCuts(this, deviation, onCut));
  }

  /** Forbids making all of a solution's attacks at once. */
  void forbid(Solution solution) {
    int[] attacks =
        IntStream.range(0, solution.size())
            .filter(index -> solution.choice(index) != OPEN)
            .map(index -> choices[solution.choice(index)][solution.link(index)])
            .filter(variable -> variable != NONE)
            .toArray();
    double[] ones = new double[attacks.length];
    Arrays.fill(ones, 1);
    program.constraint("cover", Constraint.atMost(attacks.length - 1, attacks, ones));
  }

  /** The cut and choices that the values of the variables stand for. */
  Solution solution(double[] values) {
    return Solution.of(
        wiring,
        node -> sides[node] != NONE && values[sides[node]] == 0,
        link -> choiceAt(link, values));
  }

  MaxFlowInstance instance() {
    return instance;
  }

  /** Hands over each variable of a link whose coefficient is positive. */
  void forTerms(int link, Coefficients coefficients, Terms terms) {
    for (int choice = 0; choice < choices.length; choice++) {
      double coefficient = choices[choice][link] == NONE ? 0 : coefficients.of(link, choice);
      if (coefficient > 0) {
        terms.add(choices[choice][link], coefficient);
      }
    }
  }

  /** The deviation that a choice keeps, on the objective's scale. */
  double capacityDeviation(int link, int choice) {
    return capacityScale * instance.deviation(link, choice);
  }

  private int choiceAt(int link, double[] values) {
    for (int choice = choices.length - 1; choice > OPEN; choice--) {
      if (choices[choice][link] != NONE && values[choices[choice][link]] == 1) {
        return choice;
      }
    }
    return OPEN;
  }

  /** Equation 3.4.90, and at most one level. */
  private void addLink(int link, List<ScaledInstance.Budget> budgets, double limit) {
    for (int choice = 0; choice < choices.length; choice++) {
      double kept = instance.capacity(link, choice);
      double worst = kept + (instance.gamma() > 0 ? instance.deviation(link, choice) : 0);
      boolean possible = worst <= limit && isAffordable(budgets, link, choice);
      choices[choice][link] =
          possible ? program.binary(name(choiceName(choice), link), capacityScale * kept) : NONE;
    }
    int crossing = program.atLeast(name("cut", link), 0);
    program.term(crossing, side(wiring.tails()[link]), 1);
    program.term(crossing, side(wiring.heads()[link]), -1);
    forTerms(link, (any, choice) -> 1, (variable, one) -> program.term(crossing, variable, one));
    if (choices.length > 2) {
      int once = program.atMost(name("once", link), 1);
      forTerms(link, (any, choice) -> 1, (variable, one) -> program.term(once, variable, one));
    }
  }

  private static boolean isAffordable(List<ScaledInstance.Budget> budgets, int link, int choice) {
    return budgets.stream().allMatch(b -> b.amounts().get(choice)[link] != Costs.UNAFFORDABLE);
  }

  private int side(int node) {
    if (sides[node] == NONE) {
      sides[node] = program.binary(forExport ? "alpha_" + (node + 1) : "alpha", 0);
    }
    return sides[node];
  }

  /** Equations 3.4.87 and 3.4.89. */
  private void addBudget(Resource resource) {
    String suffix = resource.name().isEmpty() ? "" : "_" + resource.name();
    double scale = forExport ? 1 : scaleFor(resource.budget());
    Coefficients amounts = byChoice(resource.amounts(), scale);
    int row = program.atMost("budget" + suffix, scale * spendable(resource));
    for (int link = 0; link < wiring.linkCount(); link++) {
      forTerms(link, amounts, (variable, amount) -> program.term(row, variable, amount));
    }
    if (resource.pi() > 0) {
      Coefficients deviations = byChoice(resource.deviations(), scale);
      int zeta = program.continuous("zeta" + suffix, 0, Double.POSITIVE_INFINITY, 0);
      program.term(row, zeta, resource.pi());
      for (int link = 0; link < wiring.linkCount(); link++) {
        int sigma = addDeviationRow("sigma" + suffix, link, zeta, deviations, 0);
        if (sigma != NONE) {
          program.term(row, sigma, 1);
        }
      }
    }
  }

  private static Coefficients byChoice(List<double[]> byLevel, double scale) {
    return (link, choice) -> choice == OPEN ? 0 : scale * byLevel.get(choice - 1)[link];
  }

  /** A budget just short of a plan's cost must not pay for it within a solver's tolerance. */
  private static double spendable(Resource resource) {
    double budget = resource.budget();
    int most = MOST_PLACES - Decimals.wholeDigits(budget);
    int places = Math.min(0, most);
    for (int level = 0; level < resource.amounts().size(); level++) {
      places = Math.max(places, Decimals.places(resource.amounts().get(level), budget, most));
      places = Math.max(places, Decimals.places(resource.deviations().get(level), budget, most));
    }
    return places < most ? Decimals.value(Decimals.floor(budget, places), places) : budget;
  }

  /** Adds surplus + threshold ≥ the link's deviation. Returns the surplus, if it can deviate. */
  private int addDeviationRow(
      String surplusName, int link, int threshold, Coefficients deviations, double cost) {
    if (IntStream.range(0, choices.length)
        .noneMatch(choice -> choices[choice][link] != NONE && deviations.of(link, choice) > 0)) {
      return NONE;
    }
    int surplus = program.continuous(name(surplusName, link), 0, Double.POSITIVE_INFINITY, cost);
    int row = program.atLeast(name("dev_" + surplusName, link), 0);
    program.term(row, surplus, 1).term(row, threshold, 1);
    forTerms(link, deviations, (variable, deviation) -> program.term(row, variable, -deviation));
    return surplus;
  }

  private String choiceName(int choice) {
    if (choice == OPEN) {
      return "beta";
    }
    return choices.length == 2 ? "delta" : "delta" + choice;
  }

  /** Arcs and nodes count from 1; the way back along an undirected arc ends in r. */
  private String name(String prefix, int link) {
    if (!forExport) {
      return prefix;
    }
    Network network = instance.network();
    int element = wiring.elements()[link];
    if (element >= network.arcCount()) {
      return prefix + "_n" + (element - network.arcCount() + 1);
    }
    boolean back = link > 0 && wiring.elements()[link - 1] == element;
    return prefix + "_" + (element + 1) + (back ? "r" : "");
  }

  /** A number for each choice of each link. */
  @FunctionalInterface
  interface Coefficients {
    double of(int link, int choice);
  }

  /** Takes the terms of a row. */
  @FunctionalInterface
  interface Terms {
    void add(int variable, double coefficient);
  }
}
