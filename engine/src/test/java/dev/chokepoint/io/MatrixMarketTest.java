package dev.chokepoint.io;

import static dev.chokepoint.io.Texts.arcs;
import static dev.chokepoint.io.Texts.assertRefused;
import static dev.chokepoint.io.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.chokepoint.network.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatrixMarketTest {
  static final String PIPES =
      "%%MatrixMarket matrix coordinate real symmetric\n% pipes\n3 3 2\n2 1 1.5e1\n3 2 0.125\n";

  @Test
  void valueServesAsTheMainColumn() {
    assertEquals("2-1 15, 3-2 0.125", arcs(read(PIPES), "capacity"));
    assertEquals("2>1 15, 3>2 0.125", arcs(read(PIPES.replace("symmetric", "general")), "length"));
    Network costs = read(PIPES, ReadOptions.defaults().withColumn("cost", "value"));
    assertEquals(List.of("value", "cost"), costs.columnNames());
  }

  @Test
  void patternHasNoValues() {
    Network network = read("%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n");
    assertEquals(List.of(), network.columnNames());
    assertEquals(1, network.arcCount());
  }

  @Test
  void matrixThatIsNoNetworkIsRefused() {
    assertRefused(() -> read(PIPES.replace("coordinate", "array")), "in:1", "coordinate");
    assertRefused(() -> read(PIPES.replace("symmetric", "skew-symmetric")), "in:1");
    assertRefused(() -> read(PIPES.replace("3 3 2", "3 4 2")), "in:3", "not square");
    assertRefused(() -> read(PIPES.replace("3 3 2", "3 3 3")), "cut short");
    assertRefused(() -> read(PIPES.replace("3 2 0", "4 2 0")), "in:5", "1 to 3");
    assertRefused(() -> read(PIPES.replace("3 2 0", "1 2 0")), "in:5", "mirrors");
  }
}
