package dev.chokepoint.io;

import dev.chokepoint.io.text.Records;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes networks. */
public final class NetworkFiles {
  private NetworkFiles() {}

  /** Reads a file. */
  public static Network read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file with settings. */
  public static Network read(Path file, ReadOptions options) {
    try (InputFile input = InputFile.open(file, options)) {
      return read(input);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Network read(InputStream bytes, String name, ReadOptions options) {
    return read(InputFile.of(bytes, name, options));
  }

  /** Reads an open input: a comma-separated table that starts with the columns from and to. */
  public static Network read(InputFile input) {
    Records rows = input.records();
    rows.separateBy(',');
    rows.next();
    List<String> header = rows.texts();
    List<Column.Builder> columns = header.stream().map(Column::builder).toList();
    Network.Builder builder = Network.builder().name(input.name());
    int arcs = 0;
    while (rows.next()) {
      if (rows.filledCount() > 0) {
        builder.arc(rows.text(0), rows.text(1)).line(rows.line());
        for (int cell = 2; cell < header.size(); cell++) {
          String text = rows.text(cell);
          try {
            columns.get(cell).set(arcs, Double.parseDouble(text.replace("inf", "Infinity")));
          } catch (NumberFormatException word) {
            columns.get(cell).setText(arcs, text);
          }
        }
        arcs++;
      }
    }
    Network network = builder.build();
    for (int cell = 2; cell < header.size(); cell++) {
      network = network.withColumn(header.get(cell), columns.get(cell).build(arcs));
    }
    return network;
  }

  /** Writes a file as CSV, whole or not at all. */
  public static void write(Network network, Path file) {
    OutputFiles.write(file, out -> write(network, FileFormat.CSV, out));
  }

  /** Writes a network to a stream, and leaves it open. */
  public static void write(Network network, FileFormat format, OutputStream out)
      throws IOException {
    if (format != FileFormat.CSV) {
      throw new IllegalArgumentException("cannot write a network as " + format);
    }
    StringBuilder text = new StringBuilder("from,to," + String.join(",", network.columnNames()));
    for (int arc = 0; arc < network.arcCount(); arc++) {
      text.append('\n').append(network.nodeName(network.tail(arc)));
      text.append(',').append(network.nodeName(network.head(arc)));
      for (String name : network.columnNames()) {
        text.append(',').append(network.column(name).orElseThrow().text(arc));
      }
    }
    out.write(text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
