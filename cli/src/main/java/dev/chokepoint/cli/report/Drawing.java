package dev.chokepoint.cli.report;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.Long2LongCounterMap;

/**
 * Draws a network with its marks.
 *
 * <p>Each kind of line or dot is one path, so that a large network is a handful of elements. The
 * page's script moves the group {@code scene}, keeps its strokes and letters at one size on the
 * screen, and shows the labels that have room, in the order in which they are written here.
 */
final class Drawing {
  /** Up to this many nodes, all have names and all directed arcs have arrows. */
  private static final int FEW_NODES = 60;

  /** More terminals than this are drawn small and unnamed, so that they hide no plan. */
  private static final int FEW_TERMINALS = 16;

  private static final int MOST_NUMBERED = 50;
  private static final int LONGEST_LABEL = 24;
  private static final double BEND = 0.3;
  private static final double WIDEST_SHADE = 5;
  private static final double SHADE_STEP = 0.8;
  private static final String PLAIN = "#a0a9b2";
  private static final String NODE = "#7c8791";
  private static final String WHITE = "#fff";

  /** A label that shows only once few nodes are in view. */
  private static final String MINOR = "class=\"minor\" display=\"none\"";

  private final Network network;
  private final Marks marks;
  private final Excerpt excerpt;
  private final Positions positions;
  private final Svg svg;
  private final boolean small;
  private final boolean crowded;

  /** How many marked arcs join the same two nodes before this one; it bends around them. */
  private final Int2IntHashMap lanes = new Int2IntHashMap(-1);

  private Drawing(Network network, Marks all) {
    this.network = network;
    excerpt = new Excerpt(network, all);
    marks = all.within(excerpt);
    positions = new Positions(network, excerpt, marks);
    svg = new Svg("The network with the plan marked", positions.height());
    small = excerpt.spotCount() <= FEW_NODES;
    crowded = !small && marks.terminals().count() > FEW_TERMINALS;
    Long2LongCounterMap taken = new Long2LongCounterMap(0);
    marks.arcs().forEach(arc -> lanes.put(arc, (int) taken.getAndIncrement(excerpt.pair(arc))));
  }

  static void add(Page page, Network network, Marks marks) {
    Drawing drawing = new Drawing(network, marks);
    drawing.draw();
    page.figure(drawing.svg, drawing.caption());
  }

  private void draw() {
    svg.add(
        "<svg width=\"%s\" height=\"%s\"><g id=\"scene\">"
            .formatted(Svg.WIDTH, Markup.position(positions.height())));
    drawPlain();
    if (crowded) {
      drawTerminals(6.5, 4);
    }
    int color = marks.plans().size();
    for (Map.Entry<String, List<Integer>> list : marks.arcLists().entrySet()) {
      drawMarked(Text.words(list.getKey()), list.getValue(), color++, small ? 2.8 : 2);
    }
    color = 0;
    for (Map.Entry<String, Plan> plan : marks.plans().entrySet()) {
      drawPlan(plan.getKey(), plan.getValue(), color++);
    }
    drawShades();
    if (small) {
      svg.path(
          dots(IntStream.range(0, excerpt.spotCount()).map(excerpt::node)), Svg.stroke(NODE, 8));
    }
    if (!crowded) {
      drawTerminals(13, 8);
    }
    svg.add(
        "<g id=\"labels\" font-size=\"13\" paint-order=\"stroke\" " + Svg.stroke(WHITE, 3) + ">");
    drawLabels();
    svg.add("</g></g></svg>");
  }

  private void drawPlain() {
    double spacing = Math.sqrt(Svg.WIDTH * positions.height() / (excerpt.spotCount() + 1));
    double width = Math.max(0.4, Math.min(1.4, spacing / 30));
    drawArcs(excerpt.arcs().filter(arc -> !lanes.containsKey(arc)).boxed().toList(), PLAIN, width);
    IntStream outline = IntStream.range(excerpt.firstOutlineSpot(), excerpt.spotCount());
    svg.path(dots(outline.map(excerpt::node)), Svg.stroke(PLAIN, 1.6));
  }

