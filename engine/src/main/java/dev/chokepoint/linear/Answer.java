package dev.chokepoint.linear;

import dev.chokepoint.result.Status;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parts of a {@link LinearSolution}, while a solve collects them. */
final class Answer {
  final Map<String, Long> counters = new LinkedHashMap<>();
  Status status = Status.NUMERICAL_TROUBLE;
  boolean feasible;
  double objective = Double.POSITIVE_INFINITY;
  double bound = Double.NEGATIVE_INFINITY;
  double[] values = {};
  double[] duals = {};
  double[] reducedCosts = {};
  double[] ray = {};
}
