package dev.chokepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.io.NetworkFiles;
import dev.chokepoint.io.ReadOptions;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class BeliefsTest {
  /** Parallel arcs, so that the flow is the sum of the capacities. */
  private static final String TABLE =
      """
      from,to,capacity,confidence,p,q
      s,t,L(6,10),,0,0.5
      s,t,Z(5,8,9),,0,0.5
      s,t,Z(5,8,9),0.25,0,0.5
      s,t,T(1,2,4,9),,0,0.5
      s,t,T(1,2,7),,0,0.5
      s,t,TS(2,4,1,3),,0,0.5
      s,t,1,,0,0.5
      """;

  private final Network network =
      NetworkFiles.read(
          new ByteArrayInputStream(TABLE.getBytes(StandardCharsets.UTF_8)),
          "beliefs.csv",
          ReadOptions.defaults());
  private final MaxFlowInterdiction flow = MaxFlowInterdiction.on(network);
  private final MulticommodityInterdiction commodities =
      MulticommodityInterdiction.on(network).commodity("s", "t").commodity("t", "s");
  private final DetectionInterdiction detection = DetectionInterdiction.on(network).penalty(0);

  @Test
  void everyFlowModelReadsTheSameNumbers() {
    for (Problem problem :
        List.of(flow.confidence(0.9), commodities.confidence(0.9), detection.confidence(0.9))) {
      assertEquals(6.4 + 5.6 + 8.5 + 4 + 3 + 3.5 + 1, problem.solve().objective(), 1e-9);
    }
  }

  @Test
  void everyFlowModelNamesTheCellThatLacksAConfidence() {
    for (Problem problem : List.of(flow, commodities, detection)) {
      String message = assertThrows(InputException.class, problem::solve).getMessage();
      assertTrue(message.contains("beliefs.csv:2") && message.contains("--confidence"), message);
    }
  }
}
