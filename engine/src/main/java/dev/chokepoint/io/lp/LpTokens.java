package dev.chokepoint.io.lp;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Numerals;
import dev.chokepoint.io.text.Records;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.network.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The words of an LP file, one at a time.
 *
 * <p>Line ends mean nothing in the format, except that a section's heading starts a line. Blanks
 * between the parts of a term are optional, as in {@code 3x+2y}; but inside a name's brackets, as
 * in Gurobi's {@code flow[a-1,b]}, any sign belongs to the name.
 */
final class LpTokens {
  private static final String NAME_ENDS = "+-<>=:*^";

  /** The headings, as they are written in lower case. */
  private static final Map<String, Section> HEADINGS = headings();

  private final Records lines;
  private final String file;
  private final Predicate<String> isVariable;
  private String line = "";
  private int at;
  private Kind kind = Kind.END_OF_FILE;
  private String text = "";
  private Section section = Section.NONE;
  private boolean startsLine;

  /** What a word is. */
  enum Kind {
    HEADING,
    LABEL,
    NAME,
    NUMBER,
    SIGN,
    RELATION,
    END_OF_FILE
  }

  /** The parts of a file, each with the ways to head it. */
  enum Section {
    NONE(""),
    MINIMIZE("min,minimize,minimise,minimum"),
    MAXIMIZE("max,maximize,maximise,maximum"),
    CONSTRAINTS("subject to,such that,st,s.t.,st.,lazy constraints"),
    CUTS("user cuts"),
    BOUNDS("bounds,bound"),
    INTEGERS("generals,general,gen,integers,integer,int"),
    BINARIES("binaries,binary,bin"),
    UNSUPPORTED(
        "semi-continuous,semis,semi,sos,pwlobj,pwl,general constraints,general constraint,gencons,"
            + "g.c.,scenario,minimize multi-objectives,maximize multi-objectives"),
    END("end");

    private final String headings;

    Section(String headings) {
      this.headings = headings;
    }
  }

  LpTokens(TextInput input, Predicate<String> isVariable) {
    lines = input.records();
    file = input.name();
    this.isVariable = isVariable;
  }

  Kind kind() {
    return kind;
  }

  /** The word; a relation is {@code <}, {@code >} or {@code =}. */
  String text() {
    return text;
  }

  /** The section that the last heading opened. */
  Section section() {
    return section;
  }

  /** Whether the word is the first on its line. */
  boolean startsLine() {
    return startsLine;
  }

  /** An error at the current word. */
  InputException error(String fault) {
    return new InputException(file + ":" + Math.max(1, lines.line()) + ": " + fault);
  }

  /** The error for a word that is not what the format has here. */
  InputException unlike(String wanted) {
    return kind == Kind.END_OF_FILE
        ? error("the file ends where LP has " + wanted + "; is it empty or cut short?")
        : error("found " + Excerpts.quote(text) + " where LP has " + wanted + "; correct the line");
  }

  /** Moves to the next word, and returns the one that it leaves. */
  String next() {
    String left = text;
    startsLine = false;
    skipBlanks();
    while (at == line.length()) {
      if (!lines.nextLine()) {
        kind = Kind.END_OF_FILE;
        return left;
      }
      String whole = lines.whole().replace('\u00A0', ' ');
      int comment = whole.indexOf('\\');
      line = whole.startsWith("```") ? "" : comment < 0 ? whole : whole.substring(0, comment);
      at = 0;
      startsLine = true;
      skipBlanks();
    }
    if (!startsLine || !(scanHeading() || scanLeadingLabel())) {
      scanWord();
    }
    return left;
  }

  private static Map<String, Section> headings() {
    Map<String, Section> headings = new HashMap<>();
    for (Section section : Section.values()) {
      for (String heading : section.headings.split(",", -1)) {
        headings.put(heading, section);
      }
    }
    return Map.copyOf(headings);
  }

  /**
   * Takes the line's first two words, or else its first, for a heading if nothing speaks against.
   */
  private boolean scanHeading() {
    int first = endOfWord(at);
    int second = endOfWord(pastBlanks(first));
    String word = line.substring(at, first);
    String pair = word + " " + line.substring(pastBlanks(first), second);
    Section named = HEADINGS.get(pair.toLowerCase(Locale.ROOT));
    int end = named == null ? first : second;
    if (named == null) {
      named = HEADINGS.get(word.toLowerCase(Locale.ROOT));
      if (named == null || named == Section.NONE || isUsedAsName(word, named, pastBlanks(first))) {
        return false;
      }
    }
    section = named;
    take(Kind.HEADING, end);
    String rest = line.substring(at).strip();
    if (rest.equals(":") || (pair.equalsIgnoreCase("lazy constraints") && rest.matches("-?\\d"))) {
      at = line.length(); // the digit is Gurobi's level of laziness
    }
    return true;
  }

