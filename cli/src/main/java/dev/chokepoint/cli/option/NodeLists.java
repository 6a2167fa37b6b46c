package dev.chokepoint.cli.option;

import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.Network;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns the arguments of {@code --source} and {@code --sink} into node names. */
final class NodeLists {
  private NodeLists() {}

  /**
   * The nodes that the arguments stand for, each once. An argument is a node's name, or else
   * {@code @FILE}, or else a list of names and ranges such as {@code 1-20,35}.
   */
  static List<String> expand(List<String> arguments, Network network) {
    Set<String> names = new LinkedHashSet<>();
    for (String argument : arguments) {
      if (argument.length() > 1
          && argument.startsWith("@")
          && network.findNode(argument).isEmpty()) {
        try (InputFile list = InputFile.open(Path.of(argument.substring(1)))) {
          names.addAll(NetworkFiles.readNodeList(network, list));
        }
      } else {
        names.addAll(network.select(argument));
      }
    }
    return List.copyOf(names);
  }
}
