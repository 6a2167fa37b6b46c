package dev.chokepoint.cli.report;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayQueue;

/** Where the spots of an excerpt stand in a figure: as the network says, or else by a layout. */
final class Positions {
  private static final int MARGIN = 40;
  private static final int LEAST_HEIGHT = 160;
  private static final int MOST_HEIGHT = 720;

  private double[] xs;
  private double[] ys;
  private final boolean given;
  private final double height;

  Positions(Network network, Excerpt excerpt, Marks marks) {
    xs = coordinates(network, excerpt, Columns.X);
    ys = coordinates(network, excerpt, Columns.Y);
    given = 2 * spots().filter(this::isPlaced).count() >= excerpt.spotCount();
    if (given) {
      placeBesideNeighbors(excerpt.adjacency());
      projectIfGeographic();
    } else {
      BitSet terminals = new BitSet();
      marks.terminals().map(excerpt::spot).forEach(terminals::set);
      Optional<double[][]> layered = LayeredLayout.of(excerpt);
      double[][] layout = layered.orElseGet(() -> StressLayout.of(excerpt.adjacency(), terminals));
      xs = layout[0];
      ys = layout[1];
      if (layered.isEmpty()) {
        turnLeftToRight(excerpt, marks.sources(), marks.sinks());
      }
    }
    height = fit();
  }

  double x(int spot) {
    return xs[spot];
  }

  double y(int spot) {
    return ys[spot];
  }

  /** The spot's position, as a path writes it. */
  String at(int spot) {
    return Markup.point(xs[spot], ys[spot]);
  }

  /** The height of the figure. */
  double height() {
    return height;
  }

  /** Whether the positions are the network's own. */
  boolean areGiven() {
    return given;
  }

  private static double[] coordinates(Network network, Excerpt excerpt, String name) {
    double[] values = new double[excerpt.spotCount()];
    Arrays.fill(values, Double.NaN);
    network
        .nodeColumn(name)
        .ifPresent(column -> Arrays.setAll(values, spot -> column.number(excerpt.node(spot))));
    return values;
  }

  private IntStream spots() {
    return IntStream.range(0, xs.length);
  }

  private boolean isPlaced(int spot) {
    return Double.isFinite(xs[spot]) && Double.isFinite(ys[spot]);
  }

  /** A spot with no coordinates goes amid its placed neighbours, or to a corner if it has none. */
  private void placeBesideNeighbors(Adjacency graph) {
    IntArrayQueue placed = new IntArrayQueue(-1);
    spots().filter(this::isPlaced).forEach(placed::addInt);
    double left = spots().filter(this::isPlaced).mapToDouble(spot -> xs[spot]).min().orElse(0);
    double bottom = spots().filter(this::isPlaced).mapToDouble(spot -> ys[spot]).min().orElse(0);
    while (!placed.isEmpty()) {
      for (int spot : graph.neighbors(placed.pollInt()).toArray()) {
        if (!isPlaced(spot)) {
          List<Integer> known = graph.neighbors(spot).filter(this::isPlaced).boxed().toList();
          xs[spot] = mean(xs, known);
          ys[spot] = mean(ys, known);
          placed.addInt(spot);
        }
      }
    }
    for (int spot : spots().filter(spot -> !isPlaced(spot)).toArray()) {
      xs[spot] = left;
      ys[spot] = bottom;
    }
  }

  /** Fractions in a narrow band far from the equator are degrees, and longitudes are shorter. */
  private void projectIfGeographic() {
    DoubleSummaryStatistics latitudes = DoubleStream.of(ys).summaryStatistics();
    double middle = Math.abs(latitudes.getAverage());
    if (middle < 80
        && latitudes.getMax() - latitudes.getMin() < middle
        && DoubleStream.of(xs).allMatch(x -> Math.abs(x) <= 180)
        && DoubleStream.of(ys).anyMatch(y -> 2 * y != Math.rint(2 * y))) {
      Arrays.setAll(xs, spot -> xs[spot] * Math.cos(Math.toRadians(middle)));
    }
  }

  private void turnLeftToRight(Excerpt excerpt, List<Integer> sources, List<Integer> sinks) {
    if (sources.isEmpty() || sinks.isEmpty()) {
      return;
    }
    List<Integer> from = sources.stream().map(excerpt::spot).toList();
    List<Integer> to = sinks.stream().map(excerpt::spot).toList();
    double angle = Math.atan2(mean(ys, to) - mean(ys, from), mean(xs, to) - mean(xs, from));
    for (int spot = 0; spot < xs.length; spot++) {
      double x = xs[spot];
      xs[spot] = x * Math.cos(angle) + ys[spot] * Math.sin(angle);
      ys[spot] = ys[spot] * Math.cos(angle) - x * Math.sin(angle);
    }
  }

  /** Centres the spots in the figure, north up and both axes to one scale. Returns its height. */
  private double fit() {
    double width = center(xs);
    double tallness = center(ys);
    double scale =
        Math.min((Svg.WIDTH - 2 * MARGIN) / width, (MOST_HEIGHT - 2 * MARGIN) / tallness);
    double finiteScale = Double.isFinite(scale) ? scale : 0;
    double fitted = Math.max(LEAST_HEIGHT, Math.rint(tallness * finiteScale) + 2 * MARGIN);
    Arrays.setAll(xs, spot -> Svg.WIDTH / 2.0 + xs[spot] * finiteScale);
    Arrays.setAll(ys, spot -> fitted / 2 - ys[spot] * finiteScale);
    return fitted;
  }

  /** Moves the middle of the values to 0, and returns their extent. */
  private static double center(double[] values) {
    double least = DoubleStream.of(values).min().orElse(0);
    double most = DoubleStream.of(values).max().orElse(0);
    Arrays.setAll(values, spot -> values[spot] - (least / 2 + most / 2));
    return most - least;
  }

  private static double mean(double[] values, List<Integer> spots) {
    return spots.stream().mapToDouble(spot -> values[spot]).average().orElse(0);
  }
}
