package dev.chokepoint.io.mps;

import dev.chokepoint.linear.LinearProgram;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Names for the parts of a program that readers of MPS and LP take: unique, short, made of ASCII
 * letters, digits and underscores, and not to be mistaken for a number or a keyword.
 */
public final class PortableNames {
  /** Leaves room for a suffix below Cbc's limit of 100. */
  private static final int LONGEST = 64;

  private static final Set<String> KEYWORDS =
      Set.of(
          """
          min max minimize maximize minimise maximise minimum maximum st subject such to that \
          bound bounds free lazy user int integer integers gen general generals bin binary \
          binaries semi semis sos end name rows columns rhs ranges endata objsense marker"""
              .split(" "));

  public final String[] variables;
  public final String[] constraints;
  public final String objective;

  /** Each name given out, with the last suffix tried on it. */
  private final Map<String, Integer> taken = new HashMap<>();

  public PortableNames(LinearProgram program) {
    variables = new String[program.variableCount()];
    constraints = new String[program.constraintCount()];
    Arrays.setAll(variables, i -> unique(clean(program.variableName(i), "x" + (i + 1))));
    Arrays.setAll(constraints, i -> unique(clean(program.constraintName(i), "c" + (i + 1))));
    objective = unique("objective");
  }

  /** The name itself if it is still free, or else the name with a number. */
  public String unique(String name) {
    String candidate = name;
    while (taken.putIfAbsent(candidate, 1) != null) {
      candidate = name + "_" + taken.merge(name, 1, Integer::sum);
    }
    return candidate;
  }

  static String clean(String name, String ifEmpty) {
    if (name.isEmpty()) {
      return ifEmpty;
    }
    char[] letters = name.substring(0, Math.min(name.length(), LONGEST)).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] > 'z' || !Character.isLetterOrDigit(letters[i])) {
        letters[i] = '_';
      }
    }
    String plain = new String(letters);
    String lower = plain.toLowerCase(Locale.ROOT);
    boolean exponent =
        lower.charAt(0) == 'e' && (letters.length == 1 || Character.isDigit(letters[1]));
    // HiGHS takes whatever C's strtod does for a number, such as the start of "inflow" or "nantes".
    boolean special = lower.startsWith("inf") || lower.startsWith("nan");
    boolean misread =
        Character.isDigit(letters[0]) || exponent || special || KEYWORDS.contains(lower);
    return misread ? "_" + plain : plain;
  }
}
