package dev.chokepoint.io.column;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.network.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Turns percentages into values: a probability's into a share of 1, a deviation's into a share of
 * its nominal value. The sign may stand in the cell, or in the label as in {@code p (%)}.
 */
final class Percentages {
  private Percentages() {}

  /** Replaces the columns that hold percentages. */
  static void resolve(Map<String, Column> columns) {
    for (Map.Entry<String, Column> entry : columns.entrySet()) {
      String name = entry.getKey();
      Column column = entry.getValue();
      if (List.of(Columns.P, Columns.Q, Columns.CONFIDENCE).contains(name)) {
        entry.setValue(resolved(name, column, row -> 1));
      } else if (name.equals(Columns.CAPACITY_DEVIATION) || name.matches("resource_dev([:@].*)?")) {
        Column nominal = columns.get(name.replaceFirst("_dev", ""));
        entry.setValue(resolved(name, column, row -> nominal == null ? 1 : nominal.number(row)));
      }
    }
  }

  private static Column resolved(String name, Column column, IntToDoubleFunction whole) {
    boolean labelled = column.label().contains("%") && !name.contains("%");
    Column.Builder cells = null;
    for (int row = 0; row < column.size(); row++) {
      double percent = percent(column, row, labelled);
      if (Double.isFinite(percent)) {
        cells = cells == null ? column.toBuilder() : cells;
        set(cells, row, percent, whole.applyAsDouble(row), column.text(row));
      }
    }
    return cells == null ? column : cells.build(column.size());
  }

  /** The cell's percentage, or NaN if it holds none. */
  static double percent(Column column, int row, boolean labelled) {
    double number = column.number(row);
    if (!Double.isNaN(number)) {
      return labelled ? number : Double.NaN;
    }
    String text = Numerals.plain(column.text(row));
    return text.endsWith("%")
        ? Numerals.parse(text.substring(0, text.length() - 1).strip().replace(',', '.'), '.')
        : Double.NaN;
  }

  /** In decimals, so that 20% of 3 is 0.6. What is unlimited does not deviate. */
  private static void set(
      Column.Builder cells, int row, double percent, double whole, String text) {
    if (Double.isNaN(whole)) {
      cells.setUnreadable(row, text, "is a percentage of no number; write the amount itself");
    } else {
      BigDecimal base = Double.isInfinite(whole) ? BigDecimal.ZERO : BigDecimal.valueOf(whole);
      cells.set(row, base.multiply(BigDecimal.valueOf(percent)).movePointLeft(2).doubleValue());
    }
  }
}
