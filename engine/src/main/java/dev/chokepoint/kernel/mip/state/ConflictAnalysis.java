package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Sorting;
import dev.chokepoint.kernel.mip.model.Tolerances;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * Learns from a dead end which few bounds caused it (Achterberg 2007), so that the search avoids
 * them elsewhere and branches on their columns first.
 *
 * <p>It starts from the bounds that a broken row, or the proof of a relaxation that is infeasible
 * or over the cutoff, cannot do without. Those that the last decision implied are replaced by their
 * reasons until one is left, the first unique implication point. Bounds of real columns are always
 * replaced. The result is a {@link Nogood}.
 */
final class ConflictAnalysis {
  /** A nogood may have this many bounds, plus a share of the integer columns. */
  private static final int SHORT = 12;

  private static final double LENGTH_SHARE = 0.1;

  /** Longer nogoods hardly ever apply again. */
  private static final int LONGEST = 100;

  /** Analyses that need not have paid. After them, each use of a nogood earns more. */
  private static final int FREE_ANALYSES = 100;

  private static final double ANALYSES_PER_USE = 0.7;

  /** The share of dead ends that are analysed whatever the record, in case it changes. */
  private static final double SAMPLED_SHARE = 0.02;

  /** Of a proof's surplus, this much may be spent; the rest covers the rounding of the sums. */
  private static final double SPENDABLE = 0.999;

  private final Domain domain;
  private final Trail trail;
  private final MipModel model;
  private final Pseudocosts pseudocosts;
  private final Job job;
  private final int longest;

  /** The places on the trail of the changes in the conflict. */
  private final BitSet conflict = new BitSet();

  /** The changes that the proof in hand rests on, and what it would lose without each. */
  private final IntArrayList support = new IntArrayList();

  private final DoubleArrayList losses = new DoubleArrayList();
  private final IntArrayList kept = new IntArrayList();
  private int conflictSize;
  private long deadEnds;
  private long analyses;

  ConflictAnalysis(MipModel model, Domain domain, Pseudocosts pseudocosts, Job job) {
    this.job = job;
    this.model = model;
    this.domain = domain;
    this.pseudocosts = pseudocosts;
    trail = domain.trail;
    longest = (int) Math.min(LONGEST, SHORT + LENGTH_SHARE * model.integerColumns().length);
  }

  /** Learns from a propagation that has just emptied the domain. */
  void learnFromPropagation() {
    if (domain.failure == Trail.DECISION || !begin()) {
      return;
    }
    if (domain.failure == Trail.NOGOOD) {
      addBoundsOf(domain.failedNogood, Trail.NONE, trail.size);
    } else {
      addReasonsOfRow(domain.failure, Trail.NONE, trail.size);
    }
    resolve();
  }

  /**
   * Learns from a proof that Σ rate · x, at its least within the domain, is too high by a surplus.
   */
  void learnFromProof(IntToDoubleFunction rates, double surplus) {
    if (!begin()) {
      return;
    }
    for (int change = domain.rootMark(); change < trail.size; change++) {
      int key = trail.key[change];
      if (trail.latest[key] == change && model.integer()[key >> 1]) {
        double rate = rates.applyAsDouble(key >> 1);
        if (Trail.isUpper(key) ? rate < 0 : rate > 0) {
          addSupport(change, rate);
        }
      }
    }
    keepNeededSupport(surplus);
    resolve();
  }

  /** Whether nogoods are used often enough to earn the analysis of most dead ends. */
  boolean pays() {
    return ANALYSES_PER_USE * domain.nogoods.uses > deadEnds / 2.0;
  }

  private boolean begin() {
    double earned = ANALYSES_PER_USE * domain.nogoods.uses + SAMPLED_SHARE * ++deadEnds;
    if (analyses >= FREE_ANALYSES + earned) {
      return false;
    }
    analyses++;
    conflict.clear();
    conflictSize = 0;
    return true;
  }

