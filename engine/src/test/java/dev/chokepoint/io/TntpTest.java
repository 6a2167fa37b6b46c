package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.TESTDATA;
import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.cells;
import static dev.chokepoint.io.Texts.flow;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.Network;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TntpTest {
  private static final String TOP =
      "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n";
  private static final String LABELS = "~\tinit_node\tterm_node\tcapacity\tlength\ttoll\t;\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOP + LABELS + "\t1\t3\t10\t2.5\t0\t;\n\t3\t2\t1500000\t4\t0\t;\n",
        TOP + LABELS + "\t1\t3\t10\t2.5\t0;\r\n\t3\t2\t1.5e+006\t4\t0;\r\n",
        "<TOWN> Valley\n" + TOP + "1 3 10 2.5\n3 2 1500000 4\n",
        LABELS + "\t1\t3\t10\t2.5\t0\t;\n\t3\t2\t1500000\t4\t0\t;\n",
        TOP + "1 3 10 2.5 inf\n\n~ a note\n3   2 1500000\u00a04 0",
        TOP + "~ Init node \tTerm node \tLength (km)\tCapacity\n1 3 2.5 10 ;\n3 2 4 1500000 ;",
        "<NUMBER OF LINKS> 2\t\n<END OF METADATA> ~ Init\n1 3 10 2.5;\n3 2 1500000 4;\n"
      })
  void linksAreReadHoweverTheyAreSpaced(String text) {
    Network network = read(text);
    assertEquals("1>3 10, 3>2 1500000", arcs(network, "capacity"));
    assertEquals(List.of("2.5", "4"), cells(network, "length"));
  }

  @Test
  void emptyFieldShiftsNoOther() {
    Network network = read(TOP + LABELS + "\t1\t3\t\t2\t7\t;\n\t3\t2147483000\t5\t\t8\t;\n");
    assertEquals("1>3 7, 3>2147483000 8", arcs(network, "toll"));
    assertEquals(List.of("2", ""), cells(network, "length"));
  }

  @Test
  void noRoutePassesThroughAZone() {
    Network network = NetworkFiles.read(TESTDATA.resolve("valley_net.tntp"));
    assertFalse(network.allowsThrough(network.node("3")));
    assertTrue(network.allowsThrough(network.node("4")));
    assertEquals(1250.75 + 1500, flow(network.withTerminals(List.of("1"), List.of("2"))));
    assertEquals(900 + 620.25, flow(network.withTerminals(List.of("1"), List.of("3"))));
  }

  @Test
  void fileCutShortIsRefused() {
    assertRefused(() -> read(TOP + "1 3 10 2 0 ;\n"), "declares 2", "has 1", "cut short");
    assertRefused(() -> read(TOP + "1 3 10 2 0 ;\n3 2 15"), "cut short");
  }

  @Test
  void tripTableIsNamed() {
    assertRefused(() -> read("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\nOrigin 1\n2 : 5;"), "trips");
  }
}
