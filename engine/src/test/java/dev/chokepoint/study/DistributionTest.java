package dev.chokepoint.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.study.Distribution.Bin;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DistributionTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Distribution of(double... values) {
    return new Distribution(values);
  }

  @Test
  void percentilesInterpolateBetweenNeighbours() {
    Distribution values = of(40, 10, 30, 20, 50);
    assertEquals(10, values.min());
    assertEquals(12, values.percentile(5), 1e-12);
    assertEquals(30, values.percentile(50));
    assertEquals(50, values.max());
    assertEquals(Math.sqrt(250), values.standardDeviation(), 1e-12);
    assertEquals(0.4, values.shareBelow(30));
    assertEquals(0.4, values.shareAbove(30));
  }

  @Test
  void confidenceIntervalUsesStudentsQuantiles() {
    Map.of(1, 12.7062, 5, 2.5706, 6, 2.4469, 10, 2.2281, 30, 2.0423, 1000, 1.9623)
        .forEach(
            (freedom, quantile) -> {
              Distribution values = of(new Random(1).doubles(freedom + 1).toArray());
              double error = values.standardDeviation() / Math.sqrt(freedom + 1);
              double radius = values.confidenceInterval().high() - values.mean();
              assertEquals(quantile, radius / error, 2e-4);
            });
  }

  @Test
  void equalValuesHaveThatMeanAndNoSpread() {
    Distribution values = of(0.1, 0.1, 0.1);
    assertEquals(0.1, values.mean());
    assertEquals(0, values.standardDeviation());
    assertEquals(List.of(new Bin(0.1, 0.1, 3)), values.histogram(10));
  }

  @Test
  void tooFewValuesLeaveFiguresUndefined() {
    assertTrue(Double.isNaN(of().mean()));
    assertTrue(Double.isNaN(of().max()));
    assertTrue(Double.isNaN(of(3).confidenceInterval().low()));
    assertEquals(List.of(), of().histogram(5));
  }

  @Test
  void infiniteValuesLeaveTheLowerPercentilesFinite() {
    Distribution values = of(1, 2, 3, INF, INF);
    assertEquals(3, values.percentile(50));
    assertEquals(INF, values.percentile(60));
    assertEquals(INF, values.percentile(90));
    assertEquals(INF, values.mean());
    assertEquals(3, values.histogram(4).stream().mapToInt(Bin::count).sum());
  }

  @Test
  void wholeValuesGetBinsOfWholeWidth() {
    assertEquals(
        List.of(new Bin(0, 3, 3), new Bin(3, 6, 0), new Bin(6, 9, 1)), of(0, 1, 2, 7).histogram(3));
  }

  @Test
  void histogramCountsEveryValueOnce() {
    List<Bin> bins = of(new Random(2).doubles(999).toArray()).histogram(7);
    assertEquals(7, bins.size());
    assertEquals(999, bins.stream().mapToInt(Bin::count).sum());
  }
}
