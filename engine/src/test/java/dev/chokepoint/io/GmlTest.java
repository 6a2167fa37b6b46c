package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.nodeCell;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import org.junit.jupiter.api.Test;

class GmlTest {
  static final String ROADS =
      """
      Creator "a program"
      graph
      [
        # an edge may come first
        edge [ source 0 target 1 capacity 2 capacity 3 ]
        node [ id 0 label "K&#246;ln &amp; Bonn" graphics [ x 1.5 y -2 ] ]
        node [ id 1 label "t" resource 4 ]
        edge [ source 1 target 0 capacity +INF ]
        directed 1
      ]
      """;
  private static final ReadOptions SUM = ReadOptions.defaults().withLists(ReadOptions.ListRule.SUM);

  @Test
  void labelsNameTheNodesAndRepeatedKeysAreLists() {
    Network network = read(ROADS, SUM);
    assertEquals("Köln & Bonn>t 5, t>Köln & Bonn inf", arcs(network, "capacity"));
    assertEquals("-2", nodeCell(network, "y", "Köln & Bonn"));
    assertEquals("4", nodeCell(network, "resource", "t"));
    assertEquals("in:8", network.place(1));
  }

  @Test
  void idsServeWhereLabelsRepeatAndEdgesAreUndirectedByDefault() {
    String text = ROADS.replace("K&#246;ln &amp; Bonn", "t").replace("directed 1", "");
    assertEquals("0-1 5, 1-0 inf", arcs(read(text, SUM), "capacity"));
    String gephi = text.replace("+INF", "1 directed 1");
    assertEquals("0-1 5, 1>0 1", arcs(read(gephi, SUM), "capacity"));
  }

  @Test
  void brokenFileNamesItsLine() {
    assertRefused(() -> read(ROADS.replace("target 1", "target 9")), "in:5", "\"9\"");
    assertRefused(() -> read(ROADS.replace("id 1", "id 0")), "in:7", "second node");
    assertRefused(() -> read(ROADS.substring(0, ROADS.lastIndexOf(']'))), "cut short");
    assertRefused(() -> read(ROADS + ROADS), "in:13", "second graph");
    assertRefused(() -> read("graph [ " + "a [ ".repeat(300)), "200 deep");
  }
}
