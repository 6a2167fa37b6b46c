package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.model.Tolerances;
import dev.chokepoint.kernel.mip.presolve.Postsolve;
import dev.chokepoint.kernel.mip.presolve.Presolve;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A presolved model under search: its bounds, its relaxation and its link to the incumbent. */
public final class Subproblem {
  public final MipModel model;
  public final Postsolve postsolve;
  public final Job job;
  public final Pseudocosts pseudocosts;
  public final Columns columns;
  public final Domain domain;
  public final LpRelaxation relaxation;
  public final int[] integerColumns;

  /** The integer columns that are fractional in the last optimal solve. */
  public final IntArrayList fractional = new IntArrayList();

  /** The job's lazy rows in this model's columns, and those of them that the relaxation lacks. */
  private final Set<Row> lazyRows = Collections.newSetFromMap(new IdentityHashMap<>());

  /** A set, as a basis may bring a waiting row back, which is then removed a second time. */
  private final Set<Row> waitingRows = new LinkedHashSet<>();

  /** Objective values lie this far apart, or 0 if nothing of the kind is known. */
  private final double objectiveStep;

  private final ConflictAnalysis conflicts;

  public Subproblem(Presolve.Reduced reduced, Job job, Pseudocosts pseudocosts) {
    this.job = job;
    this.pseudocosts = pseudocosts;
    model = reduced.model();
    postsolve = reduced.postsolve();
    columns = new Columns(model.rows(), model.columnCount());
    domain = new Domain(model, columns);
    relaxation = new LpRelaxation(model, domain, job);
    integerColumns = model.integerColumns();
    objectiveStep = model.objectiveStep();
    conflicts = new ConflictAnalysis(model, domain, pseudocosts, job);
  }

  /** A copy, with the root's bounds and the cuts, that shares nothing that changes. */
  public Subproblem fork() {
    Subproblem copy =
        new Subproblem(new Presolve.Reduced(model, postsolve), job.fork(), pseudocosts.copy());
    relaxation.cuts().forEach(copy.relaxation::addCut);
    copy.adoptRootBounds(this);
    return copy;
  }

  /** Goes back to the root, and tightens it to the root of a copy. */
  public void adoptRootBounds(Subproblem other) {
    domain.undoTo(domain.rootMark());
    for (int column : integerColumns) {
      domain.tighten(column, false, other.domain.rootLower[column]);
      domain.tighten(column, true, other.domain.rootUpper[column]);
    }
    if (domain.propagate()) {
      domain.commit();
    }
  }

  /** Propagates, and learns from a dead end. False if no point is left. */
  public boolean propagate() {
    if (domain.propagate()) {
      return true;
    }
    conflicts.learnFromPropagation();
    return false;
  }

  /** Whether what is learned from dead ends has been much used. */
  public boolean conflictsPay() {
    return conflicts.pays();
  }

  /** Narrows a column and propagates. A dead end is learned from and undone: false. */
  public boolean restrict(int column, double least, double most) {
    int mark = domain.mark();
    domain.tighten(column, false, least);
    domain.tighten(column, true, most);
    boolean feasible = propagate();
    if (!feasible) {
      domain.undoTo(mark);
    }
    return feasible;
  }

  /** No part of the search with a bound this high holds a better solution. */
  public double cutoff() {
    double cutoff = job.incumbent.cutoff();
    if (objectiveStep > 0 && job.incumbent.exists()) {
      double steps = Math.floor((cutoff - model.offset()) / objectiveStep);
      double next = model.offset() + steps * objectiveStep;
      cutoff = Math.min(cutoff, next + latticeMargin(next));
    }
    return cutoff;
  }

  /** A bound, raised to the next value that the objective can take. */
  public double roundedUp(double bound) {
    if (objectiveStep == 0 || Double.isInfinite(bound)) {
      return bound;
    }
    double steps = Math.ceil((bound - latticeMargin(bound) - model.offset()) / objectiveStep);
    return Math.max(bound - latticeMargin(bound), model.offset() + steps * objectiveStep);
  }

