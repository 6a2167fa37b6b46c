package dev.chokepoint.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ResultTest {
  private final Result.Builder builder = Result.builder("any", Method.AUTO);

  @Test
  void fieldsAreReadByKeyAndByName() {
    Field<List<Integer>> nodes = Field.nodes("short");
    Result result =
        builder
            .put(Field.ROUTE, List.of(4, 2))
            .put(nodes, List.of(1))
            .put(Field.resourceUsed("crew"), 3.0)
            .build();
    assertEquals(Optional.of(List.of(4, 2)), result.get(Field.ROUTE));
    assertEquals(Optional.of(3.0), result.get(Field.resourceUsed("crew")));
    assertEquals(Optional.empty(), result.get(Field.CUT));
    assertEquals(Map.of("route", List.of(4, 2)), result.arcLists());
    assertEquals(Map.of("resource_used:crew", 3.0), result.figures());
    assertEquals(List.of(Field.ROUTE, nodes, Field.resourceUsed("crew")), result.fields());
  }

  @Test
  void valuesSetByNameAreFoundByKey() {
    Result result = builder.arcList("route", List.of(7)).figure("resource_used", 2).build();
    assertEquals(Optional.of(List.of(7)), result.get(Field.ROUTE));
    assertEquals(Optional.of(2.0), result.get(Field.RESOURCE_USED));
    assertEquals(Optional.empty(), result.get(Field.figure("route")));
  }

  @Test
  void resultKeepsItsOwnCopyOfAList() {
    List<Integer> arcs = new ArrayList<>(List.of(1));
    Result result = builder.put(Field.CUT, arcs).build();
    arcs.add(2);
    assertEquals(List.of(1), result.get(Field.CUT).orElseThrow());
  }

  @Test
  void tableRefusesARowOfTheWrongLength() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new ResultTable(List.of("a", "b"), List.of(List.of(1.0))));
  }
}
