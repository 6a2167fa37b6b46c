package dev.chokepoint.io.matpower;

import dev.chokepoint.io.text.Excerpts;
import dev.chokepoint.io.text.Limits;
import dev.chokepoint.io.text.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The matrices of a MATPOWER case, such as {@code mpc.bus = [ ... ];}.
 *
 * <p>A case is a MATLAB program, which is not run. So a statement that changes a matrix afterwards
 * is refused, unless it leaves our columns alone or is the usual one that turns loads from kW to
 * MW.
 */
final class CaseFile {
  private static final Pattern MATRIX =
      Pattern.compile("(?:\\w+\\.)?(bus|gen|branch|dcline)\\s*=\\s*\\[(.*)", Pattern.DOTALL);

  /** These three are matched against a statement with no blanks. */
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?<![\\w.'])(\\w+\\.)?(bus|gen|branch)(\\(.*\\))?=(?!=)|(^|[;,])mpc=(?!struct|=)");

  private static final Pattern HARMLESS =
      Pattern.compile("mpc\\.\\w+\\(:,\\[?(BR_[RXB],?|Q[DG],?|[BG]S,?){1,8}]?\\)=[^;]*;?");
  private static final Pattern KILOWATTS =
      Pattern.compile("(mpc\\.bus\\(:,\\[PD,?QD]\\))=\\1/(1e3|1000);?");

  private final Records lines;
  private final Map<String, List<Row>> matrices = new HashMap<>();
  private int blockComments;
  private int loadShift;

  /** A row of a matrix, and the line that it stands on. */
  record Row(int line, List<String> cells) {}

  CaseFile(Records lines) {
    this.lines = lines;
    for (String code = nextCode(); code != null; code = nextCode()) {
      Matcher matrix = MATRIX.matcher(code);
      if (matrix.matches()) {
        readMatrix(matrix.group(1), matrix.group(2));
      } else {
        checkStatement(code);
      }
    }
  }

  /** The rows of a matrix, or null if the case has none of this name. */
  @Nullable List<Row> matrix(String name) {
    return matrices.get(name);
  }

  /** By how many places the decimal point of each load moves left. */
  int loadShift() {
    return loadShift;
  }

  private void checkStatement(String code) {
    String statement = code.replace(" ", "").replace("\t", "");
    if (KILOWATTS.matcher(statement).matches()) {
      loadShift += 3;
    } else if (CHANGE.matcher(statement).find() && !HARMLESS.matcher(statement).matches()) {
      throw lines.error(
          Excerpts.quote(code)
              + " changes the data, and code is not run; load the case in MATPOWER and write it"
              + " with savecase");
    }
  }

  private void readMatrix(String name, String firstLine) {
    List<Row> rows = new ArrayList<>();
    if (matrices.put(name, rows) != null) {
      throw lines.error("this is a second " + name + " matrix; keep one case in a file");
    }
    for (String code = firstLine; code != null; code = nextCode()) {
      int close = code.indexOf(']');
      for (String text : (close < 0 ? code : code.substring(0, close)).split(";", -1)) {
        addRow(text, rows);
      }
      if (close >= 0) {
        String rest = code.substring(close + 1).strip();
        if (!rest.isEmpty() && !rest.equals(";")) {
          throw lines.error(Excerpts.quote(rest) + " follows the matrix; end the line with ];");
        }
        return;
      }
    }
    throw lines.error("the " + name + " matrix has no closing ]; is the file cut short?");
  }

  private void addRow(String text, List<Row> rows) {
    List<String> cells = new ArrayList<>();
    for (String cell : text.replace(',', ' ').replace('\t', ' ').split(" ", -1)) {
      if (!cell.isEmpty()) {
        cells.add(cell);
      }
    }
    int width = rows.isEmpty() ? cells.size() : rows.get(0).cells().size();
    if (!cells.isEmpty() && cells.size() != width) {
      throw lines.error(
          "the row has %d numbers, but the first has %d; give each row all its columns"
              .formatted(cells.size(), width));
    }
    if (!cells.isEmpty()) {
      rows.add(new Row(lines.line(), cells));
    }
  }

  /** The next line without its comment, joined to those that continue it; null at the end. */
  private @Nullable String nextCode() {
    StringBuilder code = new StringBuilder();
    while (lines.nextLine()) {
      String line = lines.text(0);
      blockComments += line.equals("%{") ? 1 : 0;
      if (blockComments > 0) {
        blockComments -= line.equals("%}") ? 1 : 0;
        continue;
      }
      int comment = line.indexOf('%');
      String bare = comment < 0 ? line : line.substring(0, comment);
      int dots = bare.indexOf("...");
      if (dots < 0 || code.length() > Limits.LINE_BYTES) {
        return code.append(bare).toString().strip();
      }
      code.append(bare, 0, dots).append(' ');
    }
    return null;
  }
}
