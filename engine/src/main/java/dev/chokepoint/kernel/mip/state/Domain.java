package dev.chokepoint.kernel.mip.state;

import dev.chokepoint.kernel.mip.model.Activity;
import dev.chokepoint.kernel.mip.model.Columns;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The bounds of the columns at one place in the search, with undo and propagation.
 *
 * <p>A row has two sides, 2·row for its upper limit and 2·row + 1 for its lower. The slack of each
 * is kept up to date as bounds move, but only to tell which sides are worth a visit. A visit sums
 * the row afresh, so rounding errors that pile up in the slacks never reach a conclusion.
 */
public final class Domain {
  /** A real column's bound is moved only by this share of its range, or it would creep for ever. */
  private static final double WORTHWHILE = 0.05;

  /** Bounds larger than this count as infinite in the slacks, which they would swamp. */
  private static final double HUGE = 1e12;

  public final double[] lower;
  public final double[] upper;

  /** The bounds as of the last {@link #commit}, which hold everywhere in the search. */
  public final double[] rootLower;

  public final double[] rootUpper;

  final Trail trail;
  final NogoodPool nogoods;

  /** What emptied the domain, as a reason of the trail. */
  int failure;

  Nogood failedNogood = new Nogood(new int[0], new double[0]);

  /** Integer columns whose bounds have moved since the relaxation last looked. */
  final IntArrayList moved = new IntArrayList();

  private final Row[] rows;
  private final Columns columns;
  private final boolean[] integer;
  private final Activity activity;
  private final boolean[] isMoved;
  private final double[] slack;
  private final int[] infiniteTerms;

  /** The most that one column can move each row. A side with more slack implies nothing. */
  private final double[] reach;

  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final boolean[] queued;

  private int rootMark;
  private boolean empty;
  private long work;

