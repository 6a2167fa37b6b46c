package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.TESTDATA;
import static dev.chokepoint.io.Texts.file;
import static dev.chokepoint.io.Texts.gzip;
import static dev.chokepoint.io.Texts.write;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.generate.Grids;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, reading it ends in a value or in our input error. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int ROUNDS = 1500;
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\0",
          "(",
          ")",
          "#",
          "~",
          "<",
          ">",
          "&",
          "'",
          "-",
          "{",
          "}",
          ":",
          "@",
          "%",
          "\\",
          "e",
          "0",
          ".",
          "\u00a0",
          "\uFEFF",
          "€",
          "2147483648",
          "99999999999999999999",
          "1e400",
          "inf",
          "L(1,",
          "sep=",
          "<!DOCTYPE a [",
          "<![CDATA[",
          "&#0;",
          "c @arc ",
          "np.",
          "from:",
          "[",
          "]",
          "=",
          "*",
          "+",
          "...",
          "%{",
          "&#x",
          "1e308",
          ",undirected");

  private final Network valley = NetworkFiles.read(TESTDATA.resolve("valley.csv"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "valley.csv",
        "valley-spreadsheet.csv",
        "dai-poh-uncertain.csv",
        "valley_net.tntp",
        "valley.max",
        "valley.gr",
        "valley.graphml"
      })
  void networkSample(String name) throws IOException {
    mutate(Files.readAllBytes(TESTDATA.resolve(name)), NetworkFiles::read);
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "DIMACS_MAX", "GRAPHML"})
  void ourOwnOutput(FileFormat format) throws IOException {
    Network network = Grids.of(2, 2).build().undirected().withTerminals(List.of("s"), List.of("t"));
    mutate(write(network, format), NetworkFiles::read);
  }

  @Test
  void edgeListInEveryWrapping() throws IOException {
    String text = "s a {'capacity': np.int64(3), 'n': \"it's\"}\n(0, 1) t {}\na t {'p': [1]}\n";
    mutate(text.getBytes(UTF_8), NetworkFiles::read);
    mutate(text.getBytes(UTF_16), NetworkFiles::read);
    mutate(gzip(text.getBytes(UTF_8)), NetworkFiles::read);
  }

  @Test
  void otherFormatsOfNetworks() {
    for (String text :
        List.of(SuppliesTest.GRID, SuppliesTest.SHIPPING, GmlTest.ROADS, MatrixMarketTest.PIPES)) {
      mutate(text.getBytes(UTF_8), NetworkFiles::read);
    }
  }

  @Test
  void programs() {
    mutate(ProgramDialectsTest.GUROBI.getBytes(UTF_8), LinearFiles::read);
    mutate(ProgramDialectsTest.PULP_MPS.getBytes(UTF_8), LinearFiles::read);
  }

  @Test
  void productsGapsAndLists() {
    ReadOptions options =
        ReadOptions.defaults()
            .withColumn("capacity_dev", "capacity*lanes*0.1")
            .withMissing("lanes", "1")
            .withLists(ReadOptions.ListRule.SUM);
    String links =
        "link_id,from_node_id,to_node_id,capacity,lanes\nid,id,id,veh,\n1,s,# 1,9.5,\"['2', '3']\"\n2,# 1,t,1e3,\n";
    mutate(links.getBytes(UTF_8), input -> NetworkFiles.read(input.stream(), "in", options));
  }

  @Test
  void sideFiles() throws IOException {
    byte[] nodes = Files.readAllBytes(TESTDATA.resolve("valley-nodes.csv"));
    mutate(nodes, input -> NetworkFiles.readNodes(valley, input));
    mutate(nodes, input -> NetworkFiles.readCoordinates(valley, input));
    mutate(
        "node\ns, Quarry\n\"Old Ferry\"\n".getBytes(UTF_8),
        input -> NetworkFiles.readNodeList(valley, input));
    mutate(
        "arc,from,to,id,level,node\n1,,,,1,\n,Saddle,t,,0.5,\n,,,weir,,\n,,,,,Quarry"
            .getBytes(UTF_8),
        input -> NetworkFiles.readPlan(valley, input));
  }

  private static void mutate(byte[] sound, Consumer<InputFile> reader) {
    reader.accept(file(sound));
    Random random = new Random(sound.length);
    int refusals = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = sound;
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        bytes = edited(bytes, random);
      }
      try {
        reader.accept(file(bytes));
      } catch (InputException refusal) {
        assertTrue(String.valueOf(refusal.getMessage()).startsWith("in:"), refusal::toString);
        refusals++;
      } catch (RuntimeException crash) {
        throw new AssertionError(new String(bytes, UTF_8), crash);
      }
    }
    assertTrue(refusals > 0, "the mutations must reach the checks");
  }

  /** Replaces a short stretch, more often near the start, by a piece, a byte or another stretch. */
  private static byte[] edited(byte[] bytes, Random random) {
    int start = random.nextInt((random.nextBoolean() ? bytes.length : bytes.length / 5) + 1);
    int length = random.nextInt(20) == 0 ? bytes.length : random.nextInt(1 << random.nextInt(5));
    int end = Math.min(bytes.length, start + length);
    int other = random.nextInt(bytes.length + 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, start);
    switch (random.nextInt(5)) {
      case 0 -> out.write(random.nextInt(256));
      case 1 -> out.write(bytes, other, Math.min(bytes.length - other, random.nextInt(60)));
      case 2, 3 -> out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
      default -> {}
    }
    out.write(bytes, end, bytes.length - end);
    return out.toByteArray();
  }
}
