package dev.chokepoint.kernel.mip.dense;

import dev.chokepoint.kernel.mip.model.Activity;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.state.LpRelaxation;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a relaxation at one node, as a dense matrix: without fixed columns, redundant
 * rows and slack cuts. The basis of the node's solve is a basis of it.
 *
 * <p>The variables are the columns and then the rows' activities. Rows and real columns are scaled
 * by powers of two.
 */
final class DenseProgram {
  /** Rounding error in a reduced cost, times a bound beyond this, would spoil a proof. */
  private static final double DISTANT = 1e6;

  /** The rounding error that a basic column's reduced cost may have, as a share of its terms. */
  private static final double RATE_ERROR = 1e-10;

  final int columnCount;
  final int rowCount;
  final double[][] matrix;
  final double[] cost;
  final boolean[] integer;

  /** For each column, its number in the model. */
  final int[] origin;

  /** The bounds of the variables. The search moves those of the integer columns. */
  final double[] lower;

  final double[] upper;
  final boolean[] startsBasic;

  /** The variables from here on are cuts, which may be dropped. */
  final int firstCut;

  /** The reduced costs of the last {@link #provedBound}. */
  final double[] rates;

  private final MipModel node;
  private final double[] columnScale;
  private final double[] rowSizes;
  private double offset;

  private DenseProgram(MipModel node, LpRelaxation relaxation, int[] columns, int[] rows) {
    this.node = node;
    origin = columns;
    columnCount = columns.length;
    rowCount = rows.length;
    matrix = new double[rowCount][columnCount];
    cost = new double[columnCount];
    integer = new boolean[columnCount];
    lower = new double[columnCount + rowCount];
    upper = new double[lower.length];
    startsBasic = new boolean[lower.length];
    rates = new double[columnCount];
    columnScale = new double[columnCount];
    rowSizes = new double[rowCount];
    firstCut = columnCount + (int) Arrays.stream(rows).filter(i -> i < node.rows().length).count();
    int[] place = new int[node.columnCount()];
    Arrays.fill(place, -1);
    for (int j = 0; j < columnCount; j++) {
      place[columns[j]] = j;
      startsBasic[j] = relaxation.simplex().columnStatus(columns[j]) == BasisStatus.BASIC;
    }
    offset = node.offset();
    for (int column = 0; column < place.length; column++) {
      offset += place[column] < 0 ? node.cost()[column] * node.lower()[column] : 0;
    }
    for (int i = 0; i < rowCount; i++) {
      loadRow(i, relaxation.row(rows[i]), place);
      startsBasic[columnCount + i] = relaxation.simplex().rowStatus(rows[i]) == BasisStatus.BASIC;
    }
    for (int j = 0; j < columnCount; j++) {
      loadColumn(j);
    }
  }

  /** The program after an optimal solve, or null if its matrix would have more entries. */
  static @Nullable DenseProgram of(LpRelaxation relaxation, long mostEntries) {
    MipModel node = relaxation.currentModel();
    IntArrayList columns = new IntArrayList();
    for (int column = 0; column < node.columnCount(); column++) {
      if (node.lower()[column] < node.upper()[column]
          || relaxation.simplex().columnStatus(column) == BasisStatus.BASIC) {
        columns.add(column);
      }
    }
    IntArrayList rows = new IntArrayList();
    Activity activity = new Activity(node.lower(), node.upper());
    for (int index = 0; index < relaxation.rowCount(); index++) {
      if (relaxation.simplex().rowStatus(index) != BasisStatus.BASIC
          || (index < node.rows().length && canBeBroken(node.rows()[index], activity))) {
        rows.add(index);
      }
      if ((long) rows.size() * columns.size() > mostEntries) {
        return null;
      }
    }
    return new DenseProgram(node, relaxation, columns.toIntArray(), rows.toIntArray());
  }

  private static boolean canBeBroken(Row row, Activity activity) {
    return (Double.isFinite(row.lower) && activity.measure(row, 1) < row.lower)
        || (Double.isFinite(row.upper) && -activity.measure(row, -1) > row.upper);
  }

