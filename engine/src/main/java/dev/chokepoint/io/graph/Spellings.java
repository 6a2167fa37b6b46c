package dev.chokepoint.io.graph;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Catches node names that were not meant as they were read. */
public final class Spellings {
  /** Larger tables come from programs, whose keys may well differ by case alone. */
  private static final int MOST_TYPED_NODES = 10_000;

  /** What Western text has among its letters. The bytes of other code pages give other signs. */
  private static final String WESTERN_SIGNS = "\u00A0–—‘’“”„«»°€§·×²…®©™´";

  private Spellings() {}

  /** The name 12 for 12.0, which is how a column of numbers with gaps leaves pandas. */
  public static String withoutPointZero(String name) {
    int mark = Math.max(name.indexOf('.'), name.indexOf(','));
    boolean whole =
        Numerals.areDigits(name, 0, mark)
            && Numerals.areDigits(name, mark + 1, name.length())
            && Numerals.parse(name.substring(mark + 1), '.') == 0;
    return whole ? name.substring(0, mark) : name;
  }

  /**
   * Refuses a name that differs from another only by case or typography, where arcs only leave it
   * or only enter it. Taken for a node of its own, it would cut routes without a word.
   *
   * @param literal the nodes whose names stand in quotes, which are meant as they are
   */
  public static void refuseSlips(Network network, BitSet literal) {
    for (int[] pair : slips(network)) {
      if (!literal.get(pair[0]) && !literal.get(pair[1])) {
        throw new InputException(
            ("%s: the node %s looks like %s (%s); spell the two alike, or, if they are two nodes,"
                    + " put this name alone in double quotes")
                .formatted(
                    placeOf(network, pair[0]),
                    Excerpts.quote(network.nodeName(pair[0])),
                    Excerpts.quote(network.nodeName(pair[1])),
                    placeOf(network, pair[1])));
      }
    }
  }

  /** The pairs of nodes whose names look alike and of which the first is a dead end. */
  public static List<int[]> slips(Network network) {
    List<int[]> slips = new ArrayList<>();
    if (network.nodeCount() > MOST_TYPED_NODES) {
      return slips;
    }
    BitSet passed = new BitSet();
    BitSet entered = new BitSet();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      passed.set(network.tail(arc));
      entered.set(network.head(arc));
    }
    passed.and(entered);
    Map<String, Integer> firsts = new HashMap<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      String name = network.nodeName(node);
      // A and a are usual names for two nodes.
      Integer first = firsts.putIfAbsent(name.length() == 1 ? name : folded(name), node);
      if (first != null && !passed.get(node)) {
        slips.add(new int[] {node, first});
      } else if (first != null && !passed.get(first)) {
        slips.add(new int[] {first, node});
      }
    }
    return slips;
  }

  /** Refuses a name that makes no sense in Windows-1252, in a file that is not UTF-8. */
  static void refuseOtherCodePages(Network network) {
    for (int node = 0; node < network.nodeCount(); node++) {
      if (!isWestern(network.nodeName(node))) {
        throw new InputException(
            ("%s: the file is not UTF-8, and in Windows-1252 a node reads %s; save it as UTF-8, or"
                    + " name its encoding, as in --encoding windows-1251")
                .formatted(placeOf(network, node), Excerpts.quote(network.nodeName(node))));
      }
    }
  }

  private static boolean isWestern(String name) {
    int run = 0;
    for (int index = 0; index < name.length(); index++) {
      char letter = name.charAt(index);
      boolean accented = letter >= 'À' && letter <= 'ÿ' && Character.isLetter(letter);
      run = accented ? run + 1 : 0;
      boolean stray =
          (letter >= 0x80 && letter <= 'ÿ' && !Character.isLetter(letter))
              ? WESTERN_SIGNS.indexOf(letter) < 0
              : "\uFFFDƒ†‡ˆ‰˜‚".indexOf(letter) >= 0;
      if (stray || run > 3) {
        return false;
      }
    }
    return true;
  }

  private static String folded(String name) {
    String plain = withoutPointZero(Numerals.plain(name)).toLowerCase(Locale.ROOT);
    plain = plain.replace('–', '-').replace('—', '-').replace("  ", " ");
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }

  private static String placeOf(Network network, int node) {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (network.tail(arc) == node || network.head(arc) == node) {
        return network.place(arc);
      }
    }
    return network.name();
  }
}