  /** Covers the error in a bound, which would otherwise cost a whole step. */
  private double latticeMargin(double value) {
    return 1e-3 * objectiveStep + 1e3 * Tolerances.objectiveMargin(value);
  }

  /**
   * Propagates, then solves the relaxation under all the lazy rows known. An empty domain, like a
   * bound at the cutoff, comes back as {@code CUTOFF}.
   */
  public LpStatus solve(long iterationLimit) {
    if (!propagate()) {
      return LpStatus.CUTOFF;
    }
    LpStatus status;
    do {
      status = relaxation.solve(cutoff(), iterationLimit);
      if (status == LpStatus.INFEASIBLE
          || status == LpStatus.CUTOFF
          || (status == LpStatus.OPTIMAL && relaxation.bound() >= cutoff())) {
        learnFromRelaxation(status);
        return LpStatus.CUTOFF;
      }
    } while (status == LpStatus.OPTIMAL && addViolatedLazyRows());
    if (status == LpStatus.OPTIMAL) {
      listFractionalColumns();
    }
    return status;
  }

  private void learnFromRelaxation(LpStatus status) {
    Simplex simplex = relaxation.simplex();
    if (status != LpStatus.INFEASIBLE) {
      double surplus = relaxation.bound() - cutoff() - Tolerances.objectiveMargin(cutoff());
      conflicts.learnFromProof(simplex::reducedCost, surplus);
    } else if (simplex.farkasSurplus() > 0) {
      conflicts.learnFromProof(simplex::farkasRate, simplex.farkasSurplus());
    }
  }

  private void listFractionalColumns() {
    fractional.clear();
    for (int column : integerColumns) {
      double value = relaxation.values[column];
      if (Tolerances.isFractional(value)
          && value > domain.lower[column]
          && value < domain.upper[column]) {
        fractional.add(column);
      }
    }
  }

  /** Adds the known lazy rows that the last solution breaks, and says whether there were any. */
  public boolean addViolatedLazyRows() {
    List<Row> known = job.incumbent.lazyRows;
    while (lazyRows.size() < known.size()) {
      Row row = postsolve.fromOriginal(known.get(lazyRows.size()));
      lazyRows.add(row);
      waitingRows.add(row);
    }
    int before = relaxation.rowCount();
    for (Iterator<Row> rows = waitingRows.iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      if (row.violation(relaxation.values) > Tolerances.FEASIBILITY / 2) {
        relaxation.addCut(row);
        rows.remove();
      }
    }
    return relaxation.rowCount() > before;
  }

  /** Drops the cuts that have been slack for so long. Lazy rows come back when they are broken. */
  public List<Row> removeCuts(int age) {
    List<Row> removed = new ArrayList<>();
    for (Row row : relaxation.removeCuts(age)) {
      (lazyRows.contains(row) ? waitingRows : removed).add(row);
    }
    return removed;
  }

  /** The model under the current bounds, with the cuts as rows. */
  public MipModel strengthenedModel() {
    List<Row> cuts = new ArrayList<>(relaxation.cuts());
    cuts.removeIf(lazyRows::contains);
    return relaxation.currentModel().plusRows(cuts);
  }

  /** Hands a point whose integer columns are nearly whole to the incumbent. */
  public void offer(double[] point) {
    job.incumbent.offer(postsolve.toOriginal(point));
    job.report();
  }

  /** Hands over a point whose real columns are merely feasible, to be solved for again. */
  public void offerIntegers(double[] point) {
    job.incumbent.offerIntegers(postsolve.toOriginal(point));
    job.report();
  }

  /** A column's value in the incumbent, which must exist. It may lie outside the bounds here. */
  public double incumbentValue(int column) {
    return job.incumbent.values()[postsolve.origin[column]];
  }

  /** The share of the integer columns that are fixed. */
  public double fixedShare() {
    int fixed = 0;
    for (int column : integerColumns) {
      fixed += domain.isFixed(column) ? 1 : 0;
    }
    return fixed / (double) Math.max(1, integerColumns.length);
  }
}
