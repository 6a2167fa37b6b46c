package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest fractional plan that meets some cuts, by the dual simplex method on a dense tableau.
 *
 * <p>A search keeps only the few dozen cuts that bind, and changes rows and columns after every few
 * pivots. At that size a tableau beats a factorised basis: a pivot is one vectorised sweep, a cut
 * or a fixed element comes and goes with no refactorisation, and a branch starts from a copy.
 *
 * <p>Row r reads {@code basic = values[r] + Σ cells[r][c] · nonbasic[c]}, and every nonbasic
 * variable is 0. A variable is a cut's slack, an element's share x, or its complement 1 - x, so the
 * upper bounds need no logic of their own. Rounding errors are never repaired: callers must prove
 * their bounds from the prices. Not thread-safe.
 */
final class Tableau {
  private static final double FEASIBILITY_TOLERANCE = 1e-7;
  private static final double LEAST_PIVOT = 1e-7;

  /** Prices are shares of the budget; ratios this close count as tied, for the larger pivot. */
  private static final double PRICE_TOLERANCE = 1e-10;

  private static final double NEGLIGIBLE = 1e-11;
  private static final int SPARE = 16;
  private static final int NONE = -1;

  /** A cut's slack, or else an element's share or its complement. */
  private record Variable(@Nullable Cut cut, int element, boolean complemented) {
    Variable complement() {
      return new Variable(null, element, !complemented);
    }

    double share(double value) {
      return complemented ? 1 - value : value;
    }
  }

  /** Receives elements with their shares. */
  interface Shares {
    void accept(int element, double share);
  }

  private final IntToDoubleFunction costs;

  /** Scratch by element, 0 between calls, and shared with all copies. */
  private final int[] places;

  private double[][] cells = new double[SPARE][];
  private double[] values = new double[SPARE];
  private Variable[] basic = new Variable[SPARE];
  private double[] prices = new double[SPARE];
  private Variable[] nonbasic = new Variable[SPARE];
  private int rows;
  private int columns;
  private double objective;

  Tableau(int elementCount, IntToDoubleFunction costs) {
    this(new int[elementCount], costs);
  }

  private Tableau(int[] places, IntToDoubleFunction costs) {
    this.places = places;
    this.costs = costs;
  }

  Tableau emptyCopy() {
    return new Tableau(places, costs);
  }

  Tableau copy() {
    Tableau copy = emptyCopy();
    copy.cells = new double[rows + SPARE][];
    for (int row = 0; row < rows; row++) {
      copy.cells[row] = Arrays.copyOf(cells[row], columns + SPARE);
    }
    copy.values = Arrays.copyOf(values, rows + SPARE);
    copy.basic = Arrays.copyOf(basic, rows + SPARE);
    copy.prices = Arrays.copyOf(prices, columns + SPARE);
    copy.nonbasic = Arrays.copyOf(nonbasic, columns + SPARE);
    copy.rows = rows;
    copy.columns = columns;
    copy.objective = objective;
    return copy;
  }

  /** The number of cells. */
  long size() {
    return (long) rows * columns;
  }

  /** The cost of the shares of the elements that are still in the tableau. */
  double objective() {
    return objective;
  }

  /** Lists each element that is still in the tableau. */
  void forEachShare(Shares action) {
    for (int row = 0; row < rows; row++) {
      if (basic[row].cut == null) {
        action.accept(basic[row].element, basic[row].share(values[row]));
      }
    }
    for (int column = 0; column < columns; column++) {
      if (nonbasic[column].cut == null) {
        action.accept(nonbasic[column].element, nonbasic[column].share(0));
      }
    }
  }

  /** Lists each cut with its dual price, which is 0 or more. */
  void forEachCut(ObjDoubleConsumer<Cut> action) {
    for (int column = 0; column < columns; column++) {
      Cut cut = nonbasic[column].cut;
      if (cut != null) {
        action.accept(cut, Math.max(0, prices[column]));
      }
    }
    for (int row = 0; row < rows; row++) {
      Cut cut = basic[row].cut;
      if (cut != null) {
        action.accept(cut, 0);
      }
    }
  }