  private void resolve() {
    kept.clear();
    int last = conflict.length() - 1;
    int decision = last;
    while (decision >= 0 && trail.reason[decision] != Trail.DECISION) {
      decision--;
    }
    for (int change = last; change >= 0; change = conflict.previousSetBit(change - 1)) {
      int key = trail.key[change];
      boolean real = !model.integer()[key >> 1];
      boolean implied = trail.reason[change] != Trail.DECISION;
      if (conflictSize > 2 * longest || (real && !implied)) {
        return;
      }
      if (real || (implied && conflict.previousSetBit(change - 1) >= Math.max(0, decision))) {
        replaceByReasons(change);
      } else if (!isKept(key)) {
        kept.add(change);
      }
    }
    if (kept.size() <= longest) {
      record();
    }
  }

  /** A later change of the same bound is tighter, and makes this one redundant. */
  private boolean isKept(int key) {
    for (int i = 0; i < kept.size(); i++) {
      if (trail.key[kept.getInt(i)] == key) {
        return true;
      }
    }
    return false;
  }

  private void record() {
    int[] keys = new int[kept.size()];
    double[] bounds = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = trail.key[kept.getInt(i)];
      bounds[i] = trail.after[kept.getInt(i)];
      pseudocosts.recordConflict(keys[i] >> 1);
    }
    pseudocosts.ageConflicts();
    job.nogoods++;
    domain.nogoods.add(new Nogood(keys, bounds));
  }

  private void replaceByReasons(int change) {
    conflictSize--;
    if (trail.reason[change] == Trail.NOGOOD) {
      addBoundsOf(trail.nogood[change], trail.key[change] ^ 1, change);
    } else {
      addReasonsOfRow(trail.reason[change], trail.key[change] >> 1, change);
    }
  }

  /** Adds the first change that made each bound of a nogood hold, bar one. */
  private void addBoundsOf(Nogood nogood, int skippedKey, int end) {
    for (int k = 0; k < nogood.keys.length; k++) {
      int key = nogood.keys[k];
      if (key != skippedKey) {
        double sign = Trail.isUpper(key) ? 1 : -1;
        int change = trail.latestBefore(key, end);
        while (change != Trail.NONE && sign * trail.before[change] <= sign * nogood.bounds[k]) {
          change = trail.previous[change];
        }
        add(change);
      }
    }
  }

  /** Adds the changes before a place by which a row bounded a column or, with none, was broken. */
  private void addReasonsOfRow(int side, int bounded, int end) {
    Row row = model.rows()[side >> 1];
    int sign = (side & 1) == 0 ? 1 : -1;
    double least = 0;
    double size = 0;
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      double value = sign * row.values[k];
      double bound;
      if (column == bounded) {
        bound = trail.after[end] + Math.signum(value); // the first value that was ruled out
      } else {
        int key = Trail.key(column, value < 0);
        int change = trail.latestBefore(key, end);
        bound = change < domain.rootMark() ? rootBound(key) : trail.after[change];
        if (change >= domain.rootMark()) {
          addSupport(change, value);
        }
      }
      least += value * bound;
      size += Math.abs(value * bound);
    }
    domain.addWork(row.size());
    double margin = 2 * (Tolerances.FEASIBILITY + Tolerances.ROUNDOFF * size);
    boolean exact = bounded != Trail.NONE && !model.integer()[bounded];
    keepNeededSupport(exact ? 0 : least - row.limit(sign) - margin);
  }

  private double rootBound(int key) {
    return (Trail.isUpper(key) ? domain.rootUpper : domain.rootLower)[key >> 1];
  }

  private void addSupport(int change, double rate) {
    if (!conflict.get(change)) {
      support.add(change);
      losses.add(Math.abs(rate * (trail.after[change] - rootBound(trail.key[change]))));
    }
  }

  /** Spends a surplus on doing without the changes that matter least, and adds the others. */
  private void keepNeededSupport(double surplus) {
    double left = SPENDABLE * surplus;
    int payable = 0;
    for (int i = 0; i < support.size(); i++) {
      if (losses.getDouble(i) <= left) {
        support.set(payable, support.getInt(i));
        losses.set(payable++, losses.getDouble(i));
      } else {
        add(support.getInt(i));
      }
    }
    for (int i : Sorting.descending(payable, place -> -losses.getDouble(place))) {
      left -= losses.getDouble(i);
      if (left < 0) {
        add(support.getInt(i));
      }
    }
    support.clear();
    losses.clear();
  }

  private void add(int change) {
    if (change >= domain.rootMark() && !conflict.get(change)) {
      conflict.set(change);
      conflictSize++;
    }
  }
}
