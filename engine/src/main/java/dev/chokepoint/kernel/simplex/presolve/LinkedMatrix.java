package dev.chokepoint.kernel.simplex.presolve;

import dev.chokepoint.kernel.simplex.model.Program;
import java.util.Arrays;

/** A sparse matrix whose entries are linked along rows and columns, so any leaves in one step. */
final class LinkedMatrix {
  static final int NONE = -1;

  /** A copy of a row or a column. */
  @SuppressWarnings("ArrayRecordComponent")
  record Line(int[] index, double[] value) {
    int length() {
      return index.length;
    }

    double times(double[] vector) {
      double sum = 0;
      for (int k = 0; k < index.length; k++) {
        sum += value[k] * vector[index[k]];
      }
      return sum;
    }
  }

  /** The entries as doubly linked lists, one for each row or one for each column. */
  static final class Chains {
    final int[] first;
    final int[] length;

    /** The line that each entry is in. */
    int[] line;

    int[] next;
    private int[] previous;

    private Chains(int lineCount, int capacity) {
      first = new int[lineCount];
      length = new int[lineCount];
      line = new int[capacity];
      next = new int[capacity];
      previous = new int[capacity];
      Arrays.fill(first, NONE);
    }

    private void link(int entry, int at) {
      line[entry] = at;
      next[entry] = first[at];
      previous[entry] = NONE;
      if (first[at] != NONE) {
        previous[first[at]] = entry;
      }
      first[at] = entry;
      length[at]++;
    }

    private void unlink(int entry) {
      if (previous[entry] == NONE) {
        first[line[entry]] = next[entry];
      } else {
        next[previous[entry]] = next[entry];
      }
      if (next[entry] != NONE) {
        previous[next[entry]] = previous[entry];
      }
      length[line[entry]]--;
    }

    private void grow(int capacity) {
      line = Arrays.copyOf(line, capacity);
      next = Arrays.copyOf(next, capacity);
      previous = Arrays.copyOf(previous, capacity);
    }
  }

  final Chains rows;
  final Chains columns;
  double[] value;

  /** The entries visited by searches and copies so far. */
  long work;

  private int used;

  LinkedMatrix(Program program) {
    int entries = program.start[program.columnCount];
    value = new double[entries + entries / 4 + 16];
    rows = new Chains(program.rowCount, value.length);
    columns = new Chains(program.columnCount, value.length);
    for (int j = 0; j < program.columnCount; j++) {
      for (int e = program.start[j]; e < program.start[j + 1]; e++) {
        add(program.row[e], j, program.value[e]);
      }
    }
  }

  void add(int row, int column, double entry) {
    if (used == value.length) {
      value = Arrays.copyOf(value, used + used / 2);
      rows.grow(value.length);
      columns.grow(value.length);
    }
    value[used] = entry;
    rows.link(used, row);
    columns.link(used++, column);
  }

  void remove(int entry) {
    rows.unlink(entry);
    columns.unlink(entry);
  }

  /** The entry at a place, or {@link #NONE}. */
  int find(int row, int column) {
    return rows.length[row] < columns.length[column]
        ? find(rows, row, columns, column)
        : find(columns, column, rows, row);
  }

  private int find(Chains along, int line, Chains across, int wanted) {
    int e = along.first[line];
    while (e != NONE && across.line[e] != wanted) {
      e = along.next[e];
      work++;
    }
    return e;
  }

  /** Empties a row and returns what it held. */
  Line takeRow(int row) {
    return take(rows, row, columns);
  }

  /** Empties a column and returns what it held. */
  Line takeColumn(int column) {
    return take(columns, column, rows);
  }

  private Line take(Chains along, int line, Chains across) {
    int[] index = new int[along.length[line]];
    double[] entries = new double[index.length];
    for (int k = 0; k < index.length; k++) {
      int e = along.first[line];
      index[k] = across.line[e];
      entries[k] = value[e];
      remove(e);
    }
    work += index.length;
    return new Line(index, entries);
  }
}
