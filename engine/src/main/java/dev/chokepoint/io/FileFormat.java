package dev.chokepoint.io;

import java.util.Locale;
import java.util.Optional;

/** The kinds of file that Chokepoint reads. */
public enum FileFormat {
  /** A table, whatever its separator. */
  CSV,
  /** A road network of the Transportation Networks collection. Read only. */
  TNTP,
  /** A DIMACS maximum-flow problem, {@code .max}. */
  DIMACS_MAX,
  /** A DIMACS shortest-path problem, {@code .gr}. */
  DIMACS_GR,
  /** GraphML. */
  GRAPHML,
  /** The edge list of NetworkX, with a dictionary on each line. Read only. */
  EDGE_LIST,
  /** A linear program in MPS. */
  MPS,
  /** A linear program in the LP format. */
  LP,
  /** A DIMACS minimum-cost flow problem, {@code .min}. Read only. */
  DIMACS_MIN,
  /** A power grid in MATPOWER's case format. Read only. */
  MATPOWER,
  /** A sparse matrix in Matrix Market's coordinate form. Read only. */
  MATRIX_MARKET,
  /** The Graph Modelling Language. Read only. */
  GML,
  /** GeoJSON or node-link JSON, which the command line reads into a {@link NetworkDraft}. */
  JSON;

  /** The format that a file's name suggests for writing, before any {@code .gz}. */
  public static Optional<FileFormat> ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String plain = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return Optional.ofNullable(
        switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
          case ".csv" -> CSV;
          case ".tntp" -> TNTP;
          case ".max" -> DIMACS_MAX;
          case ".gr" -> DIMACS_GR;
          case ".graphml", ".xml" -> GRAPHML;
          case ".mps" -> MPS;
          case ".lp" -> LP;
          default -> null;
        });
  }
}
