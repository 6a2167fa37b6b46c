package dev.chokepoint.cli;

import dev.chokepoint.io.InputFile;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.Network;
import picocli.CommandLine.Option;

/** How to read a network. */
final class NetworkOptions {
  @Option(names = "--undirected", description = "Let every arc be used in both directions.")
  private boolean undirected;

  InputFile open(Input input) {
    return InputFile.of(input.open(), input.name(), ReadOptions.defaults());
  }

  Network load(InputFile file) {
    Network network = NetworkFiles.read(file);
    return undirected ? network.undirected() : network;
  }
}
