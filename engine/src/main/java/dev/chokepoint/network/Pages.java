package dev.chokepoint.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a column, in pages, so that it grows without being copied.
 *
 * <p>A page holds floats for as long as they are exact, which halves the memory of whole numbers,
 * and doubles from then on. Cells that are no numbers take memory only on the pages that have them.
 */
final class Pages {
  private static final int BITS = 13;
  private static final int SIZE = 1 << BITS;
  private static final int FIRST_SIZE = 32;

  private @Nullable Page[] pages = new Page[1];

  /** The cell's number, or NaN. */
  double number(int row) {
    Page page = find(row);
    int at = row & (SIZE - 1);
    if (page == null || at >= page.size) {
      return Double.NaN;
    }
    return at < page.narrow.length ? page.narrow[at] : page.wide[at];
  }

  /** What the cell holds in place of a number. */
  @Nullable Object other(int row) {
    Page page = find(row);
    int at = row & (SIZE - 1);
    return page == null || at >= page.others.length ? null : page.others[at];
  }

  void set(int row, double number) {
    reach(row).set(row & (SIZE - 1), number);
  }

  void setOther(int row, Object value) {
    Page page = reach(row);
    page.set(row & (SIZE - 1), Double.NaN);
    if (page.others.length < page.size) {
      page.others = Arrays.copyOf(page.others, page.size);
    }
    page.others[row & (SIZE - 1)] = value;
  }

  private @Nullable Page find(int row) {
    return row >> BITS < pages.length ? pages[row >> BITS] : null;
  }

  private Page reach(int row) {
    Page page = find(row);
    return page != null && (row & (SIZE - 1)) < page.size ? page : extend(row);
  }

  private Page extend(int row) {
    int index = row >> BITS;
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * index);
    }
    Page page = pages[index];
    if (page == null) {
      page = new Page();
      pages[index] = page;
    }
    page.grow(Math.min(SIZE, Math.max(FIRST_SIZE, 2 * row)));
    return page;
  }

  /** Invariant: one of the two arrays of numbers has {@code size} cells, and the other none. */
  private static final class Page {
    int size;
    float[] narrow = {};
    double[] wide = {};
    @Nullable Object[] others = {};

    void set(int at, double number) {
      if (at < narrow.length && ((float) number == number || Double.isNaN(number))) {
        narrow[at] = (float) number;
      } else {
        if (at < narrow.length) {
          widen();
        }
        wide[at] = number;
      }
      if (at < others.length) {
        others[at] = null;
      }
    }

    void grow(int larger) {
      if (wide.length == 0) {
        narrow = Arrays.copyOf(narrow, larger);
        Arrays.fill(narrow, size, larger, Float.NaN);
      } else {
        wide = Arrays.copyOf(wide, larger);
        Arrays.fill(wide, size, larger, Double.NaN);
      }
      size = larger;
    }

    private void widen() {
      wide = new double[size];
      for (int at = 0; at < size; at++) {
        wide[at] = narrow[at];
      }
      narrow = new float[0];
    }
  }
}
