package dev.chokepoint.kernel.simplex.model;

import java.util.Arrays;

/**
 * A saved basis, one byte for each column and row. Immutable.
 *
 * <p>The byte of a basic variable also holds the leading bits of its steepest-edge weight, which a
 * restart would otherwise have to guess or pay a solve for.
 */
public final class Basis {
  /** The states of a nonbasic variable. A row's is its logical, which is minus its activity. */
  public static final byte AT_LOWER = 1;

  public static final byte AT_UPPER = 2;
  public static final byte FREE = 3;

  /** A float's bits shifted by this much are twice its biased exponent, plus one leading digit. */
  private static final int DROPPED_BITS = 22;

  private static final int UNIT_WEIGHT = Float.floatToRawIntBits(1) >> DROPPED_BITS;
  private static final int UNIT_CODE = -96;

  /** The code of a basic variable whose weight is not known. */
  static final byte BASIC = UNIT_CODE;

  /** The basis of no variables; resized, the basis of all rows. */
  public static final Basis EMPTY = new Basis(0, new byte[0]);

  final int columnCount;

  /** Columns, then rows: a nonbasic state, or a negative code if basic. */
  public final byte[] codes;

  public Basis(int columnCount, byte[] codes) {
    this.columnCount = columnCount;
    this.codes = codes;
  }

  /** The basis in which each column, and each row's activity, stands as given. */
  public static Basis of(BasisStatus[] columns, BasisStatus[] rows) {
    byte[] codes = new byte[columns.length + rows.length];
    for (int k = 0; k < codes.length; k++) {
      boolean isColumn = k < columns.length;
      // A logical is minus its activity, so its bounds are the other way round.
      codes[k] =
          switch (isColumn ? columns[k] : rows[k - columns.length]) {
            case BASIC -> BASIC;
            case AT_LOWER -> isColumn ? AT_LOWER : AT_UPPER;
            case AT_UPPER -> isColumn ? AT_UPPER : AT_LOWER;
            case FREE -> FREE;
          };
    }
    return new Basis(columns.length, codes);
  }

  /** Where a column, or a row's activity, stands if its variable has this state or code. */
  public static BasisStatus statusOf(byte state, boolean isColumn) {
    return switch (state) {
      case AT_LOWER -> isColumn ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
      case AT_UPPER -> isColumn ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
      case FREE -> BasisStatus.FREE;
      default -> BasisStatus.BASIC;
    };
  }

  public BasisStatus columnStatus(int column) {
    return statusOf(codes[column], true);
  }

  public BasisStatus rowStatus(int row) {
    return statusOf(codes[columnCount + row], false);
  }

  public static byte encode(double weight) {
    int code = (Float.floatToRawIntBits((float) weight) >> DROPPED_BITS) - UNIT_WEIGHT + UNIT_CODE;
    return (byte) Math.max(Byte.MIN_VALUE, Math.min(-1, code));
  }

  public static double decode(byte code) {
    return Float.intBitsToFloat((code - UNIT_CODE + UNIT_WEIGHT) << DROPPED_BITS);
  }

  int rowCount() {
    return codes.length - columnCount;
  }

  /** The same basis for a model of another size: new columns are nonbasic and new rows basic. */
  public Basis resized(int columns, int rows) {
    if (columns == columnCount && rows == rowCount()) {
      return this;
    }
    byte[] fitted = new byte[columns + rows];
    Arrays.fill(fitted, 0, columns, AT_LOWER);
    Arrays.fill(fitted, columns, columns + rows, BASIC);
    System.arraycopy(codes, 0, fitted, 0, Math.min(columns, columnCount));
    System.arraycopy(codes, columnCount, fitted, columns, Math.min(rows, rowCount()));
    return new Basis(columns, fitted);
  }

  /** Whether a row is basic, so that the basis would remain one without it. */
  public boolean isRowBasic(int row) {
    return codes[columnCount + row] < 0;
  }

  /** The basis for other rows: the first few stay, and then come those listed, or new for -1. */
  public Basis withRows(int unchanged, int[] others) {
    int first = columnCount + unchanged;
    byte[] fitted = Arrays.copyOf(codes, first + others.length);
    for (int i = 0; i < others.length; i++) {
      fitted[first + i] = others[i] < 0 ? BASIC : codes[columnCount + others[i]];
    }
    return new Basis(columnCount, fitted);
  }

  public Basis withoutRows(boolean[] removed) {
    byte[] kept = codes.clone();
    int count = columnCount;
    for (int i = 0; i < rowCount(); i++) {
      if (!removed[i]) {
        kept[count++] = codes[columnCount + i];
      }
    }
    return new Basis(columnCount, Arrays.copyOf(kept, count));
  }
}
