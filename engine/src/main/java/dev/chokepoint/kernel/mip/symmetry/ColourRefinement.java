package dev.chokepoint.kernel.mip.symmetry;

import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * Colours the columns of a model so that a symmetry can only map a column to one of its own colour.
 *
 * <p>A row is coloured by its limits and its entries' colours, and a column by its rows' in turn,
 * until no class splits. Colours are hashes that do not depend on the order of anything. A
 * collision can only hide a difference, which the check of each symmetry then finds.
 */
final class ColourRefinement {
  /**
   * A chain of rows splits one class a round; to follow it to its end would take quadratic time.
   */
  private static final int MOST_ROUNDS = 12;

  private final MipModel model;
  private final LongOpenHashSet distinct = new LongOpenHashSet();

  /** The entries visited so far. */
  long work;

  ColourRefinement(MipModel model) {
    this.model = model;
  }

  /** The colours that the model itself gives. */
  long[] first() {
    long[] colours = new long[model.columnCount()];
    for (int column = 0; column < colours.length; column++) {
      long kind = 2L * model.priority()[column] + (model.integer()[column] ? 1 : 0);
      colours[column] =
          mix(mix(mix(kind, model.cost()[column]), model.lower()[column]), model.upper()[column]);
    }
    return refined(colours);
  }

  /** The colours that follow once a column is told apart from the others of its class. */
  long[] marking(long[] colours, int column) {
    long[] marked = colours.clone();
    marked[column] = mix(marked[column], 1);
    return refined(marked);
  }

  /** A row's colour, which is the same for rows that are the same but for their order. */
  static long colourOf(Row row, long[] colours) {
    long colour = mix(mix(0, row.lower), row.upper);
    for (int k = 0; k < row.size(); k++) {
      colour += mix(colours[row.columns[k]], row.values[k]);
    }
    return colour;
  }

  private long[] refined(long[] start) {
    long[] colours = start;
    int before = 0;
    int classes = count(colours);
    for (int round = 0;
        round < MOST_ROUNDS && classes > before && classes < colours.length;
        round++) {
      long[] next = colours.clone();
      for (Row row : model.rows()) {
        long colour = colourOf(row, colours);
        for (int k = 0; k < row.size(); k++) {
          next[row.columns[k]] += mix(colour, row.values[k]);
        }
        work += 2L * row.size();
      }
      colours = next;
      before = classes;
      classes = count(colours);
    }
    return colours;
  }

  private int count(long[] colours) {
    distinct.clear();
    for (long colour : colours) {
      distinct.add(colour);
    }
    work += 2L * colours.length;
    return distinct.size();
  }

  private static long mix(long colour, double value) {
    return HashCommon.murmurHash3(
        HashCommon.mix(colour + 1) + Double.doubleToLongBits(value + 0.0));
  }
}
