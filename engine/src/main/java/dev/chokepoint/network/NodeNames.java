package dev.chokepoint.network;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The names of a network's nodes, numbered in the order they are first met.
 *
 * <p>All names share one text, so a node costs no object. A name that is a small whole number, as
 * in most large files, is looked up in an array; any other in a hash table. Both hold a node's
 * index plus one, and 0 for none. Names are kept in Unicode's composed form (NFC).
 */
final class NodeNames {
  private static final int MOST_SUGGESTIONS = 3;
  private static final int MOST_DIGITS = 9;
  private static final char FIRST_COMBINING_MARK = '\u0300';
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** The array covers numbers up to this many times the count of nodes, past the first few. */
  private static final int SPARSENESS = 8;

  private static final int ALWAYS_COVERED = 1 << 14;

  private final StringBuilder text = new StringBuilder();
  private int[] starts = new int[32];
  private int size;
  private int[] byNumber = new int[0];
  private int[] byHash = new int[16];
  private int hashed;

  /** No number below this is in the hash table, so a new one needs no text to be looked up by. */
  private int smallestHashed = Integer.MAX_VALUE;

  int add(long number) {
    if (number < 0 || number >= byNumber.length) {
      return add(Long.toString(number));
    }
    int known = byNumber[(int) number];
    if (known > 0) {
      return known - 1;
    }
    if (number >= smallestHashed) {
      return add(Long.toString(number));
    }
    text.append((int) number);
    byNumber[(int) number] = size + 1;
    return endName();
  }

  int add(CharSequence name) {
    int number = number(name);
    if (number >= 0 && number < byNumber.length && byNumber[number] > 0) {
      return byNumber[number] - 1;
    }
    CharSequence spelled = number < 0 ? composed(name) : name;
    int slot = slot(spelled);
    boolean isNew = byHash[slot] == 0;
    int node = isNew ? append(spelled) : byHash[slot] - 1;
    if (number >= 0 && number < ALWAYS_COVERED + (long) SPARSENESS * size) {
      if (number >= byNumber.length) {
        byNumber = Arrays.copyOf(byNumber, number + (number >> 1) + 32);
      }
      byNumber[number] = node + 1;
    } else if (isNew) {
      byHash[slot] = node + 1;
      hashed++;
      smallestHashed = number < 0 ? smallestHashed : Math.min(smallestHashed, number);
      if (2 * hashed > byHash.length) {
        rehash();
      }
    }
    return node;
  }

  /** The node's index, or -1. */
  int find(String name) {
    int number = number(name);
    if (number >= 0 && number < byNumber.length && byNumber[number] > 0) {
      return byNumber[number] - 1;
    }
    return byHash[slot(composed(name))] - 1;
  }

  String name(int node) {
    return text.substring(starts[Objects.checkIndex(node, size)], starts[node + 1]);
  }

  int size() {
    return size;
  }

  /** The number that a name spells, with no sign or leading zero, or -1. */
  private static int number(CharSequence name) {
    int length = name.length();
    if (length == 0 || length > MOST_DIGITS || (length > 1 && name.charAt(0) == '0')) {
      return -1;
    }
    int number = 0;
    for (int index = 0; index < length; index++) {
      int digit = name.charAt(index) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = 10 * number + digit;
    }
    return number;
  }

  private static CharSequence composed(CharSequence name) {
    for (int index = 0; index < name.length(); index++) {
      if (name.charAt(index) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  private int append(CharSequence name) {
    text.append(name);
    return endName();
  }

  /** Makes a node of the name at the end of the text. */
  private int endName() {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + (size >> 1));
    }
    starts[size + 1] = text.length();
    return size++;
  }

  /** The slot of the hash table that holds this name, or else the free one where it belongs. */
  private int slot(CharSequence name) {
    int slot = home(name, 0, name.length());
    while (byHash[slot] > 0 && !isNamed(byHash[slot] - 1, name)) {
      slot = (slot + 1) & (byHash.length - 1);
    }
    return slot;
  }

  private int home(CharSequence letters, int start, int end) {
    long hash = 0;
    for (int index = start; index < end; index++) {
      hash = (Long.rotateLeft(hash, 23) + letters.charAt(index)) * GOLDEN_RATIO;
    }
    return (int) (hash >>> 32) & (byHash.length - 1);
  }

  private boolean isNamed(int node, CharSequence name) {
    int start = starts[node];
    if (starts[node + 1] - start != name.length()) {
      return false;
    }
    for (int index = name.length() - 1; index >= 0; index--) {
      if (text.charAt(start + index) != name.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  private void rehash() {
    int[] old = byHash;
    byHash = new int[2 * old.length];
    for (int entry : old) {
      if (entry > 0) {
        int slot = home(text, starts[entry - 1], starts[entry]);
        while (byHash[slot] > 0) {
          slot = (slot + 1) & (byHash.length - 1);
        }
        byHash[slot] = entry;
      }
    }
  }

  /** The names that are the fewest edits from this one, if they are close enough to be meant. */
  List<String> near(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int fewest = Math.max(1, Math.min(3, (wanted.length() + 1) / 3));
    List<String> nearest = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      String candidate = name(node);
      if (Math.abs(candidate.length() - wanted.length()) > fewest) {
        continue;
      }
      int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
      if (edits < fewest) {
        fewest = edits;
        nearest.clear();
      }
      if (edits == fewest && nearest.size() < MOST_SUGGESTIONS) {
        nearest.add(candidate);
      }
    }
    return nearest;
  }

  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
