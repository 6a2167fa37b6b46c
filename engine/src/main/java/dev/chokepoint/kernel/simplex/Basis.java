package dev.chokepoint.kernel.simplex;

/** A saved basis, one byte for each column and row. Immutable. */
public final class Basis {
  final int columnCount;
  final byte[] states;

  Basis(int columnCount, byte[] states) {
    this.columnCount = columnCount;
    this.states = states;
  }
}