  private void drawPlan(String name, Plan plan, int color) {
    String ink = Svg.color(color);
    if (!small) {
      String halos =
          Marks.drawn(plan.arcs()).stream()
              .map(arc -> "M" + Markup.point(middleX(arc), middleY(arc)) + "h0")
              .collect(Collectors.joining());
      svg.path(halos, Svg.stroke(ink, 20) + " stroke-opacity=\"0.2\"");
    }
    // A later plan is thinner, so that an arc in two plans shows both colours.
    drawMarked(name, plan.arcs(), color, (small ? 4.4 : 3.4) / (color + 1));
    if (!plan.nodes().isEmpty()) {
      String style = Svg.stroke(ink, color == 0 ? 17 : 12);
      svg.path(dots(Marks.drawn(plan.nodes()).stream().mapToInt(node -> node)), style);
      svg.dotKey(name + ": " + count(plan.nodes().size(), "node"), style);
    }
  }

  /** The most harmful class is the widest, and is drawn last so that it lies on top. */
  private void drawShades() {
    List<Marks.Shade> shades = marks.shades();
    for (int index = shades.size() - 1; index >= 0; index--) {
      Marks.Shade shade = shades.get(index);
      double width = WIDEST_SHADE - index * SHADE_STEP;
      if (shade.nodes().isEmpty()) {
        drawArcs(Marks.drawn(shade.arcs()), shade.color(), width);
        String name = shade.name() + ": " + count(shade.arcs().size(), "arc");
        svg.lineKey(name, Svg.stroke(shade.color(), width));
      } else {
        String style = Svg.stroke(shade.color(), (small ? 8 : 2) + 2 * width);
        svg.path(dots(Marks.drawn(shade.nodes()).stream().mapToInt(node -> node)), style);
        svg.dotKey(shade.name() + ": " + count(shade.nodes().size(), "node"), style);
      }
    }
  }

  private void drawMarked(String name, List<Integer> arcs, int color, double width) {
    if (!arcs.isEmpty()) {
      drawArcs(Marks.drawn(arcs), Svg.color(color), width);
      svg.lineKey(name + ": " + count(arcs.size(), "arc"), Svg.stroke(Svg.color(color), width));
    }
  }

  /** In a small network, a directed arc is a path of its own with an arrow at its middle. */
  private void drawArcs(List<Integer> arcs, String ink, double width) {
    if (!small) {
      svg.path(arcs.stream().map(this::line).collect(Collectors.joining()), Svg.stroke(ink, width));
      return;
    }
    String arrow = "arrow-" + ink.substring(1);
    svg.add(
        """
        <marker id="%s" viewBox="-5 -5 10 10" markerWidth="%s" markerHeight="%2$s" orient="auto">\
        <path d="M-4-4L5 0L-4 4z" fill="%s"/></marker><g %s>"""
            .formatted(arrow, Markup.position(2 + 7 / width), ink, Svg.stroke(ink, width)));
    for (int arc : arcs) {
      boolean bothWays =
          lanes.containsKey(arc) ? network.isUndirected(arc) : excerpt.runsBothWays(arc);
      svg.path(line(arc), bothWays ? "" : "marker-mid=\"url(#" + arrow + ")\"");
    }
    svg.add("</g>");
  }

  private void drawTerminals(double size, double hole) {
    String solid = Svg.stroke(Svg.INK, size);
    String hollow = Svg.stroke(WHITE, hole);
    svg.path(dots(marks.terminals()), solid);
    svg.path(dots(marks.sinks().stream().mapToInt(node -> node)), hollow);
    if (!marks.sources().isEmpty()) {
      svg.dotKey("source", solid);
    }
    if (!marks.sinks().isEmpty()) {
      svg.dotKey("sink", solid, hollow);
    }
  }

