package dev.chokepoint.network;

import dev.chokepoint.column.Cells;
import java.util.Objects;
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
  private final int size;
  private final Pages cells;

  private Column(String label, int size, Pages cells) {
    this.label = label;
    this.size = size;
    this.cells = cells;
  }

  /** A column of these numbers. NaN is an empty cell. */
  public static Column of(String label, double... numbers) {
    Builder column = builder(label);
    for (int row = 0; row < numbers.length; row++) {
      column.set(row, numbers[row]);
    }
    return column.build(numbers.length);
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
    return size;
  }

  /** The cell's number, or NaN if it holds none. */
  public double number(int row) {
    return cells.number(Objects.checkIndex(row, size));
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
    double number = number(row);
    return Cells.format(number);
  }

  /** Why the cell's text is no value, and the way out, where its reader knows. */
  public Optional<String> fault(int row) {
    return other(row) instanceof Unreadable cell ? Optional.of(cell.fault()) : Optional.empty();
  }

  /** Starts a column with this one's label and cells. */
  public Builder toBuilder() {
    Builder copy = builder(label);
    for (int row = 0; row < size; row++) {
      Object other = other(row);
      if (other == null) {
        copy.set(row, number(row));
      } else {
        copy.setOther(row, other);
      }
    }
    return copy;
  }

  private @Nullable Object other(int row) {
    return cells.other(Objects.checkIndex(row, size));
  }

  private record Unreadable(String text, String fault) {}

  /** Collects cells in any order; those never set are empty. Not thread-safe. */
  public static final class Builder {
    private final String label;
    private Pages cells = new Pages();

    private Builder(String label) {
      this.label = label;
    }

    /** Sets a cell to a number. */
    public Builder set(int row, double number) {
      cells.set(row, number);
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
      Column column = new Column(label, size, cells);
      cells = new Pages();
      return column;
    }

    private Builder setOther(int row, Object value) {
      cells.setOther(row, value);
      return this;
    }
  }
}
