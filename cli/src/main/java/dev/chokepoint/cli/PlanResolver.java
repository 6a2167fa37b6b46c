package dev.chokepoint.cli;

import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * Finds the arcs and nodes that the rows of a plan name. A row may name its arc by number, by id
 * and by its ends; all that it gives must agree, and must fit exactly one arc.
 */
final class PlanResolver {
  private final Network network;

  PlanResolver(Network network) {
    this.network = network;
  }

  /** The plan that the rows stand for. */
  Plan resolve(List<PlanEntry> entries) {
    Map<String, List<Integer>> byId = index(entries, true);
    Map<String, List<Integer>> byTail = index(entries, false);
    Map<Integer, Double> levels = new HashMap<>();
    List<Integer> nodes = new ArrayList<>();
    for (PlanEntry entry : entries) {
      if (entry.has("node")) {
        nodes.add(node(entry));
        continue;
      }
      int arc;
      if (entry.has("arc")) {
        arc = numbered(entry);
      } else {
        boolean named = usesId(entry);
        String key = Text.inert(entry.get(named ? "id" : "from"));
        arc = only(entry, (named ? byId : byTail).getOrDefault(key, List.of()));
      }
      if (levels.put(arc, level(entry)) != null) {
        throw entry.fault("arc " + (arc + 1) + " is in the plan twice; name it once");
      }
    }
    return Plan.ofLevels(levels).withNodes(nodes);
  }

  private boolean usesId(PlanEntry entry) {
    return entry.has("id") && network.column("id").isPresent();
  }

  /** The arcs that rows with no arc number may mean, by id or by first end, from one pass. */
  private Map<String, List<Integer>> index(List<PlanEntry> entries, boolean byId) {
    Map<String, List<Integer>> index = new HashMap<>();
    for (PlanEntry entry : entries) {
      if (!entry.has("arc") && !entry.has("node") && usesId(entry) == byId) {
        index.put(Text.inert(entry.get(byId ? "id" : "from")), new ArrayList<>());
      }
    }
    if (index.isEmpty()) {
      return index;
    }
    IntFunction<String> key = byId ? network.column("id").orElseThrow()::text : this::from;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      add(index, key.apply(arc), arc);
      if (!byId && network.isUndirected(arc) && network.tail(arc) != network.head(arc)) {
        add(index, to(arc), arc);
      }
    }
    return index;
  }

  private static void add(Map<String, List<Integer>> index, String key, int arc) {
    List<Integer> arcs = index.get(Text.inert(key));
    if (arcs != null) {
      arcs.add(arc);
    }
  }

  private int numbered(PlanEntry entry) {
    double number = Values.decimal(entry.get("arc"));
    if (!(number >= 1 && number <= network.arcCount()) || number != Math.rint(number)) {
      throw entry.fault(
          "there is no arc \"%s\" in %s; give a number from 1 to %s"
              .formatted(entry.get("arc"), network.name(), network.arcCount()));
    }
    int arc = (int) number - 1;
    if (!agrees(entry, arc)) {
      String id =
          network.column("id").map(ids -> " with the id \"" + ids.text(arc) + "\"").orElse("");
      throw entry.fault(
          ("arc %s of %s is the arc from \"%s\" to \"%s\"%s, not the arc%s; give a plan made for"
                  + " this network, or leave out the arc numbers")
              .formatted(arc + 1, network.name(), from(arc), to(arc), id, description(entry)));
    }
    return arc;
  }

  private int only(PlanEntry entry, List<Integer> candidates) {
    if (!usesId(entry) && !(entry.has("from") && entry.has("to"))) {
      throw entry.fault(
          entry.has("id")
              ? network.name() + " has no column id; name the arc by number, or by from and to"
              : "the row names no arc; give arc, or id, or from and to");
    }
    List<Integer> arcs = candidates.stream().filter(arc -> agrees(entry, arc)).toList();
    if (arcs.isEmpty()) {
      throw entry.fault(
          "there is no arc%s in %s; give a plan made for this network"
              .formatted(description(entry), network.name()));
    }
    if (arcs.size() > 1) {
      throw entry.fault(
          "both arc %s and arc %s are an arc%s; pick one in a column arc"
              .formatted(arcs.get(0) + 1, arcs.get(1) + 1, description(entry)));
    }
    return arcs.get(0);
  }

  private boolean agrees(PlanEntry entry, int arc) {
    Column ids = network.column("id").orElse(null);
    boolean forward = fits(entry.get("from"), from(arc)) && fits(entry.get("to"), to(arc));
    boolean backward = fits(entry.get("from"), to(arc)) && fits(entry.get("to"), from(arc));
    return (forward || (backward && network.isUndirected(arc)))
        && (ids == null || fits(entry.get("id"), ids.text(arc)));
  }

  /** Whether a cell is empty or holds the name, as it is or as our own CSV writes it. */
  private static boolean fits(String cell, String name) {
    return cell.isEmpty() || cell.equals(name) || cell.equals(Text.inert(name));
  }

  private int node(PlanEntry entry) {
    if (entry.has("arc") || entry.has("from") || level(entry) != 1) {
      throw entry.fault("a row with a node takes no arc and no level; give each its own row");
    }
    String name = entry.get("node");
    OptionalInt exact = network.findNode(name);
    for (int node = 0; exact.isEmpty() && node < network.nodeCount(); node++) {
      if (fits(name, network.nodeName(node))) {
        return node;
      }
    }
    try {
      return network.node(name);
    } catch (InputException unknown) {
      throw entry.fault(String.valueOf(unknown.getMessage()));
    }
  }

  private static double level(PlanEntry entry) {
    double level = entry.has("level") ? Values.decimal(entry.get("level").replace(',', '.')) : 1;
    if (!(level > 0 && level <= 1)) {
      throw entry.fault(
          "level \"" + entry.get("level") + "\" is out of range; write one above 0 and at most 1");
    }
    return level;
  }

  private static String description(PlanEntry entry) {
    return (entry.has("from") ? " from \"" + entry.get("from") + "\"" : "")
        + (entry.has("to") ? " to \"" + entry.get("to") + "\"" : "")
        + (entry.has("id") ? " with the id \"" + entry.get("id") + "\"" : "");
  }

  private String from(int arc) {
    return network.nodeName(network.tail(arc));
  }

  private String to(int arc) {
    return network.nodeName(network.head(arc));
  }
}
