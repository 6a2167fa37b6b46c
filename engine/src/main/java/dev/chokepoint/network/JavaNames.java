package dev.chokepoint.network;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a Java caller which methods stand for the options that a message names. */
final class JavaNames {
  /** An option, or else quoted text, which is the user's own. */
  private static final Pattern OPTION = Pattern.compile("\"[^\"]*\"|(?<![^ (])--([a-z][a-z-]*)");

  /** Any other option is a method of the problem, with the same name. */
  static final Map<String, String> METHODS =
      Map.ofEntries(
          Map.entry("column", "ReadOptions.withColumn"),
          Map.entry("missing", "ReadOptions.withMissing"),
          Map.entry("lists", "ReadOptions.withLists"),
          Map.entry("header", "ReadOptions.withHeader"),
          Map.entry("encoding", "ReadOptions.withEncoding"),
          Map.entry("separator", "ReadOptions.withSeparator"),
          Map.entry("decimal", "ReadOptions.withDecimalMark"),
          Map.entry("nodes", "NetworkFiles.readNodes"),
          Map.entry("coordinates", "NetworkFiles.readCoordinates"),
          Map.entry("undirected", "Network.undirected"),
          Map.entry("node-resource", "Network.withNodeResource"),
          Map.entry("nodes-only", "Network.withoutArcAttacks"),
          Map.entry("capacity-dev", "Network.withCapacityDeviation"),
          Map.entry("resource-dev", "Network.withResourceDeviation"),
          Map.entry("method", "Options.withMethod"),
          Map.entry("gap", "Options.withGap"),
          Map.entry("time-limit", "Options.withTimeLimit"),
          Map.entry("threads", "Options.withThreads"),
          Map.entry("trips", "NetworkFiles.readTrips"),
          Map.entry("certificate", "MaxFlowInterdiction.solveWithCertificate"),
          Map.entry("frontier", "Sweep.frontier"),
          Map.entry("runs", "Simulation.runs"));

  private JavaNames() {}

  /** What to put after a message; empty if it names no option. */
  static String note(String message) {
    Map<String, String> named = new LinkedHashMap<>();
    for (Matcher match = OPTION.matcher(message); match.find(); ) {
      if (match.group(1) != null) {
        named.put(match.group(), method(match.group(1)));
      }
    }
    StringJoiner note = new StringJoiner(", ", " (in Java, ", ")").setEmptyValue("");
    named.forEach((option, method) -> note.add(option + " is " + method));
    return note.toString();
  }

  private static String method(String option) {
    return switch (option) {
      case "source" -> "the problem's from()";
      case "sink" -> "the problem's to()";
      case "model" -> "the problem's class";
      default ->
          METHODS.containsKey(option)
              ? METHODS.get(option) + "()"
              : "the problem's " + camelCase(option) + "()";
    };
  }

  private static String camelCase(String option) {
    return Pattern.compile("-(.)")
        .matcher(option)
        .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
  }
}
