package dev.chokepoint.network;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One value for each arc, or for each node. Immutable.
 *
 * <p>A cell holds a number, a belief, other text, or nothing. A model checks only the columns that
 * it reads, so a column may hold cells that no model would take.
 */
public final class Column {
  private final String label;
  private final double[] numbers;
  private final @Nullable Object @Nullable [] others;

  private Column(String label, double[] numbers, @Nullable Object @Nullable [] others) {
    this.label = label;
    this.numbers = numbers;
    this.others = others;
  }

  /** A column of these numbers. NaN is an empty cell. */
  public static Column of(String label, double... numbers) {
    return new Column(label, numbers.clone(), null);
  }

  /** Starts a column under the name that its file gives it. */
  public static Builder builder(String label) {
    return new Builder(label);
  }

  /** The column's name in its file, for messages. */
  public String label() {
    return label;
  }

  /** The number of cells. */
  public int size() {
    return numbers.length;
  }

  /** The cell's number, or NaN if it holds none. */
  public double number(int row) {
    return numbers[row];
  }

  /** The cell's belief, if it holds one. */
  public Optional<Belief> belief(int row) {
    return other(row) instanceof Belief belief ? Optional.of(belief) : Optional.empty();
  }

  /** The cell as text; empty for an empty cell. */
  public String text(int row) {
    Object other = other(row);
    if (other != null) {
      return other instanceof Unreadable cell ? cell.text() : other.toString();
    }
    return Double.isNaN(numbers[row]) ? "" : Cells.format(numbers[row]);
  }

  /** Why the cell's text is no value, and the way out, where its reader knows. */
  public Optional<String> fault(int row) {
    return other(row) instanceof Unreadable cell ? Optional.of(cell.fault()) : Optional.empty();
  }

  private @Nullable Object other(int row) {
    return others == null ? null : others[row];
  }

  private record Unreadable(String text, String fault) {}

  /** Collects cells in any order; those never set are empty. Not thread-safe. */
  public static final class Builder {
    private final String label;
    private double[] numbers = new double[0];
    private @Nullable Object @Nullable [] others;

    private Builder(String label) {
      this.label = label;
    }

    /** Sets a cell to a number. */
    public Builder set(int row, double number) {
      if (row >= numbers.length) {
        resize(Math.max(row + 16, numbers.length + (numbers.length >> 1)));
      }
      numbers[row] = number;
      if (others != null) {
        others[row] = null;
      }
      return this;
    }

    /** Sets a cell to a belief. */
    public Builder set(int row, Belief belief) {
      return setOther(row, belief);
    }

    /** Sets a cell to text. */
    public Builder setText(int row, String text) {
      return setOther(row, text);
    }

    /**
     * Sets a cell to text that a model must refuse with this fault, which follows the column and
     * the text in the message: {@code is ambiguous; write 1234 or 1.234}.
     */
    public Builder setUnreadable(int row, String text, String fault) {
      return setOther(row, new Unreadable(text, fault));
    }

    /** Returns the first {@code size} cells as a column, and empties the builder. */
    public Column build(int size) {
      if (size != numbers.length) {
        resize(size);
      }
      Column column = new Column(label, numbers, others);
      numbers = new double[0];
      others = null;
      return column;
    }

    private Builder setOther(int row, Object value) {
      set(row, Double.NaN);
      if (others == null) {
        others = new Object[numbers.length];
      }
      others[row] = value;
      return this;
    }

    private void resize(int size) {
      int filled = Math.min(size, numbers.length);
      numbers = Arrays.copyOf(numbers, size);
      Arrays.fill(numbers, filled, size, Double.NaN);
      if (others != null) {
        others = Arrays.copyOf(others, size);
      }
    }
  }
}
