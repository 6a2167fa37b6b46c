package dev.chokepoint.io.lp;

import dev.chokepoint.io.lp.LpTokens.Kind;
import dev.chokepoint.io.lp.LpTokens.Section;
import dev.chokepoint.io.mps.MpsNumbers;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.linear.LinearProgram;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a linear or integer program in the LP format of CPLEX, as PuLP, Pyomo, Gurobi and HiGHS
 * write it.
 *
 * <p>A variable is declared by its first use, and runs from 0 up, integer or not. Lazy constraints
 * are constraints, and user cuts are passed over.
 */
public final class LpReader {
  private final TextInput input;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final LinearProgram.Builder builder = LinearProgram.builder();
  private final LpTokens words;

  private static final class Variable {
    final int index;
    final Range range = new Range(0);
    double cost;
    boolean integer;
    boolean binary;

    Variable(int index) {
      this.index = index;
    }
  }

  /** The limits of a variable or of a constraint's sum. */
  private static final class Range {
    double lower;
    double upper = Double.POSITIVE_INFINITY;

    Range(double lower) {
      this.lower = lower;
    }
  }

  /** Terms and a constant. */
  private static final class Sum {
    final List<Variable> variables = new ArrayList<>();
    final DoubleArrayList coefficients = new DoubleArrayList();
    double constant;
    boolean hasConstant;
  }

  private record Row(String name, Sum sum, Range range) {}

  private LpReader(TextInput input) {
    this.input = input;
    words = new LpTokens(input, variables::containsKey);
  }

  /** Reads a program. */
  public static LinearProgram read(TextInput input) {
    return new LpReader(input).read();
  }

  private LinearProgram read() {
    words.next();
    readObjective();
    while (words.kind() == Kind.HEADING && words.section() != Section.END) {
      readSection();
    }
    if (words.kind() != Kind.HEADING) {
      throw words.unlike(words.kind() == Kind.END_OF_FILE ? "End" : "+, - or Subject To");
    }
    words.next();
    if (words.kind() != Kind.END_OF_FILE) {
      throw words.error(
          Excerpts.quote(words.text()) + " stands after End; keep one program in a file");
    }
    return toProgram();
  }

  private void readObjective() {
    if (words.section() == Section.UNSUPPORTED) {
      throw words.unsupported("several objectives");
    } else if (words.section() == Section.MAXIMIZE) {
      builder.maximize();
    } else if (words.section() != Section.MINIMIZE) {
      throw words.unlike("Minimize or Maximize");
    }
    words.next();
    if (words.kind() == Kind.LABEL) {
      words.next();
    }
    Sum objective = readSum();
    builder.constant(finite(objective.constant));
    for (int term = 0; term < objective.variables.size(); term++) {
      Variable variable = objective.variables.get(term);
      variable.cost = finite(add(variable.cost, objective.coefficients.getDouble(term)));
    }
  }

  private void readSection() {
    Section section = words.section();
    if (section == Section.MINIMIZE || section == Section.MAXIMIZE) {
      throw words.unsupported("several objectives");
    }
    String heading = words.next();
    while (words.kind() != Kind.HEADING && words.kind() != Kind.END_OF_FILE) {
      switch (section) {
        case CONSTRAINTS -> rows.add(readConstraint());
        case CUTS -> readConstraint();
        case BOUNDS -> readBound();
        case INTEGERS, BINARIES -> readInteger(section == Section.BINARIES);
        default -> throw words.unsupported("the entries under " + Excerpts.quote(heading));
      }
    }
  }

  /** Reads {@code sum <= 5}, {@code 5 >= sum} or {@code 1 <= sum <= 5}. */
  private Row readConstraint() {
    String name = words.kind() == Kind.LABEL ? words.next() : "c" + (rows.size() + 1);
    Range range = new Range(Double.NEGATIVE_INFINITY);
    Sum sum = readSum();
    char relation = readRelation("+, -, <=, >= or =");
    if (sum.variables.isEmpty() && sum.hasConstant) {
      double left = sum.constant;
      sum = readSum();
      limit(range, reversed(relation), add(left, -finite(sum.constant)));
      if (words.kind() != Kind.RELATION) {
        return new Row(name, sum, range);
      }
      readSameRelation(relation);
    }
    limit(range, relation, add(readNumber(), -finite(sum.constant)));
    boolean ends =
        words.startsLine() || words.kind() == Kind.LABEL || words.kind() == Kind.END_OF_FILE;
    if (!ends) {
      throw words.error(
          Excerpts.quote(words.text())
              + " follows the right side; move all but one number to the left");
    }
    return new Row(name, sum, range);
  }

