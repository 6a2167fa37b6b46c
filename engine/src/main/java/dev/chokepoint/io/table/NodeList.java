package dev.chokepoint.io.table;

import dev.chokepoint.io.column.Vocabulary;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Reads a list of nodes: names and ranges, one on a line or set off by any usual separator. */
public final class NodeList {
  private final Network network;
  private final Records lines;
  private final List<String> names = new ArrayList<>();

  private NodeList(Network network, TextInput input) {
    this.network = network;
    lines = input.records();
  }

  public static List<String> read(Network network, TextInput input) {
    List<String> names = new NodeList(network, input).read();
    if (names.isEmpty()) {
      throw new InputException(input.name() + ": it names no node; write one on each line");
    }
    return names;
  }

  private List<String> read() {
    while (lines.nextLine()) {
      String line = lines.text(0);
      if (!addIfNode(line) && !line.isEmpty() && !line.startsWith("#") && !isHeader(line)) {
        split(line);
        for (String item : lines.texts()) {
          if (!item.isEmpty() && !addIfNode(item)) {
            addRange(item);
          }
        }
      }
    }
    return names;
  }

  private boolean isHeader(String line) {
    return names.isEmpty()
        && Vocabulary.key(line)
            .matches("(source|sink|origin|destination|zone)?(node)?s?(id|name)?s?")
        && !Vocabulary.key(line).matches("s*");
  }

  /** Splits at blanks only if that finds a node, so that a misspelt New York is shown whole. */
  private void split(String line) {
    for (char separator : new char[] {',', ';', '\t'}) {
      if (line.indexOf(separator) >= 0) {
        lines.trySplit(separator);
        return;
      }
    }
    lines.trySplit(Records.BLANKS);
    String first = lines.text(0);
    if (network.findNode(first).isEmpty() && !first.matches("\\d.*")) {
      lines.trySplit(',');
    }
  }

  private boolean addIfNode(String text) {
    OptionalInt node = NodeTable.find(network, text);
    node.ifPresent(found -> names.add(network.nodeName(found)));
    return node.isPresent();
  }

  private void addRange(String text) {
    try {
      names.addAll(network.select(text));
    } catch (InputException unknown) {
      throw new InputException(lines.place() + ": " + unknown.commandLineMessage(), unknown);
    }
  }
}
