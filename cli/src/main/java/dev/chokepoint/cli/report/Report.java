package dev.chokepoint.cli.report;

import dev.chokepoint.cli.text.FieldValues;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.CommodityFlow;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.ResultTable;
import dev.chokepoint.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes a solve, a sweep, a ranking or a simulation as one HTML page that works offline. */
public final class Report {
  private static final int MOST_COLUMNS = 10;

  private final Network network;
  private final List<String> sources;
  private final List<String> sinks;
  private final Map<String, String> settings;

  /**
   * Prepares pages about one network.
   *
   * @param sources the sources' names as the user gave them; empty for the declared or usual ones
   * @param sinks likewise
   * @param settings the options to show, in order, such as {@code budget} to {@code 9}
   */
  public Report(
      Network network, List<String> sources, List<String> sinks, Map<String, String> settings) {
    this.network = network;
    this.sources = List.copyOf(sources.isEmpty() ? network.defaultSources() : sources);
    this.sinks = List.copyOf(sinks.isEmpty() ? network.defaultSinks() : sinks);
    this.settings = new LinkedHashMap<>(settings);
  }

  /**
   * One solve of a sweep.
   *
   * @param settings the values that the sweep ranges over, by name; the same names in every row
   */
  public record Row(Map<String, Double> settings, Result result) {
    double setting(String name) {
      return settings.getOrDefault(name, Double.NaN);
    }
  }

  /**
   * The draws of one plan.
   *
   * @param name what to call the plan, such as its file's name
   * @param figures the summary to show, in order, such as {@code mean}
   * @param values the values drawn, or a fair sample of them
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Sample(String name, Plan plan, Map<String, Double> figures, double[] values) {}

  /** The page of a solve or an evaluation. */
  public String ofSolve(Result result) {
    Page page = new Page(title(), describe(result));
    page.facts("headline", headline(result));
    Map<String, Plan> plans = new LinkedHashMap<>(Map.of("plan", result.plan()));
    for (Field<?> field : FieldValues.ofKind(result, Field.Kind.PLAN)) {
      plans.put(Text.words(field.name()), FieldValues.plan(result, field));
    }
    for (Field<?> field : FieldValues.ofKind(result, Field.Kind.NODES)) {
      plans.put(
          Text.words(field.name()), Plan.empty().withNodes(FieldValues.indices(result, field)));
    }
    Drawing.add(page, network, marks(result.commodities(), plans, result.arcLists()));
    plans.forEach(
        (name, plan) -> planTables(page, name, plan, name.equals("plan") ? "plan" : "arcs"));
    for (Field<?> field : FieldValues.ofKind(result, Field.Kind.TABLE)) {
      table(page, field.name(), FieldValues.table(result, field));
    }
    Charts.progress(page, result.history());
    result.arcLists().forEach((name, arcs) -> arcListTable(page, name, arcs));
    Map<String, String> work = new LinkedHashMap<>();
    result.figures().forEach((name, value) -> work.put(name, Markup.number(value)));
    result.counters().forEach((name, count) -> work.put(name, count.toString()));
    page.heading("Details");
    page.facts("details", work);
    return finish(page);
  }

  /** The page of a sweep. */
  public String ofSweep(List<Row> rows) {
    if (rows.isEmpty()) {
      return finish(new Page(title(), "The sweep ended before its first solve."));
    }
    Result first = rows.get(0).result();
    long proved = rows.stream().filter(row -> row.result().status() == Status.OPTIMAL).count();
    Page page =
        new Page(
            title(),
            "%s: %s of %s solves proved optimal".formatted(describe(first), proved, rows.size()));
    Charts.sweep(page, rows);
    List<String> header = new ArrayList<>(rows.get(0).settings().keySet());
    Set<String> facts = headline(first).keySet();
    header.addAll(facts);
    header.add("plan size");
    page.table("sweep", header, rows.size(), row -> sweepCells(rows.get(row), facts));

    Map<Integer, Integer> uses = new TreeMap<>();
    rows.forEach(row -> row.result().plan().arcs().forEach(a -> uses.merge(a, 1, Integer::sum)));
    Plan union =
        Plan.ofArcs(uses.keySet().stream().mapToInt(arc -> arc).toArray())
            .withNodes(rows.stream().flatMap(r -> r.result().plan().nodes().stream()).toList());
    page.heading("What the plans act on");
    Drawing.add(page, network, marks(first.commodities(), Map.of("in a plan", union), Map.of()));
    arcTable(page, "plan", union.arcs(), Map.of("plans", arc -> String.valueOf(uses.get(arc))));
    nodeTable(page, union.nodes());
    return finish(page);
  }

  /** The page of a ranking, which counts all entries and shows only the first ones. */
  public String ofRanking(String model, Ranking ranking, int top) {
    Page page =
        new Page(
            title(),
            "Model " + model + ", each " + (ranking.ofNodes() ? "node" : "arc") + " alone");
    RankingParts parts = new RankingParts(network, ranking, top);
    page.facts("headline", parts.headline());
    Drawing.add(page, network, marks(List.of(), Map.of(), Map.of()).withShades(parts.shades()));
    parts.addTable(page);
    return finish(page);
  }

  /** The page of a simulation of one plan, or of several on the same draws. */
  public String ofSimulation(List<Sample> samples) {
    Page page = new Page(title(), "Simulation");
    Charts.histogram(page, samples);
    List<String> figures =
        samples.stream().flatMap(sample -> sample.figures().keySet().stream()).distinct().toList();
    page.table(
        "figures",
        Stream.concat(Stream.of(""), samples.stream().map(Sample::name)).toList(),
        figures.size(),
        row -> figureCells(figures.get(row), samples));
    Map<String, Plan> plans = new LinkedHashMap<>();
    for (Sample sample : samples) {
      String suffix = plans.containsKey(sample.name()) ? " (" + (plans.size() + 1) + ")" : "";
      plans.put(sample.name() + suffix, sample.plan());
    }
    page.heading("Network");
    Drawing.add(page, network, marks(List.of(), plans, Map.of()));
    plans.forEach((name, plan) -> planTables(page, "Plan of " + name, plan, "plan"));
    return finish(page);
  }

