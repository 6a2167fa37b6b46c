package dev.chokepoint.bench.shapes;

import dev.chokepoint.bench.peer.Peer;
import dev.chokepoint.bench.peer.PeerResult;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Our solve of one row beside the peers'.
 *
 * @param earlyGap our gap when stopped early
 * @param peers empty if they have not run
 */
record Comparison(
    Row row, Result ours, double seconds, double earlyGap, Map<Peer, PeerResult> peers) {
  static final String HEADER =
      """
      | row | objective | bound | ours, s | early gap | peer | peer, s | peer / ours | counters |
      |---|--:|--:|--:|--:|---|--:|--:|---|""";

  /** The peers hold their constraints to 1e-6, and their logs round to seven digits. */
  private static final double PEER_TOLERANCE = 1e-5;

  /** A solve this short is over before the user notices, whatever the peer takes. */
  private static final double INSTANT_SECONDS = 0.2;

  private static final double SMALL_GAP = 0.01;

  boolean proved() {
    return ours.status() == Status.OPTIMAL;
  }

  boolean peerProved() {
    return peers.values().stream().anyMatch(PeerResult::proved);
  }

  /** Whether a bound of one side is above a plan of the other. */
  boolean contradicts() {
    double slack = PEER_TOLERANCE * (1 + Math.abs(ours.objective()));
    return peers.values().stream()
        .anyMatch(
            peer -> ours.bound() > peer.value() + slack || peer.bound() > ours.objective() + slack);
  }

  boolean slower() {
    return peerProved() && seconds > Math.max(INSTANT_SECONDS, betterPeer().getValue().seconds());
  }

  /** A solve that was stopped counts with the time that it was given. */
  double speedup() {
    return betterPeer().getValue().seconds() / seconds;
  }

  String line() {
    String peer = "| | ";
    if (!peers.isEmpty()) {
      peer =
          format(
              "%s | %s%.2f | %.1f",
              peerProved() ? betterPeer().getKey() : "neither",
              peerProved() ? "" : ">",
              betterPeer().getValue().seconds(),
              speedup());
    }
    return format(
        "| %s | %.2f | %.2f | %s%.3f | %.2f%% | %s | %s%s |",
        row.name(),
        ours.objective(),
        ours.bound(),
        proved() ? "" : ">",
        seconds,
        100 * earlyGap,
        peer,
        ours.counters(),
        contradicts() ? " CONTRADICTS " + peers : "");
  }

  static String summary(List<Comparison> all) {
    List<Comparison> raced = all.stream().filter(one -> !one.peers().isEmpty()).toList();
    Comparison worst =
        all.stream().max(Comparator.comparingDouble(Comparison::earlyGap)).orElseThrow();
    return String.join(
        "\n",
        format(
            "We prove %d of %d rows. The peers ran on %d and prove %d.",
            all.stream().filter(Comparison::proved).count(),
            all.size(),
            raced.size(),
            raced.stream().filter(Comparison::peerProved).count()),
        "Contradicted by a peer: " + names(all, Comparison::contradicts),
        "Proved by a peer and not by us: " + names(all, one -> one.peerProved() && !one.proved()),
        "Slower than the better peer, and over 0.2 s: " + names(all, Comparison::slower),
        "Early gap of 1% or more: " + names(all, one -> one.earlyGap() >= SMALL_GAP),
        format("Worst early gap: %.2f%% (%s)", 100 * worst.earlyGap(), worst.row().name()),
        format(
            "Geometric mean of peer / ours: %.1f; on the rows that a peer proves: %.1f",
            meanSpeedup(raced),
            meanSpeedup(raced.stream().filter(Comparison::peerProved).toList())));
  }

  private Map.Entry<Peer, PeerResult> betterPeer() {
    return peers.entrySet().stream()
        .filter(peer -> peer.getValue().proved() || !peerProved())
        .min(Comparator.comparingDouble(peer -> peer.getValue().seconds()))
        .orElseThrow();
  }

  private static double meanSpeedup(List<Comparison> rows) {
    return Math.exp(
        rows.stream().mapToDouble(one -> Math.log(one.speedup())).average().orElse(Double.NaN));
  }

  private static String names(List<Comparison> all, Predicate<Comparison> test) {
    List<String> names = all.stream().filter(test).map(one -> one.row().name()).toList();
    return names.isEmpty() ? "none" : names.size() + " " + names;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
