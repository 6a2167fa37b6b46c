package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.TESTDATA;
import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.cells;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.nodeCell;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphmlTest {
  private static final String CAPACITY = "<key id='c' for='edge' attr.name='capacity'/>";

  @Test
  void sampleEqualsTheTable() {
    Network table = NetworkFiles.read(TESTDATA.resolve("valley.csv"));
    Network graph =
        NetworkFiles.read(
            TESTDATA.resolve("valley.graphml"),
            ReadOptions.defaults().withColumn("capacity", "throughput"));
    for (String column : List.of("id", "capacity", "length", "resource")) {
      assertEquals(arcs(table, column), arcs(graph, column));
    }
    assertEquals("3.5", nodeCell(graph, "y", "Saddle"));
  }

  @Test
  void directionComesFromTheEdgeOrElseItsGraph() {
    Network network =
        read(
            """
            <graphml><graph edgedefault="undirected">
              <node id="group"><graph edgedefault="directed"><edge id="0" source="a" target="b"/>
              </graph></node>
              <edge id="0" source="b" target="c"/>
              <edge id="1" source="c" target="c" directed="true"/>
            </graph></graphml>
            """);
    assertEquals("a>b 0, b-c 0, c>c 1", arcs(network, "id"));
    assertRefused(() -> read("<graphml><graph><edge source='a' target='b'/>"), "edgedefault");
  }

  @Test
  void keysOfOneNameFillOneColumnAndAGapNamesTheAttribute() {
    String text =
        graphml(
            "<key id='i' for='edge' attr.name='Speed' attr.type='long'/>"
                + "<key id='d' for='edge' attr.name='Speed' attr.type='double'/>",
            edge("i", " 3 ") + edge("d", "2.5") + "\n<edge source='s' target='t'/>");
    Network network = read(text, ReadOptions.defaults().withColumn("capacity", "Speed"));
    assertEquals(List.of("3", "2.5", ""), cells(network, "capacity"));
    assertRefused(() -> flow(network), "in:2", "Speed has no value");
  }

  @Test
  void yedLabelsServeAsNamesAndValues() {
    String text =
        """
        <graphml xmlns:y="http://www.yworks.com/xml/graphml">
          <key id="n" for="node" yfiles.type="nodegraphics"/>
          <key id="e" for="edge" yfiles.type="edgegraphics"/>
          <graph edgedefault="directed">
            <node id="n0"><data key="n"><y:ShapeNode><y:Geometry x="5.0" y="8.0"/>
              <y:NodeLabel>Depot<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
            <node id="n1"/>
            <edge source="n0" target="n1"><data key="e"><y:PolyLineEdge>
              <y:EdgeLabel>12</y:EdgeLabel></y:PolyLineEdge></data></edge>
          </graph>
        </graphml>
        """;
    assertRefused(() -> read(text).node("Depot"), "\"n0\"", "--column node=label");
    ReadOptions byLabel = ReadOptions.defaults().withColumn("node", "label");
    Network network = read(text, byLabel.withColumn("capacity", "label"));
    assertEquals("Depot>n1 12", arcs(network, "capacity"));
    assertEquals("-8", nodeCell(network, "y", "Depot"));
    assertRefused(() -> read(text.replace("Depot", "n1"), byLabel), "in:7", "second node");
    assertRefused(() -> read(text, byLabel.withColumn("node", "name")), "\"name\"");
  }

  @Test
  void noEntityIsExpanded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "5");
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'5'")) {
      String declaration = "<!DOCTYPE graphml [<!ENTITY value " + entity + ">]>";
      assertRefused(() -> read(declaration + graphml(CAPACITY, edge("c", "&value;"))), "entities");
    }
  }

  @Test
  void namedDtdIsNotLoaded(@TempDir Path folder) {
    String declaration = "<!DOCTYPE graphml SYSTEM '" + folder.resolve("absent.dtd").toUri() + "'>";
    assertEquals(5, flow(read(declaration + graphml(CAPACITY, edge("c", "5")))));
  }

  @Test
  void brokenOrForeignXmlIsRefused() {
    String whole = graphml(CAPACITY, edge("c", "5"));
    assertRefused(() -> read(whole.replace("</graph></graphml>", "")), "in:1", "cut short");
    assertRefused(() -> read(graphml("", edge("c", "5"))), "\"c\" is not declared");
    assertRefused(() -> read(graphml("", "<hyperedge/>")), "hyperedge");
    assertRefused(() -> read("<gexf/>"), "not GraphML");
  }

  private static String graphml(String keys, String content) {
    return "<graphml>" + keys + "<graph edgedefault='directed'>" + content + "</graph></graphml>";
  }

  private static String edge(String key, String value) {
    return "<edge source='s' target='t'><data key='" + key + "'>" + value + "</data></edge>";
  }
}
