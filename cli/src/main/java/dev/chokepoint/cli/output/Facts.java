package dev.chokepoint.cli.output;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.result.Status;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** The labelled lines at the top of a summary. */
public final class Facts {
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** Adds a line. A JSON field's name serves as a label. */
  public Facts add(String label, String value) {
    lines.put(Text.safe(label).replace('_', ' '), Text.safe(value));
    return this;
  }

  /** Adds the status of a solve, in words. */
  Facts status(Status status, boolean hasSolution, String unbounded) {
    String meaning =
        switch (status) {
          case OPTIMAL -> "proved";
          case FEASIBLE, TIME_LIMIT, INTERRUPTED ->
              hasSolution
                  ? "the best found, not proved optimal"
                  : "no solution was found, and there may be none";
          case ESTIMATED -> "sampled, not proved";
          case UNBOUNDED -> unbounded;
          case DISCONNECTED -> "the plan leaves no path";
          case INFEASIBLE -> "no solution exists";
          case NUMERICAL_TROUBLE -> "rounding errors prevented a proof";
        };
    return add("status", status.label().replace('_', ' ') + " (" + meaning + ")");
  }

  /** Adds the bound and the gap, if there is a bound. */
  Facts bound(double bound, double gap) {
    String gapText = Double.isFinite(gap) ? " (gap " + Text.percent(gap) + ")" : "";
    return Double.isFinite(bound) ? add("bound", Text.rounded(bound) + gapText) : this;
  }

  /** Adds the time spent. */
  Facts time(Duration read, Duration solve) {
    return add(
        "time",
        Text.seconds(ResultJson.seconds(solve))
            + ", after "
            + Text.seconds(ResultJson.seconds(read))
            + " of reading");
  }

  @Override
  public String toString() {
    int width = 0;
    for (String label : lines.keySet()) {
      width = Math.max(width, label.length());
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> line : lines.entrySet()) {
      text.append(line.getKey()).append(" ".repeat(width + 2 - line.getKey().length()));
      text.append(line.getValue()).append('\n');
    }
    return text.toString();
  }
}
