package dev.chokepoint.cli.text;

import dev.chokepoint.result.Field;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.ResultTable;
import java.util.ArrayList;
import java.util.List;

/** Reads the fields of any model's result, whose types are known from their kinds alone. */
public final class FieldValues {
  private FieldValues() {}

  /** The value of a field that is a number. */
  public static double number(Result result, Field<?> field) {
    return (Double) result.get(field).orElseThrow();
  }

  /** The arcs or nodes of a field. */
  @SuppressWarnings("unchecked") // Field has no other list
  public static List<Integer> indices(Result result, Field<?> field) {
    return (List<Integer>) result.get(field).orElseThrow();
  }

  /** The value of a field that is a plan. */
  public static Plan plan(Result result, Field<?> field) {
    return (Plan) result.get(field).orElseThrow();
  }

  /** The value of a field that is a table. */
  public static ResultTable table(Result result, Field<?> field) {
    return (ResultTable) result.get(field).orElseThrow();
  }

  /** The fields of one kind that a result has. */
  public static List<Field<?>> ofKind(Result result, Field.Kind kind) {
    List<Field<?>> fields = new ArrayList<>();
    for (Field<?> field : result.fields()) {
      if (field.kind() == kind) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** A row of a table, for people. */
  public static List<String> cells(List<Object> row) {
    List<String> cells = new ArrayList<>();
    for (Object cell : row) {
      if (cell instanceof List<?> texts) {
        cells.add(String.join(", ", texts.stream().map(String::valueOf).toList()));
      } else {
        cells.add(
            cell instanceof Number number ? Text.rounded(number.doubleValue()) : cell.toString());
      }
    }
    return cells;
  }
}
