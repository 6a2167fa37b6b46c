package dev.chokepoint.cli.report;

import dev.chokepoint.cli.text.Text;
import dev.chokepoint.column.Columns;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Ranking;
import dev.chokepoint.result.Ranking.Entry;
import dev.chokepoint.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The headline, the colours and the table of a ranking's page. */
final class RankingParts {
  /** From dark red to yellow: the lightness alone tells the order. */
  private static final List<String> COLORS =
      List.of("#67000d", "#c4161c", "#f1612d", "#f9a03f", "#e8cf4f");

  private final Network network;
  private final Ranking ranking;

  /** The entries that change the value, which come first. */
  private final List<Entry> changing;

  /** The entries that the work was stopped before. */
  private final long unknown;

  /** Those of them that are drawn and listed. */
  private final List<Entry> shown;

  RankingParts(Network network, Ranking ranking, int top) {
    this.network = network;
    this.ranking = ranking;
    changing = ranking.entries().stream().filter(entry -> Math.abs(entry.change()) > 0).toList();
    shown = changing.stream().limit(top).toList();
    unknown = ranking.entries().stream().filter(entry -> Double.isNaN(entry.objective())).count();
  }

  Map<String, String> headline() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (ranking.status() != Status.FEASIBLE) {
      facts.put("status", Text.words(ranking.status().label()));
    }
    facts.put("baseline", Markup.number(ranking.baseline()));
    if (unknown == 0) {
      facts.put("largest change", Markup.number(changing.isEmpty() ? 0 : changing.get(0).change()));
    }
    facts.put("ranked", String.valueOf(ranking.entries().size() - unknown));
    facts.put("with a change", String.valueOf(changing.size()));
    if (unknown > 0) {
      facts.put("not valued", String.valueOf(unknown));
    }
    facts.put("seconds", Text.number(ranking.time().toNanos() / 1e9, Text.ROUGH_DIGITS));
    return facts;
  }

  /** A class reaches down to half of its largest change, and the last one takes all the rest. */
  List<Marks.Shade> shades() {
    List<Marks.Shade> shades = new ArrayList<>();
    for (int first = 0, end = 0; first < shown.size(); first = end) {
      boolean last = shades.size() == COLORS.size() - 1;
      double least = last ? 0 : Math.abs(shown.get(first).change()) / 2;
      while (end < shown.size() && Math.abs(shown.get(end).change()) >= least) {
        end++;
      }
      shades.add(shade(shown.subList(first, end), COLORS.get(shades.size())));
    }
    return shades;
  }

  void addTable(Page page) {
    page.heading("Ranking");
    if (unknown > 0) {
      page.note("Some were not valued, and may change more than any that is shown.");
    } else if (changing.isEmpty()) {
      page.note("None changes the value alone.");
    }
    if (shown.isEmpty()) {
      return;
    }
    if (shown.size() < changing.size()) {
      page.note("Only the first " + shown.size() + " are drawn and listed.");
    }
    List<String> header = new ArrayList<>(List.of("#"));
    header.addAll(ranking.ofNodes() ? List.of("node") : List.of("arc", "from", "to"));
    if (hasIds()) {
      header.add(Columns.ID);
    }
    header.addAll(List.of("objective", "change"));
    page.table(ranking.ofNodes() ? "nodes" : "plan", header, shown.size(), this::cells);
  }

  private Marks.Shade shade(List<Entry> entries, String color) {
    String most = size(entries.get(0));
    String least = size(entries.get(entries.size() - 1));
    String name = "change " + (least.equals(most) ? most : least + " to " + most);
    List<Integer> indices = entries.stream().map(Entry::index).toList();
    return ranking.ofNodes()
        ? new Marks.Shade(name, color, List.of(), indices)
        : new Marks.Shade(name, color, indices, List.of());
  }

  private static String size(Entry entry) {
    return Markup.number(Math.abs(entry.change()), Text.ROUGH_DIGITS);
  }

  private boolean hasIds() {
    return !ranking.ofNodes() && network.column(Columns.ID).isPresent();
  }

  private List<String> cells(int row) {
    Entry entry = shown.get(row);
    int index = entry.index();
    List<String> cells = new ArrayList<>(List.of(String.valueOf(row + 1)));
    if (ranking.ofNodes()) {
      cells.add(network.nodeName(index));
    } else {
      cells.add(String.valueOf(index + 1));
      cells.add(network.nodeName(network.tail(index)));
      cells.add(network.nodeName(network.head(index)));
    }
    if (hasIds()) {
      cells.add(network.column(Columns.ID).orElseThrow().text(index));
    }
    cells.add(Markup.number(entry.objective()));
    cells.add(Markup.number(entry.change()));
    return cells;
  }
}
