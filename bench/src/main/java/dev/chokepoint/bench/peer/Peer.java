package dev.chokepoint.bench.peer;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A general solver inside OR-Tools' {@code ModelSolver}, set to one thread and a gap of 0. */
public enum Peer {
  /** A progress line reads "share explored, bound, best value, gap". */
  HIGHS("threads=1\nmip_rel_gap=0", "\\d%\\s+(?<bound>\\S+)\\s+(?<value>\\S+)\\s+\\S+\\s+\\d+\\s"),

  /** A progress line ends with "bound | best value | gap | share explored". */
  SCIP(
      "limits/gap = 0",
      "\\|\\s*(?<bound>[^|\\s]+)\\s*\\|\\s*(?<value>[^|\\s]+)\\s*\\|[^|]*\\|[^|]*$");

  private final String parameters;
  private final Pattern progress;

  Peer(String parameters, String progress) {
    this.parameters = parameters;
    this.progress = Pattern.compile(progress);
  }

  String parameters() {
    return parameters;
  }

  /** The value and the bound that a line of the log shows, if it is a progress line. */
  Optional<PeerResult> readProgress(String line) {
    Matcher matcher = progress.matcher(line);
    if (!matcher.find()) {
      return Optional.empty();
    }
    return Optional.of(
        new PeerResult(false, 0, number(matcher.group("value")), number(matcher.group("bound"))));
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text.replace("*", ""));
    } catch (NumberFormatException noneYet) {
      return Double.NaN;
    }
  }
}
