package dev.chokepoint.io.column;

import dev.chokepoint.column.Columns;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.ReadSettings;
import dev.chokepoint.network.InputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Our names for columns, and what people call the same columns.
 *
 * <p>Labels are compared by their <i>key</i>: letters and digits in lower case, so that {@code
 * Capacity Dev}, {@code capacityDev} and {@code capacity_dev} are one.
 */
public final class Vocabulary {
  /** What {@code --column} puts before the name of a node column. */
  static final String NODE_PREFIX = "node:";

  /** The {@link #rank} of a label that is no spelling of our name. */
  private static final int OTHER_WORD = 3;

  /** The names of an arc's tail and head, in pairs, the most telling first. */
  private static final String[] ENDS =
      ("from to tail head source target init term src dst start end origin destination u v i j"
              + " node1 node2 a b source sink source destination src dest orig dest von nach"
              + " de vers desde hasta f t")
          .split(" ", -1);

  private static final Map<String, String> ARC_WORDS =
      byKey(
          Columns.CAPACITY,
          Columns.CAPACITY_DEVIATION,
          Columns.LENGTH,
          Columns.ID,
          Columns.DEFENCE,
          Columns.CONFIDENCE,
          Columns.DELAY,
          Columns.P,
          Columns.Q,
          Columns.COST,
          "attackable");
  private static final Map<String, String> NODE_WORDS =
      byKey(Columns.X, Columns.Y, Columns.DEFENCE, Columns.COST, Columns.SUPPLY, Columns.PENALTY);
  private static final Map<String, String> RESOURCES =
      byKey(Columns.RESOURCE, Columns.RESOURCE_DEVIATION);

  private Vocabulary() {}

  /** A label's letters and digits in lower case. */
  public static String key(String label) {
    StringBuilder key = new StringBuilder();
    String plain = plain(label);
    for (int index = 0; index < plain.length(); index++) {
      if (Character.isLetterOrDigit(plain.charAt(index))) {
        key.append(Character.toLowerCase(plain.charAt(index)));
      }
    }
    return key.toString();
  }

  /** Our name for the arc or node column with this label, or empty if we have none. */
  public static String ours(String label, boolean ofNodes) {
    String plain = plain(label).strip();
    String name = exact(plain, ofNodes);
    return name.isEmpty() ? exact(withoutUnit(plain), ofNodes) : name;
  }

  /** How well a label stands for our name for it: from 0 for the same up to 3 for another word. */
  static int rank(String label, String ours) {
    if (label.equals(ours)) {
      return 0;
    }
    if (key(label).equals(key(ours))) {
      return 1;
    }
    return key(withoutUnit(plain(label))).equals(key(ours)) ? 2 : OTHER_WORD;
  }

  /** Whether a node column holds demands, which are supplies with the opposite sign. */
  public static boolean isDemand(String label) {
    String key = key(withoutUnit(plain(label).strip()));
    return key.equals("demand") || key.equals("supplydemand");
  }

  /** Our spelling of what {@code --column} sets. Refuses what nothing reads. */
  public static String settable(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    if (List.of("from", "to", "node").contains(lower)) {
      return lower;
    }
    boolean ofNodes = lower.startsWith(NODE_PREFIX);
    String ours = exact(name.strip().substring(ofNodes ? NODE_PREFIX.length() : 0), ofNodes);
    if (ours.isEmpty() || (ofNodes && ours.equals(Columns.COST))) {
      throw new InputException(
          "--column: no model reads a column "
              + Excerpts.quote(name)
              + "; write OURS=THEIRS, where OURS is from, to, id, capacity, capacity_dev, resource,"
              + " resource_dev, confidence, length, cost, delay, p, q, attackable, defence, node, or"
              + " node: before x, y, resource, supply, penalty or defence");
    }
    return ofNodes ? NODE_PREFIX + ours : ours;
  }

  /**
   * The places of the tail and head among these labels; -1 for one that is not there. Names that
   * make a pair go before names that do not.
   */
  public static int[] ends(List<String> labels) {
    List<String> keys = new ArrayList<>();
    for (String label : labels) {
      keys.add(endKey(label));
    }
    int[] loose = {-1, -1};
    for (int pair = 0; pair < ENDS.length; pair += 2) {
      int[] found = {keys.indexOf(ENDS[pair]), keys.indexOf(ENDS[pair + 1])};
      if (found[0] >= 0 && found[1] >= 0) {
        return found;
      }
      for (int end = 0; end < 2; end++) {
        if (loose[end] < 0 && ENDS[pair + end].length() > 1) {
          loose[end] = found[end];
        }
      }
    }
    return loose;
  }

