package dev.chokepoint.io.mps;

import dev.chokepoint.io.mps.MpsModel.Row;
import dev.chokepoint.io.mps.MpsModel.Variable;
import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.TextInput;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads one MPS file.
 *
 * <p>The form is told line by line. A line is cut at its blanks; only where that makes no sense,
 * and the line keeps to the columns of the fixed form, is it cut by those. From then on the columns
 * come first, as the file has shown that its names hold blanks.
 */
public final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("ROWS", "LAZYCONS", "USERCUTS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");

  /** Sections whose one value may follow on the heading's line. */
  private static final Set<String> SETTINGS = Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME");

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "QUADOBJ", "quadratic terms",
          "QMATRIX", "quadratic terms",
          "QSECTION", "quadratic terms",
          "QCMATRIX", "quadratic constraints",
          "CSECTION", "cone constraints",
          "SOS", "special ordered sets (SOS)",
          "SETS", "special ordered sets (SOS)",
          "INDICATORS", "indicator constraints",
          "GENCONS", "general constraints",
          "PWLOBJ", "piecewise-linear costs");

  private static final Set<String> BOUNDS_WITH_VALUE = Set.of("UP", "LO", "FX", "LI", "UI");
  private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private final TextInput input;
  private final MpsLines lines;
  private final MpsModel model = new MpsModel();
  private final Map<String, String> firstSets = new HashMap<>();
  private String section = "";
  private String objectiveName = "";
  private boolean hasSense;
  private boolean fixedForm;
  private boolean betweenMarkers;

  private MpsReader(TextInput input) {
    this.input = input;
    lines = new MpsLines(input.records(), input.name());
  }

  /** Reads a program. */
  public static LinearProgram read(TextInput input) {
    return new MpsReader(input).read();
  }

  private LinearProgram read() {
    while (!section.equals("ENDATA")) {
      if (!lines.next()) {
        throw lines.error(
            section.isEmpty()
                ? "it is empty; give a program in MPS"
                : "the file ends without ENDATA; is it cut short?");
      }
      if (!readHeading()) {
        readData();
      }
    }
    if (model.objective == null && !objectiveName.isEmpty()) {
      throw lines.error("OBJNAME names %s, but ROWS has no such N row", objectiveName);
    }
    // Some writers append the quadratic part as a second file. Other text here means nothing.
    while (lines.next()) {
      refuseUnsupportedSection();
      if (lines.words().size() == 1
          && SECTIONS.contains(upper(lines.words().get(0)))
          && !upper(lines.words().get(0)).equals("ENDATA")) {
        throw lines.error(
            "%s stands after ENDATA; keep one program in a file", lines.words().get(0));
      }
    }
    applyConventions();
    return model.toProgram();
  }

  /** Follows, and tells of, what the file means without saying it in MPS. */
  private void applyConventions() {
    if (!hasSense && upper(lines.commentedSense()).startsWith("MAX")) {
      model.builder.maximize();
      input.note("the objective is maximised, as PuLP's comment *SENSE:Maximize says");
    }
    List<String> unbounded = model.integersWithoutBounds();
    if (!unbounded.isEmpty()) {
      input.note(
          "MPS keeps an integer variable with no bounds from 0 to 1, as here %s%s; a PL or UP bound lifts that"
              .formatted(
                  Excerpts.quote(unbounded.get(0)),
                  unbounded.size() == 1 ? "" : " and " + (unbounded.size() - 1) + " more"));
    }
  }

  private boolean readHeading() {
    List<String> words = lines.words();
    if (lines.indented() && words.size() > 1 && !section.isEmpty()) {
      return false;
    }
    refuseUnsupportedSection();
    String first = upper(words.get(0));
    // Free form lets data start in the first column, where a set or a variable may be named RHS.
    if (SECTIONS.contains(first) && words.size() <= 2) {
      section = first;
      return true;
    }
    if (!SETTINGS.contains(first) || (words.size() > 2 && !model.rows.isEmpty())) {
      return false;
    }
    section = first;
    if (words.size() > 1) {
      readSetting(words.get(1));
    }
    return true;
  }

  private void refuseUnsupportedSection() {
    String feature = UNSUPPORTED.get(upper(lines.words().get(0)));
    boolean data = lines.words().size() > 2 && model.variables.containsKey(lines.words().get(0));
    if (feature != null && !data && (lines.words().size() <= 2 || !isPairs(lines.words()))) {
      refuse(feature, lines.words().get(0));
    }
  }

  private void refuse(String feature, String word) {
    throw lines.error(
        feature + " (%s) are not supported; only linear and integer programs are", word);
  }

  private void readData() {
    List<String> words = lines.words();
    if (words.size() == 1 && !lines.indented() && !section.startsWith("OBJ")) {
      throw lines.error(
          "%s is not a section of MPS; write ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA",
          words.get(0));
    }
    switch (section) {
      case "ROWS", "USERCUTS" -> readRow(fields(fields -> fields.size() == 2));
      case "LAZYCONS" -> readRow(withoutLevel(fields(fields -> withoutLevel(fields).size() == 2)));
      case "COLUMNS" -> readColumn();
      case "RHS", "RANGES" -> readSides(fields(this::isPairs));
      case "BOUNDS" -> readBound(fields(fields -> boundVariable(fields) > 0));
      case "", "NAME" -> throw lines.error("found %s where MPS has the heading ROWS", words.get(0));
      default -> readSetting(words.get(0));
    }
  }

  private void readSetting(String value) {
    hasSense |= section.startsWith("OBJSENS");
    if (section.equals("NAME")) {
      model.builder.name(value);
    } else if (section.equals("OBJNAME")) {
      if (!model.rows.isEmpty()) {
        throw lines.error("OBJNAME comes too late; put it before ROWS");
      }
      objectiveName = value;
    } else if (Set.of("MAX", "MAXIMIZE", "MAXIMISE").contains(upper(value))) {
      model.builder.maximize();
    } else if (!Set.of("MIN", "MINIMIZE", "MINIMISE").contains(upper(value))) {
      throw lines.error("the sense %s is unknown; write MIN or MAX", value);
    }
  }

  /** The line's fields in the form in which they make sense, or else in the likelier form. */
  private List<String> fields(Predicate<List<String>> sensible) {
    List<String> free = withoutComment(lines.words());
    if (!fixedForm && sensible.test(free)) {
      return free;
    }
    List<String> fixed = withoutComment(lines.fixedFields());
    if (!fixed.isEmpty() && sensible.test(fixed)) {
      fixedForm = true;
      return fixed;
    }
    return fixedForm && !fixed.isEmpty() && !sensible.test(free) ? fixed : free;
  }

  /** A $ opens a comment from the third field on, unless it opens a name. */
  private List<String> withoutComment(List<String> fields) {
    for (int i = 2; i < fields.size(); i++) {
      String field = fields.get(i);
      if (field.startsWith("$")
          && !model.rows.containsKey(field)
          && !model.variables.containsKey(field)) {
        return fields.subList(0, i);
      }
    }
    return fields;
  }

  /** Gurobi's level of laziness, before or after the name, tells only when a row is brought in. */
  private static List<String> withoutLevel(List<String> fields) {
    for (int place = 2; place >= 1 && fields.size() == 3; place--) {
      if (List.of("1", "2", "3").contains(fields.get(place))) {
        return List.of(fields.get(0), fields.get(3 - place));
      }
    }
    return fields;
  }

  private void readRow(List<String> fields) {
    if (fields.size() != 2) {
      throw lines.error("a line of ROWS has two fields: the type (N, L, G or E) and the name");
    }
    String type = upper(fields.get(0));
    String name = fields.get(1);
    if (type.length() != 1 || !"NLGE".contains(type)) {
      throw lines.error("the row type %s is unknown; write N, L, G or E", fields.get(0));
    }
    Row row = new Row(section.equals("USERCUTS") ? 'N' : type.charAt(0));
    if (model.rows.putIfAbsent(name, row) != null) {
      throw lines.error("the row %s is declared twice; give each row its own name", name);
    }
    if (type.equals("N")
        && model.objective == null
        && (objectiveName.isEmpty() || objectiveName.equals(name))) {
      model.objective = row;
    }
  }

  private void readColumn() {
    List<String> words = lines.words();
    int marker = Math.max(words.indexOf("'MARKER'"), words.indexOf("\"MARKER\""));
    if (marker >= 0 && marker + 1 < words.size()) {
      readMarker(words.get(marker + 1));
      return;
    }
    List<String> fields = fields(candidate -> candidate.size() % 2 == 1 && isPairs(candidate));
    if (fields.size() < 3 || fields.size() % 2 == 0) {
      throw lines.error(
          "a line of COLUMNS has a variable, then one or two rows, each with a value");
    }
    String name = fields.get(0);
    Variable variable =
        model.variables.computeIfAbsent(
            name, unused -> new Variable(model.variables.size(), betweenMarkers));
    if (variable.index != model.variables.size() - 1) {
      throw lines.error("the variable %s comes back after others; keep its lines together", name);
    }
    for (int i = 1; i < fields.size(); i += 2) {
      Row row = row(fields.get(i));
      if (!row.variables.isEmpty() && row.variables.topInt() == variable.index) {
        throw lines.error("%s has two values in the row %s; give one", name, fields.get(i));
      }
      row.variables.add(variable.index);
      row.coefficients.add(finite(fields.get(i + 1)));
    }
  }

  /** Markers other than these group variables for people, and change nothing. */
  private void readMarker(String quoted) {
    String kind = upper(quoted.replace("'", "").replace("\"", ""));
    if (kind.startsWith("INT")) {
      if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
        throw lines.error("the marker %s is unknown; write 'INTORG' or 'INTEND'", kind);
      }
      betweenMarkers = kind.equals("INTORG");
    } else if (kind.startsWith("SOS")) {
      refuse("special ordered sets", kind);
    }
  }

  /** Whether the fields are an optional name, then known rows, each with a number. */
  private boolean isPairs(List<String> fields) {
    for (int i = fields.size() % 2; i < fields.size(); i += 2) {
      if (!model.rows.containsKey(fields.get(i))
          || Double.isNaN(MpsNumbers.parse(fields.get(i + 1)))) {
        return false;
      }
    }
    return fields.size() >= 2;
  }

  private void readSides(List<String> fields) {
    if (fields.size() < 2) {
      throw lines.error("a line of " + section + " has a set's name, then rows, each with a value");
    }
    boolean used = fields.size() % 2 == 0 || isFirstSet(fields.get(0));
    for (int i = fields.size() % 2; i < fields.size(); i += 2) {
      Row row = row(fields.get(i));
      String text = fields.get(i + 1);
      double value = row.type == 'N' ? finite(text) : number(text);
      if (!used) {
        continue;
      }
      if (section.equals("RHS") ? row.hasRightSide : row.range != null) {
        throw lines.error("the row %s has two values in " + section + "; give one", fields.get(i));
      }
      if (section.equals("RHS")) {
        row.rightSide = value;
        row.hasRightSide = true;
      } else {
        row.range = text;
      }
      if (row.unreachable()) {
        throw lines.error(
            "the row %s would have to be infinite; give less than 1e20", fields.get(i));
      }
    }
  }

  /** The place of the variable among the fields of a sensible bound, or else 0. */
  private int boundVariable(List<String> fields) {
    boolean needsValue = BOUNDS_WITH_VALUE.contains(upper(fields.get(0)));
    for (int place = 2; place >= 1; place--) {
      int after = fields.size() - place - 1;
      boolean complete =
          after == 1
              ? !Double.isNaN(MpsNumbers.parse(fields.get(place + 1)))
              : after == 0 && !needsValue;
      if (complete && model.variables.containsKey(fields.get(place))) {
        return place;
      }
    }
    return 0;
  }

  private void readBound(List<String> fields) {
    String type = upper(fields.get(0));
    if (type.equals("SC") || type.equals("SI")) {
      refuse("semi-continuous variables", type);
    }
    boolean needsValue = BOUNDS_WITH_VALUE.contains(type);
    if (!needsValue && !BOUNDS_WITHOUT_VALUE.contains(type)) {
      throw lines.error(
          "the bound type %s is unknown; write UP, LO, FX, FR, MI, PL, BV, LI or UI", type);
    }
    int place = boundVariable(fields);
    Variable variable = place > 0 ? model.variables.get(fields.get(place)) : null;
    if (variable == null) {
      throw badBound(fields, needsValue);
    }
    if (place == 1 || isFirstSet(fields.get(1))) {
      setBound(variable, type, needsValue ? MpsNumbers.limit(number(fields.get(place + 1))) : 0);
    }
    if (variable.lower == Double.POSITIVE_INFINITY || variable.upper == Double.NEGATIVE_INFINITY) {
      throw lines.error("%s would have to be infinite; give less than 1e20", fields.get(place));
    }
  }

  private InputException badBound(List<String> fields, boolean needsValue) {
    if (fields.size() == (needsValue ? 4 : 3)) {
      if (!model.variables.containsKey(fields.get(2))) {
        return lines.error("the variable %s is unknown; list it under COLUMNS", fields.get(2));
      }
      return notNumber(fields.get(3));
    }
    return lines.error(
        "%s is not a bound; write its type, a set's name, a variable from COLUMNS"
            + (needsValue ? " and a number" : ""),
        String.join(" ", fields));
  }

  private static void setBound(Variable variable, String type, double value) {
    variable.integer |= type.equals("BV") || type.equals("LI") || type.equals("UI");
    variable.lower =
        switch (type) {
          case "LO", "LI", "FX" -> value;
          case "FR", "MI" -> Double.NEGATIVE_INFINITY;
          case "BV" -> 0;
          default -> variable.lower;
        };
    variable.upper =
        switch (type) {
          case "UP", "UI", "FX" -> value;
          case "FR", "PL" -> Double.POSITIVE_INFINITY;
          case "BV" -> 1;
          default -> variable.upper;
        };
  }

  /** A section may hold several named sets, as alternatives. The first is the one in force. */
  private boolean isFirstSet(String name) {
    return firstSets.computeIfAbsent(section, unused -> name).equals(name);
  }

  private Row row(String name) {
    Row row = model.rows.get(name);
    if (row == null) {
      throw lines.error("the row %s is unknown; declare it under ROWS", name);
    }
    return row;
  }

  private double number(String text) {
    double value = MpsNumbers.parse(text);
    if (Double.isNaN(value)) {
      throw notNumber(text);
    }
    return value;
  }

  private InputException notNumber(String text) {
    return lines.error("%s is not a number; write one such as -2.5 or 1e6", text);
  }

  private double finite(String text) {
    double value = number(text);
    if (Double.isInfinite(value)) {
      throw lines.error("%s is infinite; only bounds and the limits of rows may be", text);
    }
    return value;
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