  /** Reads {@code x free}, {@code x <= 5}, {@code 1 <= x} or {@code 1 <= x <= 5}. */
  private void readBound() {
    if (words.kind() != Kind.NAME) {
      double left = readNumber();
      char relation = readRelation("<=, >= or =");
      Range range = readVariable().range;
      limit(range, reversed(relation), left);
      if (words.kind() == Kind.RELATION) {
        readSameRelation(relation);
        limit(range, relation, readNumber());
      }
      return;
    }
    Range range = readVariable().range;
    if (words.kind() == Kind.NAME && words.text().equalsIgnoreCase("free")) {
      range.lower = Double.NEGATIVE_INFINITY;
      range.upper = Double.POSITIVE_INFINITY;
      words.next();
    } else {
      limit(range, readRelation("<=, >=, = or free"), readNumber());
    }
  }

  private void readInteger(boolean binary) {
    if (words.kind() == Kind.NAME
        && !variables.containsKey(words.text())
        && input.notes().isEmpty()) {
      input.note(Excerpts.quote(words.text()) + " is listed as integer, but stands nowhere else");
    }
    Variable variable = readVariable();
    variable.integer = true;
    variable.binary |= binary;
  }

  /** Reads terms for as long as a sign joins them. */
  private Sum readSum() {
    Sum sum = new Sum();
    boolean goesOn = words.kind() == Kind.NAME || words.kind() == Kind.NUMBER;
    while (goesOn || words.kind() == Kind.SIGN) {
      goesOn = false;
      double coefficient = readSign();
      boolean hasNumber = words.kind() == Kind.NUMBER;
      coefficient *= hasNumber ? readNumber() : 1;
      if (hasNumber && words.kind() != Kind.NAME) {
        sum.constant = add(sum.constant, coefficient);
        sum.hasConstant = true;
      } else {
        sum.coefficients.add(finite(coefficient));
        sum.variables.add(readVariable());
      }
    }
    return sum;
  }

  private Variable readVariable() {
    if (words.kind() != Kind.NAME) {
      throw words.unlike("a variable");
    }
    Variable variable =
        variables.computeIfAbsent(words.text(), name -> new Variable(variables.size()));
    words.next();
    return variable;
  }

  private int readSign() {
    int sign = 1;
    while (words.kind() == Kind.SIGN) {
      sign *= words.next().equals("-") ? -1 : 1;
    }
    return sign;
  }

  private double readNumber() {
    int sign = readSign();
    if (words.kind() != Kind.NUMBER) {
      throw words.unlike("a number");
    }
    return sign * MpsNumbers.parse(words.next()) + 0.0; // turns -0 into 0
  }

  private char readRelation(String wanted) {
    if (words.kind() != Kind.RELATION) {
      throw words.unlike(wanted);
    }
    return words.next().charAt(0);
  }

  private void readSameRelation(char relation) {
    if (relation == '=' || words.text().charAt(0) != relation) {
      throw words.error("a range has <= on both sides, or >= on both; write it so");
    }
    words.next();
  }

  private static char reversed(char relation) {
    return relation == '<' ? '>' : relation == '>' ? '<' : '=';
  }

  private void limit(Range range, char relation, double value) {
    range.lower = relation == '<' ? range.lower : MpsNumbers.limit(value);
    range.upper = relation == '>' ? range.upper : MpsNumbers.limit(value);
    if (!(range.lower < Double.POSITIVE_INFINITY && range.upper > Double.NEGATIVE_INFINITY)) {
      throw words.error("no finite value meets the limit here or just above; give less than 1e20");
    }
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw words.error("a term here or just above is infinite; only limits and bounds may be");
    }
    return value;
  }

  /** Adds as decimals, so that 0.1 and 0.2 give 0.3. */
  private static double add(double first, double second) {
    boolean exact = first == 0 || second == 0 || !Double.isFinite(first + second);
    return exact
        ? first + second
        : BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue();
  }

  private LinearProgram toProgram() {
    for (Map.Entry<String, Variable> entry : variables.entrySet()) {
      Variable variable = entry.getValue();
      double lower = variable.binary ? Math.max(0, variable.range.lower) : variable.range.lower;
      double upper = variable.binary ? Math.min(1, variable.range.upper) : variable.range.upper;
      if (variable.integer) {
        builder.integer(entry.getKey(), lower, upper, variable.cost);
      } else {
        builder.continuous(entry.getKey(), lower, upper, variable.cost);
      }
    }
    for (Row row : rows) {
      int constraint = builder.between(row.name(), row.range().lower, row.range().upper);
      for (int term = 0; term < row.sum().variables.size(); term++) {
        builder.term(
            constraint,
            row.sum().variables.get(term).index,
            row.sum().coefficients.getDouble(term));
      }
    }
    return builder.build();
  }
}