  /**
   * The places of the tail and head among labels, as picked or else as named; -1 for one that is
   * not there.
   */
  public static int[] ends(List<String> labels, ReadSettings options) {
    int[] ends = ends(labels);
    Map<String, String> picks = options.columns();
    for (int end = 0; end < 2; end++) {
      String picked = picks.get(end == 0 ? "from" : "to");
      ends[end] = picked == null ? ends[end] : find(labels, picked);
    }
    return ends[0] == ends[1] ? new int[] {-1, -1} : ends;
  }

  /** The place of the label that --column names, or -1. */
  public static int find(List<String> labels, String wanted) {
    int found = labels.indexOf(wanted);
    String key = key(wanted);
    for (int index = 0; found < 0 && !key.isEmpty() && index < labels.size(); index++) {
      found = key(labels.get(index)).equals(key) ? index : -1;
    }
    return found;
  }

  /**
   * The places of the labels that stand for a word best: as it is, or else but for case and
   * punctuation, or else with a unit. More than one are rivals.
   */
  public static List<Integer> closest(List<String> labels, String word) {
    List<Integer> places = new ArrayList<>();
    for (int rank = 0; rank < OTHER_WORD && places.isEmpty(); rank++) {
      for (int index = 0; index < labels.size(); index++) {
        if (rank(labels.get(index).strip(), word) == rank) {
          places.add(index);
        }
      }
    }
    return places;
  }

  /** The place of the first of these keys that a label has, or -1. */
  public static int firstOf(List<String> labels, String... keys) {
    for (String key : keys) {
      int found = find(labels, key);
      if (found >= 0) {
        return found;
      }
    }
    return -1;
  }

  /**
   * Whether a cell is the name of a type, or a mark for no unit, in a row that describes columns.
   */
  public static boolean isType(String text) {
    return text.matches("[\\[(<]?-*[\\])>]?")
        || key(text)
            .matches(
                "(big|u)?int(eger)?|long|short|float|double|dbl|real|num(ber|eric)?|str(ing)?|te?xt"
                    + "|(n?var)?char(acter)?|chr|fct|factor|object|category|id|node(id)?|name|code"
                    + "|(u?int|float|n?varchar|char)\\d+");
  }

  /** Whether a cell says yes. */
  public static boolean isYes(String text) {
    return List.of("1", "true", "yes", "y", "wahr", "ja").contains(answer(text));
  }

  /** Whether a cell says no. */
  public static boolean isNo(String text) {
    return List.of("0", "false", "no", "n", "falsch", "nein").contains(answer(text));
  }

  private static String answer(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  /** The key without the words that people add to it: FromNodeId and node_from give from. */
  private static String endKey(String label) {
    String key = key(label);
    for (String filler : List.of("id", "name", "node", "vertex")) {
      if (key.endsWith(filler) && key.length() > filler.length()) {
        key = key.substring(0, key.length() - filler.length());
      }
    }
    boolean nodeFirst = key.startsWith("node") && key.length() > 4 && key.charAt(4) > '9';
    return nodeFirst ? key.substring(4) : key;
  }

  private static String exact(String label, boolean ofNodes) {
    int colon = label.indexOf(':');
    int at = label.indexOf('@');
    int cut = colon < 0 || (at >= 0 && at < colon) ? at : colon;
    if (cut < 0) {
      String key = key(label);
      return (ofNodes ? NODE_WORDS : ARC_WORDS).getOrDefault(key, RESOURCES.getOrDefault(key, ""));
    }
    String stem = RESOURCES.getOrDefault(key(label.substring(0, cut)), "");
    String rest = label.substring(cut + 1).strip();
    if (stem.isEmpty() || rest.isEmpty()) {
      return "";
    }
    return stem + label.charAt(cut) + (cut == at ? rest.replace(',', '.') : rest);
  }

  /** Our names by their own keys and by those of their aliases. */
  private static Map<String, String> byKey(String... names) {
    Map<String, String> words = new HashMap<>();
    for (String name : names) {
      words.put(key(name), name);
      for (String alias : Columns.aliases(name)) {
        words.put(key(alias), name);
      }
    }
    return words;
  }

  private static String withoutUnit(String label) {
    int open = Math.max(label.lastIndexOf('('), label.lastIndexOf('['));
    boolean closed = label.endsWith(")") || label.endsWith("]");
    return open > 0 && closed ? label.substring(0, open).strip() : label;
  }

  /** Turns full-width letters and brackets into plain ones. */
  private static String plain(String label) {
    for (int index = 0; index < label.length(); index++) {
      if (label.charAt(index) >= 0x80) {
        return Normalizer.normalize(label, Normalizer.Form.NFKC);
      }
    }
    return label;
  }
}
