package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Values;
import dev.chokepoint.cli.session.Session;
import dev.chokepoint.generate.CommodityNetworks;
import dev.chokepoint.generate.DemandNetworks;
import dev.chokepoint.generate.DetectionLayers;
import dev.chokepoint.generate.Grids;
import dev.chokepoint.generate.PathGrids;
import dev.chokepoint.io.FileFormat;
import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes seeded random networks. Each kind is a subcommand with options of its own. */
@Command(
    name = "generate",
    description = "Write a random network; the same seed gives the same one.",
    customSynopsis = "chokepoint generate KIND [OPTIONS]",
    commandListHeading = "%nKinds:%n",
    footer = {"Example:", "  chokepoint generate grid --size 200x200 --seed 1 -o grid.csv"},
    subcommands = {
      GenerateCommand.Grid.class,
      GenerateCommand.Multicommodity.class,
      GenerateCommand.ShortestPath.class,
      GenerateCommand.Town.class,
      GenerateCommand.MinCost.class,
      GenerateCommand.Evasion.class,
      GenerateCommand.Detection.class,
      GenerateCommand.Survival.class
    })
final class GenerateCommand implements Subcommand {
  private static final String SIZE = "ROWSxCOLUMNS";

  @Spec private CommandSpec command;

  @Override
  public void run(Session session) {
    throw new InputException(
        "the kind of network is missing; use one of "
            + String.join(", ", command.subcommands().keySet()));
  }

  /** The two sides of a size such as {@code 20x30}; one number stands for both. */
  private static int[] sides(String size) {
    String[] sides = size.toLowerCase(Locale.ROOT).split("[x×]", -1);
    if (sides.length > 2 || !sides[0].matches("\\d+") || !sides[sides.length - 1].matches("\\d+")) {
      throw Values.bad("--size", size, "write two whole numbers, as in 20x30");
    }
    return new int[] {
      Values.count("--size", sides[0]), Values.count("--size", sides[sides.length - 1])
    };
  }

  /** What all kinds share. */
  abstract static class Kind implements Subcommand {
    @Option(names = "--seed", paramLabel = "N", description = "Picks the network. Default: 1.")
    private long seed = 1;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description =
            "The file, in the format that its name tells. Default: CSV on standard output.")
    private @Nullable Path file;

    abstract Network generate(long seed);

    @Override
    public void run(Session session) throws IOException {
      FileFormat format = FileFormat.ofName(String.valueOf(file)).orElse(FileFormat.CSV);
      Network network = generate(seed);
      session.write(file, out -> NetworkFiles.write(network, format, out));
      writeMore(session, network, seed);
    }

