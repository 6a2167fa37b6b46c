package dev.chokepoint.io.column;

import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.ReadSettings;
import dev.chokepoint.network.Column;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * Turns the texts of one column into cells, in any format. It refuses nothing: text that is no
 * value is kept, with its fault where that is known, for the model that reads it to refuse.
 */
public final class ColumnReader {
  private static final int EXACT_DIGITS = 15;
  private static final long EXACT_BELOW = 1_000_000_000_000_000L;

  private final String label;
  private final Content content;
  private final ReadSettings settings;
  private final Column.Builder cells;
  private final DecimalMarks marks = new DecimalMarks();
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private char currency;

  /** What a column holds. */
  enum Content {
    /** Numbers and beliefs. */
    AMOUNTS,
    /** What no model reads: amounts, but digits that a number would not keep stay text. */
    UNKNOWN,
    /** Names, which keep their spelling: 007 is not 7. */
    NAMES
  }

  ColumnReader(String label, Content content, ReadSettings settings) {
    this.settings = settings;
    this.label = label;
    this.content = content;
    this.cells = Column.builder(label);
  }

  /** A column of amounts that is the only one of its table. */
  public static ColumnReader ofAmounts(String label, ReadSettings settings) {
    return new ColumnReader(label, Content.AMOUNTS, settings);
  }

  public String label() {
    return label;
  }

  DecimalMarks marks() {
    return marks;
  }

  /** Sets a cell that holds nothing yet to a whole number. */
  public void read(int row, long wholeNumber) {
    cells.set(row, (double) wholeNumber);
  }

  /** Sets a cell that holds nothing yet to a number that the reader has worked out. */
  public void set(int row, double number) {
    cells.set(row, number);
  }

  /** Whether {@link #read(int, long)} does for a whole number that has no leading zero. */
  public boolean takes(long wholeNumber) {
    return wholeNumber < EXACT_BELOW || content == Content.AMOUNTS;
  }

  /** Reads a cell, in place of what it held. */
  public void read(int row, CharSequence text) {
    doubtfulPoints.clear(row);
    doubtfulCommas.clear(row);
    if (text.length() == 0) {
      cells.set(row, Double.NaN);
    } else if (content == Content.NAMES
        || (content == Content.UNKNOWN && Numerals.areDigits(text, 0, text.length()))) {
      readName(row, text);
    } else if (!readPlain(row, text, '.') && !readPlain(row, text, ',')) {
      readSpelled(row, text.toString());
    }
  }

  /** Like {@link #finish}, where no other column tells the decimal mark. */
  public Column finishAlone(int size, char separator) {
    return finish(size, marks, separator);
  }

  /** Settles the cells like 1,234 and returns the column. */
  public Column finish(int size, DecimalMarks file, char separator) {
    char givenMark = settings.decimalMark();
    Column column = cells.build(size);
    boolean given = givenMark != ReadSettings.DETECT;
    char forPoints = given ? givenMark : marks.decide('.', file, separator);
    char forCommas = given ? givenMark : marks.decide(',', file, separator);
    if (forPoints == '.') {
      doubtfulPoints.clear();
    }
    if (forCommas == ',') {
      doubtfulCommas.clear();
    }
    if (doubtfulPoints.isEmpty() && doubtfulCommas.isEmpty()) {
      return column;
    }
    Column.Builder settled = column.toBuilder();
    settle(column, doubtfulPoints, '.', forPoints, settled);
    settle(column, doubtfulCommas, ',', forCommas, settled);
    return settled.build(size);
  }

  private static void settle(
      Column column, BitSet rows, char written, char decimalMark, Column.Builder settled) {
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      long thousands = Math.round(1000 * column.number(row));
      if (decimalMark == DecimalMarks.UNKNOWN) {
        String fraction = BigDecimal.valueOf(thousands, 3).toPlainString();
        settled.setUnreadable(
            row,
            fraction.replace('.', written),
            "is ambiguous: its "
                + (written == '.' ? "point" : "comma")
                + " may mark decimals or thousands; name the decimal mark with --decimal point or"
                + " --decimal comma");
      } else {
        settled.set(row, (double) thousands);
      }
    }
  }

  private void readName(int row, CharSequence text) {
    if (text.length() <= EXACT_DIGITS
        && (text.charAt(0) != '0' || text.length() == 1)
        && Numerals.areDigits(text, 0, text.length())) {
      cells.set(row, Numerals.parse(text, '.'));
    } else {
      cells.setText(row, text.toString());
    }
  }

  private boolean readPlain(int row, CharSequence text, char mark) {
    double value = Numerals.parse(text, mark);
    if (Double.isNaN(value)) {
      return false;
    }
    if (Double.isInfinite(value)) {
      cells.setUnreadable(row, text.toString(), "is too large; write inf for no limit");
      return true;
    }
    cells.set(row, value);
    if (Numerals.mayBeGrouped(text, mark)) {
      (mark == '.' ? doubtfulPoints : doubtfulCommas).set(row);
    } else if (Numerals.hasMark(text, mark)) {
      marks.saw(mark);
    }
    return true;
  }

  private void readSpelled(int row, String original) {
    String text = withoutCurrency(Numerals.plain(original));
    double unlimited = Numerals.unlimited(text);
    if (text.isEmpty() || !Double.isNaN(unlimited)) {
      cells.set(row, unlimited);
    } else if (!readPlain(row, text, '.')
        && !readPlain(row, text, ',')
        && !readGrouped(row, text)
        && !BeliefCells.read(text, row, cells)
        && !(content == Content.AMOUNTS && ListCells.read(text, row, settings.lists(), cells))) {
      cells.setText(row, original);
    }
  }

  private boolean readGrouped(int row, String text) {
    String digits = Numerals.ungrouped(text);
    double value = Numerals.parse(digits.replace(',', '.'), '.');
    if (!Double.isFinite(value)) {
      return false;
    }
    cells.set(row, value);
    for (char mark : new char[] {'.', ','}) {
      if (digits.indexOf(mark) >= 0) {
        marks.saw(mark);
      } else if (text.indexOf(mark) >= 0) {
        marks.saw(mark == '.' ? ',' : '.');
      }
    }
    return true;
  }

  /** Drops the column's one currency sign from either end of an amount. */
  private String withoutCurrency(String text) {
    int last = text.length() - 1;
    for (int at : new int[] {0, last}) {
      if (last > 0 && Character.getType(text.charAt(at)) == Character.CURRENCY_SYMBOL) {
        currency = currency == 0 ? text.charAt(at) : currency;
        if (currency == text.charAt(at)) {
          return (at == 0 ? text.substring(1) : text.substring(0, last)).strip();
        }
      }
    }
    return text;
  }
}
