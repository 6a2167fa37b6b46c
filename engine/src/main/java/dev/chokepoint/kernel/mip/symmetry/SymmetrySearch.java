package dev.chokepoint.kernel.mip.symmetry;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds permutations of the columns that map a model to itself, by individualisation and refinement
 * (McKay 1981).
 *
 * <p>It marks one column after another until every integer column has a colour of its own. Then,
 * from the last mark back, it tries each other column of the marked one's class in its place. The
 * work is limited, so some symmetries may be missed; each one found is checked exactly.
 */
public final class SymmetrySearch {
  /** The entries that it may visit for each of the model, and as many more after each find. */
  private static final int WORK_PER_ENTRY = 150;

  /** About a third of a second. A model too large for one find within it is not searched. */
  private static final long MOST_WORK = 50_000_000;

  /** The marks may take this share of the work, so that some is left for finding symmetries. */
  private static final double MARKING_SHARE = 0.3;

  /** They may also cost no more than this many finds. */
  private static final double MARKING_FINDS = 10;

  /** After so many columns that could not take a marked one's place, its class is given up. */
  private static final int MOST_MISSES = 3;

  private final MipModel model;
  private final Deadline deadline;
  private final ColourRefinement refinement;
  private final long workPerFind;
  private final List<int[]> generators = new ArrayList<>();

  /** Columns with the same number here are known to be mapped to each other. */
  private final int[] orbit;

  private final long[] names;
  private final Map<Long, Row> rowsByColour = new HashMap<>();
  private long workLimit;

  private SymmetrySearch(MipModel model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    refinement = new ColourRefinement(model);
    workPerFind =
        WORK_PER_ENTRY
            * (model.columnCount() + Arrays.stream(model.rows()).mapToLong(Row::size).sum());
    orbit = IntStream.range(0, model.columnCount()).toArray();
    names = IntStream.range(0, model.columnCount()).asLongStream().toArray();
  }

  /** The symmetries found by the deadline, as they act on the integer columns. */
  public static SymmetryGroup find(MipModel model, Deadline deadline) {
    SymmetrySearch search = new SymmetrySearch(model, deadline);
    if (search.workPerFind <= MOST_WORK) {
      search.run();
    }
    return SymmetryGroup.of(search.generators, model.integer());
  }

  private void run() {
    List<long[]> levels = new ArrayList<>(List.of(refinement.first()));
    IntArrayList marks = new IntArrayList();
    long markingLimit = (long) Math.min(MARKING_SHARE * MOST_WORK, MARKING_FINDS * workPerFind);
    for (int mark = nextMark(levels.get(0));
        mark >= 0 && mayGoOn(markingLimit);
        mark = nextMark(levels.get(marks.size()))) {
      levels.add(refinement.marking(levels.get(marks.size()), mark));
      marks.add(mark);
    }
    allowMoreWork();
    for (int level = marks.size() - 1; level >= 0; level--) {
      replaceMark(marks.getInt(level), levels.get(level), levels.get(level + 1));
    }
  }

  private boolean mayGoOn(long limit) {
    return refinement.work < limit && !deadline.expired();
  }

  private void allowMoreWork() {
    workLimit = Math.min(MOST_WORK, Math.max(workLimit, refinement.work) + workPerFind);
  }

  /** An integer column of the largest class, or -1 if each is alone. */
  private int nextMark(long[] colours) {
    Long2IntOpenHashMap sizes = new Long2IntOpenHashMap();
    int best = -1;
    int largest = 0;
    for (int column = 0; column < colours.length; column++) {
      int others = model.integer()[column] ? sizes.addTo(colours[column], 1) : 0;
      if (others > largest) {
        largest = others;
        best = column;
      }
    }
    return best;
  }

