package dev.chokepoint.solver.multicommodity;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.solver.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A good that ships from one source to its own sinks, by the names of those nodes. */
public record Commodity(String source, List<String> sinks) {
  /** Refuses a commodity with no sink, or with its source among its sinks. */
  public Commodity {
    sinks = sinks.stream().distinct().toList();
    if (sinks.isEmpty()) {
      throw new InputException(
          "the commodity from \"%s\" has no sink; write --commodity %1$s=SINK".formatted(source));
    }
    if (sinks.contains(source)) {
      throw new InputException(
          "the commodity %s=%s has its source \"%1$s\" among its sinks; take it out of them"
              .formatted(source, String.join("+", sinks)));
    }
  }

  /**
   * The commodities that a network's names imply: {@code s1} ships to {@code t1}, {@code t1a},
   * {@code t1b} and so on, then {@code s2} likewise.
   *
   * @throws InputException if there are none
   */
  public static List<Commodity> usual(Network network) {
    List<Commodity> commodities = new ArrayList<>();
    for (int number = 1; network.findNode("s" + number).isPresent(); number++) {
      String stem = "t" + number;
      List<String> sinks =
          IntStream.rangeClosed('a' - 1, 'z')
              .mapToObj(letter -> letter < 'a' ? stem : stem + (char) letter)
              .filter(name -> network.findNode(name).isPresent())
              .toList();
      commodities.add(new Commodity("s" + number, sinks));
    }
    if (commodities.isEmpty()) {
      throw new InputException(
          network.name() + ": there is no commodity; add --commodity SOURCE=SINK+SINK for each");
    }
    return commodities;
  }

  /** The links that this commodity may use. */
  Wiring wire(Network network) {
    try {
      return Wiring.of(network, List.of(source), sinks);
    } catch (InputException unknownNode) {
      throw new InputException(
          "commodity " + this + ": " + unknownNode.commandLineMessage(), unknownNode);
    }
  }

  /** The commodity as the command line writes it, such as {@code a=b+c}. */
  @Override
  public String toString() {
    return source + "=" + String.join("+", sinks);
  }
}
