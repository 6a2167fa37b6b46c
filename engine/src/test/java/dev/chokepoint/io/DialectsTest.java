package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.file;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.gzip;
import static dev.chokepoint.io.Texts.nodeCell;
import static dev.chokepoint.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.Network;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files as other programs write them, which are easy to misread. */
class DialectsTest {
  private static final String GMNS =
      "link_id,from_node_id,to_node_id,directed,capacity,lanes\n1,s,a,1,900,3\n2,a,t,false,800,2\n";
  private static final String GRAPHML =
      """
      <graphml><key id="0" for="edge" attr.name="capacity"/><key id="0" for="node" attr.name="x"/>
      <graph edgedefault="directed"><node id="s"><data key="0">4</data></node>
      <edge source="s" target="t"><data key="0">7</data></edge></graph></graphml>""";

  private static byte[] joined(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @Test
  void gmnsCapacityIsForOneLane() {
    InputFile input = file(GMNS);
    assertEquals("s>a 2700, a-t 1600", arcs(NetworkFiles.read(input), "capacity"));
    assertTrue(input.notes().get(0).contains("multiplied by lanes"));
    assertEquals(800, flow(read(GMNS, ReadOptions.defaults().withColumn("capacity", "capacity"))));
    assertEquals(900, flow(read("from,to,capacity,lanes\ns,t,900,3\n")));
  }

  @Test
  void convertedGmnsIsNotMultipliedAgain() throws IOException {
    assertEquals(1600, flow(read(Texts.write(read(GMNS), FileFormat.CSV))));
  }

  @Test
  void snapSaysWhenItsEdgesAreUndirected() {
    String rest = " graph: a.txt\n# FromNodeId\tToNodeId\n1\t2\n";
    ReadOptions ones = ReadOptions.defaults().withColumn("capacity", "1");
    assertEquals("1-2 1", arcs(read("# Undirected" + rest, ones), "capacity"));
    assertEquals("1>2 1", arcs(read("# Directed" + rest, ones), "capacity"));
  }

  @Test
  void graphmlKeysOfNodesAndEdgesMayShareAnId() {
    assertEquals("s>t 7", arcs(read(GRAPHML), "capacity"));
    assertEquals("4", nodeCell(read(GRAPHML), "x", "s"));
    assertRefused(() -> read(GRAPHML.replace("\"node\"", "\"edge\"")), "in:1", "declared twice");
  }

  @Test
  void secondGraphmlDocumentIsRefused() {
    for (String between : List.of("", "\n", "\r\n\uFEFF", "\nand\n<?xml version=\"1.0\"?>")) {
      assertRefused(() -> read(GRAPHML + between + GRAPHML), "in:3", "after the end");
    }
    assertEquals(7, flow(read(GRAPHML + "\n<!-- done -->\n")));
    assertEquals(7, flow(read(GRAPHML + "\n```\n")));
  }

  @Test
  void gzipAccountsForEveryByte() throws IOException {
    byte[] first = gzip("from,to,capacity\ns,t,1\n".getBytes(UTF_8));
    byte[] second = gzip("s,t,2\n".getBytes(UTF_8));
    assertEquals(3, flow(read(joined(first, second))));
    assertEquals(3, flow(read(joined(joined(first, new byte[9]), joined(second, new byte[512])))));
    for (int length = 1; length < second.length; length++) {
      byte[] cut = joined(first, Arrays.copyOf(second, length));
      assertRefused(() -> read(cut), "cut short");
    }
    assertRefused(() -> read(joined(first, "s,t,2\n".getBytes(UTF_8))), "after the gzip data");
  }

  @Test
  void rowOfANodeThatLooksLikeACommentIsReadOrRefused() {
    for (String name : List.of("# 1", "#1", "% 1", "// 1")) {
      assertEquals(4, flow(read("from,to,capacity\ns,X,7\nX,t,3\ns,t,1\n".replace("X", name))));
      String early = "from,to,capacity\nX,t,3\ns,X,7\n".replace("X", name);
      assertRefused(() -> read(early), "in:2", "a comment or a row");
    }
    assertEquals(1, flow(read("from,to,capacity\n# s,t,9\ns,t,1\n")));
    Network network = read("from,to\ns,# 1\n");
    assertEquals(
        "5",
        nodeCell(
            NetworkFiles.readNodes(network, file("node,resource\n# 1,5\n")), "resource", "# 1"));
  }

  @Test
  void rowOfTypesIsNoArcButABadFirstRowIs() {
    for (String types : List.of("int,int,veh/h", "<chr>,<chr>,<dbl>", "-,-,[MW]", "id,id,")) {
      assertEquals("s>t 5", arcs(read("from,to,capacity\n" + types + "\ns,t,5\n"), "capacity"));
    }
    assertRefused(() -> flow(read("from,to,capacity\ns,a,lots\na,t,5\n")), "in:2", "lots");
    assertEquals("int>long 3", arcs(read("from,to,capacity\nint,long,3\n"), "capacity"));
    Network nodes =
        NetworkFiles.readNodes(read("from,to\ns,t\n"), file("node,resource\nstring,EUR\ns,2\n"));
    assertEquals("2", nodeCell(nodes, "resource", "s"));
  }

  @Test
  void tntpNodesMayBeWrittenAsDecimals() {
    Network network = read("<NUMBER OF LINKS> 1\n\t1.000000\t2.0e+00\t19.0\t1\t;\n");
    assertEquals("1>2 19", arcs(network, "capacity"));
    assertRefused(() -> read("<NUMBER OF LINKS> 1\n1.5 2 19 1;\n"), "in:2");
    for (String bare :
        List.of("1 30 74\n2 31 75\n", "1.0\t30\t74\t;\n2.0\t31\t75\t;\n", "1,30,74")) {
      assertEquals("74", nodeCell(NetworkFiles.readCoordinates(network, file(bare)), "y", "1"));
    }
  }

  @Test
  void headerMayBeAsLongAsAnyLine() {
    String filler = ("x".repeat(400) + ",").repeat(1000);
    assertEquals(
        5, flow(read("A title\n" + filler + "from,to,capacity\n" + ",".repeat(1000) + "s,t,5\n")));
    assertRefused(() -> read("from,to" + ",x".repeat(17_000) + "\ns,t\n"), "in:1", "16384 cells");
  }
}
