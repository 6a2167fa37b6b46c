package dev.chokepoint.cli.format;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.session.OutputPaths;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes arcs and nodes of a network as GeoJSON features, for QGIS and other maps.
 *
 * <p>An arc follows its own line where the network has one as well-known text, as GeoJSON, OSMnx,
 * GMNS and QGIS's CSV give it, and else runs straight between its ends.
 */
public final class MapWriter {
  /** The column that holds the arcs' lines. */
  static final String GEOMETRY = "geometry";

  private final Network network;
  private final Optional<Column> lines;
  private final Optional<Column> x;
  private final Optional<Column> y;

  /**
   * An arc or a node, with the properties to give it before its own columns.
   *
   * @param index the arc or the node, from 0
   */
  public record Feature(boolean isNode, int index, Map<String, Object> properties) {
    /** An arc. Each property is a text or a number. */
    public static Feature ofArc(int arc, Map<String, Object> properties) {
      return new Feature(false, arc, properties);
    }

    /** A node. Each property is a text or a number. */
    public static Feature ofNode(int node, Map<String, Object> properties) {
      return new Feature(true, node, properties);
    }
  }

  /** Prepares to draw a network that {@link #check} has passed. */
  public MapWriter(Network network) {
    this.network = network;
    lines =
        network.columnNames().stream()
            .filter(Columns::isGeometry)
            .findFirst()
            .flatMap(network::column);
    x = network.nodeColumn(Columns.X);
    y = network.nodeColumn(Columns.Y);
  }

  /** Refuses a network that has neither lines nor positions. Call it before any long work. */
  public static void check(Network network) {
    MapWriter map = new MapWriter(network);
    if (map.lines.isEmpty() && (map.x.isEmpty() || map.y.isEmpty())) {
      throw new InputException(
          network.name()
              + ": GeoJSON needs lines or the nodes' positions; add --coordinates FILE, or write .json or .csv");
    }
  }

  /** Whether an output's name asks for GeoJSON. */
  public static boolean isWanted(@Nullable Path file) {
    return file != null && OutputPaths.hasExtension(file, ".geojson");
  }

  /**
   * Writes a feature collection, and warns of what a map will not show.
   *
   * @param members further fields of the collection, which maps pass over
   */
  public void write(Session session, Path file, List<Feature> features, Json.Fields members)
      throws IOException {
    String code = referenceSystem();
    List<List<List<double[]>>> shapes = features.stream().map(this::shape).toList();
    Json.Fields collection =
        json -> {
          json.writeStringField("type", "FeatureCollection");
          writeReferenceSystem(json, code);
          json.writeArrayFieldStart("features");
          for (int index = 0; index < features.size(); index++) {
            writeFeature(json, features.get(index), shapes.get(index));
          }
          json.writeEndArray();
          members.write(json);
        };
    session.write(file, out -> Json.writeLine(out, collection));
    long unplaced = shapes.stream().filter(List::isEmpty).count();
    if (unplaced > 0) {
      session.warn(
          file
              + " has "
              + Text.count(unplaced, "feature")
              + " with no position, which a map does not show");
    }
    if (code.isEmpty()
        && shapes.stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .anyMatch(MapWriter::isOffTheGlobe)) {
      session.warn(
          "the positions in " + file + " are not degrees; tell the map their coordinate system");
    }
  }

  private static boolean isOffTheGlobe(double[] point) {
    return Math.abs(point[0]) > 180 || Math.abs(point[1]) > 90;
  }

  /** The EPSG code of the first line, or empty. */
  private String referenceSystem() {
    for (int arc = 0; lines.isPresent() && arc < network.arcCount(); arc++) {
      String line = lines.get().text(arc);
      if (!line.isEmpty()) {
        return WellKnownText.referenceSystem(line);
      }
    }
    return "";
  }

  private static void writeReferenceSystem(JsonGenerator json, String code) throws IOException {
    if (!code.isEmpty()) {
      json.writeObjectFieldStart("crs");
      json.writeStringField("type", "name");
      json.writeObjectFieldStart("properties");
      json.writeStringField("name", "urn:ogc:def:crs:EPSG::" + code);
      json.writeEndObject();
      json.writeEndObject();
    }
  }

  /** The parts of a feature, each a list of points; none if its position is unknown. */
  private List<List<double[]>> shape(Feature feature) {
    int index = feature.index();
    List<List<double[]>> own =
        feature.isNode() || lines.isEmpty()
            ? List.of()
            : WellKnownText.parts(lines.get().text(index));
    if (!own.isEmpty()) {
      return own;
    }
    List<double[]> points =
        feature.isNode()
            ? List.of(position(index))
            : List.of(position(network.tail(index)), position(network.head(index)));
    return points.stream().allMatch(WellKnownText::isFinite) ? List.of(points) : List.of();
  }

  private double[] position(int node) {
    boolean known = x.isPresent() && y.isPresent();
    return known
        ? new double[] {x.get().number(node), y.get().number(node)}
        : new double[] {Double.NaN, Double.NaN};
  }

  private void writeFeature(JsonGenerator json, Feature feature, List<List<double[]>> shape)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    for (Map.Entry<String, Object> property : properties(feature).entrySet()) {
      if (property.getValue() instanceof Number number) {
        Json.number(json, property.getKey(), number.doubleValue());
      } else {
        json.writeStringField(property.getKey(), property.getValue().toString());
      }
    }
    json.writeEndObject();
    json.writeFieldName("geometry");
    if (shape.isEmpty()) {
      json.writeNull();
    } else {
      writeGeometry(json, shape, feature.isNode());
    }
    json.writeEndObject();
  }

  /** What names the feature, the caller's properties, and then its cells. No limit is null. */
  private Map<String, Object> properties(Feature feature) {
    Map<String, Object> properties = new LinkedHashMap<>();
    int index = feature.index();
    if (feature.isNode()) {
      properties.put("node", network.nodeName(index));
    } else {
      properties.put("arc", index + 1);
      properties.put("from", network.nodeName(network.tail(index)));
      properties.put("to", network.nodeName(network.head(index)));
    }
    properties.putAll(feature.properties());
    for (String name : feature.isNode() ? network.nodeColumnNames() : network.columnNames()) {
      Column column =
          (feature.isNode() ? network.nodeColumn(name) : network.column(name)).orElseThrow();
      boolean isText = name.equals("id") || Double.isNaN(column.number(index));
      if (!Columns.isGeometry(name) && !column.text(index).isEmpty()) {
        properties.putIfAbsent(name, isText ? column.text(index) : column.number(index));
      }
    }
    return properties;
  }

  private static void writeGeometry(JsonGenerator json, List<List<double[]>> parts, boolean isPoint)
      throws IOException {
    json.writeStartObject();
    json.writeStringField(
        "type", isPoint ? "Point" : parts.size() > 1 ? "MultiLineString" : "LineString");
    json.writeFieldName("coordinates");
    if (isPoint) {
      json.writeArray(parts.get(0).get(0), 0, 2);
    } else if (parts.size() == 1) {
      writePoints(json, parts.get(0));
    } else {
      json.writeStartArray();
      for (List<double[]> part : parts) {
        writePoints(json, part);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writePoints(JsonGenerator json, List<double[]> points) throws IOException {
    json.writeStartArray();
    for (double[] point : points) {
      json.writeArray(point, 0, 2);
    }
    json.writeEndArray();
  }
}
