package dev.chokepoint.io.mps;

import dev.chokepoint.linear.LinearProgram;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an MPS file has said so far, and the defaults for what it leaves unsaid. */
final class MpsModel {
  final Map<String, Row> rows = new LinkedHashMap<>();
  final Map<String, Variable> variables = new LinkedHashMap<>();
  final LinearProgram.Builder builder = LinearProgram.builder();
  @Nullable Row objective;

  /** A row of type N, L, G or E. */
  static final class Row {
    final char type;
    final IntArrayList variables = new IntArrayList();
    final DoubleArrayList coefficients = new DoubleArrayList();
    double rightSide;
    boolean hasRightSide;
    @Nullable String range;

    Row(char type) {
      this.type = type;
    }

    private double lower() {
      double side = MpsNumbers.limit(rightSide);
      if (range != null && rangeLiesBelow(range)) {
        return MpsNumbers.shift(side, range, false);
      }
      return type == 'L' ? Double.NEGATIVE_INFINITY : side;
    }

    private double upper() {
      double side = MpsNumbers.limit(rightSide);
      if (range != null && !rangeLiesBelow(range)) {
        return MpsNumbers.shift(side, range, true);
      }
      return type == 'G' ? Double.POSITIVE_INFINITY : side;
    }

    private boolean rangeLiesBelow(String width) {
      return type == 'L' || (type == 'E' && width.startsWith("-"));
    }

    /** Whether no finite activity could meet the limits. */
    boolean unreachable() {
      return type != 'N'
          && (lower() == Double.POSITIVE_INFINITY || upper() == Double.NEGATIVE_INFINITY);
    }
  }

  /** A column. A bound is NaN until the file gives it. */
  static final class Variable {
    final int index;
    boolean integer;
    double lower = Double.NaN;
    double upper = Double.NaN;

    Variable(int index, boolean integer) {
      this.index = index;
      this.integer = integer;
    }

    private double lowerOrDefault() {
      if (Double.isNaN(lower)) {
        return upper < 0 ? Double.NEGATIVE_INFINITY : 0;
      }
      return lower;
    }

    private double upperOrDefault() {
      if (Double.isNaN(upper)) {
        return integer && Double.isNaN(lower) ? 1 : Double.POSITIVE_INFINITY;
      }
      return upper;
    }
  }

  /** The names of the variables that only the format's default keeps from 0 to 1. */
  List<String> integersWithoutBounds() {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Variable> entry : variables.entrySet()) {
      Variable variable = entry.getValue();
      if (Double.isNaN(variable.upper) && variable.upperOrDefault() == 1) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  LinearProgram toProgram() {
    double[] cost = new double[variables.size()];
    if (objective != null) {
      builder.constant(0 - objective.rightSide);
      for (int term = 0; term < objective.variables.size(); term++) {
        cost[objective.variables.getInt(term)] = objective.coefficients.getDouble(term);
      }
    }
    for (Map.Entry<String, Variable> entry : variables.entrySet()) {
      Variable variable = entry.getValue();
      double lower = variable.lowerOrDefault();
      double upper = variable.upperOrDefault();
      if (variable.integer) {
        builder.integer(entry.getKey(), lower, upper, cost[variable.index]);
      } else {
        builder.continuous(entry.getKey(), lower, upper, cost[variable.index]);
      }
    }
    for (Map.Entry<String, Row> entry : rows.entrySet()) {
      Row row = entry.getValue();
      if (row.type != 'N') {
        int constraint = builder.between(entry.getKey(), row.lower(), row.upper());
        for (int term = 0; term < row.variables.size(); term++) {
          builder.term(constraint, row.variables.getInt(term), row.coefficients.getDouble(term));
        }
      }
    }
    return builder.build();
  }
}