  private String finish(Page page) {
    if (!settings.isEmpty()) {
      page.heading("Settings");
      page.facts("details", settings);
    }
    return page.html();
  }

  private static String describe(Result result) {
    return "Model " + result.model() + ", method " + result.method().label();
  }

  private static Map<String, String> headline(Result result) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("status", Text.words(result.status().label()));
    facts.put("objective", Markup.number(result.objective()));
    facts.put("bound", Markup.number(result.bound()));
    facts.put("gap", Double.isFinite(result.gap()) ? Text.percent(result.gap()) : "–");
    result
        .get(Field.UNDEFENDED)
        .ifPresent(value -> facts.put(Field.UNDEFENDED.name(), Markup.number(value)));
    facts.put("baseline", Markup.number(result.baseline()));
    facts.put("seconds", Text.number(result.time().toNanos() / 1e9, Text.ROUGH_DIGITS));
    return facts;
  }

  private static List<String> sweepCells(Row row, Set<String> facts) {
    List<String> cells = new ArrayList<>();
    row.settings().values().forEach(value -> cells.add(Markup.number(value)));
    Map<String, String> headline = headline(row.result());
    facts.forEach(fact -> cells.add(headline.getOrDefault(fact, "–")));
    Plan plan = row.result().plan();
    cells.add(String.valueOf(plan.arcs().size() + plan.nodes().size()));
    return cells;
  }

  private static List<String> figureCells(String figure, List<Sample> samples) {
    return Stream.concat(
            Stream.of(Text.words(figure)),
            samples.stream()
                .map(
                    s ->
                        Markup.number(
                            s.figures().getOrDefault(figure, Double.NaN), Text.SAMPLED_DIGITS)))
        .toList();
  }

  private void planTables(Page page, String heading, Plan plan, String style) {
    page.heading(heading);
    if (plan.equals(Plan.empty())) {
      page.note(style.equals("plan") ? "The plan is empty." : "None.");
    }
    boolean partial = plan.arcs().stream().anyMatch(arc -> plan.level(arc) != 1);
    IntFunction<String> level = arc -> Markup.number(plan.level(arc));
    arcTable(page, style, plan.arcs(), partial ? Map.of("level", level) : Map.of());
    nodeTable(page, plan.nodes());
  }

  private void arcListTable(Page page, String name, List<Integer> arcs) {
    if (!arcs.isEmpty()) {
      page.heading(Text.words(name));
      arcTable(page, "arcs", arcs, Map.of());
    }
  }

  /** Lists arcs with their ends, the extra columns and the network's own. */
  private void arcTable(
      Page page, String style, List<Integer> arcs, Map<String, IntFunction<String>> extra) {
    if (arcs.isEmpty()) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("#", "arc", "from", "to"));
    List<IntFunction<String>> cells = new ArrayList<>();
    cells.add(arc -> String.valueOf(arc + 1));
    cells.add(arc -> network.nodeName(network.tail(arc)));
    cells.add(arc -> network.nodeName(network.head(arc)));
    header.addAll(extra.keySet());
    cells.addAll(extra.values());
    for (String name : shown(network.columnNames())) {
      header.add(name);
      cells.add(network.column(name).orElseThrow()::text);
    }
    page.table(
        style,
        header,
        arcs.size(),
        row ->
            Stream.concat(
                    Stream.of(String.valueOf(row + 1)),
                    cells.stream().map(cell -> cell.apply(arcs.get(row))))
                .toList());
  }

  private void nodeTable(Page page, List<Integer> nodes) {
    if (nodes.isEmpty()) {
      return;
    }
    List<String> names = shown(network.nodeColumnNames());
    List<Column> columns = names.stream().map(n -> network.nodeColumn(n).orElseThrow()).toList();
    page.table(
        "nodes",
        Stream.concat(Stream.of("node"), names.stream()).toList(),
        nodes.size(),
        row ->
            Stream.concat(
                    Stream.of(network.nodeName(nodes.get(row))),
                    columns.stream().map(column -> column.text(nodes.get(row))))
                .toList());
  }

  /** The columns that a table has room for. A shape is for drawing, not for reading. */
  private static List<String> shown(List<String> columns) {
    return columns.stream().filter(name -> !Columns.isGeometry(name)).limit(MOST_COLUMNS).toList();
  }

  private static void table(Page page, String name, ResultTable table) {
    if (!table.rows().isEmpty()) {
      page.heading(Text.words(name));
      page.table(
          name,
          table.columns().stream().map(Text::words).toList(),
          table.rows().size(),
          row -> FieldValues.cells(table.rows().get(row)));
    }
  }

  private Marks marks(
      List<CommodityFlow> flows, Map<String, Plan> plans, Map<String, List<Integer>> arcLists) {
    Stream<String> from =
        flows.isEmpty() ? sources.stream() : flows.stream().map(CommodityFlow::source);
    Stream<String> to =
        flows.isEmpty() ? sinks.stream() : flows.stream().flatMap(flow -> flow.sinks().stream());
    return new Marks(nodes(from), nodes(to), plans, arcLists);
  }

  private List<Integer> nodes(Stream<String> names) {
    return names.flatMapToInt(name -> network.findNode(name).stream()).boxed().toList();
  }

  /** The network's name, without the folders that its readers have no use for. */
  private String title() {
    String name = network.name();
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return last.isEmpty() ? name : last;
  }
}
