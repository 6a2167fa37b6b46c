package dev.chokepoint.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  private final Network network =
      Network.builder()
          .arc("depot", "10")
          .set("capacity", 3)
          .arc("10", "2")
          .set("capacity", Double.POSITIVE_INFINITY)
          .arc("2", "1-2")
          .set("capacity", Belief.triangle(4, 5, 6))
          .arc("Paris, TX", "2000000000")
          .set("capacity", 0.7)
          .build();

  @Test
  void namesAreNumberedAsAMapWouldNumberThem() {
    Random random = new Random(1);
    Map<String, Integer> expected = new HashMap<>();
    Network.Builder builder = Network.builder();
    for (int round = 0; round < 100_000; round++) {
      int number = random.nextInt(1 << random.nextInt(1, 31));
      String prefix = List.of("", "", "0", "n").get(random.nextInt(4));
      int node =
          prefix.isEmpty() && random.nextBoolean()
              ? builder.numberedNode(number)
              : builder.node(prefix + number);
      assertEquals(expected.computeIfAbsent(prefix + number, name -> expected.size()), node);
    }
    Network built = builder.build();
    expected.forEach(
        (name, node) -> {
          assertEquals(node, built.node(name));
          assertEquals(name, built.nodeName(node));
        });
  }

  @Test
  void columnKeepsWhatWasSetLastInAnyOrder() {
    Random random = new Random(2);
    double[] expected = new double[40_000];
    Arrays.fill(expected, Double.NaN);
    Column.Builder builder = Column.builder("c");
    for (int round = 0; round < 30_000; round++) {
      int row = random.nextInt(1 + random.nextInt(expected.length));
      expected[row] = random.nextInt(5000) == 0 ? random.nextDouble() : random.nextInt(100);
      if (random.nextInt(100) == 0) {
        builder.setText(row, "replaced");
      }
      builder.set(row, expected[row]);
    }
    Column column = builder.build(expected.length);
    for (int row = 0; row < expected.length; row++) {
      assertEquals(expected[row], column.number(row));
      assertNotEquals("replaced", column.text(row));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1-10           | 2/10
          1..9999999999  | 2/10/2000000000
          1-2            | 1-2
          Paris, TX      | Paris, TX
          depot, 2:3     | depot/2
          """)
  void nameGoesBeforeRangeAndList(String text, String names) {
    assertEquals(names, String.join("/", network.select(text)));
  }

  @ParameterizedTest
  @CsvSource({"Depto,\"depot\"?", "3-9,no node has a number", "10-2,lower number first"})
  void unknownNodeGetsAWayOut(String text, String way) {
    InputException refusal = assertThrows(InputException.class, () -> network.select(text));
    assertTrue(String.valueOf(refusal.getMessage()).contains(way), refusal::getMessage);
  }

  @Test
  void defaultTerminalsAreTheDeclaredOrTheUsualOnes() {
    Network usual = Network.builder().arc("Start", "sink").arc("sink", "t").build();
    assertEquals(List.of("Start"), usual.defaultSources());
    assertEquals(List.of("t"), usual.defaultSinks());
    assertEquals(List.of("sink"), usual.withTerminals(List.of(), List.of("sink")).defaultSinks());
    assertEquals(List.of(), network.defaultSources());
  }

  @Test
  void sharesOfDeviationAreExactInDecimals() {
    Column shares = network.withCapacityDeviation(0.2).column("capacity_dev").orElseThrow();
    assertArrayEquals(
        new double[] {0.6, 0, 1, 0.14},
        IntStream.range(0, 4).mapToDouble(shares::number).toArray());
  }

  @Test
  void nodesKeepTheirOwnResourceAndDeviateToo() {
    Column own = Column.builder("resource").set(1, 5).build(network.nodeCount());
    Network changed =
        network.withNodeColumn("resource", own).withNodeResource(2).withResourceDeviation(0.5);
    Column deviations = changed.nodeColumn("resource_dev").orElseThrow();
    assertEquals(List.of(1.0, 2.5), List.of(deviations.number(0), deviations.number(1)));
    assertEquals(0.5, changed.column("resource_dev").orElseThrow().number(0));
    assertThrows(InputException.class, network::withoutArcAttacks);
  }

  @Test
  void beliefsHaveThePapersValues() {
    assertEquals(6.4, Belief.linear(6, 10).value(0.9));
    assertEquals(1.2, Belief.zigzag(1, 2, 4).value(0.9));
    assertEquals(3.6, Belief.zigzag(1, 2, 4).value(0.1));
    assertEquals(2.75, Belief.triangle(1, 2, 6).value(0.5));
    assertEquals(4, Belief.trapezoid(1, 2, 6, 7).value(0.5));
    assertEquals(5.25, Belief.spread(4, 6, 1, 2).value(0.5));
  }

  @Test
  void numberedNodeIsTheNodeOfThatNameInAnyOrder() {
    Random random = new Random(1);
    Network.Builder builder = Network.builder();
    Map<Integer, Integer> expected = new HashMap<>();
    List<Integer> tails = new ArrayList<>();
    for (int arc = 0; arc < 300_000; arc++) {
      int number = random.nextInt(random.nextInt(50) == 0 ? 200_000 : arc / 2 + 1);
      int node = arc % 3 == 0 ? builder.node("" + number) : builder.numberedNode(number);
      assertEquals(expected.computeIfAbsent(number, absent -> expected.size()), node);
      builder.arc(node, 0);
      tails.add(number);
    }
    Network network = builder.build();
    for (int arc = 0; arc < tails.size(); arc++) {
      assertEquals("" + tails.get(arc), network.nodeName(network.tail(arc)));
    }
  }
}
