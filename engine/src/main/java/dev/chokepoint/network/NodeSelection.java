package dev.chokepoint.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the nodes that a name, a range of numbers, or a list of both stands for. */
final class NodeSelection {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,18}) ?(?:-|–|:|\\.\\.) ?(\\d{1,18})");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private NodeSelection() {}

  static List<String> select(Network network, String text) {
    if (network.findNode(text).isPresent() || text.indexOf(',') < 0) {
      return selectOne(network, text);
    }
    List<String> names = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (!item.isBlank()) {
        names.addAll(selectOne(network, item.strip()));
      }
    }
    return names.isEmpty() ? selectOne(network, text) : names;
  }

  /** The error for a name that no node has, given the names that are near it. */
  static InputException unknown(Network network, String name, List<String> near) {
    String fault = network.name() + ": there is no node \"" + name + "\"; ";
    for (String label : List.of("name", "label")) {
      Optional<Column> column = network.nodeColumn(label);
      for (int node = 0; column.isPresent() && node < network.nodeCount(); node++) {
        if (!name.isEmpty() && column.get().text(node).equals(name)) {
          return new InputException(
              "%sthat is the %s of \"%s\", so give that, or name GraphML nodes with --column node=%2$s"
                  .formatted(fault, label, network.nodeName(node)));
        }
      }
    }
    return new InputException(
        near.isEmpty()
            ? fault + "name a node that one of its arcs starts or ends at"
            : fault + "did you mean \"" + String.join("\" or \"", near) + "\"?");
  }

  /** The declared nodes, or else the first usual name, or else the only one in another case. */
  static List<String> orUsual(Network network, List<String> declared, List<String> usual) {
    if (!declared.isEmpty()) {
      return declared;
    }
    for (String name : usual) {
      if (network.findNode(name).isPresent()) {
        return List.of(name);
      }
    }
    List<String> matches =
        IntStream.range(0, network.nodeCount())
            .mapToObj(network::nodeName)
            .filter(name -> usual.stream().anyMatch(name::equalsIgnoreCase))
            .toList();
    return matches.size() == 1 ? matches : List.of();
  }

  private static List<String> selectOne(Network network, String text) {
    Matcher range = RANGE.matcher(text);
    if (network.findNode(text).isPresent() || !range.matches()) {
      // Tables are read without the .0 that pandas adds to whole numbers.
      OptionalInt whole = network.findNode(text.replaceFirst("^(\\d+)\\.0+$", "$1"));
      boolean asWritten = network.findNode(text).isPresent() || whole.isEmpty();
      return List.of(network.nodeName(asWritten ? network.node(text) : whole.getAsInt()));
    }
    long first = Long.parseLong(range.group(1));
    long last = Long.parseLong(range.group(2));
    List<String> names = numbered(network, first, last);
    if (names.isEmpty()) {
      String way = first > last ? "write the lower number first" : "give numbers that nodes have";
      throw new InputException(
          "%s: no node has a number in the range %s; %s".formatted(network.name(), text, way));
    }
    return names;
  }

  /** Goes through the nodes and not through the range, which may span billions. */
  private static List<String> numbered(Network network, long first, long last) {
    Map<Long, List<String>> byNumber = new TreeMap<>();
    Matcher digits = NUMBER.matcher("");
    for (int node = 0; node < network.nodeCount(); node++) {
      String name = network.nodeName(node);
      long number = digits.reset(name).matches() ? Long.parseLong(name) : -1;
      if (number >= first && number <= last) {
        byNumber.computeIfAbsent(number, absent -> new ArrayList<>()).add(name);
      }
    }
    return byNumber.values().stream().flatMap(List::stream).toList();
  }
}
