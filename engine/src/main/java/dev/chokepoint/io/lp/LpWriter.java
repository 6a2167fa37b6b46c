package dev.chokepoint.io.lp;

import static dev.chokepoint.io.mps.MpsNumbers.format;

import dev.chokepoint.io.mps.PortableNames;
import dev.chokepoint.linear.Constraint;
import dev.chokepoint.linear.LinearProgram;
import java.io.IOException;
import java.io.Writer;

/**
 * Writes the part of CPLEX's LP format that its many dialects share. That part has no ranges, so a
 * range becomes two rows, and no constant, so the constant is the cost of a variable fixed at 1.
 */
public final class LpWriter {
  /** A line is broken after this many characters; some readers take only 255. */
  private static final int WIDTH = 80;

  private final LinearProgram program;
  private final Writer out;
  private final PortableNames names;
  private final String one;
  private int column;

  public LpWriter(LinearProgram program, Writer out) {
    this.program = program;
    this.out = out;
    names = new PortableNames(program);
    one = names.unique("constant");
  }

  public void write() throws IOException {
    boolean needsOne = program.constant() != 0 || program.variableCount() == 0;
    out.write(program.maximizes() ? "Maximize\n" : "Minimize\n");
    word(names.objective + ":");
    // Zero costs are written too: they declare each variable, in order.
    for (int variable = 0; variable < program.variableCount(); variable++) {
      term(program.cost(variable), names.variables[variable]);
    }
    if (needsOne) {
      term(program.constant(), one);
    }
    endLine();
    out.write("Subject To\n");
    for (int row = 0; row < program.constraintCount(); row++) {
      writeConstraint(names.constraints[row], program.constraint(row));
    }
    out.write("Bounds\n");
    for (int variable = 0; variable < program.variableCount(); variable++) {
      writeBounds(names.variables[variable], program.lower(variable), program.upper(variable));
    }
    if (needsOne) {
      writeBounds(one, 1, 1);
    }
    writeIntegers();
    out.write("End\n");
    out.flush();
  }

  private void writeConstraint(String name, Constraint row) throws IOException {
    if (row.lower() == row.upper()) {
      writeRow(name, row, "= " + format(row.lower()));
      return;
    }
    boolean hasLower = Double.isFinite(row.lower());
    if (hasLower) {
      writeRow(name, row, ">= " + format(row.lower()));
    }
    if (Double.isFinite(row.upper())) {
      writeRow(hasLower ? names.unique(name + "_upper") : name, row, "<= " + format(row.upper()));
    }
  }

  private void writeRow(String name, Constraint row, String limit) throws IOException {
    word(name + ":");
    for (int term = 0; term < row.size(); term++) {
      term(row.coefficient(term), names.variables[row.variable(term)]);
    }
    if (row.size() == 0) {
      term(0, program.variableCount() == 0 ? one : names.variables[0]);
    }
    word(limit);
    endLine();
  }

  private void writeBounds(String name, double lower, double upper) throws IOException {
    if (lower == upper) {
      out.write(" " + name + " = " + format(lower) + "\n");
    } else if (Double.isFinite(upper)) {
      String least = Double.isFinite(lower) ? format(lower) : "-inf";
      out.write(" " + least + " <= " + name + " <= " + format(upper) + "\n");
    } else if (Double.isInfinite(lower)) {
      out.write(" " + name + " free\n");
    } else if (lower != 0) {
      out.write(" " + name + " >= " + format(lower) + "\n");
    }
  }

  private void writeIntegers() throws IOException {
    if (program.integerCount() > 0) {
      out.write("Generals\n");
      for (int variable = 0; variable < program.variableCount(); variable++) {
        if (program.isInteger(variable)) {
          word(names.variables[variable]);
        }
      }
      endLine();
    }
  }

  private void term(double coefficient, String variable) throws IOException {
    word((coefficient < 0 ? "- " : "+ ") + format(Math.abs(coefficient)) + " " + variable);
  }

  private void word(String text) throws IOException {
    if (column > WIDTH) {
      endLine();
    }
    out.write(" " + text);
    column += text.length() + 1;
  }

  private void endLine() throws IOException {
    out.write('\n');
    column = 0;
  }
}
