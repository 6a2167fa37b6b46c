package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Clique cuts: of literals that exclude each other in pairs, at most one holds. Cliques are grown
 * greedily among the fractional literals, then widened with literals at 0.
 */
final class CliqueCuts {
  private static final int MOST_COLUMNS = 500;

  /** Each literal at 0 that joins a clique must be probed, so only this many do. */
  private static final int MOST_EXTENSIONS = 10;

  private final Subproblem problem;
  private final Probing probing;
  private final CutPool pool;
  private final SparseSum cut;
  private final int[] places;

  CliqueCuts(Subproblem problem, Probing probing, CutPool pool) {
    this.problem = problem;
    this.probing = probing;
    this.pool = pool;
    cut = new SparseSum(problem.model.columnCount());
    places = new int[2 * problem.model.columnCount()];
  }

  void separate() {
    int[] literals = fractionalLiterals();
    BitSet[] neighbours = conflictGraph(literals);
    BitSet covered = new BitSet();
    IntArrayList clique = new IntArrayList();
    for (int seed = 0; seed < literals.length; seed++) {
      if (covered.get(seed)) {
        continue;
      }
      clique.clear();
      BitSet candidates = (BitSet) neighbours[seed].clone();
      double total = 0;
      for (int next = seed; next >= 0; next = candidates.nextSetBit(0)) {
        clique.add(next);
        total += level(literals[next]);
        candidates.and(neighbours[next]);
      }
      if (total > 1.01) {
        clique.forEach(covered::set);
        clique.replaceAll(place -> literals[place]);
        extend(clique);
        offer(clique);
      }
    }
  }

  /** Both literals of each fractional binary, fullest first. */
  private int[] fractionalLiterals() {
    IntArrayList literals = new IntArrayList();
    for (int i = 0; i < problem.fractional.size() && literals.size() < 2 * MOST_COLUMNS; i++) {
      int column = problem.fractional.getInt(i);
      if (problem.domain.isBinary(column)) {
        literals.add(2 * column);
        literals.add(2 * column + 1);
      }
    }
    int[] order = Sorting.descending(literals.size(), i -> level(literals.getInt(i)));
    return Arrays.stream(order).map(literals::getInt).toArray();
  }

  private BitSet[] conflictGraph(int[] literals) {
    BitSet[] neighbours = new BitSet[literals.length];
    Arrays.fill(places, -1);
    for (int place = 0; place < literals.length; place++) {
      places[literals[place]] = place;
      neighbours[place] = new BitSet(literals.length);
    }
    for (int place = 0; place < literals.length; place++) {
      for (int other : probing.conflictsOf(literals[place])) {
        if (places[other] >= 0) {
          neighbours[place].set(places[other]);
          neighbours[places[other]].set(place);
        }
      }
    }
    return neighbours;
  }

  /** Adds literals that conflict with all members. It counts each one's conflicts in places. */
  private void extend(IntArrayList clique) {
    Arrays.fill(places, 0);
    for (int i = 0; i < clique.size(); i++) {
      countConflicts(clique.getInt(i));
    }
    int largest = clique.size() + MOST_EXTENSIONS;
    for (int literal : probing.conflictsOf(clique.getInt(0))) {
      if (places[literal] == clique.size()
          && clique.size() < largest
          && problem.domain.isBinary(literal >> 1)) {
        clique.add(literal);
        countConflicts(literal);
      }
    }
  }

  private void countConflicts(int literal) {
    for (int other : probing.conflictsOf(literal)) {
      places[other]++;
    }
  }

  private void offer(IntArrayList clique) {
    cut.constant = -1;
    for (int i = 0; i < clique.size(); i++) {
      int literal = clique.getInt(i);
      cut.add(literal >> 1, (literal & 1) == 1 ? 1 : -1);
      cut.constant += 1 - (literal & 1);
    }
    pool.offer(cut);
  }

  private double level(int literal) {
    double value = problem.relaxation.values[literal >> 1];
    return (literal & 1) == 1 ? value : 1 - value;
  }
}
