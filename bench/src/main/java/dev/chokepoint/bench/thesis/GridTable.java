package dev.chokepoint.bench.thesis;

import dev.chokepoint.bench.thesis.GridSet.Grid;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A Markdown table with a column for each size of grid. Each row is printed once it is known. */
final class GridTable {
  private final List<GridSet> columns;

  /** Prints the title and the header. */
  GridTable(String title, String subject, List<GridSet> columns) {
    this.columns = columns;
    System.out.println("\n### " + title + "\n");
    print("figure", subject, GridSet::label);
    System.out.println("|---|---|" + "--:|".repeat(columns.size()));
  }

  /** Prints the least, mean and largest value over each size's grids. */
  void row(String figure, String subject, int decimals, ToDoubleFunction<Grid> value) {
    print(figure, subject, set -> spread(set, "%." + decimals + "f", value));
  }

  /** Prints how many of each size's grids pass a test. */
  void count(String figure, String subject, Predicate<Grid> test) {
    print(
        figure,
        subject,
        set -> set.grids().stream().filter(test).count() + " of " + set.grids().size());
  }

  private static String spread(GridSet set, String number, ToDoubleFunction<Grid> value) {
    DoubleSummaryStatistics values = set.grids().stream().mapToDouble(value).summaryStatistics();
    String format = values.getCount() == 1 ? number : String.join(" / ", number, number, number);
    return String.format(
        Locale.ROOT, format, values.getMin(), values.getAverage(), values.getMax());
  }

  private void print(String figure, String subject, Function<GridSet, String> cell) {
    String cells = columns.stream().map(cell).collect(Collectors.joining(" | "));
    System.out.println("| " + figure + " | " + subject + " | " + cells + " |");
  }
}
