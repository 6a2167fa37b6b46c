package dev.chokepoint.bench.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The peers' results in a CSV file that grows row by row, so that a run can resume. */
public final class StoredPeers {
  private static final String HEADER = "row,seed,network,peer,proved,cpu_seconds,value,bound\n";

  /** Names an instance. Its fingerprint changes with its data. */
  public record Key(String row, long seed, String fingerprint) {
    String cells() {
      return row + "," + seed + "," + fingerprint;
    }
  }

  private final Path file;
  private final Map<String, Map<Peer, PeerResult>> results = new HashMap<>();

  /** Reads the file, if it is there. */
  public StoredPeers(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      Files.readAllLines(file).stream().skip(1).forEach(line -> read(line.split(",", -1)));
    }
  }

  /** Empty if the peers have not run on this very instance. */
  public Map<Peer, PeerResult> of(Key key) {
    return results.getOrDefault(key.cells(), Map.of());
  }

  /** Appends the results of one race. */
  public void add(Key instance, Map<Peer, PeerResult> race) throws IOException {
    String key = instance.cells();
    StringBuilder lines = new StringBuilder(Files.exists(file) ? "" : HEADER);
    race.forEach(
        (peer, result) ->
            lines.append(
                String.format(
                    Locale.ROOT,
                    "%s,%s,%b,%.3f,%.10g,%.10g\n",
                    key,
                    peer,
                    result.proved(),
                    result.seconds(),
                    result.value(),
                    result.bound())));
    Files.writeString(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    results.put(key, race);
  }

  private void read(String[] cells) {
    PeerResult result =
        new PeerResult(
            Boolean.parseBoolean(cells[4]),
            Double.parseDouble(cells[5]),
            Double.parseDouble(cells[6]),
            Double.parseDouble(cells[7]));
    results
        .computeIfAbsent(
            String.join(",", cells[0], cells[1], cells[2]), unused -> new EnumMap<>(Peer.class))
        .put(Peer.valueOf(cells[3]), result);
  }
}