    /** Writes the files that go with the network. */
    void writeMore(Session session, Network network, long seed) throws IOException {}
  }

  /** A kind that comes with a trip table. */
  abstract static class KindWithTrips extends Kind {
    @Option(names = "--trips", paramLabel = "FILE", description = "Write its trips here, as CSV.")
    private @Nullable Path tripsFile;

    abstract Trips trips(Network network, long seed);

    @Override
    public List<String> outputs() {
      return List.of("--output", "--trips");
    }

    @Override
    void writeMore(Session session, Network network, long seed) throws IOException {
      if (tripsFile != null) {
        session.write(tripsFile, out -> NetworkFiles.writeTrips(trips(network, seed), out));
      }
    }
  }

  @Command(
      name = "grid",
      description = "A grid of Chauhan (2019) for max-flow, with deviations.",
      footer = {"Example:", "  chokepoint generate grid --size 200x200 --uncertainty high"})
  static final class Grid extends Kind {
    @Option(names = "--size", paramLabel = SIZE, description = "The nodes. Default: 50x50.")
    private String size = "50x50";

    @Option(
        names = "--uncertainty",
        paramLabel = "LEVEL",
        description = "How large the deviations are: low (the default), moderate or high.")
    private String uncertainty = "low";

    @Option(
        names = "--mixed-resources",
        description = "Draw resources from 50 to 150, not all 100.")
    private boolean mixed;

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      Grids grids =
          Grids.of(sides[0], sides[1])
              .seed(seed)
              .uncertainty(Values.choice("--uncertainty", uncertainty, Grids.Uncertainty.values()));
      return (mixed ? grids.mixedResources() : grids).build();
    }
  }

  @Command(
      name = "multicommodity",
      description = "An undirected network with fuzzy capacities and several commodities.",
      footer = {"Example:", "  chokepoint generate multicommodity --nodes 200 --edges 800"})
  static final class Multicommodity extends Kind {
    @Option(names = "--nodes", paramLabel = "N", description = "Default: 100.")
    private int nodes = 100;

    @Option(names = "--edges", paramLabel = "N", description = "Default: four for each node.")
    private @Nullable Integer edges;

    @Option(names = "--commodities", paramLabel = "N", description = "Default: 3.")
    private int commodities = 3;

    @Override
    Network generate(long seed) {
      int usual = (int) Math.min(Math.min(4L * nodes, nodes * (nodes - 1L) / 2), Integer.MAX_VALUE);
      return CommodityNetworks.random(nodes, edges == null ? usual : edges, commodities, seed);
    }
  }

  @Command(
      name = "shortest-path",
      description = "A grid after Israeli and Wood (2002), with lengths and delays.",
      footer = {"Example:", "  chokepoint generate shortest-path --size 20x20"})
  static final class ShortestPath extends Kind {
    @Option(names = "--size", paramLabel = SIZE, description = "The nodes. Default: 10x10.")
    private String size = "10x10";

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      return PathGrids.shortestPath(sides[0], sides[1], seed);
    }
  }

  @Command(
      name = "trips",
      description = "A grid of streets with a trip table, for shortest-path.",
      footer = {"Example:", "  chokepoint generate trips --size 8x8 -o town.csv --trips trips.csv"})
  static final class Town extends KindWithTrips {
    @Option(names = "--size", paramLabel = SIZE, description = "The nodes. Default: 8x8.")
    private String size = "8x8";

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      return DemandNetworks.town(sides[0], sides[1], seed);
    }

    @Override
    Trips trips(Network network, long seed) {
      return DemandNetworks.townTrips(network, seed);
    }
  }

  @Command(
      name = "min-cost",
      description = "A grid with costs, capacities, supplies and demands.",
      footer = {"Example:", "  chokepoint generate min-cost --size 20x20"})
  static final class MinCost extends Kind {
    @Option(names = "--size", paramLabel = SIZE, description = "The nodes. Default: 10x10.")
    private String size = "10x10";

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      return DemandNetworks.shipping(sides[0], sides[1], seed);
    }
  }

  @Command(
      name = "evasion",
      description = "A grid with probabilities of detection, and evaders who cross it.",
      footer = {"Example:", "  chokepoint generate evasion -o border.csv --trips trips.csv"})
  static final class Evasion extends KindWithTrips {
    @Option(names = "--size", paramLabel = SIZE, description = "The nodes. Default: 6x6.")
    private String size = "6x6";

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      return DemandNetworks.border(sides[0], sides[1], seed);
    }

    @Override
    Trips trips(Network network, long seed) {
      return DemandNetworks.borderTrips(network, seed);
    }
  }

  @Command(
      name = "detection",
      description = "Layers of nodes, with capacities and probabilities of detection.",
      footer = {"Example:", "  chokepoint generate detection --size 4x4"})
  static final class Detection extends Kind {
    @Option(names = "--size", paramLabel = "LAYERSxWIDTH", description = "The nodes. Default: 3x3.")
    private String size = "3x3";

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      return DetectionLayers.of(sides[0], sides[1], seed);
    }
  }

  @Command(
      name = "survival",
      description = "A grid with lengths and probabilities of being passable.",
      footer = {"Example:", "  chokepoint generate survival --size 3x4 --protect"})
  static final class Survival extends Kind {
    @Option(names = "--size", paramLabel = SIZE, description = "The nodes. Default: 3x3.")
    private String size = "3x3";

    @Option(names = "--protect", description = "Make q larger than p, for solve --protect.")
    private boolean protect;

    @Override
    Network generate(long seed) {
      int[] sides = sides(size);
      return protect
          ? PathGrids.protection(sides[0], sides[1], seed)
          : PathGrids.survival(sides[0], sides[1], seed);
    }
  }
}
