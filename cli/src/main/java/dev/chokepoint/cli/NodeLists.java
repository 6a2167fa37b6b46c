package dev.chokepoint.cli;

import dev.chokepoint.network.Network;
import java.util.List;

/** Turns the arguments of {@code --source} and {@code --sink} into node names. */
final class NodeLists {
  private NodeLists() {}

  static List<String> expand(List<String> arguments, Network network) {
    arguments.forEach(network::node);
    return arguments;
  }
}
