package dev.chokepoint.io.column;

import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Fills the cells that hold nothing, or a word with which R, pandas or a database says so. */
final class Gaps {
  private static final Set<String> WORDS =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n", "-");

  private Gaps() {}

  /** Whether a text stands for no value. */
  static boolean isGap(String text) {
    return WORDS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell has no value. */
  static boolean isGap(Column column, int row) {
    return Double.isNaN(column.number(row)) && isGap(column.text(row));
  }

  /** The column with a number or a belief in its gaps; empty if the text is neither. */
  static Optional<Column> filled(Column column, String value) {
    double number = Product.constant(value);
    Column.Builder probe = Column.builder(value);
    Optional<Belief> belief =
        BeliefCells.read(value, 0, probe) ? probe.build(1).belief(0) : Optional.empty();
    if (Double.isNaN(number) && belief.isEmpty()) {
      return Optional.empty();
    }
    Column.Builder cells = column.toBuilder();
    for (int row = 0; row < column.size(); row++) {
      if (isGap(column, row) && belief.isPresent()) {
        cells.set(row, belief.get());
      } else if (isGap(column, row)) {
        cells.set(row, number);
      }
    }
    return Optional.of(cells.build(column.size()));
  }
}
