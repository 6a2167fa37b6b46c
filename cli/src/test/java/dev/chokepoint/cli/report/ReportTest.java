package dev.chokepoint.cli.report;

import static dev.chokepoint.cli.report.Pages.diamond;
import static dev.chokepoint.cli.report.Pages.report;
import static dev.chokepoint.cli.report.Pages.result;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.CommodityFlow;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Progress;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ReportTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void namesStayTextAndNothingIsLoaded() throws Exception {
    String page = report(diamond()).ofSolve(result(3, 1).arcList("cut", List.of(3)).build());
    assertFalse(page.contains("<b id") || page.contains("<i>"));
    assertTrue(page.contains("<h1>&#60;i&#62;roads.csv</h1>"));
    assertFalse(page.contains("src=") || page.contains("href="));
    assertTrue(figureTexts(page).get(0).contains(Pages.MARKUP_NAME));
    assertTrue(page.contains("plan: 1 arc") && page.contains("cut: 1 arc"));
  }

  @Test
  void showsLevelsNodesCommoditiesAndProgress() throws Exception {
    Network network = diamond().withNodeColumn("resource", Column.of("resource", 1, 2, 3, 77));
    String page =
        report(network)
            .ofSolve(
                result(3)
                    .plan(Plan.ofLevels(Map.of(1, 0.25)).withNodes(List.of(3)))
                    .commodities(List.of(new CommodityFlow("s", List.of("t", "b"), 7, 1.5)))
                    .history(List.of(new Progress(0, INFINITY, 0), new Progress(1, 3, 3)))
                    .build());
    assertTrue(page.contains("<td>0.25</td>"));
    assertTrue(page.contains("<td>b</td><td>77</td>"));
    assertTrue(page.contains("<td>t, b</td><td>7</td><td>1.5</td>"));
    assertTrue(figureTexts(page).get(1).contains("proved bound"));
  }

  @Test
  void largeNetworkShowsTheSurroundingsOfItsPlan() throws Exception {
    Network grid = Grids.of(200, 200).build();
    int arc = grid.arcCount() / 2;
    String page = report(grid).ofSolve(result(1, arc).build());
    assertTrue(page.length() < 3_000_000, () -> page.length() + " characters");
    assertTrue(page.contains("nearest to the marks"));
    assertTrue(figureTexts(page).get(0).contains(grid.nodeName(grid.head(arc))));
  }

  @Test
  void anySmallNetworkGivesAWellFormedFigure() throws Exception {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Network.Builder builder = Network.builder();
      int nodes = 1 + random.nextInt(8);
      for (int arc = random.nextInt(12); arc >= 0; arc--) {
        builder.arc("n\0" + random.nextInt(nodes), "n\0" + random.nextInt(nodes));
      }
      Network network = builder.build();
      if (trial % 2 == 0) {
        double[] some =
            random
                .ints(network.nodeCount(), 0, 4)
                .mapToDouble(x -> x == 3 ? Double.NaN : x)
                .toArray();
        network =
            network
                .withNodeColumn("x", Column.of("x", some))
                .withNodeColumn("y", Column.of("y", some));
      }
      Marks marks = new Marks(List.of(0), List.of(), Map.of(), Map.of());
      Positions positions = new Positions(network, new Excerpt(network, marks), marks);
      for (int spot = 0; spot < network.nodeCount(); spot++) {
        assertTrue(positions.x(spot) > 0 && positions.x(spot) < Svg.WIDTH);
        assertTrue(positions.y(spot) > 0 && positions.y(spot) < positions.height());
      }
      assertEquals(1, figureTexts(report(network).ofSolve(result(INFINITY, 0).build())).size());
    }
  }

  @Test
  void layoutUnfoldsAGrid() {
    Network grid = Grids.of(12, 12).build();
    Network bare = grid.withNodeColumn("x", Column.builder("x").build(grid.nodeCount()));
    Marks marks = new Marks(List.of(grid.node("s")), List.of(grid.node("t")), Map.of(), Map.of());
    Positions positions = new Positions(bare, new Excerpt(bare, marks), marks);
    Column trueX = grid.nodeColumn("x").orElseThrow();
    assertFalse(positions.areGiven());
    for (int arc = 0; arc < grid.arcCount(); arc++) {
      if (trueX.number(grid.tail(arc)) < trueX.number(grid.head(arc))) {
        assertTrue(positions.x(grid.tail(arc)) < positions.x(grid.head(arc)), "arc " + arc);
      }
    }
  }

  @Test
  void sweepHasACurveForEachValueOfTheOtherSetting() throws Exception {
    List<Report.Row> rows = new ArrayList<>();
    for (double gamma = 0; gamma < 2; gamma++) {
      for (double budget = 0; budget < 3; budget++) {
        double objective = budget == 0 ? INFINITY : gamma + 9 - budget;
        rows.add(
            new Report.Row(Map.of("budget", budget, "gamma", gamma), result(objective, 1).build()));
      }
    }
    String chart = figureTexts(report(diamond()).ofSweep(rows)).get(0);
    assertTrue(chart.contains("budget") && chart.contains("gamma 0") && chart.contains("gamma 1"));
    assertEquals(1, figureTexts(report(diamond()).ofSweep(rows.subList(0, 1))).size());
  }

  @Test
  void histogramTakesConstantAndUnlimitedDraws() throws Exception {
    Report.Sample constant =
        new Report.Sample("a", Plan.ofArcs(1), Map.of("mean", 3.0), new double[] {3, 3});
    Report.Sample unlimited =
        new Report.Sample("a", Plan.empty(), Map.of("mean", INFINITY), new double[] {INFINITY});
    String page = report(diamond()).ofSimulation(List.of(constant, unlimited));
    assertTrue(page.contains("<td>mean</td><td>3</td><td>∞</td>"));
    assertTrue(page.contains("Unlimited values are left out"));
    assertTrue(figureTexts(page).get(0).contains("mean 3"));
  }

  @Test
  void axisHasRoundTicks() {
    assertArrayEquals(
        new double[] {20, 25, 30, 35}, Axis.covering(DoubleStream.of(23.8, 34), 4).ticks());
    assertArrayEquals(new double[] {0, 1, 2}, Axis.covering(DoubleStream.of(0, 2), 10).ticks());
  }

  /** The text in each figure, which must be XML, as a saved one must. */
  private static List<String> figureTexts(String page) throws Exception {
    List<String> texts = new ArrayList<>();
    Pattern figure = Pattern.compile("<figure>(.*?)<figcaption>", Pattern.DOTALL);
    for (MatchResult match : figure.matcher(page).results().toList()) {
      InputSource svg = new InputSource(new StringReader(match.group(1)));
      texts.add(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg)
              .getDocumentElement()
              .getTextContent());
    }
    return texts;
  }
}
