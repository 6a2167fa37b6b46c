package dev.chokepoint.io;

import dev.chokepoint.io.dimacs.DimacsReader;
import dev.chokepoint.io.dimacs.DimacsWriter;
import dev.chokepoint.io.gml.GmlReader;
import dev.chokepoint.io.graphml.GraphmlReader;
import dev.chokepoint.io.graphml.GraphmlWriter;
import dev.chokepoint.io.matpower.MatpowerReader;
import dev.chokepoint.io.matrix.MatrixMarketReader;
import dev.chokepoint.io.networkx.EdgeListReader;
import dev.chokepoint.io.table.ArcTable;
import dev.chokepoint.io.table.CsvWriter;
import dev.chokepoint.io.table.NodeList;
import dev.chokepoint.io.table.NodeTable;
import dev.chokepoint.io.table.PlanTable;
import dev.chokepoint.io.table.TripTable;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.TextSink;
import dev.chokepoint.io.tntp.TntpReader;
import dev.chokepoint.io.tntp.TntpTrips;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.network.Trips;
import dev.chokepoint.result.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads networks in each {@link FileFormat} that needs no library, and writes them.
 *
 * <p>The format and the encoding are told from the content, and any input may be packed with gzip.
 * Every column is kept; a cell that is no value is refused only by a model that reads it. A file
 * that is missing, broken or too large ends in an {@link InputException}.
 */
public final class NetworkFiles {
  private NetworkFiles() {}

  /** Reads a file. */
  public static Network read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file with settings for what it cannot tell about itself. */
  public static Network read(Path file, ReadOptions options) {
    try (InputFile input = InputFile.open(file, options)) {
      return read(input);
    }
  }

  /** Reads a stream, which messages call by this name, and leaves it open. */
  public static Network read(InputStream bytes, String name, ReadOptions options) {
    return read(InputFile.of(bytes, name, options));
  }

  /** Reads an open input. */
  public static Network read(InputFile input) {
    try {
      return switch (input.format()) {
        case CSV -> ArcTable.read(input.text());
        case TNTP -> TntpReader.read(input.text());
        case DIMACS_MAX, DIMACS_GR, DIMACS_MIN -> DimacsReader.read(input.text());
        case MATPOWER -> MatpowerReader.read(input.text());
        case GRAPHML -> GraphmlReader.read(input.text());
        case MATRIX_MARKET -> MatrixMarketReader.read(input.text());
        case GML -> GmlReader.read(input.text());
        case JSON ->
            throw new InputException(
                input.name()
                    + ": this is JSON, which only the command line reads; let it convert the file to CSV");
        case EDGE_LIST -> EdgeListReader.read(input.text());
        case MPS, LP ->
            throw new InputException(
                input.name()
                    + ": this is a linear program in the "
                    + input.format()
                    + " format, not a network; give a table of arcs, or a graph");
      };
    } catch (OutOfMemoryError full) {
      // All that the reader held is free again.
      throw Limits.heapTooSmall(input.name(), "this network");
    }
  }

  /**
   * A network with the node columns of a table that has a column {@code node}. Those with a {@code
   * resource} can be attacked.
   */
  public static Network readNodes(Network network, InputFile table) {
    return NodeTable.readAll(network, table.text());
  }

  /** A network with the positions in a table, a TNTP node file or a DIMACS {@code .co} file. */
  public static Network readCoordinates(Network network, InputFile table) {
    return NodeTable.readCoordinates(network, table.text());
  }

  /**
   * Reads the trips between a network's nodes from a TNTP trips file, or from a table with the
   * columns {@code origin}, {@code destination} and {@code trips}.
   */
  public static Trips readTrips(Network network, InputFile file) {
    boolean tntp =
        file.format() == FileFormat.TNTP || TntpTrips.startsWithOrigin(file.text().sample());
    if (!tntp && file.format() != FileFormat.CSV) {
      throw new InputException(
          "%s: this is a file in the %s format, not trips; give --trips a TNTP trips file, or a table of origin, destination and trips"
              .formatted(file.name(), file.format()));
    }
    try {
      Trips trips =
          tntp ? TntpTrips.read(network, file.text()) : TripTable.read(network, file.text());
      if (trips.size() == 0) {
        throw new InputException(file.name() + ": there are no trips; give a pair more than 0");
      }
      return trips;
    } catch (OutOfMemoryError full) {
      throw Limits.heapTooSmall(file.name(), "these trips");
    }
  }

  /** Reads a list of a network's nodes, by name or by ranges such as {@code 1-20}. */
  public static List<String> readNodeList(Network network, InputFile list) {
    return List.copyOf(NodeList.read(network, list.text()));
  }

  /**
   * Reads a plan from a table with the column {@code arc} (counted from 1), the columns {@code
   * from} and {@code to}, or the column {@code id}; and optionally {@code level} and {@code node}.
   */
  public static Plan readPlan(Network network, InputFile table) {
    return PlanTable.read(network, table.text());
  }

  /** Writes trips as a CSV table that {@link #readTrips} reads. Leaves the stream open. */
  public static void writeTrips(Trips trips, OutputStream out) throws IOException {
    TripTable.write(trips, out);
  }

  /** Writes a file whole or not at all, in the format that its name suggests, or else as CSV. */
  public static void write(Network network, Path file) {
    FileFormat format = FileFormat.ofName(file.toString()).orElse(FileFormat.CSV);
    OutputFiles.write(file, out -> write(network, format, out));
  }

  /**
   * Writes a network as CSV, DIMACS or GraphML, so that reading it gives the same arcs, nodes and
   * values. Leaves the stream open.
   */
  public static void write(Network network, FileFormat format, OutputStream out)
      throws IOException {
    TextSink text = new TextSink(out);
    switch (format) {
      case CSV -> new CsvWriter(network, text).write();
      case DIMACS_MAX -> new DimacsWriter(network, true, text).write();
      case DIMACS_GR -> new DimacsWriter(network, false, text).write();
      case GRAPHML -> new GraphmlWriter(network, text).write();
      default ->
          throw new InputException(
              "a network cannot be written as " + format + "; choose CSV, DIMACS or GraphML");
    }
    text.flush();
  }
}
