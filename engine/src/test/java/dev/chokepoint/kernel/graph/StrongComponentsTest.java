package dev.chokepoint.kernel.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
  @Test
  void nodesShareAComponentIfTheyReachEachOtherByWideEdges() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int nodes = 1 + seed % 60;
      int[] firstEdge = new int[nodes + 1];
      for (int node = 0; node < nodes; node++) {
        firstEdge[node + 1] = firstEdge[node] + random.nextInt(2 + seed % 7);
      }
      int[] heads = random.ints(firstEdge[nodes], 0, nodes).toArray();
      long unit = seed % 2 == 0 ? 1 : 1L << 58;
      long[] widths = random.longs(heads.length, 0, 5).map(width -> width * unit).toArray();
      long narrow = random.nextInt(-1, 3) * unit;
      byte[] absent = new byte[heads.length];
      for (int edge = 0; edge < heads.length; edge++) {
        absent[edge] = (byte) (widths[edge] > narrow ? 0 : -1);
      }
      int[] components = StrongComponents.representatives(firstEdge, heads, absent);
      boolean[][] reaches = closure(firstEdge, heads, widths, narrow);
      for (int one = 0; one < nodes; one++) {
        assertEquals(components[one], components[components[one]]);
        for (int other = 0; other < nodes; other++) {
          assertEquals(
              reaches[one][other] && reaches[other][one], components[one] == components[other]);
        }
      }
    }
  }

  private static boolean[][] closure(int[] firstEdge, int[] heads, long[] widths, long narrow) {
    int nodes = firstEdge.length - 1;
    boolean[][] reaches = new boolean[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      reaches[node][node] = true;
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        reaches[node][heads[edge]] |= widths[edge] > narrow;
      }
    }
    for (int via = 0; via < nodes; via++) {
      for (boolean[] from : reaches) {
        for (int to = 0; from[via] && to < nodes; to++) {
          from[to] |= reaches[via][to];
        }
      }
    }
    return reaches;
  }
}
