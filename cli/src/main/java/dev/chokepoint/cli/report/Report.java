package dev.chokepoint.cli.report;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.util.List;
import java.util.Map;

/** Writes a solve, a sweep or a simulation as one HTML page that works offline. */
public final class Report {
  /**
   * Prepares pages about one network.
   *
   * @param sources the sources' names as the user gave them; empty for the declared or usual ones
   * @param sinks likewise
   * @param settings the options to show, in order, such as {@code budget} to {@code 9}
   */
  public Report(
      Network network, List<String> sources, List<String> sinks, Map<String, String> settings) {}

  /**
   * One solve of a sweep.
   *
   * @param settings the values that the sweep ranges over, by name; the same names in every row
   */
  public record Row(Map<String, Double> settings, Result result) {}

  /**
   * The draws of one plan.
   *
   * @param name what to call the plan, such as its file's name
   * @param figures the summary to show, in order, such as {@code mean}
   * @param values the values drawn, or a fair sample of them
   */
  public record Sample(String name, Plan plan, Map<String, Double> figures, double[] values) {}

  /** The page of a solve or an evaluation. */
  public String ofSolve(Result result) {
    throw new UnsupportedOperationException("reports are not built yet");
  }

  /** The page of a sweep. */
  public String ofSweep(List<Row> rows) {
    throw new UnsupportedOperationException("reports are not built yet");
  }

  /** The page of a simulation of one plan, or of several on the same draws. */
  public String ofSimulation(List<Sample> samples) {
    throw new UnsupportedOperationException("reports are not built yet");
  }
}
