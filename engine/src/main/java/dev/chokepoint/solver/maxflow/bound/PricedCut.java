package dev.chokepoint.solver.maxflow.bound;

import static dev.chokepoint.solver.maxflow.MaxFlowInstance.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One cut under one relaxation, laid out so that its best choices for any multipliers come fast.
 */
final class PricedCut {
  final Cut cut;

  private final BoxRelaxation relaxation;
  private final int rows;
  private final int attacksPerItem;

  /** The value of the items that cannot be attacked, and the relaxation's constant. */
  private final double fixedValue;

  /** The indices in the cut of the other items, to which the next two arrays refer. */
  private final int[] attackable;

  /** By item, its value when open; infinite if it cannot be. */
  private final double[] openValues;

  /** By item and attack: its value, infinite if not allowed, and then its row coefficients. */
  private final double[] attacks;

  PricedCut(BoxRelaxation relaxation, Cut cut) {
    this.relaxation = relaxation;
    this.cut = cut;
    Subgraph graph = relaxation.graph;
    rows = relaxation.limits.length;
    attacksPerItem = graph.data.choiceCount() - 1;
    IntArrayList indices = new IntArrayList(cut.items.length);
    double fixed = (double) relaxation.constant();
    for (int index = 0; index < cut.items.length; index++) {
      if (graph.allowed[cut.items[index]] > 1 << OPEN) {
        indices.add(index);
      } else {
        fixed += valueIfAllowed(cut.items[index], OPEN);
      }
    }
    fixedValue = fixed;
    attackable = indices.toIntArray();
    openValues = new double[attackable.length];
    attacks = new double[attackable.length * attacksPerItem * (rows + 1)];
    for (int index = 0; index < attackable.length; index++) {
      layOut(index, cut.items[attackable[index]]);
    }
  }

  private void layOut(int index, int item) {
    openValues[index] = valueIfAllowed(item, OPEN);
    for (int choice = 1; choice <= attacksPerItem; choice++) {
      attacks[offset(index, choice)] = valueIfAllowed(item, choice);
      if (relaxation.graph.allows(item, choice)) {
        relaxation.writeCoefficients(
            relaxation.graph.links[item], choice, attacks, offset(index, choice) + 1);
      }
    }
  }

  /** The best choices under these multipliers. */
  Response respond(double[] multipliers) {
    double[] surplus = new double[rows];
    double value = fixedValue;
    for (int index = 0; index < openValues.length; index++) {
      int choice = bestChoice(index, multipliers);
      if (choice == OPEN) {
        value += openValues[index];
        continue;
      }
      int offset = offset(index, choice);
      value += attacks[offset];
      for (int row = 0; row < rows; row++) {
        surplus[row] += attacks[offset + 1 + row];
      }
    }
    for (int row = 0; row < rows; row++) {
      surplus[row] -= (double) relaxation.limits[row];
    }
    return new Response(this, multipliers, value, surplus);
  }

  private int bestChoice(int index, double[] multipliers) {
    double least = openValues[index];
    int best = OPEN;
    for (int choice = 1; choice <= attacksPerItem; choice++) {
      int offset = offset(index, choice);
      double weight = attacks[offset];
      for (int row = 0; row < rows; row++) {
        weight += multipliers[row] * attacks[offset + 1 + row];
      }
      if (weight < least) {
        least = weight;
        best = choice;
      }
    }
    return best;
  }

  private int offset(int index, int choice) {
    return (index * attacksPerItem + choice - 1) * (rows + 1);
  }

  private double valueIfAllowed(int item, int choice) {
    return relaxation.graph.allows(item, choice)
        ? (double) relaxation.value(relaxation.graph.links[item], choice)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * A cut's best choices for some multipliers: a linear function that bounds the dual from above.
   */
  static final class Response {
    final PricedCut priced;

    /** The relaxed objective. */
    final double value;

    /** By row, the use less the limit. */
    final double[] surplus;

    private final double[] multipliers;

    private Response(PricedCut priced, double[] multipliers, double value, double[] surplus) {
      this.priced = priced;
      this.multipliers = multipliers;
      this.value = value;
      this.surplus = surplus;
    }

    double at(double[] others) {
      double sum = value;
      for (int row = 0; row < surplus.length; row++) {
        sum += others[row] * surplus[row];
      }
      return sum;
    }

    Candidate toCandidate() {
      int[] choices = new int[priced.cut.items.length];
      for (int index = 0; index < priced.attackable.length; index++) {
        choices[priced.attackable[index]] = priced.bestChoice(index, multipliers);
      }
      return new Candidate(priced.relaxation.graph, priced.cut, choices);
    }
  }
}