  private void loadRow(int i, Row row, int[] place) {
    double scale = inversePowerOfTwo(row.largestValue());
    double constant = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      double value = scale * row.values[k];
      if (place[column] >= 0) {
        matrix[i][place[column]] = value;
      } else {
        constant += value * node.lower()[column];
      }
      rowSizes[i] += Math.abs(value) * size(node.lower()[column], node.upper()[column]);
    }
    lower[columnCount + i] = scale * row.lower - constant;
    upper[columnCount + i] = scale * row.upper - constant;
  }

  private void loadColumn(int j) {
    int column = origin[j];
    integer[j] = node.integer()[column];
    columnScale[j] = 1;
    if (!integer[j]) {
      double largest = 0;
      for (double[] row : matrix) {
        largest = Math.max(largest, Math.abs(row[j]));
      }
      columnScale[j] = inversePowerOfTwo(largest);
      for (double[] row : matrix) {
        row[j] *= columnScale[j];
      }
    }
    cost[j] = node.cost()[column] * columnScale[j];
    lower[j] = node.lower()[column] / columnScale[j];
    upper[j] = node.upper()[column] / columnScale[j];
  }

  private static double inversePowerOfTwo(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
  }

  /** About the largest value that a column takes; a distant bound is not expected to be met. */
  private static double size(double lower, double upper) {
    double nearest = Math.abs(Math.min(Math.max(0, lower), upper));
    return Math.max(nearest, Math.max(sizeIfNear(lower), sizeIfNear(upper)));
  }

  private static double sizeIfNear(double bound) {
    return Math.abs(bound) < DISTANT ? Math.abs(bound) : 1;
  }

  /** The objective where all columns here are 0. */
  double offset() {
    return offset;
  }

  /**
   * The bound that a tableau's duals prove by weak duality. It is computed from the matrix, so that
   * an error in the tableau makes it weaker but not wrong.
   */
  double provedBound(DenseTableau tableau) {
    System.arraycopy(cost, 0, rates, 0, columnCount);
    double sum = offset;
    if (tableau.blocking >= columnCount) {
      sum += priceRow(tableau.blocking, tableau.blockingDual);
    }
    for (int place = 0; place < tableau.width; place++) {
      int variable = tableau.nonbasic[place];
      if (variable >= columnCount) {
        sum += priceRow(variable, tableau.reducedCost[place]);
      }
    }
    for (int j = 0; j < columnCount; j++) {
      if (upper[j] - lower[j] < DISTANT) {
        sum += Math.min(rates[j] * lower[j], rates[j] * upper[j]);
      } else {
        sum += termOfWideColumn(j, tableau);
      }
    }
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  /** Takes a multiple of a row from the rates, and returns its term of the bound. */
  private double priceRow(int variable, double dual) {
    double limit = dual > 0 ? lower[variable] : upper[variable];
    if (dual == 0 || Double.isInfinite(limit)) {
      return 0;
    }
    int row = variable - columnCount;
    DenseTableau.addMultiple(matrix[row], -dual, rates, columnCount);
    return dual * limit - Tolerances.ROUNDOFF * Math.abs(dual) * (rowSizes[row] + Math.abs(limit));
  }

  private double termOfWideColumn(int j, DenseTableau tableau) {
    double rate = rates[j];
    if (rate == 0) {
      return 0;
    }
    double best = rate > 0 ? lower[j] : upper[j];
    int position = Math.abs(best) < DISTANT ? -1 : tableau.positionOf(j);
    boolean isRounding = position >= 0 && Math.abs(rate) <= RATE_ERROR * sizeOfRate(j, tableau);
    return rate * (isRounding ? tableau.value[position] : best);
  }

  private double sizeOfRate(int j, DenseTableau tableau) {
    double size = Math.abs(cost[j]);
    for (int place = 0; place < tableau.width; place++) {
      int row = tableau.nonbasic[place] - columnCount;
      size += row < 0 ? 0 : Math.abs(tableau.reducedCost[place] * matrix[row][j]);
    }
    return size;
  }

  /** A tableau's solution in the model's columns. */
  double[] point(DenseTableau tableau) {
    double[] values = lower.clone();
    for (int place = 0; place < tableau.width; place++) {
      values[tableau.nonbasic[place]] = tableau.nonbasicValue(place);
    }
    for (int position = 0; position < tableau.height; position++) {
      values[tableau.basic[position]] = tableau.value[position];
    }
    double[] point = node.lower().clone();
    for (int j = 0; j < columnCount; j++) {
      point[origin[j]] = values[j] * columnScale[j];
    }
    return point;
  }
}
