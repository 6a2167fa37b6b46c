package dev.chokepoint.kernel.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.chokepoint.kernel.Deadline;
import dev.chokepoint.kernel.mip.model.MipModel;
import dev.chokepoint.kernel.mip.model.Row;
import dev.chokepoint.kernel.mip.presolve.Presolve;
import dev.chokepoint.kernel.mip.symmetry.SymmetrySearch;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/**
 * The long steps before the tree end at the deadline, and claim nothing that they have not shown.
 */
class DeadlineTest {
  private static final int LENGTH = 200;

  @Test
  void theSearchForSymmetryStops() {
    MipModel alike = integers(3, Row.atMost(new int[] {0, 1, 2}, new double[] {1, 1, 1}, 2));
    assertEquals(3, SymmetrySearch.find(alike, Deadline.NONE).degree());
    assertEquals(0, SymmetrySearch.find(alike, () -> true).degree());
  }

  @Test
  void eliminationModuloTwoStops() {
    MipModel contradictory = oddRing();
    assertNull(Presolve.run(contradictory, null, false, Deadline.NONE));
    AtomicInteger looks = new AtomicInteger();
    assertNotNull(Presolve.run(contradictory, null, false, () -> looks.incrementAndGet() > 1));
  }

  /** Neighbours on a ring have even sums, bar the first two, whose sum is odd. */
  private static MipModel oddRing() {
    Row[] rows = new Row[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      int[] columns = {i, (i + 1) % LENGTH, LENGTH + i};
      double sum = i == 0 ? 1 : 0;
      rows[i] = new Row(columns, new double[] {1, 1, -2}, sum, sum);
    }
    return integers(2 * LENGTH, rows);
  }

  private static MipModel integers(int width, Row... rows) {
    double[] upper = new double[width];
    Arrays.fill(upper, 1000);
    boolean[] integer = new boolean[width];
    Arrays.fill(integer, true);
    return new MipModel(
        rows, new double[width], 0, new double[width], upper, integer, new int[width]);
  }
}
