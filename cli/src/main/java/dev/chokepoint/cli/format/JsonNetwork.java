package dev.chokepoint.cli.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.chokepoint.cli.session.Failure;
import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkDraft;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Reads a network from JSON: the node-link form of NetworkX and D3, a plain array of edges, or
 * GeoJSON, whose {@link Features} may also follow one another with no collection around them.
 */
final class JsonNetwork {
  private final JsonCursor json;
  private final NetworkDraft draft;
  private final Features features;
  private boolean hasEdges;
  private boolean hasFeatures;
  private String directed = "";

  private JsonNetwork(InputFile file, JsonCursor json) {
    this.json = json;
    draft = NetworkDraft.of(file);
    features = new Features(json, draft);
  }

  static Network read(InputFile file) {
    try {
      JsonCursor json = new JsonCursor(file);
      try {
        return new JsonNetwork(file, json).read();
      } catch (JsonProcessingException cause) {
        throw json.broken(cause);
      }
    } catch (IOException cause) {
      throw new InputException(file.name() + ": cannot be read: " + Failure.reason(cause), cause);
    }
  }

  private Network read() throws IOException {
    boolean onlyFeatures = true;
    for (boolean first = true; json.nextItem(); first = false) {
      int line = json.line();
      onlyFeatures &= readDocument();
      if (!first && !onlyFeatures) {
        throw json.error(line, "this is a second document; keep one network in a file");
      }
    }
    if (hasEdges == hasFeatures) {
      throw json.error(
          1,
          "this JSON is no network; give GeoJSON with \"features\", or node-link data with \"edges\" or \"links\"");
    }
    if (hasFeatures) {
      features.declareNodes();
    } else if (directed.isEmpty()) {
      draft.note(
          "the file does not say \"directed\", so each edge is an arc; --undirected opens both ways");
    }
    return draft.build(directed.equals("false"));
  }

  /** Returns whether the document is a lone feature. */
  private boolean readDocument() throws IOException {
    if (json.isArray()) {
      readEdges(false);
      return false;
    }
    json.require(json.isObject(), "an object");
    Features.Feature lone = new Features.Feature(json.line());
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      switch (field) {
        case "nodes" -> readNodes();
        case "edges", "links" -> readEdges(true);
        case "directed" -> readDirection();
        case "crs" -> features.readCrs();
        case "features" -> {
          hasFeatures = true;
          features.readAll();
        }
        default -> features.readField(field, lone);
      }
    }
    if (lone.isFeature()) {
      hasFeatures = true;
      features.add(lone);
    }
    return lone.isFeature();
  }

  private void readDirection() throws IOException {
    directed = json.cell();
    json.require(directed.equals("true") || directed.equals("false"), "true or false");
  }

  /** Nodes with no id are linked by their places in the array, as in D3. */
  private void readNodes() throws IOException {
    json.require(json.isArray(), "an array of nodes");
    for (int place = 0; json.nextItem(); place++) {
      int line = json.line();
      Map<String, String> cells = json.cells();
      String id = cells.remove("id");
      if (id == null) {
        draft.node(Integer.toString(place), cells.getOrDefault("name", ""), cells, line);
      } else {
        draft.node(id, "", cells, line);
      }
    }
  }

  /** Node-link data joins ids; a plain array is a table, whose ends are found as in any other. */
  private void readEdges(boolean linksIds) throws IOException {
    json.require(json.isArray() && !hasEdges, "the one array of edges");
    hasEdges = true;
    while (json.nextItem()) {
      int line = json.line();
      Map<String, String> cells = json.cells();
      List<String> ends =
          linksIds && cells.containsKey("source") && cells.containsKey("target")
              ? List.of(cells.remove("source"), cells.remove("target"))
              : draft.takeEnds(cells, line);
      if (ends.isEmpty()) {
        throw json.error(
            line,
            "the edge has no \"source\" and \"target\"; add them, or name yours with --column from=NAME --column to=NAME");
      }
      draft.arc(ends.get(0), ends.get(1), cells, line);
    }
  }
}
