package dev.chokepoint.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridsTest {
  @Test
  void sizeIsThatOfTheThesisWithoutItsReturnArc() {
    Network grid = Grids.of(50, 50).build();
    assertEquals(2502, grid.nodeCount());
    assertEquals(9803 - 1, grid.arcCount());
  }

  @Test
  void arcsRunEastwardAndAlternateVertically() {
    Network grid = Grids.of(3, 2).build();
    String arcs =
        IntStream.range(0, grid.arcCount())
            .mapToObj(arc -> grid.nodeName(grid.tail(arc)) + grid.nodeName(grid.head(arc)))
            .sorted()
            .collect(Collectors.joining(" "));
    assertEquals("01 02 03 1t 21 23 25 31 35 3t 42 43 45 5t s0 s2 s4", arcs);
  }

  @ParameterizedTest
  @CsvSource({"LOW,10,30", "MODERATE,20,60", "HIGH,30,90"})
  void valuesFillTheirRanges(Grids.Uncertainty level, int least, int most) {
    Network grid = Grids.of(40, 40).uncertainty(level).build();
    assertEquals(List.of(10.0, 100.0), range(values(grid, "capacity")));
    assertEquals(List.of(100.0, 100.0), range(values(grid, "resource")));
    assertEquals(List.of(1.0 * least, 1.0 * most), range(values(grid, "resource_dev")));
    double[] capacities = values(grid, "capacity");
    double[] percents = values(grid, "capacity_dev");
    Arrays.setAll(percents, arc -> 100 * percents[arc] / capacities[arc]);
    assertEquals(List.of(1.0 * least, 1.0 * most), range(percents));
  }

  @Test
  void mixedResourcesRangeFrom50To150() {
    Network grid = Grids.of(40, 40).mixedResources().build();
    assertEquals(List.of(50.0, 150.0), range(values(grid, "resource")));
  }

  @Test
  void borderArcsAreUnlimitedAndCannotBeAttacked() {
    Network grid = Grids.of(4, 3).build();
    for (int arc = 0; arc < grid.arcCount(); arc++) {
      boolean border = grid.tail(arc) == grid.node("s") || grid.head(arc) == grid.node("t");
      assertEquals(border, Double.isInfinite(grid.column("capacity").orElseThrow().number(arc)));
      assertEquals(border, Double.isInfinite(grid.column("resource").orElseThrow().number(arc)));
    }
  }

  @Test
  void seedAloneFixesTheCapacities() {
    Grids grids = Grids.of(3, 3);
    double[] capacities = values(grids.build(), "capacity");
    assertArrayEquals(new double[] {76, 28, 98, 97}, Arrays.copyOf(capacities, 4));
    Network harder = grids.uncertainty(Grids.Uncertainty.HIGH).mixedResources().build();
    assertArrayEquals(capacities, values(harder, "capacity"));
    assertFalse(Arrays.equals(capacities, values(grids.seed(2).build(), "capacity")));
  }

  @ParameterizedTest
  @CsvSource({"0,5", "5,1", "100000,100000"})
  void sizeOutOfRangeIsRefused(int rows, int columns) {
    assertThrows(InputException.class, () -> Grids.of(rows, columns));
  }

  /** The cells of the arcs inside the grid. */
  private static double[] values(Network grid, String column) {
    return IntStream.range(0, grid.arcCount())
        .filter(arc -> Double.isFinite(grid.column("capacity").orElseThrow().number(arc)))
        .mapToDouble(grid.column(column).orElseThrow()::number)
        .toArray();
  }

  private static List<Double> range(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return List.of(range.getMin(), range.getMax());
  }
}
