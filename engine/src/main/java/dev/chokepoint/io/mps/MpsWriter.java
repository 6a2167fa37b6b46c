package dev.chokepoint.io.mps;

import static dev.chokepoint.io.mps.MpsNumbers.format;

import dev.chokepoint.linear.Constraint;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Writes free-form MPS that leans on none of the defaults on which solvers differ. */
public final class MpsWriter {
  private final LinearProgram program;
  private final Writer out;
  private final PortableNames names;
  private final Constraint[] rows;

  public MpsWriter(LinearProgram program, Writer out) {
    this.program = program;
    this.out = out;
    names = new PortableNames(program);
    rows = new Constraint[program.constraintCount()];
    Arrays.setAll(rows, program::constraint);
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].lower() > rows[row].upper()) {
        throw new InputException(
            "MPS cannot hold the crossed limits of \"%s\"; write LP, or split the constraint"
                .formatted(program.constraintName(row)));
      }
    }
  }

  public void write() throws IOException {
    // Cbc takes the word FREE as a sign not to look for fixed columns; others pass over it.
    out.write("NAME " + PortableNames.clean(program.name(), "program") + " FREE\n");
    if (program.maximizes()) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n");
    line("N", names.objective);
    for (int row = 0; row < rows.length; row++) {
      line(type(rows[row]), names.constraints[row]);
    }
    writeColumns();
    writeSides();
    out.write("BOUNDS\n");
    for (int variable = 0; variable < program.variableCount(); variable++) {
      writeBounds(variable);
    }
    out.write("ENDATA\n");
    out.flush();
  }

  /** A range hangs on the limit nearer zero, so that rounding it cannot swamp either. */
  private static String type(Constraint row) {
    if (row.lower() == row.upper()) {
      return "E";
    }
    return Math.abs(row.lower()) < Math.abs(row.upper()) ? "G" : "L";
  }

  private void writeColumns() throws IOException {
    int[] end = new int[program.variableCount() + 1];
    for (Constraint row : rows) {
      for (int term = 0; term < row.size(); term++) {
        end[row.variable(term) + 1]++;
      }
    }
    for (int variable = 1; variable < end.length; variable++) {
      end[variable] += end[variable - 1];
    }
    int[] rowOf = new int[program.termCount()];
    double[] values = new double[rowOf.length];
    for (int row = 0; row < rows.length; row++) {
      for (int term = 0; term < rows[row].size(); term++) {
        int place = end[rows[row].variable(term)]++;
        rowOf[place] = row;
        values[place] = rows[row].coefficient(term);
      }
    }
    out.write("COLUMNS\n");
    int count = program.variableCount();
    for (int variable = 0, place = 0; variable < count; variable++) {
      boolean integer = program.isInteger(variable);
      if (integer && (variable == 0 || !program.isInteger(variable - 1))) {
        line("MARKER", "'MARKER'", "'INTORG'");
      }
      if (program.cost(variable) != 0 || place == end[variable]) {
        line(names.variables[variable], names.objective, format(program.cost(variable)));
      }
      for (; place < end[variable]; place++) {
        line(names.variables[variable], names.constraints[rowOf[place]], format(values[place]));
      }
      if (integer && (variable == count - 1 || !program.isInteger(variable + 1))) {
        line("MARKER", "'MARKER'", "'INTEND'");
      }
    }
  }

  private void writeSides() throws IOException {
    out.write("RHS\n");
    if (program.constant() != 0) {
      line("RHS", names.objective, format(-program.constant()));
    }
    for (int row = 0; row < rows.length; row++) {
      double side = type(rows[row]).equals("G") ? rows[row].lower() : rows[row].upper();
      if (side != 0) {
        line("RHS", names.constraints[row], format(side));
      }
    }
    String heading = "RANGES\n";
    for (int row = 0; row < rows.length; row++) {
      double lower = rows[row].lower();
      double upper = rows[row].upper();
      if (lower < upper && Double.isFinite(lower) && Double.isFinite(upper)) {
        out.write(heading);
        heading = "";
        line("RANGES", names.constraints[row], MpsNumbers.range(lower, upper));
      }
    }
  }

  private void writeBounds(int variable) throws IOException {
    String name = names.variables[variable];
    double lower = program.lower(variable);
    double upper = program.upper(variable);
    if (lower == upper) {
      line("FX", "BOUND", name, format(lower));
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      line("FR", "BOUND", name);
    } else {
      if (Double.isInfinite(lower)) {
        line("MI", "BOUND", name);
      } else if (lower != 0 || upper < 0) {
        line("LO", "BOUND", name, format(lower));
      }
      if (Double.isFinite(upper)) {
        line("UP", "BOUND", name, format(upper));
      } else if (program.isInteger(variable)) {
        line("PL", "BOUND", name);
      }
    }
  }

  private void line(String... fields) throws IOException {
    out.write(" " + String.join(" ", fields) + "\n");
  }
}
