package dev.chokepoint.cli.report;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import java.util.List;
import java.util.Map;

/** Inputs that the tests of reports share. */
final class Pages {
  static final String MARKUP_NAME = "</text><b id=x>&\"";

  private Pages() {}

  /** Two routes from s to t, one of them through a node whose name looks like markup. */
  static Network diamond() {
    Network.Builder builder = Network.builder().name("data/<i>roads.csv");
    for (String middle : List.of(MARKUP_NAME, "b")) {
      builder.arc("s", middle).set("capacity", 4).arc(middle, "t").set("capacity", 3);
    }
    return builder.build();
  }

  static Result.Builder result(double objective, int... plan) {
    return Result.builder("max-flow", Method.AUTO)
        .objective(objective)
        .bound(objective)
        .plan(Plan.ofArcs(plan));
  }

  static Report report(Network network) {
    return new Report(network, List.of(), List.of(), Map.of("source", MARKUP_NAME));
  }
}
