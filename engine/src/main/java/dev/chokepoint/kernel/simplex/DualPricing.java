package dev.chokepoint.kernel.simplex;

import dev.chokepoint.kernel.simplex.sparse.SparseVector;
import java.util.Arrays;

/**
 * Chooses the variable that leaves in a dual iteration, by dual steepest edge (Forrest and
 * Goldfarb): the largest squared violation relative to the squared norm of its row of B⁻¹.
 *
 * <p>Invariant: every position that breaks a bound is listed, unless it was set aside. The list is
 * pruned as it is scanned.
 */
final class DualPricing {
  static final int NONE = -1;

  private static final double SMALLEST_WEIGHT = 1e-4;

  /** Of a longer list, each iteration scans this much, in rotation. */
  private static final int WINDOW = 4096;

  private final Tableau tableau;
  private final Tolerances tolerances;
  private final int[] list;
  private final boolean[] listed;
  private int count;
  private int cursor;

  DualPricing(Tableau tableau, Tolerances tolerances) {
    this.tableau = tableau;
    this.tolerances = tolerances;
    list = new int[tableau.rows];
    listed = new boolean[tableau.rows];
  }

  void listAll() {
    Arrays.fill(listed, false);
    count = 0;
    for (int p = 0; p < tableau.rows; p++) {
      notice(p);
    }
  }

  /** Lists a position if it now breaks a bound. */
  void notice(int position) {
    if (!listed[position] && excess(position) > tolerances.primal) {
      listed[position] = true;
      list[count++] = position;
    }
  }

  /** Ignores a position until its value next changes. */
  void setAside(int position) {
    for (int k = 0; k < count; k++) {
      if (list[k] == position) {
        unlist(k);
        return;
      }
    }
  }

  private void unlist(int k) {
    listed[list[k]] = false;
    list[k] = list[--count];
  }

  private double excess(int position) {
    double value = tableau.basicValue[position];
    return Math.max(tableau.basicLower[position] - value, value - tableau.basicUpper[position]);
  }

  int choose() {
    if (count > 2 * WINDOW) {
      cursor = cursor + WINDOW < count ? cursor + WINDOW : 0;
      int best = scan(cursor, Math.min(count, cursor + WINDOW));
      if (best != NONE) {
        return best;
      }
    }
    return scan(0, count);
  }

  private int scan(int from, int to) {
    double[] weight = tableau.weight;
    double tolerance = tolerances.primal;
    int best = NONE;
    double bestMerit = 0;
    for (int k = to - 1; k >= from; k--) {
      int p = list[k];
      double excess = excess(p);
      if (!(excess > tolerance)) {
        unlist(k);
      } else if (excess * excess > bestMerit * weight[p] || best == NONE) {
        bestMerit = excess * excess / weight[p];
        best = p;
      }
    }
    return best;
  }

  /** Subtracts a multiple of a solved column from the basic values. */
  void moveBasics(SparseVector column, double step) {
    double[] value = tableau.basicValue;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      value[p] -= step * column.value[p];
      notice(p);
    }
  }

  /**
   * Updates the weights for a pivot at a position whose own weight is exact.
   *
   * @param products B⁻¹ times that position's row of B⁻¹
   */
  void updateWeights(int position, SparseVector column, SparseVector products) {
    double[] weight = tableau.weight;
    double pivot = column.value[position];
    double pivotWeight = weight[position] / (pivot * pivot);
    double cross = -2 / pivot;
    for (int k = 0; k < column.count; k++) {
      int p = column.index[k];
      double entry = column.value[p];
      double updated = weight[p] + entry * (entry * pivotWeight + cross * products.value[p]);
      weight[p] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
    }
    weight[position] = Math.max(SMALLEST_WEIGHT, pivotWeight);
  }
}
