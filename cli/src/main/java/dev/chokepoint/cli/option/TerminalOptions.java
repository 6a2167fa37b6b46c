package dev.chokepoint.cli.option;

import dev.chokepoint.network.Network;
import java.util.List;

/** The sources and sinks, for commands that look at a network and solve nothing. */
public final class TerminalOptions {
  private final Value<String[]> sources;
  private final Value<String[]> sinks;

  /** Adds the options to a command. */
  public TerminalOptions(Syntax syntax) {
    Section section = syntax.section(Heading.NONE);
    sources =
        section.option(
            String[].class,
            "--source",
            "NODE",
            "A node, a range such as 1-20, or @FILE of nodes, in place of the file's own.");
    sinks = section.option(String[].class, "--sink", "NODE", "Like --source; both are repeatable.");
  }

  /** The network with the given sources and sinks as its declared ones. */
  public Network declare(Network network) {
    return network.withTerminals(
        sources.isGiven()
            ? NodeLists.expand(List.of(sources.get()), network)
            : network.declaredSources(),
        sinks.isGiven()
            ? NodeLists.expand(List.of(sinks.get()), network)
            : network.declaredSinks());
  }
}
