package dev.chokepoint.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads lines such as {@code LINESTRING (7 47, 7.1 47)}, after an optional {@code SRID=4326;}. */
final class WellKnownText {
  private static final Pattern LINE =
      Pattern.compile("(?is)\\s*(?:SRID=(\\d+);)?(?:MULTI)?LINESTRING\\s*Z?M?\\s*(\\(.*\\))\\s*");
  private static final Pattern PART = Pattern.compile("\\(([^()]*)\\)");

  private WellKnownText() {}

  /** What stands before a line in the coordinate system with this EPSG code. */
  static String prefix(String code) {
    return "SRID=" + code + ";";
  }

  /** A line's EPSG code, or empty. */
  static String referenceSystem(String text) {
    Matcher line = LINE.matcher(text);
    return line.matches() ? Objects.requireNonNullElse(line.group(1), "") : "";
  }

  /** The parts of a line, each a list of points; none if the text is no sound line. */
  static List<List<double[]>> parts(String text) {
    Matcher line = LINE.matcher(text);
    Matcher part = PART.matcher(line.matches() ? line.group(2) : "");
    List<List<double[]>> parts = new ArrayList<>();
    while (part.find()) {
      List<double[]> points =
          Stream.of(part.group(1).split(",", -1)).map(WellKnownText::point).toList();
      if (points.size() < 2 || !points.stream().allMatch(WellKnownText::isFinite)) {
        return List.of();
      }
      parts.add(points);
    }
    return parts;
  }

  static boolean isFinite(double[] point) {
    return Double.isFinite(point[0]) && Double.isFinite(point[1]);
  }

  private static double[] point(String text) {
    String[] numbers = text.strip().split("\\s+", -1);
    try {
      return new double[] {
        Double.parseDouble(numbers[0]), Double.parseDouble(numbers.length > 1 ? numbers[1] : "")
      };
    } catch (NumberFormatException unreadable) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
