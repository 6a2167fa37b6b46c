package dev.chokepoint.io;

import dev.chokepoint.io.gml.GmlReader;
import dev.chokepoint.io.matpower.MatpowerReader;
import dev.chokepoint.io.matrix.MatrixMarketReader;
import dev.chokepoint.io.networkx.EdgeListReader;
import dev.chokepoint.io.table.ArcTable;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells a file's format from its first line that is not a comment in any of them. */
final class Formats {
  private static final int MOST_METADATA_LINES = 100;
  private static final List<String> TNTP_TAGS =
      List.of("<NUMBER OF ", "<FIRST THR", "<END OF METADATA", "<TOTAL OD");

  private Formats() {}

  /**
   * The format. The name counts only for a broken file, so that the right reader tells its fault.
   */
  static FileFormat tell(TextInput input) {
    FileFormat format = byContent(input.sample());
    FileFormat named = FileFormat.ofName(input.name()).orElse(format);
    boolean isProgram = named == FileFormat.MPS || named == FileFormat.LP;
    return format == FileFormat.CSV && isProgram && !ArcTable.hasHeader(input) ? named : format;
  }

  private static FileFormat byContent(Records sample) {
    boolean dimacsComments = false;
    String previous = "";
    while (sample.nextLine()) {
      String line =
          sample.text(0).toLowerCase(Locale.ROOT).replace('\t', ' ').replace('\u00A0', ' ');
      if (line.startsWith("~") && line.matches("~ *init[ _]node.*")) {
        return FileFormat.TNTP;
      }
      if (MatrixMarketReader.starts(line)) {
        return FileFormat.MATRIX_MARKET;
      }
      if (line.isEmpty() || line.startsWith("// ") || "*\\~#`%".indexOf(line.charAt(0)) >= 0) {
        continue;
      }
      if (line.charAt(0) == '<') {
        return isTntpMetadata(sample) ? FileFormat.TNTP : FileFormat.GRAPHML;
      }
      Optional<FileFormat> plain = dimacsComments ? Optional.empty() : byOneLine(line);
      if (plain.isPresent()) {
        return plain.get();
      }
      String word = firstWord(line);
      if (word.equals("c") || line.startsWith("c-") || line.startsWith("c=")) {
        dimacsComments = true;
      } else if (word.equals("p") && isProblemLine(line)) {
        if (line.contains(" min")) {
          return FileFormat.DIMACS_MIN;
        }
        return line.contains(" sp") ? FileFormat.DIMACS_GR : FileFormat.DIMACS_MAX;
      } else if (line.equals("rows") || word.startsWith("objsense") || word.equals("objname")) {
        return FileFormat.MPS;
      } else if (word.equals("name") && previous.isEmpty()) {
        previous = word; // a table may start so too: the next line decides
      } else if (isObjective(word) && hasConstraints(sample)) {
        return FileFormat.LP;
      } else {
        boolean lacksProblemLine = dimacsComments && (word.equals("a") || word.equals("n"));
        return lacksProblemLine ? FileFormat.DIMACS_MAX : FileFormat.CSV;
      }
    }
    return dimacsComments ? FileFormat.DIMACS_MAX : FileFormat.CSV;
  }

  private static Optional<FileFormat> byOneLine(String line) {
    if ("{[".indexOf(line.charAt(0)) >= 0 && line.matches("(?s). *([\"{\\[].*|\\]|\\})?")) {
      return Optional.of(FileFormat.JSON);
    }
    if (EdgeListReader.isEdge(line)) {
      return Optional.of(FileFormat.EDGE_LIST);
    }
    if (MatpowerReader.starts(line)) {
      return Optional.of(FileFormat.MATPOWER);
    }
    return GmlReader.starts(line) ? Optional.of(FileFormat.GML) : Optional.empty();
  }

  /** Whether the tag at hand, or one on the lines that follow it, is TNTP's and not XML's. */
  private static boolean isTntpMetadata(Records sample) {
    do {
      String line = sample.text(0).toUpperCase(Locale.ROOT).replace('\u00A0', ' ');
      if (TNTP_TAGS.stream().anyMatch(line::startsWith)) {
        return true;
      }
    } while (sample.line() < MOST_METADATA_LINES && sample.nextLine());
    return false;
  }

  private static boolean isProblemLine(String line) {
    return switch (firstWord(line.substring(1).strip())) {
      case "max", "sp", "min", "asn", "edge", "col", "cnf", "aux" -> true;
      default -> false;
    };
  }

  private static boolean isObjective(String word) {
    return switch (word) {
      case "min", "max", "minimize", "maximize", "minimise", "maximise", "minimum", "maximum" ->
          true;
      default -> false;
    };
  }

  /** Tells an objective from a table's title such as "Max flow data". */
  private static boolean hasConstraints(Records sample) {
    if (sample.text(0).indexOf(' ') < 0) {
      return true;
    }
    while (sample.nextLine()) {
      String line = sample.text(0).toLowerCase(Locale.ROOT);
      if (line.startsWith("subject to") || line.equals("st") || line.equals("s.t.")) {
        return true;
      }
    }
    return false;
  }

  private static String firstWord(String line) {
    int end = line.indexOf(' ');
    return end < 0 ? line : line.substring(0, end);
  }
}
