package dev.chokepoint.network;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The names of a network's nodes, numbered in the order they are first met. */
final class NodeNames {
  private static final int MOST_SUGGESTIONS = 3;

  private final List<String> names = new ArrayList<>();
  private final Object2IntOpenHashMap<String> indices = new Object2IntOpenHashMap<>();

  int add(String name) {
    int index = find(name);
    if (index < 0) {
      index = names.size();
      names.add(name);
      indices.put(name, index);
    }
    return index;
  }

  /** The node's index, or -1. */
  int find(String name) {
    return indices.getOrDefault(name, -1);
  }

  String name(int node) {
    return names.get(node);
  }

  int size() {
    return names.size();
  }

  /** The names that are the fewest edits from this one, if they are close enough to be meant. */
  List<String> near(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int fewest = Math.max(1, Math.min(3, (wanted.length() + 1) / 3));
    List<String> nearest = new ArrayList<>();
    for (String candidate : names) {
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
