package dev.chokepoint.linear;

import dev.chokepoint.network.InputException;
import dev.chokepoint.result.Options;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A linear program, in which some variables may have to be whole numbers. Immutable.
 *
 * <p>Variables and constraints are numbered from 0, in the order in which they were added. Their
 * names serve only for files and messages, and need not be unique.
 *
 * <pre>{@code
 * LinearProgram.Builder builder = LinearProgram.builder().maximize();
 * int chairs = builder.integer("chairs", 0, 10, 3);
 * int tables = builder.integer("tables", 0, 10, 5);
 * int wood = builder.atMost("wood", 17);
 * builder.term(wood, chairs, 2).term(wood, tables, 4);
 * LinearSolution solution = builder.build().solve(Options.defaults());
 * }</pre>
 */
public final class LinearProgram {
  private final Model model;
  private final double @Nullable [] start;
  private final @Nullable LazyConstraints lazy;

  private LinearProgram(Model model, double @Nullable [] start, @Nullable LazyConstraints lazy) {
    this.model = model;
    this.start = start;
    this.lazy = lazy;
  }

  /** Starts an empty program that minimises. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns this program with a solution to start from, one value for each variable. Only the
   * integer variables need be right: the solver completes the rest. A start that is not feasible is
   * ignored.
   */
  public LinearProgram withStart(double[] values) {
    if (values.length != variableCount()) {
      throw new InputException(
          "the start has %d values for %d variables; give one for each"
              .formatted(values.length, variableCount()));
    }
    for (double value : values) {
      Numbers.checkFinite("a value of the start", value);
    }
    return new LinearProgram(model, values.clone(), lazy);
  }

  /** Returns this program with further constraints, which the solver asks for as it needs them. */
  public LinearProgram withLazyConstraints(LazyConstraints constraints) {
    return new LinearProgram(model, start, constraints);
  }

  /**
   * Solves the program. A long search without lazy constraints uses a second thread if the options
   * allow one, and takes the same course either way. The options' method plays no part.
   */
  public LinearSolution solve(Options options) {
    return prepare(options).run();
  }

  Solve prepare(Options options) {
    return new Solve(model, start, lazy, options);
  }

  /** The program's name; it may be empty. */
  public String name() {
    return model.name;
  }

  /** Whether the objective is maximised. */
  public boolean maximizes() {
    return model.maximize;
  }

  /** The constant term of the objective. */
  public double constant() {
    return model.constant;
  }

  /** The number of variables. */
  public int variableCount() {
    return model.cost.length;
  }

  /** The number of integer variables. */
  public int integerCount() {
    return model.integerCount();
  }

  /** The number of constraints, without the lazy ones. */
  public int constraintCount() {
    return model.rowLower.length;
  }

  /** The number of nonzero coefficients in the constraints. */
  public int termCount() {
    return model.variables.length;
  }

  /** The name of a variable. */
  public String variableName(int variable) {
    return model.variableNames.get(variable);
  }

  /** The lower bound of a variable, or minus infinity. */
  public double lower(int variable) {
    return model.lower[variable];
  }

  /** The upper bound of a variable, or infinity. */
  public double upper(int variable) {
    return model.upper[variable];
  }

  /** The coefficient of a variable in the objective. */
  public double cost(int variable) {
    return model.cost[variable];
  }

  /** Whether a variable must be a whole number. */
  public boolean isInteger(int variable) {
    return model.integer[variable];
  }

  /** The name of a constraint. */
  public String constraintName(int constraint) {
    return model.constraintNames.get(constraint);
  }

  /** A constraint, with each of its variables once, in rising order, and no zero coefficient. */
  public Constraint constraint(int constraint) {
    int from = model.rowStart[constraint];
    int to = model.rowStart[constraint + 1];
    return Constraint.between(
        model.rowLower[constraint],
        model.rowUpper[constraint],
        Arrays.copyOfRange(model.variables, from, to),
        Arrays.copyOfRange(model.coefficients, from, to));
  }