  private boolean isUsedAsName(String word, Section named, int restStart) {
    boolean alone = restStart == line.length();
    if (section == Section.NONE) {
      return false;
    }
    if (isVariable.test(word)) {
      boolean inList = section == Section.INTEGERS || section == Section.BINARIES;
      if (alone && at == 0 && inList && named != Section.END) {
        throw error(
            Excerpts.quote(word) + " is both a variable and a heading; rename the variable");
      }
      return !alone || at > 0;
    }
    String marks = named == Section.CONSTRAINTS ? ":<>=" : ":<>=+-";
    return !alone && marks.indexOf(line.charAt(restStart)) >= 0;
  }

  /** At the start of a line a label may be any word, such as 1 or c-1. */
  private boolean scanLeadingLabel() {
    int depth = 0;
    for (int end = at; end < line.length() && line.charAt(end) > ' '; end++) {
      char letter = line.charAt(end);
      depth += nesting(letter);
      if (depth <= 0 && "<>=".indexOf(letter) >= 0) {
        return false;
      }
      if (depth <= 0 && letter == ':' && end > at) {
        take(Kind.LABEL, end);
        at++;
        return true;
      }
    }
    return false;
  }

  private void scanWord() {
    char first = line.charAt(at);
    if (line.startsWith("->", at)) {
      throw unsupported("indicator constraints (->)");
    } else if (first == '+' || first == '-') {
      take(Kind.SIGN, at + 1);
    } else if (first == '<' || first == '>' || first == '=') {
      scanRelation();
    } else if (isDigit(at) || (first == '.' && isDigit(at + 1))) {
      scanNumber();
    } else if (first == '[' || first == '^' || first == '*') {
      throw unsupported("quadratic terms (" + first + ")");
    } else if (first == ':' || first == ';') {
      throw error(
          "a stray " + first + " stands here; if lp_solve wrote the file, let it write MPS");
    } else {
      scanName();
    }
  }

  /** The error for a feature beyond linear and integer programs. */
  InputException unsupported(String feature) {
    return error(feature + " are not supported; only linear and integer programs are");
  }

  private void scanRelation() {
    String two = line.substring(at, Math.min(line.length(), at + 2));
    boolean isPair = List.of("<=", "=<", ">=", "=>", "==").contains(two);
    take(Kind.RELATION, at + (isPair ? 2 : 1));
    text = text.contains("<") ? "<" : text.contains(">") ? ">" : "=";
  }

  private void scanNumber() {
    int end = at;
    while (isDigit(end) || line.startsWith(".", end)) {
      end++;
    }
    boolean signed = line.startsWith("+", end + 1) || line.startsWith("-", end + 1);
    if (line.regionMatches(true, end, "e", 0, 1) && isDigit(end + (signed ? 2 : 1))) {
      end += signed ? 2 : 1;
      while (isDigit(end)) {
        end++;
      }
    }
    take(Kind.NUMBER, end);
    if (Double.isNaN(Numerals.parse(text, '.'))
        || line.startsWith(",", at)
        || line.startsWith("/", at)) {
      throw error(
          Excerpts.quote(line.strip()) + " holds a bad number; write one such as 2.5 or 1e6");
    }
    skipBlanks();
    at += line.startsWith("*", at) ? 1 : 0;
  }

  private void scanName() {
    int end = at;
    int depth = 0;
    while (end < line.length()
        && line.charAt(end) > ' '
        && (depth > 0 || NAME_ENDS.indexOf(line.charAt(end)) < 0)) {
      depth += nesting(line.charAt(end++));
    }
    take(Kind.NAME, end);
    skipBlanks();
    if (line.startsWith(":", at)) {
      kind = Kind.LABEL;
      at++;
    } else if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
      kind = Kind.NUMBER;
    }
  }

  private static int nesting(char letter) {
    return letter == '[' || letter == '(' ? 1 : letter == ']' || letter == ')' ? -1 : 0;
  }

  private void take(Kind taken, int end) {
    kind = taken;
    text = line.substring(at, end);
    at = end;
  }

  private boolean isDigit(int place) {
    return Numerals.areDigits(line, place, place + 1);
  }

  private int endOfWord(int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) > ' ' && line.charAt(end) != ':') {
      end++;
    }
    return end;
  }

  private int pastBlanks(int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) <= ' ') {
      end++;
    }
    return end;
  }

  private void skipBlanks() {
    at = pastBlanks(at);
  }
}
