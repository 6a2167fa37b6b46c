package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.simplex.Simplex;
import dev.chokepoint.kernel.simplex.model.Basis;
import dev.chokepoint.kernel.simplex.model.BasisStatus;
import dev.chokepoint.kernel.simplex.model.LpStatus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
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

  /** A basis, with the cuts that the relaxation had. It suits any relaxation of the same model. */
  public record Snapshot(Basis basis, List<Row> cuts) {}

  /** The last optimal solution. */
  public final double[] values;

  private final MipModel model;
  private final Domain domain;
  private final Job job;
  private final List<Row> cuts = new ArrayList<>();
  private final IdentityHashMap<Row, Integer> placeOfCut = new IdentityHashMap<>();

  /** For each cut, the number of inspections since it last was binding. */
  private final IntArrayList ages = new IntArrayList();

  private boolean[] inexact;
  private Simplex simplex;
  private @Nullable Snapshot loaded;

  /** A copy of the cuts that snapshots share, until the cuts next change. */
  private @Nullable List<Row> layout;

  private double bound = Double.NEGATIVE_INFINITY;
  private long work;

  LpRelaxation(MipModel model, Domain domain, Job job) {
    this.model = model;
    this.domain = domain;
    this.job = job;
    values = new double[model.columnCount()];
    inexact = model.integer();
    simplex = newSimplex();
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
      simplex = newSimplex();
      status = run(cutoff, iterationLimit);
    }
    bound = simplex.bound() + model.offset();
    if (status == LpStatus.OPTIMAL) {
      simplex.values(values);
    }
    return status;
  }

  private Simplex newSimplex() {
    Simplex fresh = new Simplex(currentModel().plusRows(cuts).relaxation());
    fresh.forgiveErrorsIn(inexact);
    return fresh;
  }

  /** Holds the rows to their tolerance even where huge entries magnify the error of an integer. */
  public void beStrict() {
    inexact = new boolean[0];
    simplex.forgiveErrorsIn(inexact);
  }

  /** The relaxation as it stands, with its basis, for a caller that wants to change it. */
  public Simplex copyOfSimplex() {
    Simplex copy = newSimplex();
    copy.setBasis(simplex.basis());
    return copy;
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

  /** Counts work that was done on a copy. */
  public void addWork(long iterations) {
    work += iterations;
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

  /** Adds a cut, unless it is there. */
  public void addCut(Row cut) {
    if (placeOfCut.containsKey(cut)) {
      return;
    }
    placeOfCut.put(cut, cuts.size());
    layout = null;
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

  /** The number of cuts that were slack at least so many times in a row. */
  public int countCuts(int age) {
    int count = 0;
    for (int cut = 0; cut < ages.size(); cut++) {
      count += ages.getInt(cut) >= age ? 1 : 0;
    }
    return count;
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
        placeOfCut.remove(cuts.get(cut));
      } else {
        placeOfCut.put(cuts.get(cut), kept);
        cuts.set(kept, cuts.get(cut));
        ages.set(kept++, ages.getInt(cut));
      }
    }
    if (!old.isEmpty()) {
      cuts.subList(kept, cuts.size()).clear();
      ages.size(kept);
      simplex.removeRows(removed);
      layout = null;
    }
    return old;
  }

  public Snapshot snapshot() {
    if (layout == null) {
      layout = List.copyOf(cuts);
    }
    loaded = new Snapshot(simplex.basis(), layout);
    return loaded;
  }

  @SuppressWarnings("ReferenceEquality")
  public void restore(Snapshot snapshot) {
    if (snapshot != loaded) {
      simplex.setBasis(snapshot.cuts() == layout ? snapshot.basis() : fitted(snapshot));
      loaded = snapshot;
    }
  }

  /** Brings back the cuts that a basis needs, and returns it for the rows as they then stand. */
  private Basis fitted(Snapshot snapshot) {
    int modelRows = model.rows().length;
    List<Row> old = snapshot.cuts();
    for (int cut = 0; cut < old.size(); cut++) {
      if (!snapshot.basis().isRowBasic(modelRows + cut)) {
        addCut(old.get(cut));
      }
    }
    int[] oldRows = new int[cuts.size()];
    Arrays.fill(oldRows, -1);
    for (int cut = 0; cut < old.size(); cut++) {
      int place = placeOfCut.getOrDefault(old.get(cut), -1);
      if (place >= 0) {
        oldRows[place] = modelRows + cut;
      }
    }
    return snapshot.basis().withRows(modelRows, oldRows);
  }
}
