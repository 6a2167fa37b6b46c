package dev.chokepoint.io.column;

import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.network.Belief;
import dev.chokepoint.network.Column;
import dev.chokepoint.network.InputException;
import java.util.Locale;

/** Reads cells such as {@code L(6,10)}, {@code z(1, 2, 4)} and {@code T(1,5; 2; 3)}. */
final class BeliefCells {
  private BeliefCells() {}

  /** Sets a cell to the belief that a text spells, or to its fault; false if it means no belief. */
  static boolean read(String text, int row, Column.Builder cells) {
    int open = text.indexOf('(');
    String kind = text.substring(0, Math.max(open, 0)).strip().toUpperCase(Locale.ROOT);
    String form = form(kind);
    if (form.isEmpty()) {
      return false;
    }
    double[] parts =
        text.endsWith(")") ? parts(text.substring(open + 1, text.length() - 1)) : new double[0];
    try {
      switch (kind + parts.length) {
        case "L2" -> cells.set(row, Belief.linear(parts[0], parts[1]));
        case "Z3" -> cells.set(row, Belief.zigzag(parts[0], parts[1], parts[2]));
        case "T3" -> cells.set(row, Belief.triangle(parts[0], parts[1], parts[2]));
        case "T4" -> cells.set(row, Belief.trapezoid(parts[0], parts[1], parts[2], parts[3]));
        case "TS4" -> cells.set(row, Belief.spread(parts[0], parts[1], parts[2], parts[3]));
        default -> cells.setUnreadable(row, text, "is no belief; write " + form + " with numbers");
      }
    } catch (InputException refused) {
      String message = String.valueOf(refused.getMessage()); // the belief, a space, its fault
      cells.setUnreadable(row, text, message.substring(message.indexOf(' ') + 1));
    }
    return true;
  }

  private static String form(String kind) {
    return switch (kind) {
      case "L" -> "L(a,b)";
      case "Z" -> "Z(a,b,c)";
      case "T" -> "T(a,b,c) or T(a,b,c,d)";
      case "TS" -> "TS(lo,hi,left,right)";
      default -> "";
    };
  }

  /** The numbers of a list, or none if it holds anything else. */
  private static double[] parts(String list) {
    String[] texts = list.split(list.indexOf(';') < 0 ? "," : ";", -1);
    double[] parts = new double[texts.length];
    for (int index = 0; index < parts.length; index++) {
      parts[index] = Numerals.parse(texts[index].strip().replace(',', '.'), '.');
      if (Double.isNaN(parts[index])) {
        return new double[0];
      }
    }
    return parts;
  }
}
