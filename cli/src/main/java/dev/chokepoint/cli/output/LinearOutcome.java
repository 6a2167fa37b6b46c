package dev.chokepoint.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.chokepoint.cli.text.Json;
import dev.chokepoint.cli.text.Table;
import dev.chokepoint.cli.text.Text;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.linear.LinearSolution;
import dev.chokepoint.result.Method;
import java.io.IOException;
import java.time.Duration;
import java.util.function.IntFunction;

/**
 * The solution of a linear program.
 *
 * @param file the name of the program's file
 * @param read the time spent reading it
 */
public record LinearOutcome(
    String file, LinearProgram program, Method method, LinearSolution solution, Duration read)
    implements Outcome {
  private static final int MOST_ROWS = 20;

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("model", "linear");
    json.writeStringField("method", method.label());
    json.writeStringField("status", solution.status().label());
    Json.number(json, "objective", solution.hasValues() ? solution.objective() : Double.NaN);
    Json.number(json, "bound", solution.bound());
    Json.number(json, "gap", Double.isFinite(solution.objective()) ? solution.gap() : Double.NaN);
    json.writeStringField("sense", program.maximizes() ? "max" : "min");
    writeNonzeros(json, "values", solution.values(), program::variableName);
    writeNonzeros(json, "duals", solution.duals(), program::constraintName);
    writeNonzeros(json, "reduced_costs", solution.reducedCosts(), program::variableName);
    ResultJson.counters(json, solution.counters());
    ResultJson.seconds(json, read, solution.time());
  }

  @Override
  public String summary() {
    String size =
        "%s, %s integer, %s"
            .formatted(
                Text.count(program.variableCount(), "variable"),
                program.integerCount(),
                Text.count(program.constraintCount(), "constraint"));
    Facts facts = new Facts().add("program", file + " (" + size + ")");
    facts.status(solution.status(), solution.hasValues(), "the objective improves without end");
    if (solution.hasValues()) {
      facts.add("objective", Text.rounded(solution.objective()));
    }
    facts.bound(solution.bound(), solution.gap()).time(read, solution.time());
    return facts + valueTable();
  }

  @Override
  public String csv() {
    StringBuilder csv = new StringBuilder("variable,value\n");
    double[] values = solution.values();
    for (int variable = 0; variable < values.length; variable++) {
      csv.append(Text.csv(program.variableName(variable))).append(',');
      csv.append(Text.number(values[variable])).append('\n');
    }
    return csv.toString();
  }

  private String valueTable() {
    Table table = new Table("variable", "value");
    double[] values = solution.values();
    int nonzeros = 0;
    for (int variable = 0; variable < values.length; variable++) {
      if (values[variable] != 0 && nonzeros++ < MOST_ROWS) {
        table.row(program.variableName(variable), Text.rounded(values[variable]));
      }
    }
    String rest =
        nonzeros > MOST_ROWS
            ? "and " + (nonzeros - MOST_ROWS) + " more; -o values.csv writes all\n"
            : "";
    return nonzeros == 0 ? "" : "\nThe variables that are not 0:\n" + table + rest;
  }

  /** Writes an object of the values that are not 0, or null if there are no values. */
  private static void writeNonzeros(
      JsonGenerator json, String field, double[] values, IntFunction<String> names)
      throws IOException {
    if (values.length == 0) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    for (int index = 0; index < values.length; index++) {
      if (values[index] != 0) {
        Json.number(json, names.apply(index), values[index]);
      }
    }
    json.writeEndObject();
  }
}
