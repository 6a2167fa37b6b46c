package dev.chokepoint.solver.cover;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.LpModel;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The cheapest fractional plan that meets some cuts, as a linear program. An element gets its
 * column with the first cut that holds it. Not thread-safe.
 */
final class CutProgram {
  private static final int MOST_ITERATIONS = 10_000;

  /** A program's cuts, columns and basis, from which it can be built again. */
  record Saved(List<Cut> cuts, IntArrayList elements, Basis basis) {}

  private final IntToDoubleFunction costs;
  private final Simplex simplex = new Simplex(LpModel.ofRows(new double[0], new double[0]));
  private final List<Cut> cuts = new ArrayList<>();
  private final IntArrayList elements = new IntArrayList();
  private final Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
  private final BitSet fixed = new BitSet();
  private double fixedCost;
  private double objective;

  /** A program with no cuts. */
  CutProgram(IntToDoubleFunction costs) {
    this.costs = costs;
  }

  /** A saved program, with no element fixed. */
  CutProgram(IntToDoubleFunction costs, Saved saved) {
    this(costs);
    saved.elements().forEach(this::column);
    saved.cuts().forEach(this::add);
    simplex.setBasis(saved.basis());
  }

  Saved save() {
    return new Saved(List.copyOf(cuts), elements.clone(), simplex.basis());
  }

  /** The cuts by row. Must not be changed. */
  List<Cut> cuts() {
    return cuts;
  }

  /** The elements by column. Must not be changed. */
  IntArrayList elements() {
    return elements;
  }

  void add(Cut cut) {
    int[] held = new int[cut.elements.length];
    for (int index = 0; index < held.length; index++) {
      held[index] = column(cut.elements[index]);
    }
    simplex.addRow(held, cut.weights, held.length, 1, Double.POSITIVE_INFINITY);
    cuts.add(cut);
  }

  /**
   * Fixes the elements that are no longer open, and solves until the others' shares meet all cuts
   * or cost more than the cutoff. Returns false if it could do neither.
   */
  boolean solve(Choices choices, double cutoff, Deadline deadline) {
    for (int column = 0; column < elements.size(); column++) {
      int element = elements.getInt(column);
      if (!choices.isOpen(element) && !fixed.get(column)) {
        double share = choices.isTaken(element) ? 1 : 0;
        simplex.setColumnBounds(column, share, share);
        fixedCost += share * costs.applyAsDouble(element);
        fixed.set(column);
      }
    }
    LpStatus status = simplex.solve(fixedCost + cutoff, MOST_ITERATIONS, deadline);
    objective = simplex.objective() - fixedCost;
    return status == LpStatus.OPTIMAL || status == LpStatus.CUTOFF;
  }

  /** What the shares of the open elements cost in the last solve. */
  double objective() {
    return objective;
  }

  /** Straight after a solve: a column's share. */
  double share(int column) {
    return simplex.value(column);
  }

  /** Straight after a solve: a row's dual price. */
  double price(int row) {
    return simplex.dual(row);
  }

  /** Straight after a solve: drops the cuts that are met with more than this slack. */
  void dropSlackCuts(double slack) {
    boolean[] dropped = new boolean[cuts.size()];
    int kept = 0;
    for (int row = 0; row < dropped.length; row++) {
      dropped[row] = simplex.activity(row) > 1 + slack;
      if (!dropped[row]) {
        cuts.set(kept++, cuts.get(row));
      }
    }
    if (kept < dropped.length) {
      cuts.subList(kept, dropped.length).clear();
      simplex.removeRows(dropped);
    }
  }

  private int column(int element) {
    int column = columns.getOrDefault(element, -1);
    if (column < 0) {
      column = simplex.addColumn(new int[0], new double[0], 0, costs.applyAsDouble(element), 0, 1);
      columns.put(element, column);
      elements.add(element);
    }
    return column;
  }
}
