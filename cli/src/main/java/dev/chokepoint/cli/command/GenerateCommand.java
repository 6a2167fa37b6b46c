package dev.chokepoint.cli.command;

import dev.chokepoint.cli.option.Value;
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

/** Writes seeded random networks. Each kind is a subcommand with options of its own. */
final class GenerateCommand extends Subcommand {
  private static final String SIZE = "ROWSxCOLUMNS";

  GenerateCommand() {
    syntax
        .description("Write a random network; the same seed gives the same one.")
        .example("generate grid --size 200x200 --seed 1 -o grid.csv");
    syntax.addKind("grid", new Grid().syntax);
    syntax.addKind("multicommodity", new Multicommodity().syntax);
    syntax.addKind("shortest-path", new ShortestPath().syntax);
    syntax.addKind("trips", new Town().syntax);
    syntax.addKind("min-cost", new MinCost().syntax);
    syntax.addKind("evasion", new Evasion().syntax);
    syntax.addKind("detection", new Detection().syntax);
    syntax.addKind("survival", new Survival().syntax);
  }

  @Override
  void run(Session session) {
    throw new InputException(
        "the kind of network is missing; use one of " + String.join(", ", syntax.kinds()));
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
  abstract static class Kind extends Subcommand {
    private final Value<Long> seed =
        own.option(Long.class, "--seed", "N", "Picks the network. Default: 1.");

    private final Value<Path> file =
        own.file(
            "-o,--output",
            "The file, in the format that its name tells. Default: CSV on standard output.");

    abstract Network generate(long seed);

    @Override
    void run(Session session) throws IOException {
      FileFormat format = FileFormat.ofName(String.valueOf(file.orNull())).orElse(FileFormat.CSV);
      long picked = seed.or(1L);
      Network network = generate(picked);
      session.write(file.orNull(), out -> NetworkFiles.write(network, format, out));
      writeMore(session, network, picked);
    }

    /** Writes the files that go with the network. */
    void writeMore(Session session, Network network, long seed) throws IOException {}
  }

  /** A kind that comes with a trip table. */
  abstract static class KindWithTrips extends Kind {
    private final Value<Path> tripsFile = own.file("--trips", "Write its trips here, as CSV.");

    abstract Trips trips(Network network, long seed);

    @Override
    List<String> outputs() {
      return List.of("--output", "--trips");
    }

    @Override
    void writeMore(Session session, Network network, long seed) throws IOException {
      if (tripsFile.isGiven()) {
        session.write(tripsFile.get(), out -> NetworkFiles.writeTrips(trips(network, seed), out));
      }
    }
  }

  static final class Grid extends Kind {
    private final Value<String> size = own.text("--size", SIZE, "The nodes. Default: 50x50.");

    private final Value<String> uncertainty =
        own.text(
            "--uncertainty",
            "LEVEL",
            "How large the deviations are: low (the default), moderate or high.");

    private final Value<Boolean> mixed =
        own.flag("--mixed-resources", "Draw resources from 50 to 150, not all 100.");

    Grid() {
      syntax
          .description("A grid of Chauhan (2019) for max-flow, with deviations.")
          .example("generate grid --size 200x200 --uncertainty high");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("50x50"));
      Grids grids =
          Grids.of(sides[0], sides[1])
              .seed(seed)
              .uncertainty(
                  Values.choice(
                      "--uncertainty", uncertainty.or("low"), Grids.Uncertainty.values()));
      return (mixed.get() ? grids.mixedResources() : grids).build();
    }
  }

  static final class Multicommodity extends Kind {
    private final Value<Integer> nodes = own.option(Integer.class, "--nodes", "N", "Default: 100.");

    private final Value<Integer> edges =
        own.option(Integer.class, "--edges", "N", "Default: four for each node.");

    private final Value<Integer> commodities =
        own.option(Integer.class, "--commodities", "N", "Default: 3.");

    Multicommodity() {
      syntax
          .description("An undirected network with fuzzy capacities and several commodities.")
          .example("generate multicommodity --nodes 200 --edges 800");
    }

    @Override
    Network generate(long seed) {
      int count = nodes.or(100);
      int usual = (int) Math.min(Math.min(4L * count, count * (count - 1L) / 2), Integer.MAX_VALUE);
      return CommodityNetworks.random(count, edges.or(usual), commodities.or(3), seed);
    }
  }

  static final class ShortestPath extends Kind {
    private final Value<String> size = own.text("--size", SIZE, "The nodes. Default: 10x10.");

    ShortestPath() {
      syntax
          .description("A grid after Israeli and Wood (2002), with lengths and delays.")
          .example("generate shortest-path --size 20x20");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("10x10"));
      return PathGrids.shortestPath(sides[0], sides[1], seed);
    }
  }

  static final class Town extends KindWithTrips {
    private final Value<String> size = own.text("--size", SIZE, "The nodes. Default: 8x8.");

    Town() {
      syntax
          .description("A grid of streets with a trip table, for shortest-path.")
          .example("generate trips --size 8x8 -o town.csv --trips trips.csv");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("8x8"));
      return DemandNetworks.town(sides[0], sides[1], seed);
    }

    @Override
    Trips trips(Network network, long seed) {
      return DemandNetworks.townTrips(network, seed);
    }
  }

  static final class MinCost extends Kind {
    private final Value<String> size = own.text("--size", SIZE, "The nodes. Default: 10x10.");

    MinCost() {
      syntax
          .description("A grid with costs, capacities, supplies and demands.")
          .example("generate min-cost --size 20x20");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("10x10"));
      return DemandNetworks.shipping(sides[0], sides[1], seed);
    }
  }

  static final class Evasion extends KindWithTrips {
    private final Value<String> size = own.text("--size", SIZE, "The nodes. Default: 6x6.");

    Evasion() {
      syntax
          .description("A grid with probabilities of detection, and evaders who cross it.")
          .example("generate evasion -o border.csv --trips trips.csv");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("6x6"));
      return DemandNetworks.border(sides[0], sides[1], seed);
    }

    @Override
    Trips trips(Network network, long seed) {
      return DemandNetworks.borderTrips(network, seed);
    }
  }

  static final class Detection extends Kind {
    private final Value<String> size =
        own.text("--size", "LAYERSxWIDTH", "The nodes. Default: 3x3.");

    Detection() {
      syntax
          .description("Layers of nodes, with capacities and probabilities of detection.")
          .example("generate detection --size 4x4");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("3x3"));
      return DetectionLayers.of(sides[0], sides[1], seed);
    }
  }

  static final class Survival extends Kind {
    private final Value<String> size = own.text("--size", SIZE, "The nodes. Default: 3x3.");

    private final Value<Boolean> protect =
        own.flag("--protect", "Make q larger than p, for solve --protect.");

    Survival() {
      syntax
          .description("A grid with lengths and probabilities of being passable.")
          .example("generate survival --size 3x4 --protect");
    }

    @Override
    Network generate(long seed) {
      int[] sides = sides(size.or("3x3"));
      return protect.get()
          ? PathGrids.protection(sides[0], sides[1], seed)
          : PathGrids.survival(sides[0], sides[1], seed);
    }
  }
}
