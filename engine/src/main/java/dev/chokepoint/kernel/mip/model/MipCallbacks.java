package dev.chokepoint.kernel.mip.model;

import java.util.List;

/** What the caller of a solve supplies and hears. All calls come from the solving thread. */
public interface MipCallbacks {
  /** Whether there are rows beyond the model's. If not, the two methods for them go unused. */
  boolean hasLazyRows();

  /** Rows that a would-be solution breaks, or none to accept it. */
  List<Row> lazyRows(double[] point);

  /** Rows that a fractional point breaks. */
  List<Row> lazyCuts(double[] point);

  /** Reports a better solution or bound, and returns whether they are close enough to stop. */
  boolean progress(double objective, double bound);
}
