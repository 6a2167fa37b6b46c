package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.TESTDATA;
import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.nodeCell;
import static dev.chokepoint.io.Texts.read;
import static dev.chokepoint.io.Texts.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing a network and reading it again keeps every arc, node and value. */
class RoundTripTest {
  private static final int ROUNDS = 600;
  private static final List<String> NAME_PARTS =
      List.of(
          "s", "t", "a", "A", "0", "1", "7", ".0", ".5", " ", ",", ";", "\"", "'", "\n", "\r", "\t",
          "#", "%", "//", "=", "-", "--", "+", "@", "?", "L(", "(", ")", "{}", "<", "&", "ö", "語",
          "😀", "\u00a0", "\u200b", "Total", "from", "to", "#N/A", "```");

  @ParameterizedTest
  @EnumSource(names = {"CSV", "DIMACS_MAX", "DIMACS_GR", "GRAPHML"})
  void randomNetworks(FileFormat format) throws IOException {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Network network = network(new Random(seed));
      byte[] written = write(network, format);
      String shown = new String(written, UTF_8);
      assertEquals(
          content(network), content(assertDoesNotThrow(() -> read(written), shown)), shown);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.max.gz", "out.gr", "OUT.GRAPHML"})
  void fileNameChoosesFormatAndPacking(String name, @TempDir Path folder) {
    Network network = NetworkFiles.read(TESTDATA.resolve("valley_net.tntp"));
    NetworkFiles.write(network, folder.resolve(name));
    try (InputFile written = InputFile.open(folder.resolve(name))) {
      assertEquals(FileFormat.ofName(name), Optional.of(written.format()));
      assertEquals(content(network), content(NetworkFiles.read(written)));
    }
  }

  @Test
  void failedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out.max"), "old");
    assertRefused(() -> NetworkFiles.write(read("from,to,capacity\ns,t,lots"), file), "\"lots\"");
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void spreadsheetRunsNoName() throws IOException {
    Network network = Network.builder().arc("=SUM(A1)", "-5").build();
    assertEquals("from,to\n\"'=SUM(A1)\",-5\n", new String(write(network, FileFormat.CSV), UTF_8));
  }

  private static Network network(Random random) {
    Network.Builder builder = Network.builder();
    boolean numbered = random.nextInt(4) == 0;
    List<String> names =
        Stream.generate(() -> numbered ? "" + random.nextInt(30) : name(random)).limit(5).toList();
    names.forEach(builder::node);
    int arcs = random.nextInt(1, 7);
    Column.Builder ids = Column.builder("id");
    for (int arc = 0; arc < arcs; arc++) {
      builder.arc(names.get(random.nextInt(5)), names.get(random.nextInt(5)));
      builder.set("length", number(random));
      builder.set("resource:crew", random.nextBoolean() ? number(random) : Double.NaN);
      if (random.nextInt(4) == 0) {
        builder.set("capacity", Belief.zigzag(1, 2.5, 3 + random.nextDouble()));
      } else {
        builder.set("capacity", number(random));
      }
      if (random.nextInt(4) == 0) {
        builder.bothWays();
      }
      ids.setText(arc, name(random));
    }
    if (random.nextBoolean()) {
      builder.source(names.get(0)).sink(names.get(1)).endOnly(builder.node(names.get(2)));
    }
    Network network = builder.build().withColumn("id", ids.build(arcs));
    double[] xs = DoubleStream.generate(() -> -number(random)).limit(network.nodeCount()).toArray();
    return random.nextBoolean() ? network : network.withNodeColumn("x", Column.of("x", xs));
  }

  private static String name(Random random) {
    return Stream.generate(() -> NAME_PARTS.get(random.nextInt(NAME_PARTS.size())))
        .limit(random.nextInt(1, 4))
        .collect(Collectors.joining());
  }

  private static double number(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Double.POSITIVE_INFINITY;
      case 1 -> random.nextInt(100_000) / 1000.0;
      case 2 -> random.nextDouble() * Math.pow(10, random.nextInt(-30, 30));
      case 3 -> (double) (random.nextLong() >>> 1);
      default -> random.nextInt(1, 100);
    };
  }

  /** All that a network holds, but for the order of its nodes and columns. */
  private static Map<String, Object> content(Network network) {
    Map<String, Object> content = new TreeMap<>();
    network.columnNames().forEach(name -> content.put("column " + name, arcs(network, name)));
    for (int node = 0; node < network.nodeCount(); node++) {
      String name = network.nodeName(node);
      content.put(
          "node " + name,
          List.of(
              network.allowsThrough(node),
              network.defaultSources().contains(name),
              network.defaultSinks().contains(name),
              network.nodeColumnNames().stream()
                  .map(one -> nodeCell(network, one, name))
                  .toList()));
    }
    return content;
  }
}
