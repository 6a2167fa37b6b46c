package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayQueue;

/** What {@code info} tells of a network, for people and as JSON. */
public final class NetworkSummary {
  private static final int MOST_NAMES_SHOWN = 8;
  private static final int NONE = -1;

  private final Network network;
  private final List<String> sources;
  private final List<String> sinks;
  private final long zones;
  private final long undirected;
  private final long loops;
  private final long reachedSinks;
  private final List<ColumnSummary> arcColumns = new ArrayList<>();
  private final List<ColumnSummary> nodeColumns = new ArrayList<>();

  public NetworkSummary(Network network) {
    this.network = network;
    sources = network.defaultSources();
    sinks = network.defaultSinks();
    zones = IntStream.range(0, network.nodeCount()).filter(n -> !network.allowsThrough(n)).count();
    undirected = arcs().filter(network::isUndirected).count();
    loops = arcs().filter(arc -> network.tail(arc) == network.head(arc)).count();
    reachedSinks = sinks.stream().map(network::node).filter(reached()::get).count();
    for (String name : network.columnNames()) {
      arcColumns.add(new ColumnSummary(name, network.column(name).orElseThrow()));
    }
    for (String name : network.nodeColumnNames()) {
      nodeColumns.add(new ColumnSummary(name, network.nodeColumn(name).orElseThrow()));
    }
  }

  /** Adds the size, the terminals, and whether a route joins them. */
  public Facts addTo(Facts facts) {
    String zoneNote = zones == 0 ? "" : " (" + Text.count(zones, "zone") + ", no route through)";
    String direction =
        undirected == 0
            ? "directed"
            : (undirected == network.arcCount() ? "" : undirected + " ") + "undirected";
    String loopNote = loops == 0 ? "" : ", " + Text.count(loops, "loop");
    return facts
        .add("nodes", network.nodeCount() + zoneNote)
        .add("arcs", network.arcCount() + " (" + direction + loopNote + ")")
        .add("source", names(sources, "--source"))
        .add("sink", names(sinks, "--sink"))
        .add("reachable", reachability());
  }

  /** The tables of the arc and node columns, each below an empty line. */
  public String tables() {
    return ColumnSummary.table("arc column", arcColumns)
        + ColumnSummary.table("node column", nodeColumns);
  }

  /** Writes the same as fields. */
  public void write(JsonGenerator json) throws IOException {
    json.writeNumberField("nodes", network.nodeCount());
    json.writeNumberField("zones", zones);
    json.writeNumberField("arcs", network.arcCount());
    json.writeNumberField("undirected_arcs", undirected);
    json.writeNumberField("loops", loops);
    Json.strings(json, "sources", sources);
    Json.strings(json, "sinks", sinks);
    if (hasTerminals()) {
      json.writeBooleanField("reachable", reachedSinks > 0);
    } else {
      json.writeNullField("reachable");
    }
    ColumnSummary.write(json, "columns", arcColumns);
    ColumnSummary.write(json, "node_columns", nodeColumns);
  }

  private IntStream arcs() {
    return IntStream.range(0, network.arcCount());
  }

  private boolean hasTerminals() {
    return !sources.isEmpty() && !sinks.isEmpty();
  }

  private String reachability() {
    if (!hasTerminals()) {
      return "unknown without a source and a sink";
    }
    if (reachedSinks == 0) {
      String hint =
          undirected < network.arcCount() ? "; if arcs run both ways, add --undirected" : "";
      return "no, no route leads from source to sink" + hint;
    }
    return sinks.size() == 1 ? "yes" : "yes, " + reachedSinks + " of " + sinks.size() + " sinks";
  }

  private static String names(List<String> names, String option) {
    if (names.isEmpty()) {
      return "none; name it with " + option;
    }
    int shown = Math.min(names.size(), MOST_NAMES_SHOWN);
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /** The nodes that a route from a source reaches. Link 2a runs along arc a, and 2a + 1 back. */
  private BitSet reached() {
    int[] firstLink = new int[network.nodeCount()];
    int[] nextLink = new int[2 * network.arcCount()];
    Arrays.fill(firstLink, NONE);
    for (int link = 0; link < nextLink.length; link++) {
      if (link % 2 == 0 || network.isUndirected(link / 2)) {
        int start = end(link ^ 1);
        nextLink[link] = firstLink[start];
        firstLink[start] = link;
      }
    }
    BitSet reached = new BitSet();
    sources.forEach(name -> reached.set(network.node(name)));
    IntArrayQueue open = new IntArrayQueue(NONE);
    reached.stream().forEach(open::addInt);
    while (!open.isEmpty()) {
      for (int link = firstLink[open.pollInt()]; link != NONE; link = nextLink[link]) {
        int node = end(link);
        if (!reached.get(node) && network.allowsThrough(node)) {
          open.addInt(node);
        }
        reached.set(node);
      }
    }
    return reached;
  }

  private int end(int link) {
    return link % 2 == 0 ? network.head(link / 2) : network.tail(link / 2);
  }
}