  /**
   * Collects a program. It stays usable after {@link #build}, so a program can grow between solves.
   * Not thread-safe.
   */
  public static final class Builder {
    final List<String> variableNames = new ArrayList<>();
    final DoubleArrayList lower = new DoubleArrayList();
    final DoubleArrayList upper = new DoubleArrayList();
    final DoubleArrayList cost = new DoubleArrayList();
    final BitSet integer = new BitSet();
    final IntArrayList priority = new IntArrayList();
    final List<String> constraintNames = new ArrayList<>();
    final DoubleArrayList rowLower = new DoubleArrayList();
    final DoubleArrayList rowUpper = new DoubleArrayList();
    final IntArrayList termRows = new IntArrayList();
    final IntArrayList termVariables = new IntArrayList();
    final DoubleArrayList termCoefficients = new DoubleArrayList();
    String name = "";
    boolean maximize;
    double constant;

    private Builder() {}

    /** Names the program. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Maximises the objective. */
    public Builder maximize() {
      maximize = true;
      return this;
    }

    /** Sets the constant term of the objective. */
    public Builder constant(double constant) {
      Numbers.checkFinite("the objective's constant", constant);
      this.constant = constant;
      return this;
    }

    /** Adds a real variable and returns its number. The bounds may be infinite. */
    public int continuous(String name, double lower, double upper, double cost) {
      return variable(name, lower, upper, cost, false);
    }

    /** Adds a whole-number variable and returns its number. The bounds may be infinite. */
    public int integer(String name, double lower, double upper, double cost) {
      return variable(name, lower, upper, cost, true);
    }

    /** Adds a variable that is 0 or 1 and returns its number. */
    public int binary(String name, double cost) {
      return integer(name, 0, 1, cost);
    }

    /** Has the search branch on variables of higher priority first. The default is 0. */
    public Builder priority(int variable, int priority) {
      checkNumber("variable", variable, cost.size());
      this.priority.set(variable, priority);
      return this;
    }

    /** Adds a constraint lower ≤ sum ≤ upper, with no terms yet, and returns its number. */
    public int between(String name, double lower, double upper) {
      Numbers.checkBounds("constraint", name, lower, upper);
      constraintNames.add(name);
      rowLower.add(lower);
      rowUpper.add(upper);
      return rowLower.size() - 1;
    }

    /** Adds a constraint sum ≤ upper, with no terms yet, and returns its number. */
    public int atMost(String name, double upper) {
      return between(name, Double.NEGATIVE_INFINITY, upper);
    }

    /** Adds a constraint sum ≥ lower, with no terms yet, and returns its number. */
    public int atLeast(String name, double lower) {
      return between(name, lower, Double.POSITIVE_INFINITY);
    }

    /** Adds a constraint sum = value, with no terms yet, and returns its number. */
    public int equalTo(String name, double value) {
      return between(name, value, value);
    }

    /** Adds coefficient · variable to a constraint's sum. Terms come in any order and add up. */
    public Builder term(int constraint, int variable, double coefficient) {
      checkNumber("constraint", constraint, rowLower.size());
      checkNumber("variable", variable, cost.size());
      if (!Double.isFinite(coefficient)) {
        throw Numbers.notFinite(
            "the coefficient of \"%s\" in \"%s\""
                .formatted(variableNames.get(variable), constraintNames.get(constraint)),
            coefficient);
      }
      termRows.add(constraint);
      termVariables.add(variable);
      termCoefficients.add(coefficient);
      return this;
    }

    /** Adds a whole constraint and returns its number. */
    public int constraint(String name, Constraint constraint) {
      int row = between(name, constraint.lower(), constraint.upper());
      for (int term = 0; term < constraint.size(); term++) {
        term(row, constraint.variable(term), constraint.coefficient(term));
      }
      return row;
    }

    /** Returns the program as it stands. */
    public LinearProgram build() {
      return new LinearProgram(new Model(this), null, null);
    }

    private int variable(String name, double lower, double upper, double cost, boolean integer) {
      Numbers.checkBounds("variable", name, lower, upper);
      if (!Double.isFinite(cost)) {
        throw Numbers.notFinite("the cost of \"" + name + "\"", cost);
      }
      variableNames.add(name);
      this.lower.add(lower);
      this.upper.add(upper);
      this.cost.add(cost);
      this.integer.set(priority.size(), integer);
      priority.add(0);
      return this.cost.size() - 1;
    }

    private static void checkNumber(String kind, int number, int count) {
      if (number < 0 || number >= count) {
        throw Numbers.unknown(kind, number, count);
      }
    }
  }
}
