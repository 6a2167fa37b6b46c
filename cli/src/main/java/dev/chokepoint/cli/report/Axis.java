package dev.chokepoint.cli.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range cut into equal steps of 1, 2 or 5 times a power of ten. */
record Axis(double low, double step, int steps) {
  /** Values this close, relatively, differ by rounding alone. */
  private static final double SAME = 1e-9;

  /** Covers the finite values in about {@code wanted} steps, whole ones if the values are whole. */
  static Axis covering(DoubleStream values, int wanted) {
    double[] finite = values.filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range = DoubleStream.of(finite).summaryStatistics();
    double least = finite.length == 0 ? 0 : range.getMin();
    double most = finite.length == 0 ? 1 : range.getMax();
    if (most - least <= SAME * Math.abs(most)) {
      double margin = most == 0 ? 1 : Math.abs(most) / 10;
      least -= margin;
      most += margin;
    }
    double step = roundUp(most / wanted - least / wanted);
    if (DoubleStream.of(finite).allMatch(value -> value == Math.rint(value))) {
      step = Math.max(step, 1);
    }
    double first = Math.floor(least / step + SAME);
    return new Axis(first * step, step, (int) Math.max(1, Math.ceil(most / step - SAME) - first));
  }

  /** Where a value lies: 0 at the low end and 1 at the high one. */
  double share(double value) {
    return (value / step - low / step) / steps;
  }

  /** The step that holds a value; each holds its low end. */
  int stepOf(double value) {
    return (int) Math.floor(value / step - low / step + SAME);
  }

  double[] ticks() {
    double first = Math.rint(low / step);
    return IntStream.rangeClosed(0, steps).mapToDouble(tick -> (first + tick) * step).toArray();
  }

  private static double roundUp(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    double leading = step / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }
}
