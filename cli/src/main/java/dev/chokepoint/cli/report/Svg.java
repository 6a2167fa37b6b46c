package dev.chokepoint.cli.report;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure with a legend below it. It is styled by attributes alone, so that it looks the same once
 * saved from its page.
 */
final class Svg {
  static final int WIDTH = 1000;
  static final String INK = "#1d2329";

  /** Colours that stay apart for colour-blind readers. The first is the plan's. */
  private static final List<String> COLORS =
      List.of("#d03a16", "#0072b2", "#009e73", "#e69f00", "#8e5aa8", "#56b4e9", "#6b4c2a", INK);

  static final int COLOR_COUNT = COLORS.size();

  private static final int LEGEND_LINE = 26;
  private static final int LEGEND_INDENT = 20;
  private static final int SWATCH = 34;
  private static final double LETTER_WIDTH = 7.6;
  private static final int LONGEST_KEY = 60;

  private final String description;
  private final double height;
  private final StringBuilder content = new StringBuilder();
  private final List<Key> legend = new ArrayList<>();

  private record Key(String name, String swatch) {}

  Svg(String description, double height) {
    this.description = description;
    this.height = height;
  }

  static String color(int index) {
    return COLORS.get(index % COLORS.size());
  }

  /** The attributes of a line. */
  static String stroke(String color, double width) {
    return "stroke=\"" + color + "\" stroke-width=\"" + Markup.position(width) + "\"";
  }

  /** Adds markup as it is. */
  void add(String markup) {
    content.append(markup).append('\n');
  }

  void path(CharSequence path, String attributes) {
    add("<path d=\"" + path + "\" " + attributes + "/>");
  }

  /** Adds a text, which is escaped here. */
  void text(double x, double y, String text, String attributes) {
    add(textElement(x, y, text, attributes));
  }

  /** Explains a line in the legend. */
  void lineKey(String name, String attributes) {
    legend.add(new Key(name, "<path d=\"M0 0h24\" " + attributes + "/>"));
  }

  /** Explains a dot in the legend, which is drawn once with each of the attributes. */
  void dotKey(String name, String... layers) {
    StringBuilder swatch = new StringBuilder();
    for (String attributes : layers) {
      swatch.append("<path d=\"M16 0h0\" ").append(attributes).append("/>");
    }
    legend.add(new Key(name, swatch.toString()));
  }

  String markup() {
    StringBuilder keys = new StringBuilder();
    double x = LEGEND_INDENT;
    double y = height + LEGEND_LINE / 2.0;
    for (Key key : legend) {
      String name = Markup.shorten(key.name(), LONGEST_KEY);
      double width = SWATCH + LETTER_WIDTH * name.length() + LEGEND_INDENT;
      if (x + width > WIDTH) {
        x = LEGEND_INDENT;
        y += LEGEND_LINE;
      }
      keys.append("<g transform=\"translate(" + Markup.point(x, y) + ")\">" + key.swatch());
      keys.append(textElement(SWATCH, 5, name, "")).append("</g>\n");
      x += width;
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s" role="img" aria-label="%s"
          font-family="Helvetica, Arial, sans-serif" font-size="14" fill="none"
          stroke-linecap="round" stroke-linejoin="round">
        %s%s</svg>"""
        .formatted(Markup.point(WIDTH, y + LEGEND_LINE), Markup.escape(description), content, keys);
  }

  private static String textElement(double x, double y, String text, String attributes) {
    String fill = attributes.contains("fill=") ? "" : " fill=\"" + INK + "\"";
    return "<text x=\"%s\" y=\"%s\"%s %s>%s</text>"
        .formatted(Markup.position(x), Markup.position(y), fill, attributes, Markup.escape(text));
  }
}