  /** Adds a cut, and a column for each of its elements that is new. */
  void add(Cut cut) {
    makeRoom(cut.elements.length);
    for (int index = 0; index < cut.elements.length; index++) {
      places[cut.elements[index]] = index + 1;
    }
    double[] added = new double[prices.length];
    double value = -1;
    for (int row = 0; row < rows; row++) {
      double weight = claim(cut, basic[row]);
      if (weight != 0) {
        value += weight * basic[row].share(values[row]);
        addMultiple(added, basic[row].complemented ? -weight : weight, cells[row]);
      }
    }
    for (int column = 0; column < columns; column++) {
      double weight = claim(cut, nonbasic[column]);
      value += weight * nonbasic[column].share(0);
      added[column] += nonbasic[column].complemented ? -weight : weight;
    }
    for (int index = 0; index < cut.elements.length; index++) {
      int element = cut.elements[index];
      if (places[element] != 0) {
        places[element] = 0;
        nonbasic[columns] = new Variable(null, element, false);
        prices[columns] = costs.applyAsDouble(element);
        added[columns++] = cut.weights[index];
      }
    }
    cells[rows] = added;
    values[rows] = value;
    basic[rows++] = new Variable(cut, NONE, false);
  }

  /**
   * Pivots until the shares meet all cuts or cost more than the cutoff. Returns false if it could
   * not: the cuts cannot be met, the pivots stall, or the deadline expires.
   */
  boolean solve(double cutoff, Deadline deadline) {
    for (int pivots = 1; objective <= cutoff; pivots++) {
      int row = leavingRow();
      if (row == NONE) {
        return true;
      }
      int column = enteringColumn(row);
      if (column == NONE || pivots > 100 + 20 * rows || (pivots % 32 == 0 && deadline.expired())) {
        return false;
      }
      pivot(row, column);
    }
    return true;
  }

  /** Takes out each element that is no longer open, at share 1 if it was taken and else at 0. */
  void removeDecided(Choices choices) {
    for (int row = rows - 1; row >= 0; row--) {
      Variable variable = basic[row];
      if (variable.cut == null && !choices.isOpen(variable.element)) {
        if (choices.isTaken(variable.element) != variable.complemented) {
          complementRow(row);
        }
        driveOut(row);
      }
    }
    for (int column = columns - 1; column >= 0; column--) {
      Variable variable = nonbasic[column];
      if (variable.cut == null && !choices.isOpen(variable.element)) {
        boolean taken = choices.isTaken(variable.element);
        if (taken != variable.complemented) {
          raise(column);
        }
        objective -= taken ? costs.applyAsDouble(variable.element) : 0;
        removeColumn(column);
      }
    }
  }

  /** Drops the cuts that are met with more than this slack. */
  void dropSlackCuts(double slack) {
    for (int row = rows - 1; row >= 0; row--) {
      if (basic[row].cut != null && values[row] > slack) {
        removeRow(row);
      }
    }
  }

  /** Drops the columns of the elements that no cut holds. */
  void dropIdleElements() {
    forEachCut((cut, price) -> markAll(cut, 1));
    for (int column = columns - 1; column >= 0; column--) {
      Variable variable = nonbasic[column];
      if (variable.cut == null && !variable.complemented && places[variable.element] == 0) {
        removeColumn(column);
      }
    }
    forEachCut((cut, price) -> markAll(cut, 0));
  }

  private void markAll(Cut cut, int mark) {
    for (int element : cut.elements) {
      places[element] = mark;
    }
  }

  /** A variable's weight in the cut that is being added. Marks its element as known. */
  private double claim(Cut cut, Variable variable) {
    int place = variable.cut == null ? places[variable.element] : 0;
    if (place == 0) {
      return 0;
    }
    places[variable.element] = 0;
    return cut.weights[place - 1];
  }

  /** The row with the steepest edge among those out of bounds, turned so that it is below 0. */
  private int leavingRow() {
    int best = NONE;
    double bestScore = 0;
    for (int row = 0; row < rows; row++) {
      double excess = values[row] > 1 && basic[row].cut == null ? values[row] - 1 : -values[row];
      if (excess > FEASIBILITY_TOLERANCE && excess * excess > bestScore) {
        double score = excess * excess / squaredNorm(cells[row]);
        if (score > bestScore) {
          bestScore = score;
          best = row;
        }
      }
    }
    if (best != NONE && values[best] > 0) {
      complementRow(best);
    }
    return best;
  }

