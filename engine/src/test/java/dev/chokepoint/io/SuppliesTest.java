package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.cells;
import static dev.chokepoint.io.Texts.file;
import static dev.chokepoint.io.Texts.nodeCell;
import static dev.chokepoint.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The formats that give nodes a supply. */
class SuppliesTest {
  static final String GRID =
      """
      % A grid of four buses.
      function mpc = four
      mpc.version = '2';
      mpc.bus = [
        1 3 0.1 0;
        2 1 50 0; % a town
        7, 1, ...
           20.5, 0
        9 4 99 0;
      ];
      mpc.gen = [1 0 0 0 0 1 100 1 0.3 0; 1 0 0 0 0 1 100 1 80 0; 2 0 0 0 0 1 100 0 500 0];
      %{
      mpc.gen = [];
      %}
      mpc.branch = [
        1 2 0 0 0 40 45 50 0 0 1;
        1 7 0 0 0 10 10 10 0 0 0;
        2 7 0 0 0 0 0 0 0 0 1;
        7 9 0 0 0 5 5 5 0 0 1;
      ];
      """;

  static final String SHIPPING =
      """
      c two plants
      p min 3 2
      n 1 5
      n 3 -4
      a 1 2 0 7 2
      a 2 3 0 6 1.5
      """;

  private static List<String> supplies(Network network, String... nodes) {
    return Stream.of(nodes).map(node -> nodeCell(network, "supply", node)).toList();
  }

  @Test
  void matpowerKeepsWhatIsInService() {
    Network grid = read(GRID);
    assertEquals("1-2 40, 2-7 inf", arcs(grid, "capacity"));
    assertEquals(List.of("1", "3"), cells(grid, "id"));
    assertEquals(List.of("80.2", "-50", "-20.5", "0"), supplies(grid, "1", "2", "7", "9"));
    ReadOptions emergency = ReadOptions.defaults().withColumn("capacity", "rateC");
    assertEquals("1-2 50, 2-7 inf", arcs(read(GRID, emergency), "capacity"));
  }

  @Test
  void matpowerCodeThatChangesTheDataIsFollowedOrRefused() {
    String converted =
        GRID
            + "mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);\n"
            + "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;\n";
    assertEquals(List.of("-0.05"), supplies(read(converted), "2"));
    assertRefused(() -> read(GRID + "mpc.branch(1, BR_STATUS) = 0;\n"), "in:21", "savecase");
    for (String change :
        List.of(
            "mpc = scale_load(2, mpc);",
            "mpc.branch(mpc.branch(:, 6) == 0, 6) = 99;",
            "for k = 1:2, mpc.gen(k, 9) = 0; end",
            "if heavy, mpc = scale_load(2, mpc); end")) {
      assertRefused(() -> read(GRID + change), "in:21", "savecase");
    }
    assertEquals(2, read(GRID + "Vbase = mpc.bus(1, BASE_KV) * 1e3;").arcCount());
  }

  @Test
  void brokenMatpowerNamesItsLine() {
    assertRefused(() -> read(GRID.replace("2 7 0 0 0 0", "2 8 0 0 0 0")), "in:18", "bus 8");
    assertRefused(() -> read(GRID.replace("2 1 50 0", "2 1 50")), "in:6", "3 numbers");
    assertRefused(() -> read(GRID.substring(0, GRID.lastIndexOf(']'))), "cut short");
    assertRefused(() -> read(GRID + GRID), "second bus matrix");
  }

  @Test
  void dimacsMinHasCapacitiesCostsAndSupplies() {
    Network network = read(SHIPPING);
    assertEquals(FileFormat.DIMACS_MIN, file(SHIPPING).format());
    assertEquals("1>2 7, 2>3 6", arcs(network, "capacity"));
    assertEquals(List.of("2", "1.5"), cells(network, "cost"));
    assertEquals(List.of("5", "0", "-4"), supplies(network, "1", "2", "3"));
    assertRefused(() -> read(SHIPPING.replace("2 3 0", "2 3 1")), "in:6", "lower bound");
    assertRefused(() -> read(SHIPPING.replace("n 3", "n 1")), "in:4", "second supply");
  }

  @Test
  void demandsAreSuppliesWithTheOppositeSign() {
    Network network = read("from,to,cost\na,b,1\n");
    for (String label : List.of("SupplyDemand", "demand (t)")) {
      Network filled = NetworkFiles.readNodes(network, file("Node," + label + "\na,-20\nb,0\n"));
      assertEquals(List.of("20", "0"), supplies(filled, "a", "b"));
    }
  }

  @Test
  void convertedDemandCountsOnce() throws IOException {
    String table = "from,to,cost,from:demand,to:demand\na,b,1,-20,20\n";
    for (String text : List.of(table, table.replace("20", "high"))) {
      assertEquals(text.replace("-high", "'-high"), converted(read(text)));
    }
    ReadOptions doubled = ReadOptions.defaults().withColumn("node:supply", "demand*-2");
    Network again = read(converted(read(table, doubled)));
    assertEquals(List.of("40", "-40"), supplies(again, "a", "b"));
    assertTrue(again.nodeColumn("demand").isEmpty());
  }

  @Test
  void convertedDemandWithAUnitCountsAsBefore() throws IOException {
    String table = "from,to,cost,from:Supply (t),to:Supply (t),from:Demand (t),to:Demand (t)\n";
    String row = "a,b,1,5,0,0,4\n";
    assertTrue(read(converted(read(table + row))).nodeColumn("Demand (t)").isPresent());
    ReadOptions net = ReadOptions.defaults().withColumn("node:supply", "net");
    Network picked = read(converted(read(table.replace("Supply (t)", "net") + row, net)));
    assertTrue(picked.nodeColumn("Demand (t)").isEmpty());
  }

  private static String converted(Network network) throws IOException {
    return new String(Texts.write(network, FileFormat.CSV), UTF_8);
  }

  @Test
  void noSupplyIsLostInSilence() {
    Network network = read("from,to,cost\na,b,1\n");
    assertRefused(() -> NetworkFiles.readNodes(network, file("node,supply\na,5\nc,-5\n")), "in:3");
    assertRefused(() -> NetworkFiles.readNodes(network, file("node,supply\na,5\na,7\n")), "in:3");
  }
}
