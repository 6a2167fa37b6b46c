package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.certificate.Verdict;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a certificate proves, as JSON and for people. */
public final class VerdictSummary implements Json.Fields {
  private final Network network;
  private final Verdict verdict;
  private final List<String> settings;

  /** Takes the options with which the network was read, as they are part of what is proved. */
  public VerdictSummary(Network network, List<String> reading, Verdict verdict) {
    this.network = network;
    this.verdict = verdict;
    settings = new ArrayList<>(reading);
    settings.addAll(verdict.settings());
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStringField("status", status().label());
    Json.number(json, "objective", verdict.objective());
    Json.number(json, "bound", verdict.bound());
    ResultJson.plan(json, "plan", network, verdict.plan());
    Json.strings(json, "settings", settings);
  }

  @Override
  public String toString() {
    Plan plan = verdict.plan();
    String proved =
        switch (status()) {
          case UNBOUNDED -> "no plan within the budget limits the flow";
          case OPTIMAL -> "the plan is optimal";
          default -> "the optimum lies between the bound and the objective";
        };
    return new Facts()
        .add("verified", proved)
        .add("network", network.name())
        .add("settings", String.join(" ", settings.stream().map(VerdictSummary::quoted).toList()))
        .add(
            "plan",
            Text.count(plan.arcs().size(), "arc")
                + (plan.nodes().isEmpty() ? "" : ", " + Text.count(plan.nodes().size(), "node")))
        .add("objective", Text.number(verdict.objective()))
        .add("bound", Text.number(verdict.bound()))
        .toString();
  }

  /** The certificate chooses these words, so none may pass for several settings. */
  private static String quoted(String word) {
    boolean plain = word.matches("[\\p{L}\\p{N}\\p{Punct}&&[^']]+");
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private Status status() {
    if (Double.isInfinite(verdict.bound())) {
      return Status.UNBOUNDED;
    }
    return verdict.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