  private void replaceMark(int mark, long[] before, long[] after) {
    int misses = 0;
    for (int other = before.length - 1; other >= 0 && misses < MOST_MISSES; other--) {
      if (before[other] == before[mark] && orbit[other] != orbit[mark]) {
        if (!mayGoOn(workLimit)) {
          return;
        }
        int[] symmetry = match(after, refinement.marking(before, other));
        if (symmetry == null) {
          misses++;
        } else {
          keep(symmetry);
        }
      }
    }
  }

  private void keep(int[] symmetry) {
    generators.add(symmetry);
    allowMoreWork();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] generator : generators) {
        for (int column = 0; column < orbit.length; column++) {
          if (orbit[generator[column]] > orbit[column]) {
            orbit[generator[column]] = orbit[column];
            changed = true;
          }
        }
        refinement.work += orbit.length / 4;
      }
    }
  }

  /** A symmetry that takes one colouring to another, if marking columns in step leads to one. */
  private int @Nullable [] match(long[] from, long[] to) {
    long[] left = from;
    long[] right = to;
    while (mayGoOn(workLimit)) {
      int[] guess = guess(left, right);
      if (guess == null || isSymmetry(guess)) {
        return guess;
      }
      int column = ambiguousColumn(left, guess);
      if (column < 0) {
        break;
      }
      left = refinement.marking(left, column);
      right = refinement.marking(right, guess[column]);
    }
    return null;
  }

  /** Leaves in place the columns whose colours agree, and pairs off the others in order. */
  private static int @Nullable [] guess(long[] left, long[] right) {
    int[] from = IntStream.range(0, left.length).filter(j -> left[j] != right[j]).toArray();
    int[] to = from.clone();
    IntArrays.mergeSort(from, (first, second) -> Long.compare(left[first], left[second]));
    IntArrays.mergeSort(to, (first, second) -> Long.compare(right[first], right[second]));
    int[] image = IntStream.range(0, left.length).toArray();
    for (int k = 0; k < from.length; k++) {
      if (left[from[k]] != right[to[k]]) {
        return null;
      }
      image[from[k]] = to[k];
    }
    return image;
  }

  /** A column that shares its colour, if possible one that the guess moves; or -1. */
  private static int ambiguousColumn(long[] colours, int[] guess) {
    Long2IntOpenHashMap sizes = new Long2IntOpenHashMap();
    int found = -1;
    for (int column = 0; column < colours.length; column++) {
      if (sizes.addTo(colours[column], 1) > 0 && (found < 0 || guess[column] != column)) {
        found = column;
      }
    }
    return found;
  }

  private boolean isSymmetry(int[] image) {
    if (rowsByColour.isEmpty()) {
      for (Row row : model.rows()) {
        rowsByColour.put(ColourRefinement.colourOf(row, names), row);
      }
    }
    if (!IntStream.range(0, image.length).allMatch(column -> areAlike(column, image[column]))) {
      return false;
    }
    long[] renamed = Arrays.stream(image).asLongStream().toArray();
    double[] dense = new double[image.length];
    for (Row row : model.rows()) {
      refinement.work += row.size();
      Row target = rowsByColour.get(ColourRefinement.colourOf(row, renamed));
      if (target == null || !mapsTo(row, image, target, dense)) {
        return false;
      }
    }
    return true;
  }

  private boolean areAlike(int first, int second) {
    return model.cost()[first] == model.cost()[second]
        && model.lower()[first] == model.lower()[second]
        && model.upper()[first] == model.upper()[second]
        && model.integer()[first] == model.integer()[second]
        && model.priority()[first] == model.priority()[second];
  }

  /** The dense array is all zeros between calls. */
  private static boolean mapsTo(Row row, int[] image, Row target, double[] dense) {
    boolean same =
        row.size() == target.size() && row.lower == target.lower && row.upper == target.upper;
    for (int k = 0; k < target.size(); k++) {
      dense[target.columns[k]] = target.values[k];
    }
    for (int k = 0; k < row.size(); k++) {
      same &= dense[image[row.columns[k]]] == row.values[k];
    }
    for (int column : target.columns) {
      dense[column] = 0;
    }
    return same;
  }
}