  Domain(MipModel model, Columns columns) {
    this.columns = columns;
    rows = model.rows();
    integer = model.integer();
    lower = model.lower().clone();
    upper = model.upper().clone();
    rootLower = lower.clone();
    rootUpper = upper.clone();
    trail = new Trail(lower.length);
    nogoods = new NogoodPool(this, trail, columns.row.length);
    activity = new Activity(lower, upper);
    isMoved = new boolean[lower.length];
    slack = new double[2 * rows.length];
    infiniteTerms = new int[slack.length];
    queued = new boolean[slack.length];
    reach = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      Row row = rows[index];
      slack[2 * index] = row.upper;
      slack[2 * index + 1] = -row.lower;
      for (int k = 0; k < row.size(); k++) {
        int column = row.columns[k];
        double value = row.values[k];
        count(value > 0 ? 2 * index : 2 * index + 1, Math.abs(value), lower[column], 1);
        count(value > 0 ? 2 * index + 1 : 2 * index, -Math.abs(value), upper[column], 1);
        reach[index] = Math.max(reach[index], Math.abs(value) * (upper[column] - lower[column]));
      }
    }
  }

  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  public boolean isBinary(int column) {
    return integer[column] && lower[column] == 0 && upper[column] == 1;
  }

  /** The number of changes so far, to {@link #undoTo} later. */
  public int mark() {
    return trail.size;
  }

  /** The mark of the last {@link #commit}. */
  public int rootMark() {
    return rootMark;
  }

  /** Declares that the current bounds hold for the rest of the search. They cannot be undone. */
  public void commit() {
    for (; rootMark < trail.size; rootMark++) {
      int column = changedColumn(rootMark);
      rootLower[column] = lower[column];
      rootUpper[column] = upper[column];
    }
  }

  public boolean isEmpty() {
    return empty;
  }

  void addWork(int entries) {
    work += entries;
  }

  /** The column of a change. */
  public int changedColumn(int change) {
    return trail.key[change] >> 1;
  }

  /** The matrix entries visited so far. */
  public long work() {
    return work;
  }

  /** Goes back to an earlier state, which must have been propagated and not empty. */
  public void undoTo(int mark) {
    clearQueue();
    empty = false;
    while (trail.size > mark) {
      int change = trail.pop();
      move(changedColumn(change), Trail.isUpper(trail.key[change]), trail.before[change], false);
    }
    nogoods.rewind();
  }

  /** Moves a bound inward, unless it is already there. */
  public void tighten(int column, boolean isUpper, double bound) {
    tighten(column, isUpper, bound, Trail.DECISION);
  }

  public void tighten(int column, boolean isUpper, double bound, int reason) {
    double old = isUpper ? upper[column] : lower[column];
    if (isUpper ? bound >= old : bound <= old) {
      return;
    }
    if (isUpper ? bound < lower[column] : bound > upper[column]) {
      fail(Trail.DECISION);
      return;
    }
    trail.push(Trail.key(column, isUpper), old, bound, reason);
    move(column, isUpper, bound, true);
  }

  void failBy(Nogood nogood) {
    failedNogood = nogood;
    fail(Trail.NOGOOD);
  }

  private void fail(int reason) {
    failure = reason;
    empty = true;
  }

  /** The nearest value within a column's bounds. */
  public double clamp(int column, double value) {
    return Math.min(Math.max(value, lower[column]), upper[column]);
  }

  /** Draws what follows from the changes. Returns false if no point is left. */
  public boolean propagate() {
    // Unbounded integers can push each other's bounds without end.
    long limit = work + 10_000 + 20L * columns.row.length;
    nogoods.propagateFresh();
    work += nogoods.propagateChanges();
    while (!empty && !queue.isEmpty() && work < limit) {
      int side = queue.dequeueInt();
      visit(side);
      queued[side] = false;
      work += nogoods.propagateChanges();
    }
    clearQueue();
    return !empty;
  }

  /** Forgets and returns the last of the {@link #moved} columns. */
  int popMoved() {
    int column = moved.popInt();
    isMoved[column] = false;
    return column;
  }

  private void visit(int side) {
    Row row = rows[side >> 1];
    int sign = (side & 1) == 0 ? 1 : -1;
    work += row.size();
    double limit = row.limit(sign);
    double free = limit - activity.measure(row, sign);
    if (activity.exceeds(limit)) {
      fail(side);
      return;
    }
    for (int k = 0; k < row.size(); k++) {
      int column = row.columns[k];
      double value = sign * row.values[k];
      double range = upper[column] - lower[column];
      if (range == 0 || Math.abs(value) * range < free) {
        continue;
      }
      double bound = activity.impliedBound(column, value, limit, integer[column]);
      bound = value > 0 ? Math.max(bound, lower[column]) : Math.min(bound, upper[column]);
      double gain = value > 0 ? upper[column] - bound : bound - lower[column];
      if (integer[column] ? gain > 0 : gain >= WORTHWHILE * range && gain > 1e-3) {
        tighten(column, value > 0, bound, side);
      }
    }
  }

  private void move(int column, boolean isUpper, double bound, boolean notify) {
    double[] bounds = isUpper ? upper : lower;
    double old = bounds[column];
    bounds[column] = bound;
    if (integer[column] && !isMoved[column]) {
      isMoved[column] = true;
      moved.add(column);
    }
    boolean finite = Math.abs(old) < HUGE && Math.abs(bound) < HUGE;
    double shift = isUpper ? old - bound : bound - old;
    int end = columns.start[column + 1];
    work += end - columns.start[column];
    for (int entry = columns.start[column]; entry < end; entry++) {
      double value = columns.value[entry];
      int side = 2 * columns.row[entry] + ((value > 0) == isUpper ? 1 : 0);
      double weight = Math.abs(value);
      if (finite) {
        slack[side] -= weight * shift;
      } else {
        count(side, isUpper ? -weight : weight, old, -1);
        count(side, isUpper ? -weight : weight, bound, 1);
      }
      if (notify && slack[side] < reach[side >> 1] && infiniteTerms[side] <= 1 && !queued[side]) {
        queued[side] = true;
        queue.enqueue(side);
      }
    }
  }

  /** Adds a term to the least activity of a side, or with times = -1 takes it out. */
  private void count(int side, double value, double bound, int times) {
    if (Math.abs(bound) < HUGE) {
      slack[side] -= times * value * bound;
    } else {
      infiniteTerms[side] += times;
    }
  }

  private void clearQueue() {
    while (!queue.isEmpty()) {
      queued[queue.dequeueInt()] = false;
    }
  }
}
