package dev.chokepoint.io.column;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --column} and {@code --missing} make of a file's arc columns, or of its node columns.
 *
 * <p>First the gaps of the file's own columns are filled, then the picks and products are formed,
 * and last the gaps of those are filled. A column that is picked as it is stands under both names
 * as the same object, which tells writers and models that it is in use.
 */
final class Picks {
  private final String file;
  private final boolean ofNodes;
  private final List<String> labels;
  private final Map<String, String> picks;
  private final Map<String, String> missing;

  /** Takes the settings for the columns with these labels, to which the caller goes on adding. */
  Picks(TextInput input, boolean ofNodes, List<String> labels) {
    file = input.name();
    this.ofNodes = ofNodes;
    this.labels = labels;
    picks = own(input.options().columns());
    picks.keySet().removeAll(List.of("from", "to", "node"));
    missing = own(input.options().missing());
  }

  /** Makes a format's own pick, unless the user has made one; tells whether it did. */
  boolean suggest(String ours, String theirs) {
    return picks.putIfAbsent(ours, theirs) == null;
  }

  /** Our name for what the column with this label is picked for, or is a factor of; or empty. */
  String use(String label) {
    List<String> alone = List.of(label);
    for (Map.Entry<String, String> pick : picks.entrySet()) {
      boolean picked = Vocabulary.find(alone, pick.getValue()) == 0;
      for (String factor : Product.factors(pick.getValue())) {
        picked |= Vocabulary.find(alone, factor) == 0;
      }
      if (picked) {
        return pick.getKey();
      }
    }
    return "";
  }

  /**
   * Adds the picked columns, and fills the gaps.
   *
   * @param columns the file's columns, in the order of the labels
   * @param named the same by their names in the network
   */
  void apply(List<Column> columns, Map<String, Column> named, int size) {
    for (Map.Entry<String, String> gap : missing.entrySet()) {
      if (pickNamed(gap.getKey()).isEmpty()) {
        Column column = find(gap.getKey(), columns, named);
        if (column == null) {
          throw noColumn(gap.getKey(), "--missing " + prefix() + "NAME=" + gap.getValue());
        }
        fill(column, gap, columns, named);
      }
    }
    Map<String, Column> unpicked = new LinkedHashMap<>(named);
    for (Map.Entry<String, String> pick : picks.entrySet()) {
      Column column = form(pick.getKey(), pick.getValue(), columns, unpicked, size);
      named.put(pick.getKey(), column);
      unpicked.putIfAbsent(pick.getKey(), column);
    }
    for (Map.Entry<String, String> gap : missing.entrySet()) {
      Column picked = named.get(pickNamed(gap.getKey()));
      if (picked != null) {
        fill(picked, gap, columns, named);
      }
    }
  }

  private Map<String, String> own(Map<String, String> settings) {
    Map<String, String> own = new LinkedHashMap<>();
    int length = Vocabulary.NODE_PREFIX.length();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String name = setting.getKey();
      if (name.regionMatches(true, 0, Vocabulary.NODE_PREFIX, 0, length) == ofNodes) {
        own.put(name.substring(prefix().length()), setting.getValue());
      }
    }
    return own;
  }

  /** The pick that goes by this name of ours, or by this product as messages show it; or empty. */
  private String pickNamed(String name) {
    String ours = Vocabulary.ours(name, ofNodes);
    for (Map.Entry<String, String> pick : picks.entrySet()) {
      boolean product = name.contains("*") && !labels.contains(name);
      if (pick.getKey().equals(ours) || (product && pick.getValue().equals(name))) {
        return pick.getKey();
      }
    }
    return "";
  }

  private Column form(
      String ours, String theirs, List<Column> columns, Map<String, Column> named, int size) {
    List<String> names = Product.factors(theirs);
    boolean plain =
        labels.contains(theirs)
            || names.contains("")
            || (names.size() == 1 && Double.isNaN(Product.constant(theirs)));
    double constant = 1;
    List<Column> factors = new ArrayList<>();
    for (String factor : plain ? List.of(theirs) : names) {
      double number = plain ? Double.NaN : Product.constant(factor);
      Column column = Double.isNaN(number) ? find(factor, columns, named) : null;
      if (column != null) {
        factors.add(column);
      } else if (Double.isNaN(number)) {
        throw noColumn(factor, "--column " + prefix() + ours + "=NAME");
      } else {
        constant = Product.times(constant, number);
      }
    }
    return plain ? factors.get(0) : Product.of(theirs, constant, factors, size);
  }

  private @Nullable Column find(String name, List<Column> columns, Map<String, Column> named) {
    int found = Vocabulary.find(labels, name);
    return found >= 0 ? columns.get(found) : named.get(name);
  }

  private void fill(
      Column column,
      Map.Entry<String, String> gap,
      List<Column> columns,
      Map<String, Column> named) {
    Optional<Column> filled = Gaps.filled(column, gap.getValue());
    if (filled.isEmpty()) {
      throw new InputException(
          "--missing %s%s: %s is no value; write a number, or inf"
              .formatted(prefix(), gap.getKey(), Excerpts.quote(gap.getValue())));
    }
    columns.replaceAll(other -> other.equals(column) ? filled.get() : other);
    named.replaceAll((name, other) -> other.equals(column) ? filled.get() : other);
  }

  private InputException noColumn(String name, String option) {
    return new InputException(
        "%s: there is no %scolumn %s%s; correct %s"
            .formatted(
                file,
                ofNodes ? "node " : "",
                Excerpts.quote(name),
                labels.isEmpty() ? "" : ", only " + Excerpts.list(labels),
                option));
  }

  private String prefix() {
    return ofNodes ? Vocabulary.NODE_PREFIX : "";
  }
}
