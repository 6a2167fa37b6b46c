package dev.chokepoint.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.MaxFlowInterdiction;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;

/** Reads networks from text, and shows them as text. Messages call every input {@code in}. */
final class Texts {
  static final Path TESTDATA = Path.of("../testdata");

  private Texts() {}

  static Network read(String text) {
    return read(text, ReadOptions.defaults());
  }

  static Network read(String text, ReadOptions options) {
    return NetworkFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "in", options);
  }

  static Network read(byte[] bytes) {
    return NetworkFiles.read(new ByteArrayInputStream(bytes), "in", ReadOptions.defaults());
  }

  static InputFile file(String text) {
    return file(text.getBytes(UTF_8));
  }

  static InputFile file(byte[] bytes) {
    return InputFile.of(new ByteArrayInputStream(bytes), "in", ReadOptions.defaults());
  }

  static byte[] write(Network network, FileFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NetworkFiles.write(network, format, out);
    return out.toByteArray();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** The arcs with their cells in one column, as in {@code s>a 5, a-t 7}; a dash is undirected. */
  static String arcs(Network network, String column) {
    List<String> cells = cells(network, column);
    return IntStream.range(0, network.arcCount())
        .mapToObj(
            arc ->
                network.nodeName(network.tail(arc))
                    + (network.isUndirected(arc) ? "-" : ">")
                    + network.nodeName(network.head(arc))
                    + " "
                    + cells.get(arc))
        .collect(Collectors.joining(", "));
  }

  static List<String> cells(Network network, String name) {
    Column column = network.column(name).orElseThrow();
    return IntStream.range(0, column.size()).mapToObj(column::text).toList();
  }

  static String nodeCell(Network network, String column, String node) {
    return network.nodeColumn(column).orElseThrow().text(network.node(node));
  }

  /** The flow from s to t, which makes a model check the cells that it reads. */
  static double flow(Network network) {
    return MaxFlowInterdiction.on(network).budget(0).solve(Options.defaults()).objective();
  }

  static void assertRefused(Executable reading, String... parts) {
    String message = String.valueOf(assertThrows(InputException.class, reading).getMessage());
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "no " + part + " in: " + message);
    }
  }
}
