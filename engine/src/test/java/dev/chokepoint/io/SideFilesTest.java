package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.file;
import static dev.chokepoint.io.Texts.nodeCell;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import dev.chokepoint.result.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that come beside a network: node tables, coordinates, lists of nodes and plans. */
class SideFilesTest {
  private final Network network =
      read("id,from,to,capacity\nx,s,1,5\ny,1,New York,6\nz,1,New York,7\nw,New York,3,8\n");

  @Test
  void nodeTableGivesResources() {
    String table = "Node;Resource\n;k€\n1.0;2,5\nNew York;\nTotal;2,5\n";
    Network filled = NetworkFiles.readNodes(network, file(table));
    assertEquals("2.5", nodeCell(filled, "resource", "1"));
    assertEquals("", nodeCell(filled, "resource", "New York"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node,resource/1,2/New Yrok,3 | in:3: | "New York"
          node,resource/1,2/1,3        | in:3: | differs
          node,resource/1,2/,3         | in:3: | names no node
          node,cost/1,2                | in:   | --column node:resource=cost
          """)
  void badNodeTableIsRefused(String rows, String place, String cause) {
    assertRefused(
        () -> NetworkFiles.readNodes(network, file(rows.replace('/', '\n'))), place, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "osmid,y,x\n3,4.5,-2\n99,0,0\n",
        "id;lon;lat\n3;-2;4,5\n",
        "Node\tX\tY\t;\n3   \t-2 \t \t4.5 \t \t; \n",
        "c places\np aux sp co 2\nv 3 -2 4.5\nv 99 0 0\n"
      })
  void coordinatesSkipNodesThatHaveNoArc(String text) {
    Network placed = NetworkFiles.readCoordinates(network, file(text));
    assertEquals("-2 4.5", nodeCell(placed, "x", "3") + " " + nodeCell(placed, "y", "3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n3\nNew York\n",
        "\uFEFFSources\r\n# a note\r\n1-3\r\n\r\nNew York",
        "1, 3, New York",
        "1 3\n\"New York\"",
        "node\n1.0;3.0;New York;"
      })
  void nodeListTakesNamesAndRanges(String text) {
    assertEquals(List.of("1", "3", "New York"), NetworkFiles.readNodeList(network, file(text)));
  }

  @Test
  void badNodeListIsRefused() {
    assertRefused(
        () -> NetworkFiles.readNodeList(network, file("1\nNew Yrok")), "in:2", "New York");
    assertRefused(() -> NetworkFiles.readNodeList(network, file("# none\n")), "no node");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"arc\n1\n4\n", "Source;Target\nNew York;3\ns;1", "id\nx\nw", "arc,id\n1,x\n,w"})
  void planNamesArcsByNumberEndsOrId(String text) {
    assertEquals(Plan.ofArcs(0, 3), NetworkFiles.readPlan(network, file(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arc/5               | out of range
          arc/1/1             | second time
          from,to/1,New York  | parallel arcs 2, 3
          arc,from,to/1,1,s   | fits no arc
          arc,level/1,2       | level "2"
          arc,Level (x)/1,2   | level "2"
          """)
  void badPlanIsRefused(String rows, String cause) {
    assertRefused(
        () -> NetworkFiles.readPlan(network, file(rows.replace('/', '\n'))), "in:", cause);
  }
}
