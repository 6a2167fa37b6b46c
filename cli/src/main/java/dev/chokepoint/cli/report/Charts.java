package dev.chokepoint.cli.report;

import dev.chokepoint.cli.report.Chart.Point;
import dev.chokepoint.cli.report.Report.Row;
import dev.chokepoint.cli.report.Report.Sample;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.result.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Adds the charts of a solve, a sweep and a simulation to a page, where there is one to draw. */
final class Charts {
  private static final int MOST_POINTS = 1000;
  private static final int BINS = 50;

  private Charts() {}

  static void progress(Page page, List<Progress> history) {
    if (history.size() < 2) {
      return;
    }
    int last = history.size() - 1;
    List<Progress> shown =
        IntStream.rangeClosed(0, last)
            .filter(index -> index % (last / MOST_POINTS + 1) == 0 || index == last)
            .mapToObj(history::get)
            .toList();
    List<Point> plans = points(shown, Progress::seconds, Progress::objective);
    List<Point> bounds = points(shown, Progress::seconds, Progress::bound);
    List<Point> covered = new ArrayList<>(plans);
    covered.addAll(bounds);
    if (covered.stream().noneMatch(Point::isFinite)) {
      return;
    }
    Chart chart = new Chart("seconds", "value", covered);
    chart.stairs("best plan", 0, plans);
    chart.stairs("proved bound", 1, bounds);
    page.heading("Progress");
    page.figure(chart.svg(), "The optimum lies between the two lines.");
  }

  /** The objective by one setting, with a curve for each choice of the others. */
  static void sweep(Page page, List<Row> rows) {
    List<String> ranged =
        rows.get(0).settings().keySet().stream().filter(name -> variety(rows, name) > 1).toList();
    if (ranged.isEmpty()) {
      return;
    }
    String across =
        ranged.stream().max(Comparator.comparingLong(name -> variety(rows, name))).orElseThrow();
    ToDoubleFunction<Row> x = row -> row.setting(across);
    Map<String, List<Row>> curves = new LinkedHashMap<>();
    for (Row row : rows.stream().sorted(Comparator.comparingDouble(x)).toList()) {
      curves.computeIfAbsent(curveName(row, ranged, across), name -> new ArrayList<>()).add(row);
    }
    List<String> names = curves.keySet().stream().limit(Svg.COLOR_COUNT).toList();
    List<Row> drawn =
        names.stream().flatMap(name -> curves.getOrDefault(name, List.of()).stream()).toList();
    List<Point> covered = new ArrayList<>(points(drawn, x, row -> row.result().objective()));
    covered.addAll(points(drawn, x, row -> row.result().bound()));
    Chart chart = new Chart(Text.words(across), "objective", covered);
    for (int index = 0; index < names.size(); index++) {
      List<Row> curve = curves.getOrDefault(names.get(index), List.of());
      chart.dashes(index, points(curve, x, row -> row.result().bound()));
      chart.curve(names.get(index), index, points(curve, x, row -> row.result().objective()));
    }
    boolean open = drawn.stream().anyMatch(row -> row.result().gap() > 1e-6);
    page.figure(
        chart.svg(),
        "The value of the best plan found."
            + (open ? " Dashes show the proved bound." : "")
            + (drawn.size() < rows.size() ? " The table holds further curves." : ""));
  }

  /** The histograms of the samples, on common bins. */
  static void histogram(Page page, List<Sample> samples) {
    Axis bins = Axis.covering(samples.stream().flatMapToDouble(Charts::finite), BINS);
    List<List<Point>> bars = samples.stream().map(sample -> bars(sample, bins)).toList();
    List<Point> covered = new ArrayList<>(List.of(new Point(bins.low(), 0)));
    for (List<Point> some : bars) {
      covered.addAll(some);
      some.forEach(bar -> covered.add(new Point(bar.x() + bins.step(), 0)));
    }
    Chart chart = new Chart("value", "share of draws (%)", covered);
    for (int index = 0; index < samples.size(); index++) {
      Sample sample = samples.get(index);
      chart.bars(sample.name(), index, bars.get(index), bins.step());
      double mean = sample.figures().getOrDefault("mean", Double.NaN);
      if (Double.isFinite(mean)) {
        chart.rule("mean " + Markup.number(mean, Text.SAMPLED_DIGITS), index, mean);
      }
    }
    boolean whole = samples.stream().allMatch(s -> finite(s).count() == s.values().length);
    page.figure(
        chart.svg(),
        "A bar is %s wide and includes its left end.%s"
            .formatted(Markup.number(bins.step()), whole ? "" : " Unlimited values are left out."));
  }

  private static List<Point> bars(Sample sample, Axis bins) {
    long[] counts = new long[bins.steps() + 1];
    finite(sample).forEach(v -> counts[Math.max(0, Math.min(bins.steps(), bins.stepOf(v)))]++);
    double[] edges = bins.ticks();
    return IntStream.range(0, counts.length)
        .filter(bin -> counts[bin] > 0)
        .mapToObj(bin -> new Point(edges[bin], 100.0 * counts[bin] / sample.values().length))
        .toList();
  }

  private static DoubleStream finite(Sample sample) {
    return DoubleStream.of(sample.values()).filter(Double::isFinite);
  }

  private static long variety(List<Row> rows, String setting) {
    return rows.stream().mapToDouble(row -> row.setting(setting)).distinct().count();
  }

  private static String curveName(Row row, List<String> ranged, String across) {
    return ranged.size() == 1
        ? "objective"
        : ranged.stream()
            .filter(name -> !name.equals(across))
            .map(name -> Text.words(name) + " " + Markup.number(row.setting(name)))
            .collect(Collectors.joining(", "));
  }

  private static <T> List<Point> points(
      List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return items.stream()
        .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
        .toList();
  }
}
