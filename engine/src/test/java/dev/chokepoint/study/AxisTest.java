package dev.chokepoint.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.chokepoint.network.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static List<Double> values(String text) {
    return Axis.parse("budget", text).values();
  }

  @Test
  void rangesStepInDecimal() {
    assertEquals(List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9), values("0.1:0.9:0.1"));
  }

  @Test
  void bothEndsAreIncluded() {
    assertEquals(List.of(0.0, 4.0, 8.0, 10.0), values("0:10:4"));
    assertEquals(List.of(7.0), values("7:7:5"));
  }

  @Test
  void listsMixNumbersAndRanges() {
    assertEquals(List.of(9.0, 1.0, 2.0, 3.0, Double.POSITIVE_INFINITY), values("9, 1:3,inf"));
  }

  @Test
  void badListsAreRefusedByName() {
    for (String text :
        List.of(
            "", "1,,2", "x", "1:2:0", "1:2:-1", "3:1", "1:2:3:4", "0:inf", "0:1:1e-9", "1e999")) {
      InputException error = assertThrows(InputException.class, () -> values(text), text);
      assertTrue(error.getMessage().startsWith("budget \""), error.getMessage());
    }
  }
}
