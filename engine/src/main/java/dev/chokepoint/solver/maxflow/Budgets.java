package dev.chokepoint.solver.maxflow;

import dev.chokepoint.column.Columns;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Inputs;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches the budgets that the user gave with the columns {@code resource[:NAME][@LEVEL]}. */
final class Budgets {
  /** The name of the resource that has none. */
  static final String PLAIN = "";

  /** The exact solver keeps the choices of a link in the bits of an int. */
  private static final int MOST_LEVELS = 29;

  private static final Pattern COLUMN =
      Pattern.compile(Columns.RESOURCE + "(?<dev>_dev)?(?::(?<name>[^@]+))?(?:@(?<level>.*))?");
  private static final Pattern LEVEL = Pattern.compile("[0-9]+\\.?[0-9]*|\\.[0-9]+");

  private final Network network;
  private final Map<Key, String> columns = new LinkedHashMap<>();
  private final Map<String, Double> budgets;
  private final Map<String, Integer> pis;
  private final double[] levels;

  Budgets(Network network, Map<String, Double> given, Map<String, Integer> pis) {
    this.network = network;
    this.pis = pis;
    network.columnNames().forEach(this::index);
    budgets = complete(given);
    pis.keySet().forEach(name -> requireKnown(name, "--pi"));
    TreeSet<Double> found = new TreeSet<>();
    for (Key key : columns.keySet()) {
      if (!key.deviation() && budgets.containsKey(key.name())) {
        found.add(key.level());
      }
    }
    if (found.size() > MOST_LEVELS) {
      throw new InputException(
          "%s: there are %d levels of attack; keep at most %d resource@LEVEL columns"
              .formatted(network.name(), found.size(), MOST_LEVELS));
    }
    levels = found.isEmpty() ? new double[] {1} : new DoubleArrayList(found).toDoubleArray();
  }

  /** The levels of attack, in ascending order. */
  double[] levels() {
    return levels;
  }

  /** The resources, with the entries that {@code pick} takes from each array by element. */
  List<Resource> resources(UnaryOperator<double[]> pick, boolean allDeviations) {
    List<Resource> resources = new ArrayList<>();
    budgets.forEach((name, budget) -> resources.add(resource(name, budget, pick, allDeviations)));
    return resources;
  }

  private Resource resource(
      String name, double budget, UnaryOperator<double[]> pick, boolean allDeviations) {
    int pi = pis.getOrDefault(name, pis.getOrDefault(PLAIN, 0));
    List<double[]> amounts = new ArrayList<>();
    List<double[]> deviations = new ArrayList<>();
    for (double level : levels) {
      double[] amount = pick.apply(Inputs.resources(network, amountColumn(name, level)));
      amounts.add(amount);
      Optional<String> column = Optional.ofNullable(columns.get(new Key(name, level, true)));
      String deviation =
          column.orElse(Columns.RESOURCE_DEVIATION + (name.isEmpty() ? "" : ":" + name));
      deviations.add(
          (pi > 0 || allDeviations) && (column.isPresent() || level == 1)
              ? pick.apply(Inputs.deviations(network, deviation))
              : new double[amount.length]);
    }
    return new Resource(name, budget, pi, amounts, deviations);
  }

  private String amountColumn(String name, double level) {
    String column = columns.get(new Key(name, level, false));
    if (column == null && (!name.isEmpty() || names().contains(PLAIN))) {
      throw new InputException(
          "%s: there is no column \"resource%s@%s\"; give each resource a column for each level"
              .formatted(network.name(), name.isEmpty() ? "" : ":" + name, level));
    }
    String found = column == null ? Columns.RESOURCE : column;
    if (level == 1 && Inputs.hasNodeAttacks(network) && network.nodeColumn(found).isEmpty()) {
      throw new InputException(
          "%s: the nodes have no column \"%s\"; give them one in a node table"
              .formatted(network.name(), found));
    }
    return found;
  }

  private void index(String column) {
    Matcher parts = column.startsWith(Columns.RESOURCE) ? COLUMN.matcher(column) : null;
    if (parts == null || !parts.matches()) {
      return;
    }
    String written = parts.group("level");
    double level = written == null ? 1 : level(written.replace(',', '.').strip());
    if (!(level > 0 && level <= 1)) {
      throw new InputException(
          "%s: the column \"%s\" has no valid level; write one above 0 and at most 1 after the @"
              .formatted(network.name(), column));
    }
    String name = Optional.ofNullable(parts.group("name")).orElse(PLAIN);
    String twin = columns.put(new Key(name, level, parts.group("dev") != null), column);
    if (twin != null) {
      throw new InputException(
          "%s: the columns \"%s\" and \"%s\" mean the same; keep one"
              .formatted(network.name(), twin, column));
    }
  }

  private static double level(String text) {
    return LEVEL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** The budget of each resource that counts, in the order of the columns. */
  private Map<String, Double> complete(Map<String, Double> given) {
    given.keySet().forEach(name -> requireKnown(name, "--budget"));
    List<String> names = names();
    boolean plainOnly = given.size() == 1 && given.containsKey(PLAIN);
    if (names.size() <= 1 && (plainOnly || given.isEmpty())) {
      return Map.of(names.isEmpty() ? PLAIN : names.get(0), given.getOrDefault(PLAIN, 0.0));
    }
    Map<String, Double> all = new LinkedHashMap<>();
    for (String name : names) {
      if (!given.isEmpty() && !given.containsKey(name)) {
        throw new InputException(
            "%s: the resource \"%s\" has no budget; add --budget %sVALUE, with inf for no limit"
                .formatted(
                    network.name(),
                    name.isEmpty() ? Columns.RESOURCE : name,
                    name.isEmpty() ? "" : name + "="));
      }
      all.put(name, given.getOrDefault(name, 0.0));
    }
    all.putAll(given);
    return all;
  }

  private void requireKnown(String name, String option) {
    if (!name.isEmpty() && !names().contains(name)) {
      List<String> named = names().stream().filter(other -> !other.isEmpty()).toList();
      throw new InputException(
          "%s: %s names the unknown resource \"%s\"; add a column resource:%3$s, or %s"
              .formatted(
                  network.name(),
                  option,
                  name,
                  named.isEmpty() ? "give a plain number" : "use " + String.join(" or ", named)));
    }
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    for (Key key : columns.keySet()) {
      if (!key.deviation() && !names.contains(key.name())) {
        names.add(key.name());
      }
    }
    return names;
  }

  private record Key(String name, double level, boolean deviation) {
    // Written out, since linking a record's own two takes longer than solving a small network.
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && name.equals(key.name)
          && level == key.level
          && deviation == key.deviation;
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, level, deviation);
    }
  }
}
