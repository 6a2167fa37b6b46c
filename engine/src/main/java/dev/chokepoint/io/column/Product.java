package dev.chokepoint.io.column;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.network.Column;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * A column that is a product of other columns and numbers, such as {@code lanes*900} or {@code 1}.
 *
 * <p>Factors are multiplied as decimals, so that 3 times 0.1 is 0.3. Zero times no limit is zero. A
 * cell is empty where a factor's is, and takes on a factor's text that is no number.
 */
final class Product {
  /** Whole numbers below this multiply exactly as doubles. */
  private static final double EXACT_BELOW = 0x1p53;

  private Product() {}

  /** The names and numbers between the stars. */
  static List<String> factors(String product) {
    return Arrays.stream(product.split("\\*", -1)).map(String::strip).toList();
  }

  /** The value of a factor that is a number, or else NaN. */
  static double constant(String factor) {
    double value = Numerals.parse(factor, '.');
    return Double.isNaN(value) ? Numerals.unlimited(factor) : value;
  }

  /** The column of {@code size} cells that multiplies a constant by these columns. */
  static Column of(String label, double constant, List<Column> factors, int size) {
    Column.Builder cells = Column.builder(label);
    for (int row = 0; row < size; row++) {
      double value = constant;
      for (Column factor : factors) {
        value = times(value, number(factor, row));
      }
      cells.set(row, value);
      if (Double.isNaN(value)) {
        keepText(factors, row, cells);
      }
    }
    return cells.build(size);
  }

  /** The product of two numbers as they are written. */
  static double times(double first, double second) {
    double rounded = first * second;
    if (Double.isNaN(rounded)) {
      return Double.isNaN(first) || Double.isNaN(second) ? Double.NaN : 0;
    }
    boolean whole = first == Math.rint(first) && second == Math.rint(second);
    if (!Double.isFinite(rounded) || first == 1 || (whole && Math.abs(rounded) < EXACT_BELOW)) {
      return rounded + 0.0; // turns -0 into 0
    }
    return BigDecimal.valueOf(first).multiply(BigDecimal.valueOf(second)).doubleValue();
  }

  /** A factor's value, for which 50% is a half. */
  private static double number(Column factor, int row) {
    double number = factor.number(row);
    return Double.isNaN(number) ? times(Percentages.percent(factor, row, false), 0.01) : number;
  }

  private static void keepText(List<Column> factors, int row, Column.Builder cells) {
    for (Column factor : factors) {
      if (Double.isNaN(number(factor, row)) && !Gaps.isGap(factor, row)) {
        String plain = "is not a number; write one in the column " + Excerpts.quote(factor.label());
        cells.setUnreadable(row, factor.text(row), factor.fault(row).orElse(plain));
        return;
      }
    }
  }
}