  private double squaredNorm(double[] row) {
    double even = 1;
    double odd = 0;
    for (int column = 0; column < columns; column += 2) {
      even += row[column] * row[column];
      odd += row[column + 1] * row[column + 1];
    }
    return even + odd;
  }

  /** The ratio test of Harris: the largest pivot among the ratios that are nearly the least. */
  private int enteringColumn(int row) {
    double[] line = cells[row];
    double limit = Double.POSITIVE_INFINITY;
    for (int column = 0; column < columns; column++) {
      if (line[column] > LEAST_PIVOT && prices[column] + PRICE_TOLERANCE < limit * line[column]) {
        limit = (Math.max(0, prices[column]) + PRICE_TOLERANCE) / line[column];
      }
    }
    int best = NONE;
    double largest = LEAST_PIVOT;
    for (int column = 0; column < columns; column++) {
      if (line[column] > largest && prices[column] <= limit * line[column]) {
        largest = line[column];
        best = column;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    double[] line = cells[row];
    double inverse = 1 / line[column];
    line[column] = -1;
    for (int other = 0; other < columns; other++) {
      line[other] *= -inverse;
    }
    values[row] *= -inverse;
    for (int other = 0; other < rows; other++) {
      if (other != row) {
        values[other] += values[row] * substitute(cells[other], column, line);
      }
    }
    objective += values[row] * substitute(prices, column, line);
    Variable entering = nonbasic[column];
    nonbasic[column] = basic[row];
    basic[row] = entering;
  }

  /** Writes the pivot row in place of the entering variable, and returns that variable's factor. */
  private double substitute(double[] target, int column, double[] line) {
    double factor = target[column];
    target[column] = 0;
    if (Math.abs(factor) <= NEGLIGIBLE) {
      return 0;
    }
    addMultiple(target, factor, line);
    return factor;
  }

  private void addMultiple(double[] target, double factor, double[] line) {
    for (int column = 0; column < columns; column++) {
      target[column] += factor * line[column];
    }
  }

  /** Makes a basic variable nonbasic at 0, moving it in whichever direction it has to. */
  private void driveOut(int row) {
    if (values[row] > 0) {
      negateRow(row);
    }
    int column = enteringColumn(row);
    if (column == NONE && values[row] > -FEASIBILITY_TOLERANCE) {
      negateRow(row);
      column = enteringColumn(row);
    }
    if (column == NONE) {
      // Nothing can move it. Its cuts stay valid, and are separated again if they are violated.
      removeRow(row);
    } else {
      pivot(row, column);
    }
  }

  private void complementRow(int row) {
    negateRow(row);
    values[row] += 1;
    basic[row] = basic[row].complement();
  }

  private void negateRow(int row) {
    double[] line = cells[row];
    for (int column = 0; column < columns; column++) {
      line[column] = -line[column];
    }
    values[row] = -values[row];
  }

  /** Sets a nonbasic variable to 1. */
  private void raise(int column) {
    for (int row = 0; row < rows; row++) {
      values[row] += cells[row][column];
    }
    objective += prices[column];
  }

  private void removeRow(int row) {
    rows--;
    cells[row] = cells[rows];
    values[row] = values[rows];
    basic[row] = basic[rows];
  }

  /** Cells past the last column stay 0, ready for the next new element. */
  private void removeColumn(int column) {
    columns--;
    for (int row = 0; row < rows; row++) {
      cells[row][column] = cells[row][columns];
      cells[row][columns] = 0;
    }
    prices[column] = prices[columns];
    nonbasic[column] = nonbasic[columns];
  }

  private void makeRoom(int newColumns) {
    if (rows == basic.length) {
      cells = Arrays.copyOf(cells, 2 * rows);
      values = Arrays.copyOf(values, 2 * rows);
      basic = Arrays.copyOf(basic, 2 * rows);
    }
    if (columns + newColumns >= prices.length) {
      int width = (columns + newColumns) * 5 / 4 + SPARE;
      prices = Arrays.copyOf(prices, width);
      nonbasic = Arrays.copyOf(nonbasic, width);
      for (int row = 0; row < rows; row++) {
        cells[row] = Arrays.copyOf(cells[row], width);
      }
    }
  }
}
