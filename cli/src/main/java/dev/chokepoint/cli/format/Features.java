package dev.chokepoint.cli.format;

import dev.chokepoint.cli.format.Geometry.Position;
import dev.chokepoint.column.Columns;
import dev.chokepoint.io.NetworkDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns GeoJSON features into a network.
 *
 * <p>A line is an arc and its properties are the columns. Its ends are the nodes that its
 * properties name, or else its end points. The line itself is kept in the column {@link
 * MapWriter#GEOMETRY}. A point gives its properties to the node of its name, or to the one at its
 * position.
 */
final class Features {
  /** The properties that may name a point, the most telling first. */
  private static final List<String> NAMES = List.of("node", "node_id", "osmid", "id", "name");

  private static final Pattern EPSG_CODE = Pattern.compile("EPSG:[\\d.]*:?(?<![\\d.])(\\d+)$");

  private final JsonCursor json;
  private final NetworkDraft draft;
  private final Map<String, End> ends = new LinkedHashMap<>();
  private final List<Feature> points = new ArrayList<>();
  private String referenceSystem = "";
  private boolean joinsAtEndPoints;
  private int skipped;

  /** A feature while it is read. */
  static final class Feature {
    private final int line;
    private String type = "";
    private String id = "";
    private Map<String, String> cells = new LinkedHashMap<>();
    private Geometry geometry = new Geometry();

    Feature(int line) {
      this.line = line;
    }

    boolean isFeature() {
      return type.equals("Feature");
    }
  }

  private record End(@Nullable Position position, int line) {}

  Features(JsonCursor json, NetworkDraft draft) {
    this.json = json;
    this.draft = draft;
  }

  /** Reads the member in which QGIS and GDAL name a projection. */
  void readCrs() throws IOException {
    for (String field = json.isObject() ? json.nextField() : null;
        field != null;
        field = json.nextField()) {
      if (field.equals("properties")) {
        Matcher code = EPSG_CODE.matcher(json.cells().getOrDefault("name", ""));
        referenceSystem = code.find() ? WellKnownText.prefix(code.group(1)) : "";
      }
      json.skip();
    }
    json.skip();
  }

  /** Reads an array of features. */
  void readAll() throws IOException {
    json.require(json.isArray(), "an array of features");
    while (json.nextItem()) {
      json.require(json.isObject(), "a feature");
      Feature feature = new Feature(json.line());
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        readField(field, feature);
      }
      add(feature);
    }
  }

  void readField(String field, Feature feature) throws IOException {
    switch (field) {
      case "type" -> feature.type = json.cell();
      case "id" -> feature.id = json.cell();
      case "properties" -> feature.cells = json.cells();
      case "geometry" -> feature.geometry = Geometry.read(json);
      default -> json.skip();
    }
  }

  void add(Feature feature) {
    if (!feature.id.isEmpty()) {
      feature.cells.putIfAbsent("id", feature.id);
    }
    if (feature.geometry.isPoint()) {
      points.add(feature);
    } else if (feature.geometry.isLine() || feature.geometry.isEmpty()) {
      addArc(feature);
    } else if (feature.geometry.claimsLine()) {
      throw json.error(
          feature.line, "the coordinates do not fit the type of line; export the layer again");
    } else {
      skipped++;
    }
  }

  /** Declares the nodes, once all features are read. */
  void declareNodes() {
    Set<String> declared = new HashSet<>();
    for (Feature point : points) {
      String name = nameOf(point.cells);
      Position position = point.geometry.start();
      String id = joinsAtEndPoints ? position.name() : name;
      if (id.isEmpty()) {
        skipped++;
      } else {
        declared.add(id);
        draft.node(id, name, located(point.cells, position), point.line);
      }
    }
    for (Map.Entry<String, End> end : ends.entrySet()) {
      if (!declared.contains(end.getKey())) {
        draft.node(
            end.getKey(),
            "",
            located(new LinkedHashMap<>(), end.getValue().position()),
            end.getValue().line());
      }
    }
    if (joinsAtEndPoints) {
      draft.note(
          "lines meet only where their end points are equal, and run as they are drawn; --undirected opens both ways");
    }
    if (skipped > 0) {
      draft.note(
          "features that are neither lines nor named points are passed over, "
              + skipped
              + " in all");
    }
  }

  private void addArc(Feature feature) {
    Geometry line = feature.geometry;
    Position start = line.isEmpty() ? null : line.start();
    Position end = line.isEmpty() ? null : line.end();
    List<String> names = draft.takeEnds(feature.cells, feature.line);
    if (names.isEmpty()) {
      if (start == null || end == null || !line.isInOnePiece()) {
        throw json.error(
            feature.line,
            "the feature is not one unbroken line, so its ends are unclear; split or remove it, or give all lines the properties from and to");
      }
      joinsAtEndPoints = true;
      names = List.of(start.name(), end.name());
    }
    ends.merge(names.get(0), new End(start, feature.line), Features::placed);
    ends.merge(names.get(1), new End(end, feature.line), Features::placed);
    if (!line.isEmpty()) {
      feature.cells.put(MapWriter.GEOMETRY, referenceSystem + line.wellKnownText());
    }
    draft.arc(names.get(0), names.get(1), feature.cells, feature.line);
  }

  private static End placed(End first, End later) {
    return first.position() == null ? later : first;
  }

  private static String nameOf(Map<String, String> cells) {
    for (String wanted : NAMES) {
      for (Map.Entry<String, String> cell : cells.entrySet()) {
        if (cell.getKey().equalsIgnoreCase(wanted) && !cell.getValue().isBlank()) {
          return cell.getValue().strip().replaceFirst("^(\\d+)\\.0+$", "$1");
        }
      }
    }
    return "";
  }

  private static Map<String, String> located(
      Map<String, String> cells, @Nullable Position position) {
    if (position != null) {
      cells.put(Columns.X, position.x());
      cells.put(Columns.Y, position.y());
    }
    return cells;
  }
}
