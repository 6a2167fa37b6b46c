package dev.chokepoint.cli.report;

import java.util.List;

/** Curves and bars over two axes. Points with no finite value are left out. */
final class Chart {
  private static final int HEIGHT = 380;
  private static final int LEFT = 100;
  private static final int RIGHT = Svg.WIDTH - 40;
  private static final int TOP = 20;
  private static final int BOTTOM = HEIGHT - 56;
  private static final int TICKS = 8;
  private static final int MOST_DOTS = 80;
  private static final String DASHED = " stroke-dasharray=\"6 6\"";

  private final Svg svg;
  private final Axis across;
  private final Axis up;

  /** A point in the units of the data. */
  record Point(double x, double y) {
    boolean isFinite() {
      return Double.isFinite(x) && Double.isFinite(y);
    }
  }

  /** Draws axes that cover the points. */
  Chart(String xName, String yName, List<Point> covered) {
    svg = new Svg(yName + " by " + xName, HEIGHT);
    across =
        Axis.covering(covered.stream().filter(Point::isFinite).mapToDouble(Point::x), TICKS + 4);
    up = Axis.covering(covered.stream().filter(Point::isFinite).mapToDouble(Point::y), TICKS);
    for (double tick : up.ticks()) {
      svg.path("M" + Markup.point(LEFT, y(tick)) + "H" + RIGHT, Svg.stroke("#e3e6e9", 1));
      svg.text(LEFT - 8, y(tick) + 5, Markup.number(tick), "text-anchor=\"end\"");
    }
    for (double tick : across.ticks()) {
      svg.path("M" + Markup.point(x(tick), BOTTOM) + "v5", Svg.stroke(Svg.INK, 1));
      svg.text(x(tick), BOTTOM + 22, Markup.number(tick), "text-anchor=\"middle\"");
    }
    svg.path("M" + LEFT + " " + TOP + "V" + BOTTOM + "H" + RIGHT, Svg.stroke(Svg.INK, 1));
    svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 46, xName, "text-anchor=\"middle\"");
    svg.text(-(TOP + BOTTOM) / 2.0, 22, yName, "text-anchor=\"middle\" transform=\"rotate(-90)\"");
  }

  /** Joins the points in order, and marks them if they are few. */
  void curve(String name, int color, List<Point> points) {
    String style = Svg.stroke(Svg.color(color), 2.2);
    svg.path(trace(points, false), style);
    svg.lineKey(name, style);
    if (points.size() <= MOST_DOTS) {
      dots(color, points);
    }
  }

  /** Joins the points with dashes, as a companion to the curve of the same colour. */
  void dashes(int color, List<Point> points) {
    svg.path(trace(points, false), Svg.stroke(Svg.color(color), 1.4) + DASHED);
  }

  /** Holds each point's value until the next point, and marks the last. */
  void stairs(String name, int color, List<Point> points) {
    String style = Svg.stroke(Svg.color(color), 2.2);
    svg.path(trace(points, true), style);
    svg.lineKey(name, style);
    dots(color, points.subList(points.size() - 1, points.size()));
  }

  /** Draws a bar of this width from each point to the right. Bars of others show through. */
  void bars(String name, int color, List<Point> points, double width) {
    StringBuilder path = new StringBuilder();
    for (Point point : points) {
      if (point.y() > 0) {
        path.append('M').append(Markup.point(x(point.x()), BOTTOM));
        path.append('V').append(Markup.position(y(point.y())));
        path.append('H').append(Markup.position(x(point.x() + width))).append("V" + BOTTOM);
      }
    }
    String ink = Svg.color(color);
    svg.path(path, Svg.stroke(ink, 0.8) + " fill=\"" + ink + "\" fill-opacity=\"0.35\"");
    svg.lineKey(name, Svg.stroke(ink, 10) + " stroke-opacity=\"0.5\" stroke-linecap=\"butt\"");
  }

  /** Marks a value on the horizontal axis with a dashed line. */
  void rule(String name, int color, double value) {
    String style = Svg.stroke(Svg.color(color), 1.8) + DASHED;
    svg.path("M" + Markup.point(x(value), TOP) + "V" + BOTTOM, style);
    svg.lineKey(name, style);
  }

  Svg svg() {
    return svg;
  }

  private void dots(int color, List<Point> points) {
    StringBuilder path = new StringBuilder();
    points.stream()
        .filter(Point::isFinite)
        .forEach(p -> path.append('M').append(at(p)).append("h0"));
    svg.path(path, Svg.stroke(Svg.color(color), 8));
  }

  private String trace(List<Point> points, boolean stairs) {
    StringBuilder path = new StringBuilder();
    boolean drawing = false;
    for (Point point : points) {
      if (point.isFinite()) {
        if (drawing && stairs) {
          path.append('H').append(Markup.position(x(point.x())));
        }
        path.append(drawing ? 'L' : 'M').append(at(point));
      }
      drawing = point.isFinite();
    }
    return path.toString();
  }

  private String at(Point point) {
    return Markup.point(x(point.x()), y(point.y()));
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * across.share(value);
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * up.share(value);
  }
}
