package dev.chokepoint.cli.format;

import dev.chokepoint.cli.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The geometry of a GeoJSON feature, as far as a network needs it: its text and its two ends. */
final class Geometry {
  private final StringBuilder coordinates = new StringBuilder();
  private String type = "";
  private int positionDepth;
  private boolean inOnePiece = true;
  private boolean startsPart;
  private String[] first = {};
  private String[] last = {};

  /** A point, by its coordinates as a table would write them. */
  record Position(String x, String y) {
    /** The name of a node that has no other. */
    String name() {
      return x + "," + y;
    }
  }

  /** Reads the current value, which may be null. */
  static Geometry read(JsonCursor json) throws IOException {
    Geometry geometry = new Geometry();
    if (!json.isObject()) {
      json.skip();
      return geometry;
    }
    for (String field = json.nextField(); field != null; field = json.nextField()) {
      if (field.equals("type")) {
        geometry.type = json.cell();
      } else if (field.equals("coordinates") && json.isArray()) {
        geometry.readArray(json, 1);
      } else {
        json.skip();
      }
    }
    return geometry;
  }

  /** Whether there is no position at all. */
  boolean isEmpty() {
    return positionDepth == 0;
  }

  boolean isPoint() {
    return type.equals("Point") && positionDepth == 1;
  }

  boolean isLine() {
    return (type.equals("LineString") && positionDepth == 2)
        || (type.equals("MultiLineString") && positionDepth == 3);
  }

  /** Whether the type is one of a line, whatever the coordinates. */
  boolean claimsLine() {
    return type.endsWith("LineString");
  }

  /** Whether each part of a line starts where the one before it ends. */
  boolean isInOnePiece() {
    return inOnePiece;
  }

  Position start() {
    return position(first);
  }

  Position end() {
    return position(last);
  }

  /** A line as well-known text, with the digits that the file has. */
  String wellKnownText() {
    return type.toUpperCase(Locale.ROOT) + " " + coordinates;
  }

  private void readArray(JsonCursor json, int depth) throws IOException {
    boolean hasItem = json.nextItem();
    if (hasItem && !json.isArray()) {
      readPosition(json, depth);
      return;
    }
    startsPart = true;
    coordinates.append('(');
    for (String separator = ""; hasItem; hasItem = json.nextItem(), separator = ", ") {
      json.require(json.isArray(), "an array of coordinates");
      coordinates.append(separator);
      readArray(json, depth + 1);
    }
    coordinates.append(')');
  }

  private void readPosition(JsonCursor json, int depth) throws IOException {
    List<String> numbers = new ArrayList<>(3);
    do {
      numbers.add(json.coordinate());
    } while (json.nextItem());
    json.require(numbers.size() >= 2 && (isEmpty() || depth == positionDepth), "a position");
    String[] position = {numbers.get(0), numbers.get(1)};
    if (isEmpty()) {
      first = position;
    } else if (startsPart) {
      inOnePiece &= position(position).equals(end());
    }
    positionDepth = depth;
    startsPart = false;
    last = position;
    coordinates.append(String.join(" ", numbers));
  }

  private static Position position(String[] texts) {
    return new Position(
        Text.number(Double.parseDouble(texts[0])), Text.number(Double.parseDouble(texts[1])));
  }
}