  private void drawLabels() {
    boolean[] named = new boolean[excerpt.firstOutlineSpot()];
    IntStream terminals = crowded ? IntStream.empty() : marks.terminals();
    for (int node : IntStream.concat(terminals, marks.nodes()).distinct().toArray()) {
      named[excerpt.spot(node)] = true;
      label(excerpt.spot(node), "font-weight=\"bold\"");
    }
    List<Integer> numbered = marks.numbered();
    for (int row = 0; row < Math.min(numbered.size(), Page.MOST_ROWS); row++) {
      number(row, numbered.get(row), numbered.size() <= MOST_NUMBERED ? "" : MINOR);
    }
    for (int spot = 0; spot < named.length; spot++) {
      if (!named[spot]) {
        label(spot, small ? "" : MINOR);
      }
    }
  }

  /** Writes an arc's row of the plan's table to its right, on the side that the arc leaves free. */
  private void number(int row, int arc, String attributes) {
    int tail = excerpt.tail(arc);
    int head = excerpt.head(arc);
    boolean falls =
        (positions.x(tail) < positions.x(head)) == (positions.y(tail) < positions.y(head));
    svg.text(
        middleX(arc),
        middleY(arc),
        "#" + (row + 1),
        "id=\"row-%s\" dx=\"0.7em\" dy=\"%sem\" font-weight=\"bold\" fill=\"%s\" %s"
            .formatted(row, falls ? -0.5 : 1.2, Svg.color(0), attributes));
  }

  private void label(int spot, String attributes) {
    svg.text(
        positions.x(spot),
        positions.y(spot),
        Markup.shorten(network.nodeName(excerpt.node(spot)), LONGEST_LABEL),
        "dy=\"-0.9em\" text-anchor=\"middle\" " + attributes);
  }

  private String dots(IntStream nodes) {
    return nodes
        .mapToObj(node -> "M" + positions.at(excerpt.spot(node)) + "h0")
        .collect(Collectors.joining());
  }

  private String line(int arc) {
    boolean straight = !small && lanes.getOrDefault(arc, 0) == 0;
    String middle = straight ? "" : "L" + Markup.point(middleX(arc), middleY(arc));
    return "M" + positions.at(excerpt.tail(arc)) + middle + "L" + positions.at(excerpt.head(arc));
  }

  private double middleX(int arc) {
    int low = Math.min(excerpt.tail(arc), excerpt.head(arc));
    int high = Math.max(excerpt.tail(arc), excerpt.head(arc));
    return (positions.x(low) + positions.x(high)) / 2
        + bend(arc) * (positions.y(high) - positions.y(low));
  }

  private double middleY(int arc) {
    int low = Math.min(excerpt.tail(arc), excerpt.head(arc));
    int high = Math.max(excerpt.tail(arc), excerpt.head(arc));
    return (positions.y(low) + positions.y(high)) / 2
        - bend(arc) * (positions.x(high) - positions.x(low));
  }

  /** Lane 0 is straight; the others lie to the left and right in turn, ever closer together. */
  private double bend(int arc) {
    int lane = lanes.getOrDefault(arc, 0);
    int outward = (lane + 1) / 2;
    return (lane % 2 == 0 ? -BEND : BEND) * outward / (outward + 2);
  }

  private String caption() {
    String whole = count(network.nodeCount(), "node") + " and " + count(network.arcCount(), "arc");
    return (excerpt.isWhole()
            ? whole + "."
            : "The "
                + count(excerpt.firstOutlineSpot(), "node")
                + " nearest to the marks, of "
                + whole
                + ".")
        + (excerpt.firstOutlineSpot() < excerpt.spotCount()
            ? " Dots are a sample of the others."
            : "")
        + (marks.isCutShort()
            ? " Only the first " + Marks.MOST_ARCS + " arcs of a list are marked."
            : "")
        + (positions.areGiven() ? "" : " The positions are computed.");
  }

  private static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
