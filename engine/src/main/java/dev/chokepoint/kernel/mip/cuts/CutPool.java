package dev.chokepoint.kernel.mip.cuts;

import dev.chokepoint.kernel.mip.model.Activity;
import dev.chokepoint.kernel.mip.model.Lattice;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.SparseSum;
import dev.chokepoint.kernel.mip.state.Domain;
import dev.chokepoint.kernel.mip.state.Subproblem;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts that are not in the relaxation. It cleans new ones, and picks the few worth adding. */
final class CutPool {
  /** The least distance by which a cut must separate the point. */
  static final double LEAST_EFFICACY = 1e-4;

  /** Entries below this share of the largest are given up, for the sake of the simplex method. */
  private static final double SMALLEST_ENTRY = 1e-6;

  /** Of two cuts whose directions have a larger cosine, one round takes only the better. */
  private static final double MOST_PARALLEL = 0.8;

  /** A cut is forgotten after so many rounds in which it was not picked. */
  private static final int OLD = 5;

  /** A cut may have so many entries plus a share of the columns, up to a limit. */
  private static final int SHORT_CUT = 100;

  private static final double DENSITY = 0.15;

  private static final int LONGEST_CUT = 2000;

  /** Beside a larger limit, the entries would be lost in the tolerances. */
  private static final double LARGEST_LIMIT = 1e8;

  /** One round may add so many entries, and half as many as the model has. */
  private static final long ROUND_ENTRIES = 1000;

  /** The most entries of a cut; a denser one slows the relaxation more than it helps. */
  final int longest;

  /** The schedule, if any, that is told when a cut offered now is selected. */
  @Nullable Schedule credited;

  private final Subproblem problem;
  private final Domain domain;
  private final Activity activity;
  private final double[] point;
  private final double[] dense;

  private List<Entry> entries = new ArrayList<>();

  private static final class Entry {
    final Row cut;
    final double norm;
    final @Nullable Schedule credited;
    int age;

    Entry(Row cut, @Nullable Schedule credited) {
      this.credited = credited;
      this.cut = cut;
      norm = cut.norm();
    }
  }

  CutPool(Subproblem problem) {
    this.problem = problem;
    domain = problem.domain;
    activity = new Activity(domain.rootLower, domain.rootUpper);
    point = problem.relaxation.values;
    dense = new double[point.length];
    longest = Math.min(LONGEST_CUT, SHORT_CUT + (int) (point.length * DENSITY));
  }

  /** Takes the cut sum ≤ 0 and clears the sum. Returns whether it was good enough to keep. */
  boolean offer(SparseSum sum) {
    if (!dropSmallEntries(sum)) {
      sum.clear();
      return false;
    }
    Row cut = sum.drain(Double.NEGATIVE_INFINITY, 0);
    if (cut.size() == 0) {
      return false;
    }
    cut = cut.times(Math.scalb(1.0, -Math.getExponent(cut.largestValue())));
    cut = activity.withTightEntries(cut, 1, problem.model.integer()).normalized();
    if (cut.hasOnly(problem.model.integer())) {
      cut = inWholeNumbers(cut);
    }
    if (!(cut.violation(point) > LEAST_EFFICACY * cut.norm())
        || Math.abs(cut.upper) > LARGEST_LIMIT) {
      return false;
    }
    entries.add(new Entry(cut, credited));
    return true;
  }

  void keep(Row cut) {
    entries.add(new Entry(cut, null));
  }

  /** Replaces fixed and tiny terms by their least values. False if the cut is of no use. */
  private boolean dropSmallEntries(SparseSum sum) {
    double largest = 0;
    for (int place = 0; place < sum.size(); place++) {
      int column = sum.index(place);
      if (!isFixed(column)) {
        largest = Math.max(largest, Math.abs(sum.get(column)));
      }
    }
    int size = 0;
    for (int place = 0; place < sum.size(); place++) {
      int column = sum.index(place);
      double value = sum.get(column);
      if (value != 0 && (isFixed(column) || Math.abs(value) < SMALLEST_ENTRY * largest)) {
        sum.constant +=
            sum.take(column) * (value > 0 ? domain.rootLower : domain.rootUpper)[column];
      } else if (value != 0) {
        size++;
      }
    }
    return Double.isFinite(sum.constant) && size <= longest && largest > 1e-7;
  }

  private boolean isFixed(int column) {
    return domain.rootLower[column] == domain.rootUpper[column];
  }

  /** With small whole entries the limit can be rounded down, and the slack is an integer too. */
  private Row inWholeNumbers(Row cut) {
    double step = Lattice.step(cut.values, 100, 1e-10);
    if (cut.largestValue() > 1000 * step) {
      return cut;
    }
    double[] values = new double[cut.size()];
    double limit = cut.upper / step;
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.rint(cut.values[k] / step);
      double change = values[k] - cut.values[k] / step;
      if (change != 0) {
        limit += change * (change > 0 ? domain.rootUpper : domain.rootLower)[cut.columns[k]];
      }
    }
    return Double.isFinite(limit) ? Row.atMost(cut.columns, values, Math.floor(limit + 1e-4)) : cut;
  }

  /** Takes out the deepest cuts that point in different directions; sparse ones are preferred. */
  List<Row> select(int most) {
    double[] scores = new double[entries.size()];
    Arrays.setAll(scores, i -> score(entries.get(i)));

    long room = ROUND_ENTRIES + problem.columns.row.length / 2;
    List<Entry> chosen = new ArrayList<>();
    List<Entry> left = new ArrayList<>();
    LongOpenHashSet directions = new LongOpenHashSet();
    for (int i : Sorting.descending(scores.length, index -> scores[index])) {
      Entry entry = entries.get(i);
      if (scores[i] > 0 && !directions.add(entry.cut.directionHash())) {
        continue;
      }
      if (scores[i] > 0 && chosen.size() < most && room > 0 && !isParallelToAny(entry, chosen)) {
        chosen.add(entry);
        if (entry.credited != null) {
          entry.credited.countPick();
        }
        room -= entry.cut.size();
      } else if (++entry.age < OLD) {
        left.add(entry);
      }
    }
    entries = left;
    return chosen.stream().map(entry -> entry.cut).toList();
  }

  private double score(Entry entry) {
    double efficacy = entry.cut.violation(point) / entry.norm;
    return efficacy < LEAST_EFFICACY ? 0 : efficacy / Math.pow(entry.cut.size() + 5, 0.25);
  }

  private boolean isParallelToAny(Entry entry, List<Entry> chosen) {
    Row cut = entry.cut;
    for (int k = 0; k < cut.size(); k++) {
      dense[cut.columns[k]] = cut.values[k];
    }
    boolean parallel = false;
    for (int i = 0; i < chosen.size() && !parallel; i++) {
      Entry other = chosen.get(i);
      parallel = other.cut.activity(dense) > MOST_PARALLEL * entry.norm * other.norm;
    }
    for (int column : cut.columns) {
      dense[column] = 0;
    }
    return parallel;
  }
}
