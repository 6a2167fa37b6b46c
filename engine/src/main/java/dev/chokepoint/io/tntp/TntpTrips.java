package dev.chokepoint.io.tntp;

import dev.chokepoint.column.Cells;
import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;

/**
 * Reads a TNTP trips file: lines of {@code <NAME> value}, and for each origin a line {@code Origin
 * 1} followed by entries such as {@code 2 : 15.5;}. Comments start with {@code ~}.
 */
public final class TntpTrips {
  /**
   * Entries are printed with few digits, so their sum may miss the declared total by this share.
   */
  private static final double TOTAL_TOLERANCE = 1e-3;

  private static final String ORIGIN = "origin";

  private final Network network;
  private final TextInput input;
  private final Records lines;
  private final Trips.Builder trips = Trips.builder();
  private String origin = "";
  private double declaredTotal = Double.NaN;
  private double total;

  private TntpTrips(Network network, TextInput input) {
    this.network = network;
    this.input = input;
    lines = input.numberRecords();
  }

  /** Reads the trips between a network's nodes. */
  public static Trips read(Network network, TextInput input) {
    return new TntpTrips(network, input).read();
  }

  /** Whether the first line that is no comment is an origin's, in a file with no metadata. */
  public static boolean startsWithOrigin(Records sample) {
    while (sample.nextLine()) {
      String line = sample.text(0).strip();
      if (!line.isEmpty() && !line.startsWith("~")) {
        return line.matches("(?i)origin\\s+\\d.*");
      }
    }
    return false;
  }

  private Trips read() {
    while (lines.nextLine()) {
      String line = lines.text(0);
      int comment = line.indexOf('~');
      line = (comment < 0 ? line : line.substring(0, comment)).strip();
      if (line.startsWith("<")) {
        readMetadata(line);
      } else if (line.regionMatches(true, 0, ORIGIN, 0, ORIGIN.length())) {
        String[] parts = line.substring(ORIGIN.length()).strip().split("\\s+", 2);
        origin = parts[0];
        readEntries(parts.length > 1 ? parts[1] : "");
      } else if (!line.startsWith("#")) {
        readEntries(line);
      }
    }
    if (Math.abs(total - declaredTotal) > TOTAL_TOLERANCE * declaredTotal) {
      throw new InputException(
          "%s: <TOTAL OD FLOW> is %s, but the trips sum to %s; fetch the file again if it is cut short, or else correct or delete that line"
              .formatted(input.name(), Cells.format(declaredTotal), Cells.format(total)));
    }
    return trips.build();
  }

  private void readMetadata(String line) {
    int close = line.indexOf('>');
    switch (Vocabulary.key(line.substring(0, close + 1))) {
      case "totalodflow" -> declaredTotal = Numerals.parse(line.substring(close + 1).strip(), '.');
      case "numberoflinks" ->
          throw lines.error(
              "this is a TNTP network, not trips; give --trips the file that ends in _trips.tntp");
      default -> {}
    }
  }

  private void readEntries(String line) {
    for (int start = 0; start < line.length(); ) {
      int semicolon = line.indexOf(';', start);
      int end = semicolon < 0 ? line.length() : semicolon;
      String entry = line.substring(start, end).strip();
      if (!entry.isEmpty()) {
        readEntry(entry);
      }
      start = end + 1;
    }
  }

  private void readEntry(String entry) {
    int colon = entry.indexOf(':');
    double count = Numerals.parse(entry.substring(colon + 1).strip(), '.');
    if (colon < 0 || origin.isEmpty() || !Trips.isCount(count)) {
      throw lines.error(
          Excerpts.quote(entry)
              + " is no entry of a trips file; below a line such as Origin 1, write each"
              + " destination and its trips, 0 or more, as in 2 : 15.5;");
    }
    if (count > 0) {
      trips.add(known(origin), known(entry.substring(0, colon).strip()), count);
      total += count;
    }
  }

  private String known(String name) {
    try {
      network.node(name);
      return name;
    } catch (InputException withNearNames) {
      throw lines.error(String.valueOf(withNearNames.commandLineMessage()));
    }
  }
}
