package dev.chokepoint.cli.option;

import dev.chokepoint.network.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The sources and sinks, for commands that look at a network and solve nothing. */
public final class TerminalOptions {
  @Option(
      names = "--source",
      paramLabel = "NODE",
      description = "A node, a range such as 1-20, or @FILE of nodes, in place of the file's own.")
  private String @Nullable [] sources;

  @Option(
      names = "--sink",
      paramLabel = "NODE",
      description = "Like --source; both are repeatable.")
  private String @Nullable [] sinks;

  /** The network with the given sources and sinks as its declared ones. */
  public Network declare(Network network) {
    return network.withTerminals(
        sources == null ? network.declaredSources() : NodeLists.expand(List.of(sources), network),
        sinks == null ? network.declaredSinks() : NodeLists.expand(List.of(sinks), network));
  }
}
