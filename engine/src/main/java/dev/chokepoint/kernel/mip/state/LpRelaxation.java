package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.simplex.Basis;
import dev.chokepoint.kernel.simplex.BasisStatus;
import dev.chokepoint.kernel.simplex.LpStatus;
import dev.chokepoint.kernel.simplex.Simplex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of a model with its cuts, under the current bounds of the integer columns.
 *
 * <p>Real columns keep the model's bounds: what propagation finds for them, the rows imply anyway.
 */
public final class LpRelaxation {
  /** What starting a solve costs, in iterations. */
  private static final int SOLVE_OVERHEAD = 3;

  /** A basis, good until rows are next removed. */
  public record Snapshot(Basis basis, int epoch) {}

  /** The last optimal solution. */
  public final double[] values;

  private final MipModel model;
  private final Domain domain;
  private final Job job;
  private final List<Row> cuts = new ArrayList<>();

  /** For each cut, the number of inspections since it last was binding. */
  private final IntArrayList ages = new IntArrayList();

  private Simplex simplex;
  private @Nullable Snapshot loaded;
  private int epoch;
  private double bound = Double.NEGATIVE_INFINITY;
  private long work;

  LpRelaxation(MipModel model, Domain domain, Job job) {
    this.model = model;
    this.domain = domain;
    this.job = job;
    values = new double[model.columnCount()];
    simplex = new Simplex(model.relaxation());
  }

  /** Solves from the current basis, and after numerical trouble once more from nothing. */
  public LpStatus solve(double cutoff, long iterationLimit) {
    while (!domain.moved.isEmpty()) {
      int column = domain.popMoved();
      if (simplex.columnLower(column) != domain.lower[column]
          || simplex.columnUpper(column) != domain.upper[column]) {
        simplex.setColumnBounds(column, domain.lower[column], domain.upper[column]);
      }
    }
    loaded = null;
    LpStatus status = run(cutoff, iterationLimit);
    if (status == LpStatus.NUMERICAL_TROUBLE) {
      simplex = new Simplex(currentModel().plusRows(cuts).relaxation());
      status = run(cutoff, iterationLimit);
    }
    bound = simplex.bound() + model.offset();
    if (status == LpStatus.OPTIMAL) {
      simplex.values(values);
    }
    return status;
  }

  private LpStatus run(double cutoff, long iterationLimit) {
    long before = simplex.iterations();
    LpStatus status = simplex.solve(cutoff - model.offset(), iterationLimit, job);
    charge(before);
    return status;
  }

  /** A bound with other bounds on one column. It leaves the last optimal solve as it is. */
  public double probe(int column, double lower, double upper, double cutoff, int iterationLimit) {
    long before = simplex.iterations();
    double probed = simplex.probe(column, lower, upper, cutoff - model.offset(), iterationLimit);
    charge(before);
    // The comparison is repeated in the simplex method's terms, as adding the offset rounds.
    return probed >= cutoff - model.offset()
        ? Math.max(cutoff, probed + model.offset())
        : probed + model.offset();
  }

  private void charge(long iterationsBefore) {
    job.iterations += simplex.iterations() - iterationsBefore;
    work += simplex.iterations() - iterationsBefore + SOLVE_OVERHEAD;
  }

  /** The model, without cuts, under the current bounds of the integer columns. */
  public MipModel currentModel() {
    double[] lower = model.lower().clone();
    double[] upper = model.upper().clone();
    for (int column : model.integerColumns()) {
      lower[column] = domain.lower[column];
      upper[column] = domain.upper[column];
    }
    return model.withBounds(lower, upper);
  }

  /** The lower bound that the last solve proved. */
  public double bound() {
    return bound;
  }

  /** The effort so far, in iterations. Budgets are set in it, so that a solve is repeatable. */
  public long work() {
    return work;
  }

  /** For reading the last solve. */
  public Simplex simplex() {
    return simplex;
  }

  public int rowCount() {
    return model.rows().length + cuts.size();
  }

  public Row row(int index) {
    int modelRows = model.rows().length;
    return index < modelRows ? model.rows()[index] : cuts.get(index - modelRows);
  }

  public List<Row> cuts() {
    return cuts;
  }

  public void addCut(Row cut) {
    cuts.add(cut);
    ages.add(0);
    simplex.addRow(cut.columns, cut.values, cut.size(), cut.lower, cut.upper);
  }

  /** Notes which cuts the last solve left slack. */
  public void ageCuts() {
    for (int cut = 0; cut < cuts.size(); cut++) {
      boolean slack = simplex.rowStatus(model.rows().length + cut) == BasisStatus.BASIC;
      ages.set(cut, slack ? ages.getInt(cut) + 1 : 0);
    }
  }

  /** Removes and returns the cuts that were slack at least so many times in a row. */
  public List<Row> removeCuts(int age) {
    boolean[] removed = new boolean[rowCount()];
    List<Row> old = new ArrayList<>();
    int kept = 0;
    for (int cut = 0; cut < cuts.size(); cut++) {
      if (ages.getInt(cut) >= age) {
        removed[model.rows().length + cut] = true;
        old.add(cuts.get(cut));
      } else {
        cuts.set(kept, cuts.get(cut));
        ages.set(kept++, ages.getInt(cut));
      }
    }
    if (!old.isEmpty()) {
      cuts.subList(kept, cuts.size()).clear();
      ages.size(kept);
      simplex.removeRows(removed);
      epoch++;
    }
    return old;
  }

  public Snapshot snapshot() {
    loaded = new Snapshot(simplex.basis(), epoch);
    return loaded;
  }

  @SuppressWarnings("ReferenceEquality")
  public void restore(Snapshot snapshot) {
    if (snapshot != loaded && snapshot.epoch() == epoch) {
      simplex.setBasis(snapshot.basis());
      loaded = snapshot;
    }
  }
}
